"""Falling particles, each as a transform that loops."""

import random

from ..core.library import public
from ..core.state import config
from ..messages import Shape, Step
from .transforms import plain_properties
from .view import Displayable, DisplayableLike, View


@public
class SnowBlossom(Displayable):
    def __init__(
        self,
        d: DisplayableLike,
        count: int = 10,
        border: int = 50,
        xspeed: float | tuple[float, float] = (20, 50),
        yspeed: float | tuple[float, float] = (100, 200),
        start: float = 0,
        fast: bool = False,
        horizontal: bool = False,
        **_options: object,
    ) -> None:
        super().__init__()
        self.child = d
        self.count = count
        self.border = border
        self.start = start
        self.fast = fast
        self.speeds, self.axes = (
            ((xspeed, yspeed), "xy") if horizontal else ((yspeed, xspeed), "yx")
        )

    def _fall(self, generator: random.Random) -> list[Step]:
        speed, drift = (
            generator.uniform(*one) if isinstance(one, (tuple, list)) else one
            for one in self.speeds
        )
        length, breadth = (
            config.screen_width if axis == "x" else config.screen_height for axis in self.axes
        )
        ends = (-self.border, length + self.border)[:: 1 if speed > 0 else -1]
        seconds = (length + 2 * self.border) / max(1, abs(speed))
        across = generator.uniform(
            min(0, -drift * seconds), max(breadth, breadth - drift * seconds)
        )

        def move(time: float, share: float) -> Step:
            place = (ends[0] + (ends[1] - ends[0]) * share, across + drift * seconds * share)
            to = plain_properties(
                (f"{axis}pos", int(value)) for axis, value in zip(self.axes, place)
            )
            return {"kind": "move", "seconds": time, "warper": "linear", "to": to}

        share = generator.random()
        first = (
            [move(0, share), move(seconds * (1 - share), 1)]
            if self.fast
            else [move(0, 0), move(share * (self.start or seconds), 0)]
        )
        return [
            *first,
            {
                "kind": "block",
                "steps": [move(0, 0), move(seconds, 1), {"kind": "repeat", "value": None}],
            },
        ]

    def _describe(self, view: View) -> Shape:
        child = view.describe(self.child)
        generator = random.Random(view.key)
        flakes: list[Shape] = [
            {
                "kind": "transform",
                "key": f"{view.key}.{at}",
                "steps": self._fall(generator),
                "child": child,
            }
            for at in range(self.count)
        ]
        return {"kind": "fixed", "children": flakes}
