"""Turns displayables into the JSON that the stage draws. Its types are in `stage/frame.ts`."""

from collections.abc import Callable, Iterable
from typing import Any

from ..core.host import notice, unsupported
from ..core.library import Frozen, Inert, library, renpy
from ..core.state import shown
from .properties import Properties, in_state, length
from .styles import name_of

Node = dict[str, Any]
LENGTHS = "xpos ypos xanchor yanchor xminimum yminimum xmaximum ymaximum".split()
MOST_DEPTH = 60


class Displayable(Frozen):
    """A game's own subclasses draw with Python, which the stage cannot, so they become placeholders."""

    _style: Any = "default"
    _properties: Properties = {}
    # Set by a screen, so that an animation goes on while the widgets around it come and go.
    _key: str | None = None

    def __init__(self, style: Any = None, **properties: Any) -> None:
        self._style, self._properties = style or self._style, properties

    def _describe(self, view: View) -> Node:
        unsupported(f"the creator-defined displayable {type(self).__name__}")
        return {"kind": "missing", "label": type(self).__name__, **view.place(self)}

    def _parts(self) -> Iterable[Any]:
        return ()

    @property
    def style(self) -> Any:
        return vars(self).get("style", Inert("style", quiet=True))

    @style.setter
    def style(self, value: Any) -> None:
        vars(self)["style"] = value

    def visit(self) -> list[Any]:
        return list(self._parts())


class View:
    # Set by the module of transitions, which are themselves made of displayables.
    describe_transition: Callable[[Any, View], Node]

    def __init__(self) -> None:
        self.state = "insensitive_"
        self.widgets: list[Any] = []
        self.screens: list[Any] = []
        self.screen: Any = None
        self.picks: list[Any] = []
        self.key = ""
        self.depth = 0
        self.looks: dict[tuple[int, str], tuple[Any, Properties]] = {}

    def number(self, widget: Any) -> int:
        """The number by which an answer names a widget."""
        if not any(known is widget for known in self.widgets):
            self.widgets.append(widget)
            self.screens.append(self.screen)
        return next(index for index, known in enumerate(self.widgets) if known is widget)

    def look(self, owner: Displayable) -> Properties:
        if (id(owner), self.state) not in self.looks:
            found = shown.styles.resolve(name_of(owner._style), self.state)
            found = (
                {**found, **in_state(owner._properties, self.state)} if owner._properties else found
            )
            self.looks[id(owner), self.state] = (owner, found)
        return self.looks[id(owner), self.state][1]

    def pick(self, owner: Displayable, names: str) -> Node:
        look = self.look(owner)
        return {name: look[name] for name in names.split() if look.get(name) is not None}

    def place(self, owner: Displayable) -> Node:
        look = self.look(owner)
        found = {name: length(look[name]) for name in LENGTHS if look.get(name) is not None}
        return {**found, **self.pick(owner, "xoffset yoffset xfill yfill")}

    def describe(self, given: Any, key: str | None = None) -> Node:
        """A displayable that fails costs only itself."""
        outer = self.key, self.state
        self.depth += 1
        try:
            if self.depth > MOST_DEPTH:
                raise ValueError("it contains itself.")
            made = renpy.displayable(given)
            self.key = key or (made and made._key) or f"{self.key}."
            return {"kind": "null"} if made is None else made._describe(self)
        except Exception as error:
            notice(f"An image cannot be drawn: {error}")
            return {
                "kind": "missing",
                "label": given if isinstance(given, str) else type(given).__name__,
            }
        finally:
            self.key, self.state = outer
            self.depth -= 1

    def each(self, children: Iterable[Any]) -> list[Node]:
        return [
            self.describe(child, getattr(child, "_key", None) or f"{self.key}.{at}")
            for at, child in enumerate(children)
        ]

    def maybe(self, given: Any, part: str) -> Node | None:
        return None if given is None else self.describe(given, f"{self.key}.{part}")


library["Displayable"] = renpy.Displayable = Displayable
