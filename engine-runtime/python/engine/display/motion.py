"""The animation functions from before ATL, as transforms with ready-made steps."""

from typing import Any

from ..core.library import library, module, public
from .transforms import Transform, plain_properties
from .view import Node, View


class Motion(Transform):
    def __init__(
        self,
        start: Any,
        end: Any,
        seconds: float,
        child: Any = None,
        repeat: bool = False,
        bounce: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(child)
        stops = [end, start] if bounce else [end]
        moves = [(0, start), *((seconds / len(stops), stop) for stop in stops)]
        self._moves = [
            {"kind": "move", "seconds": time, "warper": "linear", "to": plain_properties(to.items())}
            for time, to in moves
        ]
        self._moves += [{"kind": "repeat", "value": None}] * repeat
        self.delay = options.get("delay", seconds)

    def _steps(self, view: View) -> list[Node]:
        return self._moves


@public
def Move(startpos: Any, endpos: Any, time: float, child: Any = None, **options: Any) -> Motion:
    fixed = {name: options[name] for name in ("xanchor", "yanchor") if name in options}
    ends = [
        {"xanchor": 0, "yanchor": 0, **fixed, **dict(zip(("xpos", "ypos", "xanchor", "yanchor"), one))}
        for one in (startpos, endpos)
    ]
    return Motion(ends[0], ends[1], time, child, **options)


@public
def Pan(startpos: Any, endpos: Any, time: float, child: Any = None, **options: Any) -> Motion:
    return Move([-part for part in startpos], [-part for part in endpos], time, child, **options)


@public
def Zoom(size: Any, start: Any, end: Any, time: float, child: Any = None, **options: Any) -> Motion:
    return Motion({"size": size, "crop": start}, {"size": size, "crop": end}, time, child, **options)


@public
def FactorZoom(start: float, end: float, time: float, child: Any = None, **options: Any) -> Motion:
    return Motion({"zoom": start}, {"zoom": end}, time, child, **options)


@public
def Alpha(start: float, end: float, time: float, child: Any = None, **options: Any) -> Motion:
    return Motion({"alpha": start}, {"alpha": end}, time, child, **options)


class Animation(Transform):
    def __init__(self, *frames: Any, **properties: Any) -> None:
        super().__init__(**{name: value for name, value in properties.items() if name != "anim_timebase"})
        self._frames = frames

    def _steps(self, view: View) -> list[Node]:
        steps = super()._steps(view)
        for child, seconds in zip(view.each(self._frames[::2]), (*self._frames[1::2], 0)):
            steps += [
                {"kind": "move", "seconds": 0, "to": {}, "child": child},
                {"kind": "move", "seconds": seconds, "to": {}},
            ]
        return steps + [{"kind": "repeat", "value": None}] * (len(self._frames) % 2 == 0)


def blink(
    image: Any, on: float = 0.5, off: float = 0.5, rise: float = 0.5, set: float = 0.5, **properties: Any
) -> Transform:
    place = {name: value for name, value in properties.items() if name[0] in "xy"}
    return Transform(Alpha(1.0, 0.0, on + off + rise + set, image, repeat=True, bounce=True), **place)


def transition_animation(*frames: Any, **properties: Any) -> Animation:
    return Animation(*(one for at, one in enumerate(frames) if at % 3 != 2), **properties)


library.update(
    Animation=Animation,
    anim=module("renpy.display.anim", Animation=Animation, Blink=blink, TransitionAnimation=transition_animation),
)
