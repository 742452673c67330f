"""Widgets that are pressed."""

from typing import Any

from ..core import files
from ..core.aliases import ActionLike, Callback, Numbers
from ..core.host import unsupported
from ..core.library import library, public, renpy
from ..core.state import config, shown
from ..display.containers import Container, Fixed, Window
from ..display.images import has_image
from ..display.properties import Properties, split_off
from ..display.styles import name_of
from ..display.texts import Text
from ..display.transforms import Crop, Transform, as_list
from ..display.view import Displayable, DisplayableLike, View, WidgetValue
from ..messages import Shape, WidgetAct
from .behavior import Action, is_selected, is_sensitive, run, run_unhovered
from .focus import capture_focus

STATES = "idle hover insensitive selected_idle selected_hover selected_insensitive".split()
# Each state, the other name of its property, and the states whose image it takes without its own.
FALLBACKS = [
    (state, f"{state}_image", (general, "idle"))
    for state in ("ground", *STATES)
    for general in [
        "ground" if state in ("idle", "insensitive") else state.removeprefix("selected_")
    ]
]


@public
class Button(Window):
    _style = "button"
    _state = "insensitive_"

    def __init__(
        self,
        child: DisplayableLike = None,
        action: ActionLike = None,
        clicked: ActionLike = None,
        **properties: Any,
    ) -> None:
        super().__init__(child, **properties)
        self.action = clicked if action is None else action

    def is_sensitive(self) -> bool:
        stated = self._properties.get("sensitive")
        return bool(
            self.action is not None and is_sensitive(self.action) if stated is None else stated
        )

    def _tooltip(self) -> Any:
        own = (one.get_tooltip() for one in as_list(self.action) if isinstance(one, Action))
        return next(
            (tip for tip in (self._properties.get("tooltip"), *own) if tip is not None), None
        )

    def _act(self, act: WidgetAct, _value: WidgetValue) -> Any:
        given = self._properties
        shown.focus = None if act == "unhover" else self._key
        if act == "hover":
            shown.tooltip = self._tooltip()
            capture_focus("tooltip")
            return run(given.get("hovered"))
        if act == "unhover":
            shown.tooltip = None
            run_unhovered(given.get("hovered"))
            return run(given.get("unhovered"))
        return (
            run(given.get("alternate") if act == "alternate" else self.action)
            if self.is_sensitive()
            else None
        )

    def _in_state(self, view: View, state: str) -> Shape:
        view.state = self._state = state
        return Window._describe(self, view)

    def _describe(self, view: View) -> Shape:
        given = self._properties
        enabled = self.is_sensitive()
        selected = is_selected(self.action) if given.get("selected") is None else given["selected"]
        prefix = "selected_" if selected else ""
        widget = view.widget_number(self)
        idle = self._in_state(view, prefix + ("idle_" if enabled else "insensitive_"))
        hover = self._in_state(view, prefix + "hover_") if enabled else None
        style = view.style_of(self)
        mask = style.get("focus_mask")
        if hasattr(type(self.action), "periodic"):
            unsupported(f"{type(self.action).__name__}.periodic, and never calls it")
        on_hover = (given.get("hovered"), given.get("unhovered"), self._tooltip())
        picks = (at for at, pick in enumerate(view.picks) if pick is self or pick is self.action)
        return {
            "kind": "button",
            "widget": widget,
            "key": view.key,
            "enabled": enabled,
            "selected": bool(selected),
            "idle": idle,
            "hover": None if hover == idle else hover,
            "pick": next(picks, None),
            "hearsHover": any(handler is not None for handler in on_hover),
            "hasAlternate": given.get("alternate") is not None,
            "keys": as_list(given.get("keysym")),
            "alt": style.get("alt") or self._name(),
            "name": self._key,
            "opaqueOnly": mask is True,
            "mask": view.describe_optional(
                mask if isinstance(mask, (str, Displayable)) else None, "mask"
            ),
            "skipsKeyboard": style.get("keyboard_focus") is False,
            "sounds": (
                files.find(style.get("hover_sound"), "audio/"),
                files.find(style.get("activate_sound"), "audio/"),
            ),
        }

    def _caption(self) -> str:
        words = [
            part
            for one, _ in widgets_in(self)
            if isinstance(one, Text)
            for part in one._filled()
            if isinstance(part, str)
        ]
        return " ".join(words) or self._name() or "(a button with no text)"

    def _name(self) -> str | None:
        return tip if isinstance(tip := self._tooltip(), str) and not self.children else None


def with_text(make: Callback, text: object, properties: Properties) -> Any:
    own = split_off(properties, "text_")
    style = own.pop("style", None) or f"{name_of(properties['style'])}_text"
    content = Text(
        text,
        scope=properties.pop("scope", None),
        substitute=properties.pop("substitute", None),
        style=style,
        **own,
    )
    return make(content, **properties)


@public
def TextButton(text: object, **properties: Any) -> Button:
    return with_text(Button, text, {"style": "button", **properties})


def label(text: object, **properties: Any) -> Window:
    return with_text(Window, text, {"style": "label", **properties})


def automatic_image(pattern: str, state: str) -> str | None:
    name = pattern % state
    return name if has_image(name, exact=True) or files.find(name, "images/") else None


config.imagemap_auto_function = automatic_image


def state_images(properties: Properties) -> dict[str, Any]:
    """Each state's image: the one given, or that `auto` finds, or that of a more general state."""
    found: dict[str, Any] = {}
    scope = properties.get("scope")
    pattern = properties.get("auto")
    pattern = pattern and renpy.substitute(pattern, scope, False)
    for state, long_name, more_general in FALLBACKS:
        given = properties.pop(state, None) or properties.pop(long_name, None)
        if pattern and not given:
            given = config.imagemap_auto_function(pattern, state)
        image = given and renpy.displayable(given, scope)
        for other in more_general:
            image = image or found.get(other)
        found[state] = image or None
    return found


@public
class ImageButton(Button):
    _style = "image_button"

    def __init__(
        self,
        idle_image: DisplayableLike = None,
        hover_image: DisplayableLike = None,
        **properties: Any,
    ) -> None:
        properties.update(idle_image=idle_image, hover_image=hover_image)
        self.images = state_images(properties)
        self.state_children = {f"{state}_": self.images[state] for state in STATES}
        super().__init__(**properties)

    def get_child(self) -> Any:
        return self.state_children[self._state]

    def _in_state(self, view: View, state: str) -> Shape:
        self._state = state
        self.children = [self.get_child()]
        node = super()._in_state(view, state)
        self.children = []
        return node

    def _name(self) -> str | None:
        idle = self.images["idle"]
        return (
            super()._name()
            or getattr(idle, "filename", None)
            or " ".join(getattr(idle, "name", ()))
            or None
        )


class Imagemap(Fixed):
    _style = "imagemap"

    def __init__(self, **properties: Any) -> None:
        self.images = state_images(properties)
        super().__init__(self.images["ground"] or self.images["idle"], fit_first=True, **properties)

    def area(self, rect: Numbers) -> Properties:
        x, y, width, height = map(int, rect)
        return {"pos": (x, y), "anchor": (0, 0), "xysize": (width, height)}

    def cut(self, rect: Numbers, state: str) -> Any:
        return self.images[state] and Crop([int(part) for part in rect], self.images[state])

    def hotspot(self, rect: Numbers, **properties: Any) -> Button:
        backgrounds = {f"{state}_background": self.cut(rect, state) for state in STATES}
        return Button(**{"style": "hotspot", **self.area(rect), **backgrounds, **properties})


class MouseArea(Button):
    """Reports when the pointer enters and leaves, and lets clicks through."""

    _style = "default"

    def _describe(self, view: View) -> Shape:
        area: Shape = {
            "kind": "window",
            "margin": (0, 0, 0, 0),
            "padding": (0, 0, 0, 0),
            **view.placement(self),
            "xfill": True,
            "yfill": True,
        }
        return {
            "kind": "mousearea",
            "widget": view.widget_number(self),
            "key": view.key,
            "child": area,
        }


class ShowIf(Container):
    """One child of a `showif`. While its condition is false it exists, but is out of reach."""

    def __init__(self, child: DisplayableLike, is_shown: bool) -> None:
        super().__init__(child)
        self.is_shown = is_shown
        self._key = getattr(child, "_key", None)

    def _describe(self, view: View) -> Shape:
        (child,) = self.children
        if not isinstance(child, Transform):
            return (
                view.describe(child, view.key)
                if self.is_shown
                else {"kind": "null", "hidden": True}
            )
        shape: Shape = {"kind": "showif", "key": view.key, "child": view.describe(child, view.key)}
        if not self.is_shown:
            shape["hidden"] = True
        return shape


def widgets_in(root: object, hidden: bool = False) -> list[tuple[Any, bool]]:
    """Every widget after its children, with whether it is hidden."""
    found: list[tuple[Any, bool]] = []
    pending = [(root, hidden)]
    while pending:
        widget, is_hidden = last = pending.pop()
        found.append(last)
        if isinstance(widget, Displayable):
            is_hidden = is_hidden or (type(widget) is ShowIf and not widget.is_shown)
            for part in widget._parts():
                pending.append((part, is_hidden))
    found.reverse()
    return found


library["Label"] = label
