"""Drag and drop. The stage moves a drag with the pointer, and says where it was let go."""

import inspect
from collections.abc import Hashable
from typing import Any, cast

from ..core.aliases import Numbers
from ..core.host import unsupported
from ..core.library import public
from ..display.containers import Container, Fixed
from ..display.properties import length
from ..display.view import DisplayableLike, View, WidgetValue
from ..messages import DragShape, Drop, Shape, WidgetAct
from .behavior import run

Point = tuple[int, int]


def takes_an_argument(callback: object) -> bool:
    return inspect.isfunction(callback) and callback.__code__.co_argcount > len(
        callback.__defaults__ or ()
    )


@public
class Drag(Container):
    _style = "drag"
    x = y = w = h = start_x = start_y = parent_width = parent_height = 0
    st = at = 0.0

    def __init__(
        self, d: DisplayableLike = None, drag_name: Hashable | None = None, **properties: Any
    ) -> None:
        super().__init__(d, **properties)
        self.drag_name = drag_name
        self.draggable = properties.get("draggable", True)
        self.droppable = properties.get("droppable", True)
        self.drag_group: Any = None
        # These two belong to the screen once it is shown, and so outlast this object.
        self._places: dict[Any, Point] = {}
        self._heights: dict[Any, int] = {}
        self._widgets: list[Any] = []

    @property
    def _identity(self) -> Any:
        return self.drag_name or self._key or id(self)

    def snap(self, x: float, y: float, *_args: object, **_kwargs: object) -> None:
        self.x, self.y = self._places[self._identity] = (int(x), int(y))

    def get_placement(self) -> tuple[Any, ...]:
        is_measured = self.w > 0
        return (self.x, self.y, 0, 0, 0, 0, False) if is_measured else super().get_placement()

    def top(self) -> None:
        self._heights[self._identity] = max([0, *self._heights.values()]) + 1

    def bottom(self) -> None:
        self._heights[self._identity] = min([0, *self._heights.values()]) - 1

    def set_child(self, d: DisplayableLike) -> None:
        self.children = [d]

    def _joined(self) -> list[tuple[Drag, int, int]]:
        join = self._properties.get("drag_joined")
        return [
            (one if isinstance(one, Drag) else self.drag_group.get_child_by_name(one), x, y)
            for one, x, y in (join(self) if join else [(self, 0, 0)])
        ]

    def _kept_inside(self, x: float, y: float) -> tuple[float, float]:
        rule: Any = self._properties.get("drag_offscreen")
        width, height = self.parent_width, self.parent_height
        if callable(rule):
            return cast(tuple[float, float], rule(x, y))
        if isinstance(rule, tuple) and len(rule) == 2:
            rule = (rule[0] - self.w, self.w - rule[0], rule[1] - self.h, self.h - rule[1])
        left, right, top, bottom = rule if isinstance(rule, tuple) else (0, 0, 0, 0)
        return (
            x if rule in (True, "horizontal") else max(left, min(x, width - self.w + right)),
            y if rule in (True, "vertical") else max(top, min(y, height - self.h + bottom)),
        )

    def _overlap(self, x: float, y: float, width: float, height: float) -> float:
        across = min(x + width, self.x + self.w) - max(x, self.x)
        return max(0, across) * max(0, min(y + height, self.y + self.h) - max(y, self.y))

    def _target(self, moved: list[Drag], pointer: Numbers) -> Any:
        group = self.drag_group
        box = (
            (*pointer, 1, 1)
            if self._properties.get("mouse_drop")
            else (self.x, self.y, self.w, self.h)
        )
        least = group._properties.get("min_overlap", 0) if group else 0

        def allows(target: Drag) -> bool:
            is_allowed = target._properties.get("drop_allowable")
            return not is_allowed or is_allowed(target, moved)

        candidates = [
            one
            for one in reversed(self._widgets)
            if isinstance(one, Drag)
            and one.drag_group is group
            and one.droppable
            and one not in moved
        ]
        candidates = [one for one in candidates if one._overlap(*box) > least and allows(one)]
        return max(candidates, key=lambda one: one._overlap(*box), default=None)

    def _drop(self, drop: Drop) -> Any:
        for number, box in drop["boxes"].items():
            other = self._widgets[int(number)]
            other.x, other.y, other.w, other.h = map(int, box)
        self.parent_width, self.parent_height = drop["room"]
        self.start_x, self.start_y = self.x, self.y
        x, y = self._kept_inside(self.x + drop["by"][0], self.y + drop["by"][1])
        joined = self._joined()
        own_x, own_y = next(((across, down) for one, across, down in joined if one is self), (0, 0))
        for one, across, down in joined:
            one.snap(x + across - own_x, y + down - own_y)
        moved = [one for one, _, _ in joined]
        target = self._target(moved, drop["pointer"])
        result = run(self._properties.get("dragging"), moved)
        result = run(self._properties.get("dragged"), moved, target) if result is None else result
        return (
            run(target._properties.get("dropped"), target, moved)
            if result is None and target
            else result
        )

    def _act(self, act: WidgetAct, value: WidgetValue) -> Any:
        given = self._properties
        if act == "drop" and isinstance(value, dict):
            return self._drop(value)
        if act == "grab":
            moved = [one for one, _, _ in self._joined()]
            for one in moved if given.get("drag_raise", True) else ():
                one.top()
            run(given.get("activated"), moved)
            return None
        if act == "press" and takes_an_argument(given.get("clicked")):
            return given["clicked"](self)
        return run(
            given.get(
                {"press": "clicked", "hover": "hovered", "unhover": "unhovered"}.get(act, act)
            )
        )

    def _in_state(self, view: View, state: str) -> Shape:
        view.state = state
        return view.describe(view.style_of(self).get("child") or self._only_child())

    def _describe(self, view: View) -> Shape:
        given = self._properties
        self._widgets = view.widgets
        if view.screen:
            self._places = view.screen.drag_places
            self._heights = view.screen.drag_heights
        if given.get("dragging"):
            unsupported("a drag's dragging callback, until it is let go")
        node: DragShape = {
            "kind": "drag",
            "widget": view.widget_number(self),
            "key": view.key,
            "draggable": self.draggable,
            "enabled": bool(self.draggable or given.get("clicked")),
            "staysInside": not given.get("drag_offscreen"),
            "handle": [length(part) for part in given.get("drag_handle") or (0.0, 0.0, 1.0, 1.0)],
            "hearsHover": bool(given.get("hovered") or given.get("unhovered")),
            "hasAlternate": given.get("alternate") is not None,
            "held": self._in_state(view, "selected_hover_"),
            "hover": self._in_state(view, "hover_"),
            "idle": self._in_state(view, "idle_"),
            "opaqueOnly": view.style_of(self).get("focus_mask") is True,
            **view.placement(self),
        }
        if place := self._places.get(self._identity):
            node.update(
                {"xpos": (place[0], 0), "ypos": (place[1], 0), "xanchor": (0, 0), "yanchor": (0, 0)}
            )
        return node


@public
class DragGroup(Fixed):
    def get_child_by_name(self, name: Hashable) -> Any:
        return next(
            (child for child in self.children if getattr(child, "drag_name", None) == name), None
        )

    def _describe(self, view: View) -> Shape:
        heights = view.screen.drag_heights if view.screen else {}
        for at, child in enumerate(self.children):
            if isinstance(child, Drag):
                child.drag_group = self
                child._key = child._key or f"{view.key}.{at}"
        self.children.sort(key=lambda child: heights.get(getattr(child, "_identity", None), 0))
        return super()._describe(view)
