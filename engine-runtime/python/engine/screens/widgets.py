"""Makes the displayable for each screen statement, and for the `ui.` function of the same name."""

from typing import Any

from ..core.aliases import Callback
from ..core.host import unsupported
from ..core.library import api, renpy
from ..core.state import state
from ..core.stores import Scope
from ..display.containers import Fixed, Grid, HBox, Side, VBox, Window
from ..display.images import Null
from ..display.placeholders import Undrawn
from ..display.properties import Properties
from ..display.texts import Text
from ..display.transforms import Transform, as_list
from .behavior import BarValue
from .buttons import Button, ImageButton, Imagemap, MouseArea, TextButton, label
from .controls import Bar, GridViewport, Input, Trigger, Viewport, with_scrollbars
from .drags import Drag, DragGroup
from .focus import NearRect

# Each statement's maker, and the style that it has without a prefix.
MAKERS: dict[str, tuple[Any, str]] = {
    "text": (Text, "text"),
    "textbutton": (TextButton, "button"),
    "label": (label, "label"),
    "null": (Null, "default"),
    "frame": (Window, "frame"),
    "window": (Window, "window"),
    "fixed": (Fixed, "fixed"),
    "hbox": (HBox, "hbox"),
    "vbox": (VBox, "vbox"),
    "grid": (Grid, "grid"),
    "side": (Side, "side"),
    "button": (Button, "button"),
    "imagebutton": (ImageButton, "image_button"),
    "imagemap": (Imagemap, "imagemap"),
    "input": (Input, "input"),
    "mousearea": (MouseArea, "default"),
    "drag": (Drag, "drag"),
    "draggroup": (DragGroup, "fixed"),
    "nearrect": (NearRect, "default"),
    "viewport": (Viewport, "viewport"),
    "vpgrid": (GridViewport, "vpgrid"),
    "bar": (Bar, "bar"),
    "vbar": (Bar, "vbar"),
    "hotspot": (None, "hotspot"),
    "hotbar": (None, "hotbar"),
}
READS_SCOPE = ("text", "textbutton", "label", "imagebutton", "imagemap")
registered_screens: dict[str, str] = {}


class Registration:
    def __getattr__(self, _name: str) -> Any:
        return lambda *_args, **_kwargs: self


@api
def register_sl_displayable(
    name: str, displayable: Callback, style: str, *_args: object, **_kwargs: object
) -> Registration:
    MAKERS[name] = (displayable, style)
    return Registration()


@api
def register_sl_statement(
    name: str, children: int | str = "many", screen: str | None = None
) -> Registration:
    registered_screens[name] = screen or name
    return Registration()


def make_widget(
    name: str,
    values: list[Any],
    given: Properties,
    prefix: str,
    scope: Scope | None,
    imagemap: Imagemap | None,
) -> tuple[Any, Any]:
    """Gives the displayable, and the part of it that takes the children."""
    if name in ("viewport", "vpgrid"):
        given.setdefault("style", prefix + given.pop("style_suffix", name))
        return with_scrollbars(MAKERS[name][0], given, prefix)
    made = plain_widget(name, values, given, prefix, scope, imagemap)
    return made, made


def plain_widget(
    name: str,
    values: list[Any],
    given: Properties,
    prefix: str,
    scope: Scope | None,
    imagemap: Imagemap | None,
) -> Any:
    if name in ("add", "image"):
        child = renpy.displayable(values[0], scope)
        return Transform(child, **given) if given and child is not None else child
    if name == "transform":
        return Transform(Fixed(xfit=True, yfit=True), **given)
    if name in ("key", "timer"):
        return Trigger(name, values[0], **given)
    if name == "on":
        if not state.is_watched:
            unsupported("a screen's on statement, without a stage")
        events = set(as_list(values[0]))
        on_show = [Trigger("timer", 0, **given)] if events & {"show", "replace"} else []
        return Fixed(
            *on_show,
            *[Trigger(event, None, **given) for event in events & {"hide", "replaced"}],
            xfit=True,
            yfit=True,
        )
    if name == "dismiss":
        return Button(
            **{
                "style": "empty",
                "xfill": True,
                "yfill": True,
                "keysym": "dismiss",
                "alt": "Dismiss",
                **given,
            }
        )
    if name not in MAKERS:
        unsupported(f"the screen statement {name}")
        return Undrawn(name)
    make, suffix = MAKERS[name]
    if make is Bar and isinstance(given.get("value"), BarValue):
        suffix = given["value"].get_style()[name == "vbar"]
    suffix = given.pop("style_suffix", suffix)
    given["style"] = given.get("style") or prefix + suffix
    if name in READS_SCOPE:
        given["scope"] = scope
    if name in ("hotspot", "hotbar"):
        if imagemap is None:
            raise TypeError(f"A {name} must be inside an imagemap.")
        if name == "hotspot":
            return imagemap.hotspot(values[0], **given)
        rect = values[0]
        looks = {
            "fore_bar": imagemap.cut(rect, "selected_idle"),
            "aft_bar": imagemap.cut(rect, "idle"),
        }
        looks |= {
            "hover_fore_bar": imagemap.cut(rect, "selected_hover"),
            "hover_aft_bar": imagemap.cut(rect, "hover"),
        }
        return Bar(**{**imagemap.area(rect), **looks, "bar_vertical": rect[3] > rect[2], **given})
    return make(*values, **given)
