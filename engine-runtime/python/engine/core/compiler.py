"""Compiles a game's Python, Python 2 included where the meaning is plain."""

import ast
import functools
import re
import warnings
from types import CodeType
from typing import Any

from .host import SECTION_MARK
from .library import library

MAX_LOOP_TURNS = 5_000_000
OLD_METHODS = {
    "iteritems": "items",
    "itervalues": "values",
    "iterkeys": "keys",
    "has_key": "__contains__",
}

STRING_OR_COMMENT = re.compile(
    r"""(#[^\n]*|'''(?:\\.|[^\\])*?'''|\"\"\"(?:\\.|[^\\])*?\"\"\"|'(?:\\.|[^\\'])*'|"(?:\\.|[^\\"])*")""",
    re.S,
)
OLD_FORMS = [
    (r"(?m)^([ \t]*(?:.*:[ \t]*)?)print[ \t]+(?![(=])(.+?),?[ \t]*(\0\d+#\0)?$", r"\1print(\2)"),
    (r"(?m)^([ \t]*except[ \t]+(?:\(.*\)|[\w.]+))[ \t]*,[ \t]*(\w+)[ \t]*:", r"\1 as \2:"),
    (r"(?m)^([ \t]*raise[ \t]+[\w.]+)[ \t]*,[ \t]*(.+?)[ \t]*(\0\d+#\0)?$", r"\1(\2)"),
    (r"(?m)^([ \t]*)exec[ \t]+(?!\()(.+?)[ \t]*(\0\d+#\0)?$", r"\1exec(\2)"),
    (r"<>", "!="),
    (r"`([^`\n]+)`", r"repr(\1)"),
    (r"\b[uU]([rR]\0)", r"\1"),
    (r"(?<![\w.\0])0+([1-7][0-7]*)\b(?![.\0])", r"0o\1"),
    (r"\b(\d+)[lL]\b", r"\1"),
]


def modernized(source: str) -> str:
    """Rewrites Python 2's syntax, and the line breaks that the engine allows in any string."""
    literals: list[str] = []

    def hide(match: re.Match[str]) -> str:
        text = match[0]
        literals.append(
            text if text[:3] in ('"""', "'''") else re.sub(r"(?<!\\)\n", "\\\\\n", text)
        )
        return f"\0{len(literals) - 1}{'#' if text[0] == '#' else ''}\0"

    code = STRING_OR_COMMENT.sub(hide, source)
    for pattern, replacement in OLD_FORMS:
        code = re.sub(pattern, replacement, code)
    return re.sub(r"\0(\d+)#?\0", lambda match: literals[int(match[1])], code)


class EndlessLoop(BaseException):
    pass


class LoopGuard:
    turns = 0


def loop_turn(count: int = 1) -> bool:
    LoopGuard.turns += count
    if LoopGuard.turns > MAX_LOOP_TURNS:
        raise EndlessLoop(
            f"This loop ran {MAX_LOOP_TURNS:,} times without ending, so the preview stopped it."
        )
    return True


def old_method(owner: object, name: str) -> Any:
    return getattr(owner, name if hasattr(owner, name) else OLD_METHODS[name])


library.update(_loop_turn=loop_turn, _old_method=old_method)


def calling(name: str, *values: ast.expr) -> ast.Call:
    return ast.Call(ast.Name(name, ast.Load()), list(values), [])


class Adapter(ast.NodeTransformer):
    globals: list[str] = []

    def visit_While(self, node: ast.While | ast.For) -> ast.AST:
        self.generic_visit(node)
        node.body.insert(0, ast.copy_location(ast.Expr(calling("_loop_turn")), node))
        return node

    visit_For = visit_While

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        self.generic_visit(node)
        node.ifs.insert(0, ast.copy_location(calling("_loop_turn"), node.iter))
        return node

    def visit_ExceptHandler(self, node: ast.ExceptHandler) -> ast.AST:
        # A bare except would swallow the signals that suspend and steer the story.
        node.type = node.type or ast.Name("Exception", ast.Load())
        return self.generic_visit(node)

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        self.generic_visit(node)
        if node.attr in OLD_METHODS and isinstance(node.ctx, ast.Load):
            return ast.copy_location(
                calling("_old_method", node.value, ast.Constant(node.attr)), node
            )
        return node

    def visit_FunctionDef(self, node: ast.FunctionDef) -> ast.AST:
        # Python 2 lets a global statement come after the name's use.
        outer = self.globals
        self.globals = []
        self.generic_visit(node)
        if self.globals:
            node.body.insert(
                int(ast.get_docstring(node) is not None),
                ast.copy_location(ast.Global(self.globals), node),
            )
        self.globals = outer
        return node

    def visit_Global(self, node: ast.Global) -> ast.AST:
        self.globals = [*self.globals, *node.names]
        return ast.copy_location(ast.Pass(), node)

    def visit_ImportFrom(self, node: ast.ImportFrom) -> ast.AST:
        return ast.copy_location(ast.Pass(), node) if node.module == "__future__" else node


ADAPTED = re.compile(
    r"while|\bfor\s[^\"'.]+?\sin\b|except|global|iter(?:items|values|keys)|has_key|__future__"
)


def build(source: str, filename: str, mode: str) -> CodeType:
    def attempt(text: str) -> CodeType:
        if not ADAPTED.search(text):
            return compile(text, filename, mode)
        return compile(
            ast.fix_missing_locations(Adapter().visit(ast.parse(text, filename, mode))),
            filename,
            mode,
        )

    with warnings.catch_warnings(action="ignore"):
        try:
            return attempt(source)
        except SyntaxError as error:
            try:
                return attempt(modernized(source))
            except SyntaxError:
                raise error from None


@functools.cache
def expression(source: str) -> CodeType:
    return build(f"({source}\n)", "<expression>", "eval")


# A story repeats such lines often. They nest no code objects, so one compilation serves them all.
SIMPLE_LINE = re.compile(r"[A-Za-z_]\w* [-+]?= (?:[1-9]\d{0,9}|0|True|False)")
simple_line = functools.cache(lambda source: compile(source, "", "exec"))


@functools.cache
def block(source: str, section: str = "", line: int = 0, hide: bool = False) -> CodeType:
    """Line numbers in the result are those of the section, counted from 1."""
    if SIMPLE_LINE.fullmatch(source):
        return simple_line(source).replace(
            co_filename=SECTION_MARK + section, co_firstlineno=line + 1
        )
    if re.match(r"(?:[ \t]*(?:#.*)?\n)*[ \t]+[^\s#]", source):
        header = "def _hidden():" if hide else "if True:"
        source = "\n" * (line - 1) + f"{header}\n{source}" + ("\n_hidden()" if hide else "")
    else:
        source = "\n" * line + source
    return build(source, SECTION_MARK + section, "exec")
