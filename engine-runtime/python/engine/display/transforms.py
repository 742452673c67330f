"""Transforms. ATL is evaluated here into steps with plain values, and the stage plays those."""

import copy
from collections.abc import Iterable
from typing import Any

from ..core.host import notice, unsupported
from ..core.library import api, library, public
from ..core.stores import Scope, bind, evaluate
from .colors import Matrix
from .properties import SAME, Properties, expand, length
from .sampling import played_ahead
from .view import Displayable, Node, View

LENGTHS = set("xpos ypos xanchor yanchor xsize ysize radius xaround yaround".split())
NUMBERS = set(
    "xoffset yoffset zoom xzoom yzoom alpha additive rotate blur angle xpan ypan xtile ytile".split()
)
FLAGS = set("rotate_pad transform_anchor nearest fit".split())
HARMLESS = set(
    "subpixel crop_relative delay events mesh mesh_pad fps debug show_cancels_hide matrixanchor zzoom perspective".split()
)
# These do nothing while they are 0 or None.
DEPTH = set(
    "zpos xrotate yrotate zrotate matrixtransform orientation point_to shader blend".split()
)
ALL = (
    LENGTHS
    | NUMBERS
    | FLAGS
    | {"crop", "size", "maxsize", "matrixcolor", "around", "alignaround", "corner1", "corner2"}
)
SETTABLE = ALL | set(
    "pos anchor align offset xalign yalign xcenter ycenter xycenter xysize".split()
)
warpers: dict[str, Any] = {}


def plain_properties(given: Iterable[tuple[str, Any]]) -> Properties:
    found: Properties = {}
    for written, whole in given:
        if written in ("size", "maxsize"):
            found["fit"], written = "contain" if written == "maxsize" else None, "xysize"
        for name, value in expand(written, whole, SAME):
            if name in LENGTHS:
                found[name] = length(value)
            elif name in NUMBERS or name in FLAGS:
                found[name] = value
            elif name in ("around", "alignaround"):
                found.update(
                    xaround=length(value[0]),
                    yaround=length(value[1]),
                    aligned=name == "alignaround",
                )
            elif name in ("crop", "corner1", "corner2"):
                found[name] = value and [length(part) for part in value]
            elif name == "matrixcolor" and (value is None or isinstance(value, Matrix)):
                found[name] = value and value.flat()
            elif (
                name not in HARMLESS
                and not name.startswith(("gl_", "u_"))
                and (value or name not in DEPTH)
            ):
                unsupported(f"the transform property {name}")
    return found


@public
class Transform(Displayable):
    _atl: list[Any] | None = None
    _parameters: list[Any] = []
    _scope: Scope = {}
    child: Any = None
    function: Any = None

    def __init__(self, child: Any = None, function: Any = None, **properties: Any) -> None:
        self.child, self.function = child, function
        vars(self).update((name, value) for name, value in properties.items() if name != "style")
        self._given = tuple(name for name in properties if name != "style")

    def __call__(self, *args: Any, **kwargs: Any) -> Transform:
        made = copy.copy(self)
        if self._parameters:
            names = [
                one["name"]
                for one in self._parameters
                if not one["marker"] and one["name"] not in self._scope
            ]
            made._scope = {**self._scope, **dict(zip(names, args)), **kwargs}
            args = args[len(names) :]
        made.child = kwargs.get("child", args[0] if args else self.child)
        return made

    def __getattr__(self, name: str) -> Any:
        if name in SETTABLE:
            return 1.0 if name.endswith(("zoom", "alpha")) else 0
        raise AttributeError(name)

    def update(self) -> None:
        pass

    def _parts(self) -> Iterable[Any]:
        return (self.child,)

    def _steps(self, view: View) -> list[Node]:
        if self._atl is not None:
            scope = {
                **bind("A transform", self._parameters, (), self._scope, lenient=True),
                **self._scope,
            }
            return Evaluation({**scope, "child": scope.get("child") or self.child}, view).block(
                self._atl
            )
        if self.function:
            return copy.copy(self)._played_by(self.function)
        return [{"kind": "move", "seconds": 0, "to": self._present()}]

    def _present(self) -> Properties:
        given = getattr(self, "_given", ())
        return plain_properties(
            pair for pair in vars(self).items() if pair[0] in given or pair[0] in SETTABLE
        )

    def _played_by(self, function: Any) -> list[Node]:
        def look_at(seconds: float) -> tuple[Node, Any]:
            wait = function(self, seconds, seconds)
            return {"to": self._present()}, wait

        return played_ahead(look_at, 1 / 30)

    def _describe(self, view: View) -> Node:
        return {
            "kind": "transform",
            "key": view.key,
            "steps": self._steps(view),
            "child": view.maybe(self.child, "child"),
        }


def atl_transform(
    atl: list[Any], parameters: list[Any] | None = None, scope: Scope | None = None
) -> Transform:
    made = Transform()
    made._atl, made._parameters, made._scope = atl, parameters or [], dict(scope or {})
    return made


class Evaluation:
    def __init__(self, scope: Scope, view: View) -> None:
        self.scope, self.view, self.children = scope, view, 0

    def value(self, source: str) -> Any:
        return evaluate(source, self.scope)

    def amount(self, source: str) -> float:
        if not isinstance(value := self.value(source), (int, float)):
            raise TypeError(f"{source} is not a number.")
        return max(0, value)

    def block(self, block: list[Any]) -> list[Node]:
        steps: list[Node] = []
        for source in block:
            try:
                step = self.step(source)
            except Exception as error:
                notice(f"A line of ATL fails: {error}")
                continue
            if step and "branches" in step and steps and steps[-1]["kind"] == step["kind"]:
                steps[-1]["branches"] += step["branches"]
            elif step:
                steps.append(step)
        return steps

    def step(self, source: Any) -> Node | None:
        kind = source["kind"]
        if kind == "fault":
            raise SyntaxError(source["message"])
        if kind == "move":
            return self.move(source)
        if kind == "function":
            return {"kind": "block", "steps": Transform()._played_by(self.value(source["value"]))}
        if kind == "block":
            return {"kind": kind, "steps": self.block(source["block"])}
        if "block" in source:
            chance = self.amount(source["value"]) if kind == "choice" else 1
            return {
                "kind": kind,
                "branches": [
                    {
                        "steps": self.block(source["block"]),
                        "chance": chance,
                        "events": source.get("events", []),
                    }
                ],
            }
        return {
            "kind": kind,
            "value": source["value"]
            if kind == "event"
            else source["value"] and self.amount(source["value"]),
        }

    def move(self, source: Any) -> Node:
        custom = self.value(source["warp"]) if source["warp"] else warpers.get(source["warper"])
        warper = [custom(at / 60) for at in range(61)] if custom else source["warper"]
        step: Node = {
            "kind": "move",
            "seconds": self.amount(source["seconds"]),
            "warper": warper,
            "to": {},
            "knots": {},
        }
        for given in map(self.value, source["expressions"]):
            if isinstance(given, (int, float)):
                step["seconds"] = max(0, given)
            elif isinstance(given, Transform) and given.child is None:
                steps = given._steps(self.view)
                if not source["warper"] and not source["properties"]:
                    return {"kind": "block", "steps": steps}
                step["to"].update(final_properties(steps))
            else:
                self.children += 1
                step["child"] = self.view.describe(given, f"{self.view.key}.{self.children}")
        if source["effect"] and (effect := self.value(source["effect"])):
            step["effect"] = View.describe_transition(effect, self.view)
        for name, value, knots in source["properties"]:
            step["to"].update(plain_properties([(name, self.value(value))]))
            for knot in knots:
                for part, own in plain_properties([(name, self.value(knot))]).items():
                    step["knots"].setdefault(part, []).append(own)
        if source["turn"]:
            step["turns"] = (
                1 if source["turn"] == "clockwise" else -1,
                self.value(source["circles"] or "0"),
            )
        return step


def final_properties(steps: list[Node]) -> Properties:
    """Where an animation comes to rest. The next transform of the same tag starts from there."""
    found: Properties = {}
    for step in steps:
        found.update(step.get("to") or final_properties(step.get("steps", [])))
        for branch in step.get("branches", ()):
            if step["kind"] == "parallel" or {"show", "start"} & set(branch["events"]):
                found.update(final_properties(branch["steps"]))
    return found


@public
def At(d: Any, *transforms: Any) -> Any:
    for transform in transforms:
        d = transform(child=d) if isinstance(transform, Transform) else transform(d)
    return d


def as_list(given: Any) -> list[Any]:
    return [] if given is None else list(given) if isinstance(given, (list, tuple)) else [given]


@api
def atl_warper(function: Any) -> Any:
    warpers[function.__name__] = function
    return function


@public
def Crop(rect: Any, child: Any, **properties: Any) -> Transform:
    return Transform(child, crop=rect, **properties)


@public
def Position(child: Any = None, **properties: Any) -> Transform:
    return Transform(child, **properties)


library["LiveCrop"] = Crop
