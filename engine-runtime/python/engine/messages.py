"""The types of the messages are in `messages.pyi`, which only pyright reads.

Building them as classes would slow the start of every game, so at run time each name is `object`.
"""


def __getattr__(name: str) -> type:
    if name.startswith("__"):
        raise AttributeError(name)
    return object
