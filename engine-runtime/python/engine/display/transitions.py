"""Transitions, as descriptions for the stage."""

import contextlib
from collections.abc import Callable, Sequence
from typing import Any, Literal

from .. import messages
from ..core.aliases import ColorLike, Numbers, TransitionLike, WarperLike
from ..core.host import unsupported
from ..core.library import Frozen, Inert, library, module, public
from ..core.stores import evaluate, variables
from ..messages import Shape
from .containers import Fixed
from .images import Solid
from .motion import Move
from .transforms import Transform, final_properties
from .view import Displayable, DisplayableLike, View

DIRECTIONS = {"right": (1, 0), "left": (-1, 0), "up": (0, -1), "down": (0, 1)}


class Transition(Frozen):
    """`describe` is called for each frame, since a transition may hold displayables."""

    def __init__(
        self,
        seconds: float,
        describe: Callable[[View], messages.Transition],
        warp: WarperLike = None,
    ) -> None:
        self.delay = seconds
        self.describe = describe
        self.warp = warp

    def __call__(
        self, old_widget: DisplayableLike = None, new_widget: DisplayableLike = None
    ) -> Any:
        return new_widget


@public
def Dissolve(
    time: float, alpha: bool = False, time_warp: WarperLike = None, **_options: object
) -> Transition:
    return Transition(time, lambda _: {"kind": "dissolve", "seconds": time}, time_warp)


@public
def Fade(
    out_time: float,
    hold_time: float,
    in_time: float,
    color: ColorLike | None = None,
    widget: DisplayableLike = None,
    **_options: object,
) -> Transition:
    seconds = out_time + hold_time + in_time
    image = widget or Solid(color or "#000")
    return Transition(
        seconds,
        lambda view: {
            "kind": "fade",
            "seconds": seconds,
            "times": (out_time, hold_time, in_time),
            "image": view.describe(image),
        },
    )


@public
def Pixellate(time: float, steps: int, **_options: object) -> Transition:
    return Transition(time, lambda _: {"kind": "pixellate", "seconds": time, "steps": steps})


@public
def ImageDissolve(
    image: DisplayableLike,
    time: float,
    ramplen: int = 8,
    reverse: bool = False,
    time_warp: WarperLike = None,
    **_options: object,
) -> Transition:
    return Transition(
        time,
        lambda view: {
            "kind": "imageDissolve",
            "seconds": time,
            "image": view.describe(image),
            "ramp": max(1, ramplen),
            "reverse": reverse,
        },
        time_warp,
    )


def pattern_dissolve(pattern: str, ramp: int) -> Transition:
    """The stage draws the pattern, in place of the engine's picture."""
    return Transition(
        1.0, lambda _: {"kind": "imageDissolve", "seconds": 1.0, "pattern": pattern, "ramp": ramp}
    )


@public
def Pause(delay: float, **_options: object) -> Transition:
    return Transition(delay, lambda _: {"kind": "pause", "seconds": delay})


@public
def CropMove(
    time: float,
    mode: str = "slideright",
    startcrop: Numbers = (0.0, 0.0, 0.0, 1.0),
    startpos: Numbers = (0.0, 0.0),
    endcrop: Numbers = (0.0, 0.0, 1.0, 1.0),
    endpos: Numbers = (0.0, 0.0),
    topnew: bool = True,
    **_options: object,
) -> Transition:
    """Each end is the upper scene's crop and then its position, as shares of the screen."""
    whole = (0, 0, 1, 1, 0, 0)
    point = (0.5, 0.5, 0, 0, 0.5, 0.5)
    ends: Any = {"irisout": (point, whole), "irisin": (whole, point)}.get(
        mode, ((*startcrop, *startpos), (*endcrop, *endpos))
    )
    for word, (x, y) in DIRECTIONS.items():
        edge = (int(x < 0), int(y < 0), int(x == 0), int(y == 0), int(x < 0), int(y < 0))
        named = {
            "wipe": (edge, whole),
            "slide": ((0, 0, 1, 1, -x, -y), whole),
            "slideaway": (whole, (0, 0, 1, 1, x, y)),
        }
        ends = named.get(mode.removesuffix(word), ends)
    on_top = topnew and not mode.startswith(("slideaway", "irisin"))
    return Transition(
        time, lambda _: {"kind": "crop", "seconds": time, "ends": ends, "newOnTop": on_top}
    )


@public
def PushMove(time: float, mode: str = "pushright", **_options: object) -> Transition:
    direction = DIRECTIONS[mode.removeprefix("push")]
    return Transition(time, lambda _: {"kind": "push", "seconds": time, "direction": direction})


@public
def MoveTransition(
    delay: float,
    enter: Transform | None = None,
    leave: Transform | None = None,
    time_warp: WarperLike = None,
    **_options: object,
) -> Transition:
    def describe(view: View) -> messages.Transition:
        start, end = (
            final_properties(transform._steps(view)) if isinstance(transform, Transform) else None
            for transform in (enter, leave)
        )
        return {"kind": "move", "seconds": delay, "enter": start, "leave": end}

    return Transition(delay, describe, time_warp)


@public
def MultipleTransition(args: Sequence[Any], **_options: object) -> Transition:
    scenes = [one if isinstance(one, bool) else Fixed(one) for one in args[::2]]
    parts = args[1::2]
    seconds = sum(getattr(part, "delay", 0) or 0 for part in parts)
    return Transition(
        seconds,
        lambda view: {
            "kind": "multiple",
            "seconds": seconds,
            "scenes": [one if isinstance(one, bool) else view.describe(one) for one in scenes],
            "parts": [part and describe_transition(part, view) for part in parts],
        },
    )


@public
def ComposeTransition(
    trans: TransitionLike,
    before: TransitionLike = None,
    after: TransitionLike = None,
    **_options: object,
) -> Transition:
    seconds = getattr(trans, "delay", 0)

    def describe(view: View) -> messages.Transition:
        whole = describe_transition(trans, view)
        old, new = (describe_transition(part, view) if part else None for part in (before, after))
        return {"kind": "composed", "seconds": seconds, "parts": (whole, old, new)}

    return Transition(seconds, describe)


@public
def AlphaDissolve(
    control: DisplayableLike, delay: float = 0.0, reverse: bool = False, **_options: object
) -> Transition:
    return Transition(
        delay,
        lambda view: {
            "kind": "masked",
            "seconds": delay,
            "image": view.describe(control),
            "reverse": reverse,
        },
    )


@public
def Swing(
    delay: float = 1.0,
    vertical: bool = False,
    background: DisplayableLike = "#000",
    **_options: object,
) -> Transition:
    return Transition(
        delay,
        lambda view: {
            "kind": "swing",
            "seconds": delay,
            "vertical": vertical,
            "image": view.describe(background),
        },
    )


def describe_transition(given: TransitionLike, view: View) -> messages.Transition:
    if isinstance(given, dict):
        layers = {
            name or "": describe_transition(one, view)
            for name, one in given.items()
            if one is not None
        }
        return {
            "kind": "layers",
            "seconds": max([0, *(one["seconds"] for one in layers.values())]),
            "layers": layers,
        }
    if isinstance(given, Transform):
        old = SceneStandIn("old")
        new = SceneStandIn("new")
        uses_scenes = any(one["name"] == "new_widget" for one in given._parameters)
        made = given(old_widget=old, new_widget=new) if uses_scenes else given(child=new)
        return {"kind": "atl", "seconds": seconds_of(given), "image": view.describe(made)}
    if not isinstance(given, Transition):
        made = None
        if callable(given):
            with contextlib.suppress(Exception):
                made = given(old_widget=SceneStandIn("old"), new_widget=SceneStandIn("new"))
        if isinstance(made, Transform):
            return {"kind": "atl", "seconds": seconds_of(made), "image": view.describe(made)}
        unsupported(
            f"the transition {given._name}"
            if isinstance(given, Inert)
            else "transitions drawn by Python"
        )
        given = Dissolve(0.5)
    described = given.describe(view)
    # A game may set `delay` after it has made the transition.
    described["seconds"] = given.delay
    warp = given.warp
    described["warper"] = [warp(at / 60) for at in range(61)] if callable(warp) else warp
    return described


View.describe_transition = describe_transition


def seconds_of(given: Transform) -> float:
    if given._atl is None:
        return getattr(given, "delay", 0.0)
    written = [
        value
        for step in given._atl
        if step["kind"] == "move"
        for name, value, _ in step["properties"]
        if name == "delay"
    ]
    scope = {
        one["name"]: evaluate(one["fallback"] or "None") for one in given._parameters
    } | given._scope
    return evaluate(written[0], scope) if written else 0.0


class SceneStandIn(Displayable):
    def __init__(self, which: Literal["old", "new"]) -> None:
        self.which: Literal["old", "new"] = which

    def get_placement(self) -> tuple[Any, ...]:
        return 0, 0, 0, 0, 0, 0, False

    def _describe(self, view: View) -> Shape:
        return {"kind": "scene", "which": self.which}


def moves(
    prefix: str,
    delay: float,
    time_warp: WarperLike = None,
    in_time_warp: WarperLike = None,
    out_time_warp: WarperLike = None,
    **_options: object,
) -> dict[str, Transition]:
    made = {prefix: MoveTransition(delay, time_warp=time_warp)}
    for side, axis, far in (
        ("left", "x", 0.0),
        ("right", "x", 1.0),
        ("top", "y", 0.0),
        ("bottom", "y", 1.0),
    ):
        outside = Transform(None, None, **{f"{axis}pos": far, f"{axis}anchor": 1.0 - far})
        made[f"{prefix}in{side}"] = MoveTransition(delay, enter=outside, time_warp=in_time_warp)
        made[f"{prefix}out{side}"] = MoveTransition(delay, leave=outside, time_warp=out_time_warp)
    return made


SMALL = Transform(zoom=0.0)
library.update(
    moves("move", 0.5),
    **moves("ease", 0.5, "ease", "easein", "easeout"),
    **{
        kind + word: CropMove(1.0, kind + word)
        for kind in ("wipe", "slide", "slideaway")
        for word in DIRECTIONS
    },
    **{f"push{word}": PushMove(1.0, f"push{word}") for word in DIRECTIONS},
    dissolve=Dissolve(0.5),
    fade=Fade(0.5, 0.0, 0.5),
    pixellate=Pixellate(1.0, 5),
    default_transition=Dissolve(0.5),
    irisin=CropMove(1.0, "irisin"),
    irisout=CropMove(1.0, "irisout"),
    blinds=pattern_dissolve("blinds", 8),
    squares=pattern_dissolve("squares", 256),
    zoomin=MoveTransition(0.5, enter=SMALL),
    zoomout=MoveTransition(0.5, leave=SMALL),
    swing=Swing(),
    zoominout=MoveTransition(0.5, SMALL, SMALL),
    hpunch=Move((15, 0), (-15, 0), 0.1, bounce=True, repeat=True, delay=0.275),
    vpunch=Move((0, 10), (0, -10), 0.1, bounce=True, repeat=True, delay=0.275),
    define=module(
        "renpy.define",
        "define",
        move_transitions=lambda *args, **kwargs: variables.update(moves(*args, **kwargs)),
    ),
    _warper=module(
        "renpy.warper", **{name: name for name in ("linear", "ease", "easein", "easeout")}
    ),
)
