"""Named styles, and what each comes to once its parents are counted."""

from typing import Any

from ..core.library import Frozen, library, module, public
from ..core.state import shown
from .properties import PREFIXES, Properties, expand, in_state, split_prefix

type StyleLike = Style | str


class Sheet(Frozen):
    """Copied on write once a snapshot holds it, so that snapshots share hundreds of styles."""

    def __init__(self, source: Sheet | None = None) -> None:
        self.parents: dict[str, str | None] = (
            dict(source.parents) if source else {"default": None, "empty": None}
        )
        self.layers: dict[str, tuple[Properties, ...]] = dict(source.layers) if source else {}
        self.resolved: dict[tuple[str, str], Properties] = {}
        self.sealed = False

    def parent_of(self, name: str) -> str | None:
        if name in self.parents:
            return self.parents[name]
        return name.rpartition("[")[0] or name.lstrip("_").partition("_")[2] or "default"

    def resolve(self, name: str, state: str, depth: int = 0) -> Properties:
        if (name, state) not in self.resolved:
            parent = self.parent_of(name)
            found = dict(self.resolve(parent, state, depth + 1)) if parent and depth < 50 else {}
            for layer in self.layers.get(name, ()):
                found.update(in_state(layer, state))
            self.resolved[name, state] = found
        return self.resolved[name, state]


shown.styles = Sheet()


def writable_sheet() -> Sheet:
    if shown.styles.sealed:
        shown.styles = Sheet(shown.styles)
    shown.styles.resolved.clear()
    return shown.styles


def name_of(given: StyleLike) -> str:
    return given._name if isinstance(given, Style) else str(given)


@public
class Style(Frozen):
    """A handle on a style of the sheet that is in use."""

    _name: str

    def __init__(
        self,
        parent: StyleLike | None = None,
        properties: Properties | None = None,
        **_options: object,
    ) -> None:
        vars(self)["_name"] = f"({shown.next_serial()})"
        self.set_parent(parent or "default")
        self.add_properties(properties or {})

    def set_parent(self, parent: StyleLike) -> None:
        writable_sheet().parents[self._name] = name_of(parent)

    def add_properties(self, properties: Properties) -> None:
        sheet = writable_sheet()
        sheet.layers[self._name] = (*sheet.layers.get(self._name, ()), dict(properties))

    def clear(self) -> None:
        writable_sheet().layers[self._name] = ()

    def take(self, other: StyleLike) -> None:
        writable_sheet().layers[self._name] = shown.styles.layers.get(name_of(other), ())

    def __setattr__(self, name: str, value: object) -> None:
        self.add_properties({name: value})

    def __delattr__(self, name: str) -> None:
        kept = [
            {key: own for key, own in layer.items() if key != name}
            for layer in shown.styles.layers.get(self._name, ())
        ]
        writable_sheet().layers[self._name] = tuple(kept)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        rank, plain = split_prefix(name)
        part = next(expand(plain, (0, 0, 0, 0)))[0]
        return shown.styles.resolve(self._name, PREFIXES[rank] or "insensitive_").get(part)

    def __getitem__(self, index: object) -> Style:
        return named(f"{self._name}[{index}]")


def named(name: str) -> Style:
    handle = object.__new__(Style)
    vars(handle)["_name"] = name
    return handle


class Styles(Frozen):
    def __getattr__(self, name: str) -> Style:
        if name.startswith("__"):
            raise AttributeError(name)
        return named(name)

    __getitem__ = get = __getattr__

    def __setattr__(self, name: str, value: Style) -> None:
        named(name).set_parent(shown.styles.parent_of(value._name) or "default")
        named(name).take(value)
        vars(value)["_name"] = name

    def create(self, name: str, parent: StyleLike, _description: str = "") -> None:
        named(name).set_parent(parent)

    def exists(self, name: str) -> bool:
        return name in shown.styles.parents or name in shown.styles.layers

    def rebuild(self) -> None:
        pass


library["style"] = Styles()
module("renpy.style", Style=Style, rebuild=Styles().rebuild)
