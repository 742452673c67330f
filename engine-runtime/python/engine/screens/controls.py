"""Widgets that hold a value, scroll, are dragged, or wait for a key or for time."""

from typing import Any

from ..core.library import public
from ..display.containers import Container, Grid, Side
from ..display.properties import Properties, split_off
from ..display.texts import text_look
from ..display.transforms import as_list
from ..display.view import Displayable, Node, View
from .behavior import Adjustment, BarValue, is_sensitive, run

BAR_IMAGES = ("fore_bar", "aft_bar", "thumb", "thumb_shadow")
BAR_NUMBERS = "fore_gutter aft_gutter thumb_offset thumb_align bar_vertical bar_invert bar_resizing unscrollable"
OUTER_PROPERTIES = "pos anchor align offset maximum size ysize center ycenter fill".split()


@public
class Bar(Displayable):
    _style = "bar"

    def __init__(
        self,
        range: Any = None,
        value: Any = None,
        changed: Any = None,
        adjustment: Any = None,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        self.glide = getattr(value, "_glide", None)
        if isinstance(value, BarValue):
            adjustment, value = value.get_adjustment(), None
        self.adjustment = adjustment or Adjustment(
            1 if range is None else range, value or 0, changed=changed
        )

    def _act(self, act: str, value: Any) -> Any:
        if act == "press":
            return run(self._properties.get("released"))
        amount = value * self.adjustment.range
        return self.adjustment.change(
            round(amount) if isinstance(self.adjustment.range, int) else amount
        )

    def _look(self, view: View, state: str) -> Node:
        view.state = state
        return {
            **{name: view.maybe(view.look(self).get(name), name) for name in BAR_IMAGES},
            **view.pick(self, BAR_NUMBERS),
        }

    def _describe(self, view: View) -> Node:
        own = self.adjustment
        enabled = bool(own.adjustable or own.scrolls)
        return {
            "kind": "bar",
            "widget": view.number(self),
            "key": view.key,
            "enabled": enabled,
            "scrolls": own.scrolls,
            "glide": self.glide,
            "share": own.value / own.range if own.range else 0,
            "hover": self._look(view, "hover_"),
            "idle": self._look(view, "idle_" if enabled else "insensitive_"),
            "alt": view.look(self).get("alt"),
            **view.place(self),
        }


@public
class Viewport(Container):
    _style = "viewport"
    link: str | None = None

    def scroll_name(self, axis: str) -> str:
        return f"{self.link or self._key}:{axis}"

    def _content(self) -> Any:
        return self._only_child()

    def _describe(self, view: View) -> Node:
        given = self._properties
        node: Node = {"kind": "viewport", "child": view.describe(self._content()), "key": view.key}
        node |= {
            "scrolls": [self.scroll_name(axis) for axis in "xy"],
            "initial": [given.get(f"{axis}initial") or 0 for axis in "xy"],
        }
        node["initialIsShare"] = [isinstance(part, float) for part in node["initial"]]
        node["edgescroll"] = given.get("edgescroll") and given["edgescroll"][:2]
        return {
            **node,
            **view.pick(self, "child_size mousewheel draggable arrowkeys pagekeys"),
            **view.place(self),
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


def with_scrollbars(make: Any, properties: Properties, prefix: str) -> tuple[Any, Viewport]:
    """Gives the whole, and the viewport in it."""
    kind = properties.pop("scrollbars", None)
    if not kind:
        viewport = make(**properties)
        return viewport, viewport
    outer, bars = (
        split_off(properties, "side_"),
        {
            axis: split_off(properties, f"{name}_")
            for axis, name in (("x", "scrollbar"), ("y", "vscrollbar"))
        },
    )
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
    value, range, adjustable = 0, 1, True

    def __init__(self, viewport: Viewport, axis: str) -> None:
        self.viewport, self.axis = viewport, axis

    @property
    def scrolls(self) -> str:
        return self.viewport.scroll_name(self.axis)


@public
class Input(Displayable):
    _style = "input"

    def _act(self, act: str, text: str) -> Any:
        value, changed = self._properties.get("value"), self._properties.get("changed")
        if value is not None:
            value.set_text(text)
        elif changed:
            changed(text)
        if act != "press":
            return None
        if self._properties.get("action") is not None:
            return run(self._properties["action"])
        return value.enter() if value is not None else None if changed else text

    def _describe(self, view: View) -> Node:
        given = self._properties
        value = given.get("value")
        text = str(given.get("default") or "" if value is None else value.get_text())
        node: Node = {
            "kind": "input",
            "widget": view.number(self),
            "key": view.key,
            "text": text,
            "reports": bool(value or given.get("changed")),
        }
        node["editable"] = value is None or bool(value.editable and value.is_editing())
        node["caret"] = view.maybe(view.look(self).get("caret"), "caret")
        return {
            **node,
            **view.pick(self, "length allow exclude prefix suffix mask"),
            **text_look(view.look(self)),
            **view.place(self),
        }


class Trigger(Displayable):
    """Runs its action on a key, after a time, or when its screen comes or goes."""

    def __init__(self, kind: str, when: Any, action: Any = None, **properties: Any) -> None:
        super().__init__(**properties)
        self.kind, self.when, self.action = kind, when, action

    def _act(self, _act: str, _value: Any) -> Any:
        return run(self.action)

    def _describe(self, view: View) -> Node:
        if self.kind != "timer" and (self.kind != "key" or not is_sensitive(self.action)):
            return {"kind": "null", "hidden": True}
        when = {"keys": as_list(self.when)} if self.kind == "key" else {"seconds": self.when}
        return {
            "kind": self.kind,
            "widget": view.number(self),
            "key": view.key,
            "repeat": bool(self._properties.get("repeat")),
            **when,
        }
