"""Transitions, as descriptions for the stage."""

import contextlib
from typing import Any

from ..core.host import unsupported
from ..core.library import Frozen, Inert, library, module, public
from ..core.stores import evaluate, variables
from .containers import Fixed
from .images import Solid
from .motion import Move
from .transforms import Transform, final_properties
from .view import Displayable, Node, View

DIRECTIONS = {"right": (1, 0), "left": (-1, 0), "up": (0, -1), "down": (0, 1)}


class Transition(Frozen):
    def __init__(self, kind: str, seconds: float, warp: Any = None, **fields: Any) -> None:
        self.kind, self.delay, self.warp, self.fields = kind, seconds, warp, fields

    def __call__(self, old_widget: Any = None, new_widget: Any = None) -> Any:
        return new_widget


@public
def Dissolve(
    time: float, alpha: bool = False, time_warp: Any = None, **_options: Any
) -> Transition:
    return Transition("dissolve", time, time_warp)


@public
def Fade(
    out_time: float,
    hold_time: float,
    in_time: float,
    color: Any = None,
    widget: Any = None,
    **_options: Any,
) -> Transition:
    return Transition(
        "fade",
        out_time + hold_time + in_time,
        times=(out_time, hold_time, in_time),
        image=widget or Solid(color or "#000"),
    )


@public
def Pixellate(time: float, steps: int, **_options: Any) -> Transition:
    return Transition("pixellate", time, steps=steps)


@public
def ImageDissolve(
    image: Any,
    time: float,
    ramplen: int = 8,
    reverse: bool = False,
    time_warp: Any = None,
    **_options: Any,
) -> Transition:
    return Transition(
        "imageDissolve", time, time_warp, image=image, ramp=max(1, ramplen), reverse=reverse
    )


@public
def Pause(delay: float, **_options: Any) -> Transition:
    return Transition("pause", delay)


@public
def CropMove(
    time: float,
    mode: str = "slideright",
    startcrop: Any = (0.0, 0.0, 0.0, 1.0),
    startpos: Any = (0.0, 0.0),
    endcrop: Any = (0.0, 0.0, 1.0, 1.0),
    endpos: Any = (0.0, 0.0),
    topnew: bool = True,
    **_options: Any,
) -> Transition:
    """Each end is the part of the upper scene that shows, and where its corner stands, as shares of the screen."""
    whole, point = (0, 0, 1, 1, 0, 0), (0.5, 0.5, 0, 0, 0.5, 0.5)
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
    return Transition(
        "crop", time, ends=ends, newOnTop=topnew and not mode.startswith(("slideaway", "irisin"))
    )


@public
def PushMove(time: float, mode: str = "pushright", **_options: Any) -> Transition:
    return Transition("push", time, direction=DIRECTIONS[mode.removeprefix("push")])


@public
def MoveTransition(
    delay: float, enter: Any = None, leave: Any = None, time_warp: Any = None, **_options: Any
) -> Transition:
    return Transition("move", delay, time_warp, enter=enter, leave=leave)


@public
def MultipleTransition(args: list[Any], **_options: Any) -> Transition:
    scenes = [one if isinstance(one, bool) else Fixed(one) for one in args[::2]]
    return Transition(
        "multiple",
        sum(getattr(one, "delay", 0) or 0 for one in args[1::2]),
        scenes=scenes,
        parts=args[1::2],
    )


@public
def ComposeTransition(trans: Any, before: Any = None, after: Any = None, **_options: Any) -> Any:
    return Transition("composed", getattr(trans, "delay", 0), parts=[trans, before, after])


@public
def AlphaDissolve(
    control: Any, delay: float = 0.0, reverse: bool = False, **_options: Any
) -> Transition:
    return Transition("masked", delay, image=control, reverse=reverse)


@public
def Swing(
    delay: float = 1.0, vertical: bool = False, background: Any = "#000", **_options: Any
) -> Transition:
    return Transition("swing", delay, vertical=vertical, image=background)


def describe_transition(given: Any, view: View) -> Node:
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
        old, new = SceneMark("old"), SceneMark("new")
        uses_scenes = any(one["name"] == "new_widget" for one in given._parameters)
        made = given(old_widget=old, new_widget=new) if uses_scenes else given(child=new)
        return {"kind": "atl", "seconds": seconds_of(given), "image": view.describe(made)}
    if not isinstance(given, Transition):
        made = None
        with contextlib.suppress(Exception):
            made = given(old_widget=SceneMark("old"), new_widget=SceneMark("new"))
        if isinstance(made, Transform):
            return {"kind": "atl", "seconds": seconds_of(made), "image": view.describe(made)}
        unsupported(
            f"the transition {given._name}"
            if isinstance(given, Inert)
            else "transitions drawn by Python"
        )
        given = Dissolve(0.5)
    node: Node = {"kind": given.kind, "seconds": given.delay, **given.fields}
    node["warper"] = (
        [given.warp(at / 60) for at in range(61)] if callable(given.warp) else given.warp
    )
    if "image" in node:
        node["image"] = view.describe(node["image"])
    for end in ("enter", "leave"):
        node[end] = (
            final_properties(node[end]._steps(view))
            if isinstance(node.get(end), Transform)
            else None
        )
    if given.kind == "multiple":
        node["scenes"] = [
            one if isinstance(one, bool) else view.describe(one) for one in node["scenes"]
        ]
    if "parts" in node:
        node["parts"] = [one and describe_transition(one, view) for one in node["parts"]]
    return node


View.describe_transition = describe_transition


def seconds_of(given: Transform) -> float:
    if given._atl is None:
        return getattr(given, "delay", 0.0)
    written = [
        value
        for step in given._atl
        for name, value, _ in step.get("properties", ())
        if name == "delay"
    ]
    scope = {
        one["name"]: evaluate(one["fallback"] or "None") for one in given._parameters
    } | given._scope
    return evaluate(written[0], scope) if written else 0.0


class SceneMark(Displayable):
    def __init__(self, which: str) -> None:
        self.which = which

    def get_placement(self) -> tuple[Any, ...]:
        return 0, 0, 0, 0, 0, 0, False

    def _describe(self, view: View) -> Node:
        return {"kind": "scene", "which": self.which}


def moves(
    prefix: str,
    delay: float,
    time_warp: Any = None,
    in_time_warp: Any = None,
    out_time_warp: Any = None,
    **_options: Any,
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
    blinds=Transition("imageDissolve", 1.0, pattern="blinds", ramp=8),
    squares=Transition("imageDissolve", 1.0, pattern="squares", ramp=256),
    zoomin=MoveTransition(0.5, enter=SMALL),
    zoomout=MoveTransition(0.5, leave=SMALL),
    swing=Swing(),
    zoominout=MoveTransition(0.5, SMALL, SMALL),
    hpunch=Move((15, 0), (-15, 0), 0.1, bounce=True, repeat=True, delay=0.275),
    vpunch=Move((0, 10), (0, -10), 0.1, bounce=True, repeat=True, delay=0.275),
    define=module(
        "renpy.define",
        move_transitions=lambda *args, **kwargs: variables.update(moves(*args, **kwargs)),
    ),
    _warper=module(
        "renpy.warper", **{name: name for name in ("linear", "ease", "easein", "easeout")}
    ),
)
