"""Turns displayables into the JSON that the stage draws. Its types are in `stage/frame.ts`."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Protocol, cast

from .. import messages
from ..core.aliases import TransitionLike
from ..core.host import notice, unsupported
from ..core.library import Frozen, Inert, library, renpy
from ..core.state import shown
from ..messages import Drop, Shape, Sizing, WidgetAct
from .properties import Properties, in_state, length
from .styles import StyleLike, name_of

if TYPE_CHECKING:
    from typing import TypedDict

    from ..screens.screen import Screen

    class StyleValues(TypedDict):
        """Optional fields of a shape that come from a game's style, so no type is known."""


# A name, a file or a colour can stand for a displayable, and a list for the first that exists.
type DisplayableLike = Displayable | str | tuple[int, ...] | list[DisplayableLike] | None
type WidgetValue = str | float | Drop | None
LENGTHS = "xpos ypos xanchor yanchor xminimum yminimum xmaximum ymaximum".split()
MAX_DEPTH = 60


class Displayable(Frozen):
    """A game's own subclasses draw with Python, which the stage cannot. They are placeholders."""

    _style: StyleLike = "default"
    _properties: Properties = {}
    # Set by a screen, so that an animation goes on while the widgets around it come and go.
    _key: str | None = None

    def __init__(self, style: StyleLike | None = None, **properties: Any) -> None:
        self._style = style or self._style
        self._properties = properties

    def _describe(self, view: View) -> Shape:
        unsupported(f"the creator-defined displayable {type(self).__name__}")
        return {"kind": "missing", "label": type(self).__name__, **view.placement(self)}

    def _parts(self) -> Iterable[Any]:
        return ()

    @property
    def style(self) -> Any:
        return vars(self).get("style", Inert("style", quiet=True))

    @style.setter
    def style(self, value: object) -> None:
        vars(self)["style"] = value

    def visit(self) -> list[Any]:
        return list(self._parts())


class Widget(Protocol):
    """What the player can act on. Anything but None that it returns ends the wait."""

    def _act(self, act: WidgetAct, value: WidgetValue, /) -> object: ...


def amended(shape: Shape, changes: Sizing) -> Shape:
    # pyright cannot spread a union of typed dictionaries.
    return cast(Shape, {**shape, **changes})


class View:
    """The state of one pass over the displayables."""

    # Set by the module of transitions, which are themselves made of displayables.
    describe_transition: Callable[[TransitionLike, View], messages.Transition]

    def __init__(self) -> None:
        self.state = "insensitive_"
        self.widgets: list[Widget] = []
        # The screen of each widget, and the one that is being described.
        self.screens: list[Screen | None] = []
        self.screen: Screen | None = None
        self.picks: Sequence[object] = []
        self.key = ""
        self.depth = 0
        self.styles: dict[tuple[int, str], tuple[Any, Properties]] = {}

    def widget_number(self, widget: Widget) -> int:
        """The number by which an answer names a widget."""
        if not any(known is widget for known in self.widgets):
            self.widgets.append(widget)
            self.screens.append(self.screen)
        return next(index for index, known in enumerate(self.widgets) if known is widget)

    def style_of(self, owner: Displayable) -> Properties:
        if (id(owner), self.state) not in self.styles:
            found = shown.styles.resolve(name_of(owner._style), self.state)
            found = (
                {**found, **in_state(owner._properties, self.state)} if owner._properties else found
            )
            self.styles[id(owner), self.state] = (owner, found)
        return self.styles[id(owner), self.state][1]

    def style_values(self, owner: Displayable, names: str) -> StyleValues:
        style = self.style_of(owner)
        found = {name: style[name] for name in names.split() if style.get(name) is not None}
        return cast("StyleValues", found)

    def placement(self, owner: Displayable) -> Sizing:
        style = self.style_of(owner)
        found = {name: length(style[name]) for name in LENGTHS if style.get(name) is not None}
        return cast(Sizing, {**found, **self.style_values(owner, "xoffset yoffset xfill yfill")})

    def describe(self, given: DisplayableLike, key: str | None = None) -> Shape:
        """A displayable that fails becomes a placeholder, and the rest of the frame is drawn."""
        outer = self.key, self.state
        self.depth += 1
        try:
            if self.depth > MAX_DEPTH:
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

    def describe_all(self, children: Iterable[DisplayableLike]) -> list[Shape]:
        return [
            self.describe(child, getattr(child, "_key", None) or f"{self.key}.{at}")
            for at, child in enumerate(children)
        ]

    def describe_optional(self, given: DisplayableLike, part: str) -> Shape | None:
        return None if given is None else self.describe(given, f"{self.key}.{part}")


library["Displayable"] = renpy.Displayable = Displayable
