"""Lines and figures on a `Render`. Each becomes a stroke that the stage paints."""

import math
from collections.abc import Iterable
from typing import Any

from ..core.aliases import ColorLike, Numbers
from ..messages import Stroke
from .colors import Color

POINTS_IN_A_CIRCLE = 96


class Canvas:
    """A width of 0 fills a figure."""

    def __init__(self, owner: Any) -> None:
        self.owner = owner
        self.strokes: list[Stroke] = []

    def lines(
        self, color: ColorLike, closed: bool, pointlist: Iterable[Numbers], width: float = 1
    ) -> None:
        # A line runs through the middles of the pixels that it names.
        middle = int(width) % 2 / 2
        points = [(x + middle, y + middle) for x, y in pointlist]
        self.strokes.append(
            {"color": Color(color).hexcode, "points": points, "width": width, "isClosed": closed}
        )

    def line(
        self, color: ColorLike, start_pos: Numbers, end_pos: Numbers, width: float = 1
    ) -> None:
        self.lines(color, False, (start_pos, end_pos), width)

    def aaline(self, color: ColorLike, startpos: Numbers, endpos: Numbers, blend: int = 1) -> None:
        self.line(color, startpos, endpos)

    def aalines(
        self, color: ColorLike, closed: bool, pointlist: Iterable[Numbers], blend: int = 1
    ) -> None:
        self.lines(color, closed, pointlist)

    def polygon(self, color: ColorLike, pointlist: Iterable[Numbers], width: float = 0) -> None:
        self.lines(color, True, pointlist, width)

    def rect(self, color: ColorLike, rect: Any, width: float = 0) -> None:
        x, y, across, down = four_numbers(rect)
        right, bottom = x + across, y + down
        corners = ((x, y), (right, y), (right, bottom), (x, bottom))
        # The engine's outline grows by its width both inwards and outwards.
        self.polygon(color, corners, max(0, 2 * width - 1))

    def arc(
        self, color: ColorLike, rect: Any, start_angle: float, stop_angle: float, width: float = 1
    ) -> None:
        sweep = (stop_angle - start_angle) % math.tau or math.tau
        self.lines(color, False, along_ellipse(rect, start_angle, sweep), width)

    def ellipse(self, color: ColorLike, rect: Any, width: float = 0) -> None:
        """The engine takes the four numbers for a centre and two radii."""
        x, y, across, down = four_numbers(rect)
        box = (x - across, y - down, 2 * across, 2 * down)
        self.polygon(color, along_ellipse(box, 0, math.tau), width)

    def circle(self, color: ColorLike, pos: Numbers, radius: float, width: float = 0) -> None:
        self.ellipse(color, (pos[0], pos[1], radius, radius), width)

    def get_surface(self) -> Any:
        return self.owner


def four_numbers(rect: Any) -> Numbers:
    """A rectangle may also be given as a corner and a size."""
    return (*rect[0], *rect[1]) if len(rect) == 2 else tuple(rect)


def along_ellipse(rect: Any, start: float, sweep: float) -> list[Numbers]:
    """Angles are in radians, and run against the clock."""
    x, y, width, height = four_numbers(rect)
    count = max(8, min(POINTS_IN_A_CIRCLE, int(max(width, height))))
    angles = (start + sweep * at / count for at in range(count + 1))
    return [
        (
            round(x + width / 2 * (1 + math.cos(angle)), 1),
            round(y + height / 2 * (1 - math.sin(angle)), 1),
        )
        for angle in angles
    ]
