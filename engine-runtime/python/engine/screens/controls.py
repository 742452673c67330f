"""Widgets that hold a value, scroll, are dragged, or wait for a key or for time."""

from typing import Any

from ..core.aliases import ActionLike, Callback
from ..core.host import unsupported
from ..core.library import public
from ..core.state import shown
from ..display.containers import Container, Grid, Side
from ..display.properties import Properties, split_off
from ..display.texts import text_look
from ..display.transforms import as_list
from ..display.view import Displayable, View, WidgetValue
from ..messages import BarLook, Shape, WidgetAct
from .behavior import Adjustment, BarValue, is_sensitive, run

BAR_NUMBERS = """fore_gutter aft_gutter thumb_offset thumb_align bar_vertical bar_invert
bar_resizing unscrollable"""
OUTER_PROPERTIES = "pos anchor align offset maximum size ysize center ycenter fill".split()


@public
class Bar(Displayable):
    _style = "bar"

    def __init__(
        self,
        range: float | None = None,
        value: float | BarValue | None = None,
        changed: Callback | None = None,
        adjustment: Adjustment | ScrollAdjustment | None = None,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        self.glide = getattr(value, "_glide", None)
        self.changed = changed if isinstance(value, BarValue) else None
        if isinstance(value, BarValue):
            if hasattr(type(value), "periodic"):
                unsupported(f"{type(value).__name__}.periodic, and never calls it")
            adjustment = value.get_adjustment()
            value = None
        self.adjustment = adjustment or Adjustment(
            1 if range is None else range,
            value or 0,
            changed=changed,
            adjustable=changed is not None or properties.get("action") is not None,
        )

    def _act(self, act: WidgetAct, value: WidgetValue) -> Any:
        if not isinstance(value, (int, float)) or isinstance(self.adjustment, ScrollAdjustment):
            return run(self._properties.get("released"))
        amount = value * self.adjustment.range
        result = self.adjustment.change(
            round(amount) if isinstance(self.adjustment.range, int) else amount
        )
        if self.changed:
            self.changed(self.adjustment.value)
        return run(self._properties.get("action")) if result is None else result

    def _look(self, view: View, state: str) -> BarLook:
        view.state = state

        def image(name: str) -> Shape | None:
            return view.describe_optional(view.style_of(self).get(name), name)

        return {
            "fore_bar": image("fore_bar"),
            "aft_bar": image("aft_bar"),
            "thumb": image("thumb"),
            "thumb_shadow": image("thumb_shadow"),
            **view.style_values(self, BAR_NUMBERS),
        }

    def _describe(self, view: View) -> Shape:
        own = self.adjustment
        enabled = bool(own.adjustable or own.scrolls)
        return {
            "kind": "bar",
            "widget": view.widget_number(self),
            "key": view.key,
            "enabled": enabled,
            "scrolls": own.scrolls,
            "glide": self.glide,
            "share": own.value / own.range if own.range else 0,
            "hover": self._look(view, "hover_"),
            "idle": self._look(view, "idle_" if enabled else "insensitive_"),
            "alt": view.style_of(self).get("alt"),
            **view.placement(self),
        }


@public
class Viewport(Container):
    _style = "viewport"
    link: str | None = None

    def scroll_name(self, axis: str) -> str:
        return f"{self.link or self._key}:{axis}"

    def _content(self) -> Any:
        return self._only_child()

    def _describe(self, view: View) -> Shape:
        given = self._properties
        x = given.get("xinitial") or 0
        y = given.get("yinitial") or 0
        return {
            "kind": "viewport",
            "child": view.describe(self._content()),
            "key": view.key,
            "scrolls": (self.scroll_name("x"), self.scroll_name("y")),
            "initial": (x, y),
            "initialIsShare": (isinstance(x, float), isinstance(y, float)),
            "edgescroll": given["edgescroll"][:2] if given.get("edgescroll") else None,
            **view.style_values(self, "child_size mousewheel draggable arrowkeys pagekeys"),
            **view.placement(self),
        }


class GridViewport(Viewport):
    _style = "vpgrid"

    def _content(self) -> Any:
        given = self._properties
        transpose = given.get("transpose", not given.get("cols"))
        spacing = {name: value for name, value in given.items() if name.endswith("spacing")}
        return Grid(
            given.get("cols"), given.get("rows"), *self.children, transpose=transpose, **spacing
        )


def with_scrollbars(make: Callback, properties: Properties, prefix: str) -> tuple[Any, Viewport]:
    """Gives the whole, and the viewport in it."""
    kind = properties.pop("scrollbars", None)
    if not kind:
        viewport = make(**properties)
        return viewport, viewport
    outer = split_off(properties, "side_")
    bars = {"x": split_off(properties, "scrollbar_"), "y": split_off(properties, "vscrollbar_")}
    for name in [
        name
        for name in properties
        if name == "area" or name in OUTER_PROPERTIES or name[1:] in OUTER_PROPERTIES
    ]:
        outer[name] = properties.pop(name)
    inner = split_off(properties, "viewport_")
    viewport = make(**{**properties, **inner})
    axes = {"vertical": "y", "horizontal": "x"}.get(kind, "yx")
    side = Side(
        ["c", *("r" if axis == "y" else "b" for axis in axes)],
        **{"style": f"{prefix}side", **outer},
    )
    side.add(viewport)
    for axis in axes:
        style = prefix + ("vscrollbar" if axis == "y" else "scrollbar")
        side.add(
            Bar(
                adjustment=ScrollAdjustment(viewport, axis),
                **{"style": style, **bars["x"], **bars[axis]},
            )
        )
    return side, viewport


class ScrollAdjustment:
    value = 0
    range = 1
    adjustable = True

    def __init__(self, viewport: Viewport, axis: str) -> None:
        self.viewport = viewport
        self.axis = axis

    @property
    def scrolls(self) -> str:
        return self.viewport.scroll_name(self.axis)


@public
class Input(Displayable):
    _style = "input"

    @property
    def content(self) -> str:
        if (value := self._properties.get("value")) is not None:
            return str(value.get_text())
        return shown.typed.get(self._key, str(self._properties.get("default") or ""))

    def _act(self, act: WidgetAct, text: WidgetValue) -> Any:
        shown.typed[self._key] = str(text)
        value = self._properties.get("value")
        changed = self._properties.get("changed")
        if value is not None:
            value.set_text(text)
        elif changed:
            changed(text)
        if act != "press":
            return None
        if self._properties.get("action") is not None:
            return run(self._properties["action"])
        return value.enter() if value is not None else None if changed else text

    def _describe(self, view: View) -> Shape:
        given = self._properties
        value = given.get("value")
        # A button beside it may read `content`.
        is_read = view.screen is not None and view.screen.has_actions()
        return {
            "kind": "input",
            "widget": view.widget_number(self),
            "key": view.key,
            "text": self.content,
            "reports": bool(value or given.get("changed") or is_read),
            "editable": value is None or bool(value.editable and value.is_editing()),
            "caret": view.describe_optional(view.style_of(self).get("caret"), "caret"),
            **view.style_values(self, "length allow exclude prefix suffix mask"),
            **text_look(view.style_of(self)),
            **view.placement(self),
        }


class Trigger(Displayable):
    """Runs its action on a key, after a time, or when its screen comes or goes."""

    def __init__(self, kind: str, when: Any, action: ActionLike = None, **properties: Any) -> None:
        super().__init__(**properties)
        self.kind = kind
        self.when = when
        self.action = action

    def _act(self, _act: WidgetAct, _value: WidgetValue) -> Any:
        return run(self.action)

    def _describe(self, view: View) -> Shape:
        if self.kind == "timer":
            return {
                "kind": "timer",
                "widget": view.widget_number(self),
                "key": view.key,
                "seconds": self.when,
                "repeat": bool(self._properties.get("repeat")),
            }
        if self.kind == "key" and is_sensitive(self.action):
            return {
                "kind": "key",
                "widget": view.widget_number(self),
                "key": view.key,
                "keys": as_list(self.when),
            }
        return {"kind": "null", "hidden": True}
