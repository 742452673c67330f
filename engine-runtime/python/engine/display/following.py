"""Animations whose function asks where the pointer is. They cannot be sampled ahead."""

from collections.abc import Callable
from typing import Any

from ..core.library import renpy
from ..messages import Shape
from .view import Displayable, DisplayableLike, View

# For a time: what to show, and the seconds until it is to be asked again, if any.
type Look = Callable[[float], tuple[DisplayableLike, float | None]]


class PointerReads:
    count = 0


class Following(Displayable):
    """It is drawn in ticks, and stands where what it shows would."""

    def __init__(self, look: Look) -> None:
        self.look = look

    def render(self, width: float, height: float, st: float, at: float) -> Any:
        child, wait = self.look(st)
        if wait is not None:
            renpy.redraw(self, wait)
        return renpy.render(renpy.displayable(child), width, height, st, at)

    def shape(self, view: View) -> Shape:
        shape = view.describe(self, f"{view.key}.following")
        if shape["kind"] == "custom":
            shape["isPlacedByPicture"] = True
        return shape
