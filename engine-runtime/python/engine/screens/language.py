"""Evaluates the parsed body of a screen into a tree of displayables."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from ..core import compiler
from ..core.host import mark_location
from ..core.stores import Scope, bind, evaluate_arguments, variables
from ..display.containers import Fixed
from ..display.properties import Properties
from ..display.transforms import At, Transform, as_list, atl_transform
from ..messages import (
    ForScreenStatement,
    IfScreenStatement,
    ParameterList,
    ScreenStatement,
    WidgetScreenStatement,
)
from .behavior import Adjustment
from .buttons import Imagemap, ShowIf
from .controls import Viewport
from .widgets import make_widget, registered_screens

if TYPE_CHECKING:
    from .screen import Screen

# Making widgets is slow, so an endless loop in a screen is stopped sooner than one in Python.
TURNS_IN_A_SCREENS_LOOP = 10

type Body = Sequence[ScreenStatement]


class Definition(NamedTuple):
    name: str
    parameters: ParameterList
    body: Body
    section: str


definitions: dict[str, Definition] = {}


def definition_of(name: str) -> Definition:
    if name not in definitions:
        raise NameError(f"There is no screen named {name}.")
    return definitions[name]


class LoopExit(Exception):
    pass


class ScreenEvaluator:
    """Where in a screen the evaluation stands. Each block works on a copy."""

    current: ScreenEvaluator | None = None
    widgets_made = 0

    def __init__(self, screen: Screen, section: str) -> None:
        self.screen = screen
        self.section = section
        self.scope: Scope = screen.scope
        self.prefix = ""
        self.key = str(screen.serial)
        self.imagemap: Imagemap | None = None
        self.transcluded: tuple[ScreenEvaluator, Body] | None = None
        self.into: list[Any] = []

    def branch(self, **changes: object) -> ScreenEvaluator:
        made = object.__new__(ScreenEvaluator)
        made.__dict__ = self.__dict__ | changes
        return made

    def value(self, source: str, line: int) -> Any:
        ScreenEvaluator.current = self
        try:
            return eval(compiler.expression(source), variables, self.scope)
        except Exception as error:
            mark_location(error, self.section, line)
            raise

    def taken(self, item: IfScreenStatement) -> Body:
        return next(
            (
                body
                for test, body in item["branches"]
                if test is None or self.value(test, item["line"])
            ),
            [],
        )

    def properties(self, body: Body) -> Properties:
        found: Properties = {}
        for item in body:
            if item["kind"] == "property":
                value = self.value(item["value"], item["line"])
                found.update(value if item["name"] == "properties" else {item["name"]: value})
            elif item["kind"] == "transform":
                found["at"] = [
                    *as_list(found.get("at")),
                    atl_transform(item["atl"], scope=self.scope),
                ]
            elif item["kind"] == "if" and has_properties(item):
                found.update(self.properties(self.taken(item)))
        return found

    def prefixed(self, given: Properties) -> ScreenEvaluator:
        for name in ("style_prefix", "style_group"):
            if name in given:
                prefix = given.pop(name)
                return self.branch(prefix=f"{prefix}_" if prefix else "")
        return self

    def block(self, body: Body) -> None:
        for item in body:
            if item["kind"] == "property":
                continue
            if item["kind"] == "widget":
                self.run_widget(item)
            elif item["kind"] == "if":
                self.run_if(item)
            elif item["kind"] == "for":
                self.run_for(item)
            elif item["kind"] == "use":
                name = self.value(item["screen"], item["line"])
                args, kwargs = evaluate_arguments(item["arguments"], self.scope)
                self.use(name, args, kwargs, item["line"], item["body"])
            elif item["kind"] == "python":
                ScreenEvaluator.current = self
                exec(
                    compiler.block(item["code"], self.section, item["line"]), variables, self.scope
                )
            elif item["kind"] == "default":
                if item["name"] not in self.scope:
                    self.scope[item["name"]] = self.value(item["value"], item["line"])
            elif item["kind"] == "fault":
                raise mark_location(SyntaxError(item["message"]), self.section, item["line"])
            elif item["kind"] == "transclude":
                self.run_transclude()
            elif item["kind"] in ("break", "continue"):
                raise LoopExit(item["kind"])

    def run_if(self, item: IfScreenStatement) -> None:
        taken = self.taken(item)
        for _, body in item["branches"]:
            if item["word"] == "showif":
                self.branch(into=(made := [])).block(body)
                self.into += [ShowIf(child, body is taken) for child in made]
            elif body is taken:
                self.block(body)

    def run_for(self, item: ForScreenStatement) -> None:
        assign = compiler.block(f"{item['target']} = _item")
        for index, value in enumerate(self.value(item["items"], item["line"])):
            compiler.loop_turn(TURNS_IN_A_SCREENS_LOOP)
            self.scope["_item"] = value
            exec(assign, variables, self.scope)
            try:
                self.branch(key=f"{self.key}/{index}").block(item["body"])
            except LoopExit as leaving:
                if leaving.args[0] == "break":
                    break

    def run_transclude(self) -> None:
        if self.transcluded:
            caller, body = self.transcluded
            inner = caller.branch(into=self.into, prefix=self.prefix, imagemap=self.imagemap)
            inner.prefixed(caller.properties(body)).block(body)

    def use(
        self, name: str, args: Iterable[object], kwargs: Scope, site: int | str, body: Body
    ) -> None:
        """`site` tells the uses in one screen apart, so that each keeps its own variables."""
        used = definition_of(name)
        key = f"{self.key}/{site}"
        if used.parameters is None:
            scope = {**self.scope, **kwargs}
        else:
            scope = self.screen.used_scopes.setdefault(key, {})
            scope.update(bind(f"The screen {name}", used.parameters, args, kwargs, lenient=True))
        inner = self.branch(scope=scope, section=used.section, key=key, transcluded=(self, body))
        inner.prefixed(inner.properties(used.body)).block(used.body)
        for item in body:
            if item["kind"] == "property" and item["name"] == "as":
                self.scope[self.value(item["value"], item["line"])] = scope.get("main")

    def run_widget(self, item: WidgetScreenStatement) -> None:
        ScreenEvaluator.widgets_made += 1
        name = item["name"]
        line = item["line"]
        values = [self.value(source, line) for source in item["positional"]]
        given = self.properties(item["body"])
        if name in registered_screens:
            return self.use(registered_screens[name], values, given, line, item["body"])
        own_id = given.pop("id", None)
        by_id = self.screen.widget_properties.get(own_id, {})
        given = by_id | given if given.pop("prefer_screen_to_id", False) else given | by_id
        values += given.pop("arguments", ())
        at = as_list(given.pop("at", None))
        alias = given.pop("as", None)
        inner = self.prefixed(given)
        ScreenEvaluator.current = self
        whole, holder = make_widget(
            name, values, given, inner.prefix, dict(self.scope), self.imagemap
        )
        if whole is None:
            return
        key = f"{self.key}/{line}"
        if name not in ("add", "image"):
            holder._key = key
            holder._statement = item
        if isinstance(holder, Viewport):
            link_viewport(holder, own_id and f"{self.screen.serial}:{own_id}")
        if own_id is not None:
            self.screen.widgets[own_id] = holder
            if name not in ("add", "image"):
                vars(holder)["id"] = own_id
        if alias:
            self.scope[alias] = holder
        parent = holder.child if isinstance(holder, Transform) and name == "transform" else holder
        if name not in ("add", "image") and hasattr(parent, "children"):
            imagemap = holder if isinstance(holder, Imagemap) else self.imagemap
            inner.branch(into=parent.children, imagemap=imagemap).block(item["body"])
        if at:
            whole = At(whole, *at)
            whole._key = f"{key}@"
        self.into.append(whole)


def link_viewport(viewport: Viewport, name: str | None) -> None:
    viewport.link = name
    for axis in "xy":
        if isinstance(adjustment := viewport._properties.get(f"{axis}adjustment"), Adjustment):
            adjustment.scrolls = viewport.scroll_name(axis)


def has_properties(item: IfScreenStatement) -> bool:
    return any(
        child["kind"] == "property" or ("branches" in child and has_properties(child))
        for _, body in item["branches"]
        for child in body
    )


def build(screen: Screen) -> Fixed:
    definition = definition_of(screen.name)
    root = Fixed()
    run = ScreenEvaluator(screen, definition.section).branch(into=root.children)
    outer = ScreenEvaluator.current
    try:
        run.prefixed(run.properties(definition.body)).block(definition.body)
    finally:
        ScreenEvaluator.current = outer
    return root
