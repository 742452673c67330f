"""The box behind a theme's buttons and frames. The engine's are pictures that it ships."""

import math
from typing import NamedTuple

from ..core.aliases import ColorLike, Numbers
from ..messages import Shape, Stroke
from .canvas import along_ellipse
from .colors import Color
from .view import Displayable, View, offered

BORDER = 12
SIZE = 3 * BORDER


class BoxLook(NamedTuple):
    radius: float
    opacity: float = 1
    # How far it stays inside its edges.
    inset: float = 0


def filled(color: str, points: list[Numbers]) -> Stroke:
    return {"color": color, "points": [(x, y) for x, y in points], "width": 0, "isClosed": True}


class RoundedBox(Displayable):
    def __init__(self, color: ColorLike, look: BoxLook) -> None:
        super().__init__()
        self.color = Color(color).opacity(look.opacity).hexcode
        self.look = look

    def _describe(self, view: View) -> Shape:
        across = 2 * self.look.radius
        near = self.look.inset
        far = SIZE - near - across
        corners = ((far, near), (near, near), (near, far), (far, far))
        outline = [
            point
            for turn, corner in enumerate(corners)
            for point in along_ellipse((*corner, across, across), turn * math.pi / 2, math.pi / 2)
        ]
        # The stage paints only what the strokes cover, and a frame needs the whole.
        whole = filled("#0000", [(0, 0), (SIZE, SIZE)])
        picture: Shape = {"kind": "canvas", "strokes": [whole, filled(self.color, outline)]}
        return {
            "kind": "frame",
            "child": offered(picture, (SIZE, SIZE)),
            "borders": (BORDER, BORDER, BORDER, BORDER),
            "tile": False,
        }
