"""Tells whether two states of a game are the same, so that a search need go on from only one."""

import collections
import hashlib
import marshal
import random
import types
from collections.abc import Iterable
from typing import Any

from .snapshot import (
    ATOMS,
    class_fields,
    fields_of,
    is_opaque,
    slots_of,
)
from .state import persistent, preferences, state
from .stores import stores

ONLY_SHOWN = {
    "_history_list",
    "nvl_list",
    "_last_say_who",
    "_last_say_what",
    "_window",
    "__builtins__",
}
# The atoms that `marshal` can write.
WRITTEN = ATOMS - {range}


def fingerprint(counts_seen: bool, counts_heard: bool, counts_persistent: bool = True) -> str:
    """Equal for two states that will play alike from the same statement on, but for their luck."""
    parts: list[str | bytes | int] = []
    numbers: dict[int, int] = {}
    kept: list[Any] = []
    pending: list[Any] = [
        [
            {name: own[name] for name in sorted(own.keys() - ONLY_SHOWN)}
            for own in map(vars, stores.values())
        ],
        state.context,
        persistent if counts_persistent else None,
        preferences.language,
        (state.seen_labels, state.seen_images) if counts_seen else None,
        state.seen_audio if counts_heard else None,
    ]

    def add_values(values: Iterable[Any]) -> None:
        """Most of a game's state is plain values, which are written out all at once."""
        own = list(values)
        if not WRITTEN.issuperset(map(type, own)):
            pending.extend([one for one in own if type(one) not in WRITTEN])
            own = [one if type(one) in WRITTEN else ... for one in own]
        # Far quicker than `repr`. This version writes equal values alike, whatever they share.
        parts.append(marshal.dumps(own, 2))

    while pending:
        value = pending.pop()
        if type(value) in ATOMS:
            parts.append(repr(value))
            continue
        if id(value) in numbers:
            parts.append(numbers[id(value)])
            continue
        if not isinstance(value, tuple):
            numbers[id(value)] = len(numbers)
        kept.append(value)
        parts.append(type(value).__name__)
        if type(value) is dict:
            add_values(value)
            add_values(value.values())
        elif type(value) is list or type(value) is tuple:
            add_values(value)
        elif identity := getattr(type(value), "identity_in_story", None):
            pending.append(identity(value))
        elif is_opaque(value) or isinstance(value, types.FunctionType):
            parts.append(
                getattr(value, "__qualname__", "")
                if isinstance(value, (type, types.FunctionType))
                else ""
            )
        elif isinstance(value, random.Random):
            parts.append(str(hash(value.getstate()[1])))
        elif isinstance(value, type):
            pending.append(class_fields(value))
        else:
            if isinstance(value, (dict, list, tuple, collections.deque, bytearray, set, frozenset)):
                is_set = isinstance(value, (set, frozenset))
                add_values(
                    value.items()
                    if isinstance(value, dict)
                    else sorted(value, key=repr)
                    if is_set
                    else value
                )
            elif not type(value).__dictoffset__:
                pending += [getattr(value, name) for name in slots_of(value)] or [repr(value)]
            if type(value).__dictoffset__:
                pending.append(fields_of(value))
    return hashlib.md5(marshal.dumps(parts, 2)).hexdigest()
