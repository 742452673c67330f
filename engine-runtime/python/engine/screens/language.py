"""Runs the body of a screen, as parsed by `importer/parser/screen.ts`, into a tree of displayables."""

import copy
from typing import Any, NamedTuple

from ..core import compiler
from ..core.host import SourceMark
from ..core.stores import Scope, bind, evaluate, evaluate_arguments, variables
from ..display.containers import Fixed
from ..display.properties import Properties
from ..display.transforms import At, Transform, as_list, atl_transform
from .behavior import Adjustment
from .buttons import Imagemap, ShowIf
from .controls import Viewport
from .widgets import make_widget, registered_screens


class Definition(NamedTuple):
    name: str
    parameters: list[Any] | None
    body: list[Any]
    section: str


definitions: dict[str, Definition] = {}


def definition_of(name: str) -> Definition:
    if name not in definitions:
        raise NameError(f"There is no screen named {name}.")
    return definitions[name]


class LoopExit(Exception):
    pass


class Run:
    """Where in a screen the evaluation stands. Each block works on a copy."""

    current: Run | None = None

    def __init__(self, screen: Any, section: str) -> None:
        self.screen, self.section = screen, section
        self.scope: Scope = screen.scope
        self.prefix, self.key = "", str(screen.serial)
        self.imagemap: Any = None
        self.transcluded: tuple[Run, list[Any]] | None = None
        self.into: list[Any] = []

    def branch(self, **changes: Any) -> Run:
        made = copy.copy(self)
        vars(made).update(changes)
        return made

    def value(self, source: str, line: int) -> Any:
        Run.current = self
        try:
            return evaluate(source, self.scope)
        except Exception as error:
            SourceMark.on(error, self.section, line)
            raise

    def taken(self, item: Any) -> list[Any]:
        return next(
            (
                body
                for test, body in item["branches"]
                if test is None or self.value(test, item["line"])
            ),
            [],
        )

    def properties(self, body: list[Any]) -> Properties:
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

    def prefixed(self, given: Properties) -> Run:
        for name in ("style_prefix", "style_group"):
            if name in given:
                prefix = given.pop(name)
                return self.branch(prefix=f"{prefix}_" if prefix else "")
        return self

    def block(self, body: list[Any]) -> None:
        for item in body:
            if item["kind"] not in ("property", "transform"):
                getattr(self, f"run_{item['kind']}")(item)

    def run_fault(self, item: Any) -> None:
        raise SourceMark.on(SyntaxError(item["message"]), self.section, item["line"])

    def run_python(self, item: Any) -> None:
        Run.current = self
        exec(compiler.block(item["code"], self.section, item["line"]), variables, self.scope)

    def run_default(self, item: Any) -> None:
        if item["name"] not in self.scope:
            self.scope[item["name"]] = self.value(item["value"], item["line"])

    def run_break(self, item: Any) -> None:
        raise LoopExit(item["kind"])

    run_continue = run_break

    def run_if(self, item: Any) -> None:
        taken = self.taken(item)
        for _, body in item["branches"]:
            if item["word"] == "showif":
                self.branch(into=(made := [])).block(body)
                self.into += [ShowIf(child, body is taken) for child in made]
            elif body is taken:
                self.block(body)

    def run_for(self, item: Any) -> None:
        assign = compiler.block(f"{item['target']} = _item")
        for index, value in enumerate(self.value(item["items"], item["line"])):
            self.scope["_item"] = value
            exec(assign, variables, self.scope)
            try:
                self.branch(key=f"{self.key}/{index}").block(item["body"])
            except LoopExit as leaving:
                if leaving.args[0] == "break":
                    break

    def run_transclude(self, _item: Any) -> None:
        if self.transcluded:
            caller, body = self.transcluded
            caller.branch(into=self.into, prefix=self.prefix, imagemap=self.imagemap).prefixed(
                caller.properties(body)
            ).block(body)

    def run_use(self, item: Any) -> None:
        self.use(
            self.value(item["screen"], item["line"]),
            *evaluate_arguments(item["arguments"], self.scope),
            item,
        )

    def use(self, name: str, args: Any, kwargs: Scope, item: Any) -> None:
        used, key = definition_of(name), f"{self.key}/{item['line']}"
        if used.parameters is None:
            scope = {**self.scope, **kwargs}
        else:
            scope = self.screen.used_scopes.setdefault(key, {})
            scope.update(bind(f"The screen {name}", used.parameters, args, kwargs, lenient=True))
        inner = self.branch(
            scope=scope, section=used.section, key=key, transcluded=(self, item["body"])
        )
        inner.prefixed(inner.properties(used.body)).block(used.body)

    def run_widget(self, item: Any) -> None:
        name, line = item["name"], item["line"]
        values = [self.value(source, line) for source in item["positional"]]
        given = self.properties(item["body"])
        if name in registered_screens:
            return self.use(registered_screens[name], values, given, item)
        own_id = given.pop("id", None)
        given.update(self.screen.widget_properties.get(own_id, {}))
        values += given.pop("arguments", ())
        at, alias, inner = (
            as_list(given.pop("at", None)),
            given.pop("as", None),
            self.prefixed(given),
        )
        Run.current = self
        whole, holder = make_widget(
            name, values, given, inner.prefix, dict(self.scope), self.imagemap
        )
        if whole is None:
            return
        key = f"{self.key}/{line}"
        if name not in ("add", "image"):
            holder._key = key
        if isinstance(holder, Viewport):
            link_viewport(holder, own_id and f"{self.screen.serial}:{own_id}")
        if own_id is not None:
            self.screen.widgets[own_id] = holder
        if alias:
            self.scope[alias] = holder
        parent = holder.child if isinstance(holder, Transform) and name == "transform" else holder
        if name not in ("add", "image") and hasattr(parent, "children"):
            imagemap = holder if isinstance(holder, Imagemap) else self.imagemap
            inner.branch(into=parent.children, imagemap=imagemap).block(item["body"])
        whole = At(whole, *at)
        if at:
            whole._key = f"{key}@"
        self.into.append(whole)


def link_viewport(viewport: Viewport, name: str | None) -> None:
    viewport.link = name
    for axis in "xy":
        if isinstance(adjustment := viewport._properties.get(f"{axis}adjustment"), Adjustment):
            adjustment.scrolls = viewport.scroll_name(axis)


def has_properties(item: Any) -> bool:
    return any(
        one["kind"] == "property" or (one["kind"] == "if" and has_properties(one))
        for _, body in item["branches"]
        for one in body
    )


def build(screen: Any) -> Fixed:
    definition, root = definition_of(screen.name), Fixed()
    run = Run(screen, definition.section).branch(into=root.children)
    outer = Run.current
    try:
        run.prefixed(run.properties(definition.body)).block(definition.body)
    finally:
        Run.current = outer
    return root
