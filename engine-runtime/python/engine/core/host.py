"""The line to the TypeScript interpreter, and the exceptions that steer it."""

import json
from typing import Any, Callable


class Signal(BaseException):
    """Not an Exception, so that a game's own handlers let it through."""


class Suspend(Signal):
    """The player has not answered yet. The state stays as it is, to be drawn."""


class JumpException(Signal):
    pass


class JumpOutException(Signal):
    pass


class CallException(Signal):
    def __init__(self, label: str, args: Any = (), kwargs: Any = None, from_current: bool = False) -> None:
        self.label, self.passed, self.from_current = label, (tuple(args), dict(kwargs or {})), from_current


class ReturnException(Signal):
    pass


class QuitException(Signal):
    pass


class FullRestartException(Signal):
    pass


class Host:
    ask: Callable[[str], str | None]
    run: Callable[[str], str]
    query: Callable[[str, str], str]
    tell: Callable[[str, str], None]


host = Host()


def query(name: str, argument: str = "") -> Any:
    return json.loads(host.query(name, argument))


def tell(name: str, value: Any = None) -> None:
    host.tell(name, json.dumps(value))


def notice(message: str, spot: Any = None) -> None:
    tell("notice", {"message": message, "spot": spot})


def unsupported(what: str) -> None:
    notice(f"The preview does not support {what}.")
