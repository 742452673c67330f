"""What can be told of a name from its definition: its kind, parameters and default."""

from __future__ import annotations

import ast
import copy
import re
from dataclasses import dataclass

from scopes import Definition, Engine, Expression, Module, Value

# These return the function that they are given.
PLAIN_DECORATORS = re.compile(r"(.*[._])?pure|staticmethod|layout|theme|override")
LONGEST_DEFAULT = 100


@dataclass
class Facts:
    kind: str = "variable"
    # The parameters that the code takes, in full. None if they cannot be told.
    parameters: ast.arguments | None = None
    # Those that the manual shows, where they are given apart.
    shown: str | None = None
    # The part of the manual that its docstring asks for.
    section: str | None = None
    default: str | None = None


def docstring_field(doc: str, name: str) -> str | None:
    found = re.search(rf"^\s*:{name}: *(.*?) *$", doc, re.M)
    return found and found[1]


def with_docstring(facts: Facts, name: str, doc: str) -> Facts:
    section = docstring_field(doc, "doc")
    if section and docstring_field(doc, "name") in (None, name, name.partition(".")[2]):
        facts.section = section.split()[0]
    facts.shown = docstring_field(doc, "args")
    return facts


def facts_of(engine: Engine, name: str, value: Value) -> Facts:
    value = engine.resolve(value)
    if isinstance(value, Module):
        return Facts("namespace")
    if isinstance(value, Definition):
        return defined(engine, name, value)
    if not isinstance(value, Expression):
        return Facts()
    if not isinstance(value.node, ast.Call):
        return Facts(default=literal(value.node))
    callee = ast.unparse(value.node.func)
    if re.fullmatch(r"(renpy\.)?(curry\.)?curry", callee):
        facts = facts_of(engine, name, value.first_argument)
        return Facts("function", curried(facts.parameters), facts.shown, facts.section)
    docs = [one.value for one in value.node.args if isinstance(one, ast.Constant)]
    if doc := next((one for one in docs if isinstance(one, str) and ":doc:" in one), None):
        return with_docstring(Facts("function"), name, doc)
    if callee in ("Wrapper", "ui.Wrapper"):
        return Facts("function")
    return Facts("transform" if callee == "transform" else "variable", default=literal(value.node))


def defined(engine: Engine, name: str, definition: Definition) -> Facts:
    doc = ast.get_docstring(definition.node) or ""
    is_plain = all(
        PLAIN_DECORATORS.fullmatch(ast.unparse(one)) for one in definition.node.decorator_list
    )
    if isinstance(definition.node, ast.FunctionDef):
        facts = with_docstring(Facts("function", without_self(definition.node.args)), name, doc)
    else:
        is_action = any(one.node.name == "Action" for one in engine.lineage(definition))
        facts = with_docstring(Facts("action" if is_action else "class"), name, doc)
        makers = [
            engine.resolve(engine.inherited(definition, one)) for one in ("__new__", "__init__")
        ]
        maker = next((one for one in reversed(makers) if isinstance(one, Definition)), None)
        # A `__new__` that names its parameters may do the work, and never reach `__init__`.
        if isinstance(makers[0], Definition) and maker is not makers[0]:
            is_plain = is_plain and makers[0].node.args.vararg is not None
        facts.parameters = maker and without_self(maker.node.args)
        is_plain = is_plain and not (maker and maker.node.decorator_list)
    if not is_plain and facts.parameters:
        facts.shown = facts.shown or f"({written(facts.parameters)})"
        facts.parameters = None
    return facts


def without_self(parameters: ast.arguments) -> ast.arguments:
    parameters = copy.copy(parameters)
    for group in ("posonlyargs", "args"):
        if [one.arg for one in getattr(parameters, group)[:1]] in (["self"], ["cls"]):
            setattr(parameters, group, getattr(parameters, group)[1:])
    return parameters


def curried(parameters: ast.arguments | None) -> ast.arguments | None:
    """The engine supplies more arguments later, so none is known to be missing."""
    if parameters is None:
        return None
    parameters = copy.copy(parameters)
    lacking = len(parameters.posonlyargs) + len(parameters.args) - len(parameters.defaults)
    parameters.defaults = [*[ast.Constant(...)] * lacking, *parameters.defaults]
    return parameters


def literal(node: ast.expr) -> str | None:
    """A default that is a plain value. Of a long list or dictionary, only that it is one."""
    try:
        value = ast.literal_eval(node)
    except (ValueError, TypeError):
        value = None
    else:
        text = ast.unparse(node)
        if (
            len(text) <= LONGEST_DEFAULT
            and text.isascii()
            and "|" not in text
            and not is_sentence(value)
        ):
            return text
    return {ast.List: "[...]", ast.Dict: "{...}"}.get(type(node))


def is_sentence(value: object) -> bool:
    return isinstance(value, str) and len(value.split()) > 2


def is_unbalanced(text: str) -> bool:
    """Whether a string would mislead a reader that only counts brackets and parts at commas."""
    return re.search(r"[,;()\[\]{}]", text.replace("{}", "")) is not None


def written(parameters: ast.arguments) -> str:
    """Without annotations, and with `...` for a default that is not a short, plain value."""
    parameters = copy.deepcopy(parameters)
    for node in ast.walk(parameters):
        if isinstance(node, ast.arg):
            node.annotation = None

    def short(node: ast.expr | None) -> ast.expr | None:
        if node is None:
            return None
        text = literal(node) or "..."
        strings = [one.value for one in ast.walk(node) if isinstance(one, ast.Constant)]
        confusing = any(isinstance(one, str) and is_unbalanced(one) for one in strings)
        return ast.Constant(...) if confusing or "..." in text else node

    parameters.defaults = [short(one) for one in parameters.defaults]
    parameters.kw_defaults = [short(one) for one in parameters.kw_defaults]
    return ast.unparse(parameters)


def read_signature(text: str) -> ast.arguments | None:
    """Of `(a, b=1) -> c`. The manual's are not all Python."""
    try:
        return without_self(ast.parse(f"def f{text.rstrip(':')}: pass").body[0].args)
    except SyntaxError:
        return None
