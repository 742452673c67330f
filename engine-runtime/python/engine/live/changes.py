"""Writes down what has changed in a game's objects, so that a replay can make the same changes.

A replay makes its own copies of whatever the waiting statement made. So an object that was there
before is named by the way to it from a root, and only new objects are written out.
"""

import base64
import collections
import io
import pickle
import sys
import types
import uuid
from collections.abc import Callable, Iterator
from typing import Any

from ..core import snapshot
from ..core.library import Inert
from ..core.snapshot import ATOMS

# A field's name, an index, or a dictionary's key with its index and the dictionary's length.
type Step = str | int | tuple[object, int, int]
type AccessPath = tuple[Step, ...]
type Roots = dict[str, Any]
# An object, its new content, and for one with keys or fields, those that it has lost.
type Change = tuple[Any, Any, list[Any] | None]

GONE = object()
# What cannot be written out, such as a lambda, lasts for as long as the game stays loaded.
held: dict[str, object] = {}


def is_same(old: object, new: object) -> bool:
    return old is new or (type(old) in ATOMS and type(old) is type(new) and old == new)


def change_in(value: object, old: Any, new: Any) -> Change | None:
    if isinstance(new, dict):
        differing = {key: own for key, own in new.items() if not is_same(old.get(key, GONE), own)}
        lost = [key for key in old if key not in new]
        return (value, differing, lost) if differing or lost else None
    is_equal = old == new if isinstance(new, tuple) else all(map(is_same, old, new, strict=False))
    return None if is_equal and len(old) == len(new) else (value, new, None)


def steps_from(value: Any, content: Any) -> Iterator[tuple[Step, Any]]:
    if isinstance(value, dict) and content is not None:
        for at, (key, own) in enumerate(content.items()):
            if type(own) not in ATOMS:
                yield (key if type(key) in ATOMS else None, at, len(content)), own
    elif isinstance(content, dict):
        yield from content.items()
    elif isinstance(value, (list, collections.deque, tuple)):
        yield from enumerate(value if content is None else content)
    elif isinstance(value, types.MethodType):
        yield "__self__", value.__self__
    elif isinstance(value, types.FunctionType) and value.__module__ == "store":
        yield "__closure__", value.__closure__
    is_plain = not isinstance(value, (type, types.FunctionType)) and not snapshot.is_opaque(value)
    if is_plain and type(value).__dictoffset__:
        yield "__dict__", snapshot.fields_of(value)


def follow(roots: Roots, way: AccessPath) -> Any:
    value: Any = roots.get(str(way[0]), GONE)
    try:
        for step in way[1:]:
            if not isinstance(step, tuple):
                value = getattr(value, step) if isinstance(step, str) else value[step]
            elif step[0] is not None and step[0] in value:
                value = value[step[0]]
            else:
                # Some keys count the lines before them, and change with an edit.
                value = list(value.values())[step[1]] if len(value) == step[2] else GONE
    except AttributeError, LookupError, TypeError:
        return GONE
    return value


class Baseline:
    """The game's objects as they were at one moment."""

    def __init__(self, roots: Roots) -> None:
        self.roots = roots
        self.saved = snapshot.take(roots.values())
        self.contents = {id(value): content for value, content in self.saved}
        self.ways: dict[int, AccessPath] = {}

    def find_ways(
        self, starts: list[tuple[AccessPath, Any]], stops: Callable[[Any], bool]
    ) -> list[Any]:
        """Notes the shortest way to each object. Returns the places at which it stopped."""
        pending = collections.deque(starts)
        stopped = []
        while pending:
            way, value = pending.popleft()
            if type(value) in ATOMS or id(value) in self.ways:
                continue
            if stops(value):
                stopped.append((way, value))
                continue
            self.ways[id(value)] = way
            steps = steps_from(value, self.contents.get(id(value)))
            pending += [((*way, step), own) for step, own in steps if type(own) not in ATOMS]
        return stopped

    def changes(self, is_only_seen: Callable[[Any], bool]) -> tuple[list[Change], bool]:
        """Also tells whether all of them lie within objects that are only seen."""
        found = [
            change
            for value, content in snapshot.take(self.roots.values())
            if id(value) in self.contents
            and (change := change_in(value, self.contents[id(value)], content))
        ]
        rest = self.find_ways([((name,), root) for name, root in self.roots.items()], is_only_seen)
        matter = any(id(value) in self.ways for value, _, _ in found)
        self.find_ways(rest, lambda _value: False)
        changes = [change for change in found if id(change[0]) in self.ways]
        if len(changes) < len(found):
            # No way leads to a member of a set, so each set of objects is written out whole.
            sets = (one for one, _ in self.saved if isinstance(one, set) and id(one) in self.ways)
            changes += [(one, list(one), None) for one in sets if snapshot.without_atoms(one)]
        return changes, not matter

    def written(self, record: object) -> str:
        output = io.BytesIO()
        Writer(output, self.ways).dump(record)
        return base64.b64encode(output.getvalue()).decode()


def has_no_name(value: Any) -> bool:
    if not isinstance(value, (type, types.FunctionType)):
        return isinstance(value, (types.GeneratorType, types.ModuleType))
    found: object = sys.modules.get(value.__module__)
    for name in value.__qualname__.split("."):
        found = getattr(found, name, None)
    return found is not value


class Writer(pickle.Pickler):
    def __init__(self, output: io.BytesIO, ways: dict[int, AccessPath]) -> None:
        super().__init__(output, protocol=4)
        self.ways = ways

    def persistent_id(self, obj: Any) -> object:
        if type(obj) in ATOMS or isinstance(obj, tuple):
            return None
        if id(obj) in self.ways:
            return self.ways[id(obj)]
        if not has_no_name(obj):
            return None
        held[token := uuid.uuid4().hex] = obj
        return token


class Reader(pickle.Unpickler):
    def __init__(self, text: str, roots: Roots) -> None:
        super().__init__(io.BytesIO(base64.b64decode(text)))
        self.roots = roots
        self.is_whole = True

    def persistent_load(self, pid: Any) -> object:
        found = held.get(pid, GONE) if isinstance(pid, str) else follow(self.roots, pid)
        if found is GONE:
            self.is_whole = False
            return Inert("what a displayable made before the game was edited or loaded")
        return found


def apply(changes: list[Change]) -> None:
    for value, content, lost in changes:
        if isinstance(value, Inert):
            continue
        if lost is not None:
            is_class = isinstance(value, type)
            old = snapshot.class_fields(value) if is_class else value
            kept = old.items() if isinstance(old, dict) else ()
            content = {key: own for key, own in kept if key not in lost} | content
        snapshot.restore([(value, content)])
