"""Transforms. ATL is evaluated here into steps with plain values, and the stage plays those."""

import copy
from collections.abc import Iterable, Sequence
from typing import Any, cast

from ..core.aliases import Callback, Numbers
from ..core.host import notice, unsupported
from ..core.library import api, library, public
from ..core.state import config
from ..core.stores import Scope, bind, evaluate
from ..messages import (
    Atl,
    AtlStatement,
    Move,
    MoveAtlStatement,
    Parameter,
    ParameterList,
    Shape,
    Step,
    StepBranch,
    TransformState,
)
from .colors import Matrix
from .following import Following, PointerReads
from .properties import SAME, Properties, expand, length
from .sampling import sample_animation, set_now
from .view import Displayable, DisplayableLike, View, offered

LENGTHS = set("xpos ypos xanchor yanchor xsize ysize radius xaround yaround".split())
NUMBERS = set(
    """xoffset yoffset zoom xzoom yzoom alpha additive rotate blur angle xpan ypan
xtile ytile""".split()
)
FLAGS = set("rotate_pad transform_anchor nearest fit".split())
HARMLESS = set(
    """subpixel crop_relative delay events mesh mesh_pad fps debug show_cancels_hide
matrixanchor zzoom perspective""".split()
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
warpers: dict[str | None, Callback] = {}


def plain_properties(given: Iterable[tuple[str, Any]]) -> TransformState:
    found: Properties = {}
    for written, whole in given:
        if written in ("size", "maxsize"):
            found["fit"] = "contain" if written == "maxsize" else None
            written = "xysize"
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
    return cast(TransformState, found)


@public
class Transform(Displayable):
    _atl: Atl | None = None
    _parameters: Sequence[Parameter] = ()
    _scope: Scope = {}
    child: Any = None
    function: Any = None

    def __init__(
        self, child: DisplayableLike = None, function: Callback | None = None, **properties: Any
    ) -> None:
        self.child = child
        self.function = function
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

    def set_child(self, child: DisplayableLike) -> None:
        self.child = child

    def unique(self) -> None:
        """The preview never copies a transform that is added to a displayable."""

    def update(self) -> None:
        pass

    def get_placement(self) -> tuple[Any, ...]:
        """Where it comes to rest."""
        final: Any = final_properties(self._steps(View()))
        lengths = (final.get(name) for name in ("xpos", "ypos", "xanchor", "yanchor"))
        places = (own and (float(own[1]) if own[1] else int(own[0])) for own in lengths)
        return *places, final.get("xoffset", 0), final.get("yoffset", 0), False

    def _parts(self) -> Iterable[Any]:
        return (self.child,)

    def _steps(self, view: View) -> list[Step]:
        if self._atl is not None:
            scope = {
                **bind("A transform", self._parameters, (), self._scope, lenient=True),
                **self._scope,
            }
            return AtlEvaluator({**scope, "child": scope.get("child") or self.child}, view).block(
                self._atl
            )
        if self.function:
            return copy.copy(self)._played_by(self.function, view)
        return [set_now(self._present())]

    def _present(self) -> TransformState:
        given = getattr(self, "_given", ())
        return plain_properties(
            pair for pair in vars(self).items() if pair[0] in given or pair[0] in SETTABLE
        )

    def _played_by(self, function: Callback, view: View) -> list[Step]:
        def sample(seconds: float) -> tuple[Move, float | None]:
            wait = function(self, seconds, seconds)
            return set_now(self._present()), wait

        reads = PointerReads.count
        steps = sample_animation(sample, 1 / 30)
        if PointerReads.count == reads or view.followers is None:
            return steps
        view.followers.append((self, function))
        return []

    def _following(self, function: Callback, child: DisplayableLike) -> Following:
        def look(seconds: float) -> tuple[Transform, float | None]:
            wait = function(self, seconds, seconds)
            made = copy.copy(self)
            made.child, made.function = child, None
            return made, wait

        return Following(look)

    def _describe(self, view: View) -> Shape:
        outer = view.followers
        followers = view.followers = None if self.child is None else []
        try:
            steps = self._steps(view)
        finally:
            view.followers = outer
        child = self.child
        for transform, function in followers or ():
            child = transform._following(function, child)
        shape = (
            child.shape(view)
            if isinstance(child, Following)
            else view.describe_optional(child, "child")
        )
        if shape and not config.transform_uses_child_position:
            shape = offered(shape, (config.screen_width, config.screen_height))
        return {"kind": "transform", "key": view.key, "steps": steps, "child": shape}


def atl_transform(
    atl: Atl, parameters: ParameterList = None, scope: Scope | None = None
) -> Transform:
    made = Transform()
    made._atl = atl
    made._parameters = parameters or []
    made._scope = dict(scope or {})
    return made


class AtlEvaluator:
    def __init__(self, scope: Scope, view: View) -> None:
        self.scope = scope
        self.view = view
        self.children = 0

    def value(self, source: str) -> Any:
        return evaluate(source, self.scope)

    def amount(self, source: str) -> float:
        if not isinstance(value := self.value(source), (int, float)):
            raise TypeError(f"{source} is not a number.")
        return max(0, value)

    def block(self, block: Atl) -> list[Step]:
        steps: list[Step] = []
        for source in block:
            try:
                step = self.step(source)
            except Exception as error:
                notice(f"A line of ATL fails: {error}")
                continue
            last = steps[-1] if steps else None
            if last and "branches" in last and "branches" in step and last["kind"] == step["kind"]:
                last["branches"] = [*last["branches"], *step["branches"]]
            else:
                steps.append(step)
        return steps

    def step(self, source: AtlStatement) -> Step:
        if source["kind"] == "fault":
            raise SyntaxError(source["message"])
        if source["kind"] == "move":
            return self.move(source)
        if source["kind"] == "choice":
            chance = self.amount(source["value"])
            return {"kind": "choice", "branches": [self.branch(source["block"], chance)]}
        if source["kind"] == "on":
            return {"kind": "on", "branches": [self.branch(source["block"], 1, source["events"])]}
        if "block" in source:
            kind = source["kind"]
            if kind == "block":
                return {"kind": kind, "steps": self.block(source["block"])}
            return {"kind": kind, "branches": [self.branch(source["block"])]}
        kind = source["kind"]
        value = source["value"]
        if kind == "function":
            function = self.value(value or "None")
            return {"kind": "block", "steps": Transform()._played_by(function, self.view)}
        if kind == "event":
            return {"kind": kind, "value": value or ""}
        return {"kind": kind, "value": self.amount(value) if value else None}

    def branch(self, block: Atl, chance: float = 1, events: Sequence[str] = ()) -> StepBranch:
        return {"steps": self.block(block), "chance": chance, "events": events}

    def move(self, source: MoveAtlStatement) -> Step:
        custom = self.value(source["warp"]) if source["warp"] else warpers.get(source["warper"])
        warper = [custom(at / 60) for at in range(61)] if custom else source["warper"]
        knots_by_name: dict[str, list[object]] = {}
        step: Move = {
            "kind": "move",
            "seconds": self.amount(source["seconds"]),
            "warper": warper,
            "to": {},
            "knots": knots_by_name,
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
                for part, plain in plain_properties([(name, self.value(knot))]).items():
                    knots_by_name.setdefault(part, []).append(plain)
        if source["turn"]:
            step["turns"] = (
                1 if source["turn"] == "clockwise" else -1,
                self.value(source["circles"] or "0"),
            )
        return step


def final_properties(steps: Sequence[Step]) -> TransformState:
    """Where an animation comes to rest. The next transform of the same tag starts from there."""
    found: TransformState = {}
    for step in steps:
        if step["kind"] == "move":
            found.update(step["to"])
        elif step["kind"] == "block":
            found.update(final_properties(step["steps"]))
        elif "branches" in step:
            for branch in step["branches"]:
                if step["kind"] == "parallel" or {"show", "start"} & set(branch["events"]):
                    found.update(final_properties(branch["steps"]))
    return found


@public
def At(d: DisplayableLike, *transforms: Callback) -> Any:
    for transform in transforms:
        d = transform(child=d) if isinstance(transform, Transform) else transform(d)
    return d


def as_list(given: object) -> list[Any]:
    return [] if given is None else list(given) if isinstance(given, (list, tuple)) else [given]


@api
def atl_warper(function: Callback) -> Any:
    warpers[function.__name__] = function
    return function


@public
def Crop(rect: Numbers, child: DisplayableLike, **properties: Any) -> Transform:
    return Transform(child, crop=rect, **properties)


@public
def Position(child: DisplayableLike = None, **properties: Any) -> Transform:
    return Transform(child, **properties)


library["LiveCrop"] = Crop
