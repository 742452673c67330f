"""The animation functions from before ATL, as transforms with ready-made steps."""

from typing import Any

from ..core.aliases import Callback, Numbers
from ..core.library import library, module, public
from ..core.state import config
from ..messages import Step, StepBranch
from .properties import Properties
from .sampling import hold, set_now
from .transforms import Transform, plain_properties
from .view import DisplayableLike, View


def linear_move(seconds: float, to: Properties) -> Step:
    return {
        "kind": "move",
        "seconds": seconds,
        "warper": "linear",
        "to": plain_properties(to.items()),
    }


class Tween(Transform):
    def __init__(
        self,
        start: Properties,
        end: Properties,
        seconds: float,
        child: DisplayableLike = None,
        repeat: bool = False,
        bounce: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(child)
        stops = [end, start] if bounce else [end]
        moves = [(0, start), *((seconds / len(stops), stop) for stop in stops)]
        self._moves: list[Step] = [linear_move(time, to) for time, to in moves]
        if repeat:
            self._moves.append({"kind": "repeat", "value": None})
        self.delay = options.get("delay", seconds)

    def _steps(self, view: View) -> list[Step]:
        return self._moves


@public
def Motion(
    function: Callback,
    period: float,
    child: DisplayableLike = None,
    add_sizes: bool = False,
    new_widget: DisplayableLike = None,
    **options: Any,
) -> Transform:
    """`function` gives the place at each share of the period."""
    sizes = [(config.screen_width, config.screen_height) * 2] * add_sizes

    def place(transform: Transform, seconds: float, _at: float) -> Any:
        share = seconds / period % 1 if options.get("repeat") else min(1.0, seconds / period)
        found = function(1 - abs(1 - 2 * share) if options.get("bounce") else share, *sizes)
        vars(transform).update(zip(("xpos", "ypos", "xanchor", "yanchor"), found))
        return 0 if options.get("repeat") or seconds < period else None

    return Transform(child or new_widget, place, delay=options.get("delay") or period)


@public
def Move(
    startpos: Numbers, endpos: Numbers, time: float, child: DisplayableLike = None, **options: Any
) -> Tween:
    fixed = {name: options[name] for name in ("xanchor", "yanchor") if name in options}
    ends = [
        {
            "xanchor": 0,
            "yanchor": 0,
            **fixed,
            **dict(zip(("xpos", "ypos", "xanchor", "yanchor"), one)),
        }
        for one in (startpos, endpos)
    ]
    return Tween(ends[0], ends[1], time, child, **options)


@public
def Pan(
    startpos: Numbers, endpos: Numbers, time: float, child: DisplayableLike = None, **options: Any
) -> Tween:
    return Move([-part for part in startpos], [-part for part in endpos], time, child, **options)


@public
def Zoom(
    size: Numbers,
    start: Numbers,
    end: Numbers,
    time: float,
    child: DisplayableLike = None,
    **options: Any,
) -> Tween:
    return Tween({"size": size, "crop": start}, {"size": size, "crop": end}, time, child, **options)


@public
def FactorZoom(
    start: float, end: float, time: float, child: DisplayableLike = None, **options: Any
) -> Tween:
    return Tween({"zoom": start}, {"zoom": end}, time, child, **options)


@public
def Alpha(
    start: float, end: float, time: float, child: DisplayableLike = None, **options: Any
) -> Tween:
    return Tween({"alpha": start}, {"alpha": end}, time, child, **options)


@public
def RotoZoom(
    rot_start: float,
    rot_end: float,
    rot_delay: float,
    zoom_start: float,
    zoom_end: float,
    zoom_delay: float,
    child: DisplayableLike = None,
    **options: Any,
) -> Transform:
    def tween(name: str, own: str, start: float, end: float, seconds: float) -> Step:
        loops = {how: options.get(f"{own}_{how}", False) for how in ("repeat", "bounce")}
        return {
            "kind": "block",
            "steps": Tween({name: start}, {name: end}, seconds, **loops)._moves,
        }

    both = (
        tween("rotate", "rot", rot_start, rot_end, rot_delay),
        tween("zoom", "zoom", zoom_start, zoom_end, zoom_delay),
    )
    made = Tween({}, {}, 0, child)
    branches: list[StepBranch] = [{"steps": [one], "chance": 1, "events": ()} for one in both]
    made._moves = [{"kind": "parallel", "branches": branches}]
    return made


class Animation(Transform):
    def __init__(self, *frames: Any, **properties: Any) -> None:
        super().__init__(
            **{name: value for name, value in properties.items() if name != "anim_timebase"}
        )
        self._frames = frames

    def _steps(self, view: View) -> list[Step]:
        steps = super()._steps(view)
        for child, seconds in zip(view.describe_all(self._frames[::2]), (*self._frames[1::2], 0)):
            steps += [set_now({}, child), hold(seconds)]
        if len(self._frames) % 2 == 0:
            steps.append({"kind": "repeat", "value": None})
        return steps


def blink(
    image: DisplayableLike,
    on: float = 0.5,
    off: float = 0.5,
    rise: float = 0.5,
    set: float = 0.5,
    high: float = 1.0,
    low: float = 0.0,
    **properties: Any,
) -> Transform:
    made = Tween({}, {}, 0, image)
    levels = [(0, high), (on, high), (set, low), (off, low), (rise, high)]
    made._moves = [linear_move(seconds, {"alpha": alpha}) for seconds, alpha in levels]
    made._moves.append({"kind": "repeat", "value": None})
    return Transform(made, **{name: value for name, value in properties.items() if name[0] in "xy"})


def transition_animation(*frames: Any, **properties: Any) -> Animation:
    return Animation(*(one for at, one in enumerate(frames) if at % 3 != 2), **properties)


library.update(
    Animation=Animation,
    anim=module(
        "renpy.display.anim",
        "anim",
        Animation=Animation,
        Blink=blink,
        TransitionAnimation=transition_animation,
    ),
)
