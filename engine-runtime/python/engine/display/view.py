"""Turns displayables into the JSON that the stage draws. Its types are in `stage/frame/`."""

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Protocol, cast

from .. import messages
from ..core.aliases import TransitionLike
from ..core.host import notice
from ..core.library import Frozen, library, renpy
from ..core.state import shown
from ..messages import Drop, Shape, Size, Sizing, WidgetAct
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
    """The engine's own describe themselves. A game's have `render` and `event`, for `live/`."""

    _style: StyleLike = "default"
    _properties: Properties = {}
    # Set by a screen, so that an animation goes on while the widgets around it come and go.
    _key: str | None = None
    # Set by the module of renders, which are themselves made of displayables.
    _render: Callable[..., Any]

    def __init__(self, style: StyleLike | None = None, **properties: Any) -> None:
        self._style = style or self._style
        self._properties = properties

    def _describe(self, view: View) -> Shape:
        raise NotImplementedError(f"{type(self).__name__} has no render method.")

    def _parts(self) -> Iterable[Any]:
        return ()

    @property
    def style(self) -> Any:
        return vars(self).get("style", OwnStyle(self))

    @style.setter
    def style(self, value: object) -> None:
        vars(self)["style"] = value

    def visit(self) -> list[Any]:
        return list(self._parts())

    def render(self, width: float, height: float, st: float, at: float) -> Any:
        return Displayable._render(self, width, height, st, at)

    def event(self, ev: Any, x: float, y: float, st: float) -> Any:
        """Only a game's own displayables get events this way. The stage works the widgets."""
        for part in reversed(list(self._parts())):
            result = part.event(ev, x, y, st) if isinstance(part, Displayable) else None
            if result is not None:
                return result
        return None

    def per_interact(self) -> None:
        pass

    def set_transform_event(self, event: str) -> None:
        pass

    def get_placement(self) -> tuple[Any, ...]:
        style = View().style_of(self)
        offsets = (style.get(f"{axis}offset") or 0 for axis in "xy")
        return *map(style.get, LENGTHS[:4]), *offsets, bool(style.get("subpixel"))

    def place(
        self,
        dest: Any,
        x: float,
        y: float,
        width: float,
        height: float,
        surf: Any,
        main: bool = True,
    ) -> None:
        dest._place(self, surf, x, y, (width, height))


class OwnStyle(Frozen):
    """The style of one displayable, with the properties that it was given."""

    _owner: Displayable

    def __init__(self, owner: Displayable) -> None:
        vars(self)["_owner"] = owner

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return View().style_of(self._owner).get(name)

    def __setattr__(self, name: str, value: object) -> None:
        self._owner._properties = {**self._owner._properties, name: value}

    @property
    def prefix(self) -> str:
        return getattr(self._owner, "_state", "insensitive_")

    def set_prefix(self, _prefix: str) -> None:
        """The state comes from the button that it is in."""


def draws_itself(made: Displayable) -> bool:
    return type(made).render is not Displayable.render


def takes_events(made: Displayable) -> bool:
    return type(made).event is not Displayable.event


class Custom:
    """A displayable on the stage that has a `render` or an `event` of its own."""

    def __init__(self, displayable: Displayable, view: View) -> None:
        self.displayable = displayable
        self.screen = view.screen
        self.state = view.state
        self.is_in_playthrough = view.is_in_playthrough
        # When it is next to be drawn, and what it was last offered and drew.
        self.due = 0.0
        self.room: Size | None = None
        self.drawn: set[int] = set()
        self.tries = 0
        self.has_failed = False


class Widget(Protocol):
    """What the player can act on. Anything but None that it returns ends the wait."""

    def _act(self, act: WidgetAct, value: WidgetValue, /) -> object: ...


def amended(shape: Shape, changes: Sizing) -> Shape:
    # pyright cannot spread a union of typed dictionaries.
    return cast(Shape, {**shape, **changes})


def offered(shape: Shape, room: Size) -> Shape:
    """It is laid out in this room, and its own position is dropped."""
    return {
        "kind": "render",
        "size": None,
        "parts": [{"shape": shape, "x": 0, "y": 0, "room": room, "isPlaced": False}],
        "zoom": (1, 1),
        "clips": False,
    }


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
        # While a transform is described: the functions in it that follow the pointer.
        self.followers: list[tuple[Any, Callable[..., Any]]] | None = None
        self.customs: dict[str, Custom] = {}
        # False inside a named image or a text tag, whose objects no snapshot holds.
        self.is_in_playthrough = True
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

    def place_of(self, made: Displayable) -> Sizing:
        """A game's displayable may say for itself where it stands."""
        if type(made).get_placement is Displayable.get_placement:
            return self.placement(made)
        *lengths, xoffset, yoffset, _ = made.get_placement()
        own = dict(zip(LENGTHS, map(length, lengths)), xoffset=xoffset or 0, yoffset=yoffset or 0)
        return cast(Sizing, {**self.placement(made), **own})

    def describe_custom(self, made: Displayable) -> Shape:
        self.customs.setdefault(self.key, Custom(made, self))
        shape: Shape = {
            "kind": "custom",
            "key": self.key,
            "listens": takes_events(made),
            "child": None if draws_itself(made) else made._describe(self),
        }
        return amended(shape, self.place_of(made)) if draws_itself(made) else shape

    def describe(self, given: DisplayableLike, key: str | None = None) -> Shape:
        """A displayable that fails becomes a placeholder, and the rest of the frame is drawn."""
        outer = self.key, self.state, self.is_in_playthrough
        self.depth += 1
        try:
            if self.depth > MAX_DEPTH:
                raise ValueError("it contains itself.")
            made = renpy.displayable(given)
            self.key = key or (made and made._key) or f"{self.key}."
            if made is None:
                return {"kind": "null"}
            is_custom = draws_itself(made) or takes_events(made)
            return self.describe_custom(made) if is_custom else made._describe(self)
        except Exception as error:
            notice(f"An image cannot be drawn: {error}")
            return {
                "kind": "missing",
                "label": given if isinstance(given, str) else type(given).__name__,
            }
        finally:
            self.key, self.state, self.is_in_playthrough = outer
            self.depth -= 1

    def describe_all(self, children: Iterable[DisplayableLike]) -> list[Shape]:
        return [
            self.describe(child, getattr(child, "_key", None) or f"{self.key}.{at}")
            for at, child in enumerate(children)
        ]

    def describe_optional(self, given: DisplayableLike, part: str) -> Shape | None:
        return None if given is None else self.describe(given, f"{self.key}.{part}")


library["Displayable"] = renpy.Displayable = Displayable
