"""The lexer that the parse function of a creator-defined statement is given."""

import contextlib
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ..core.stores import Scope, evaluate_arguments
from ..messages import Argument, CustomLine

WORD = r"[^\W\d]\w*"
STRING = (
    r'[urfbURFB]{0,2}(?:"""(?:\\.|[^\\])*?"""|'
    r"'''(?:\\.|[^\\])*?'''|"
    r'"(?:\\.|[^\\"])*"|'
    r"'(?:\\.|[^\\'])*'|`(?:\\.|[^\\`])*`)"
)
NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
OPERATOR = r"(?:\*\*|//|<<|>>|<=|>=|==|!=|[-+*/%&|^<>]|(?:and|or|not in|is not|in|is)\b)"
KEYWORDS = set(
    """as at behind call expression hide if in image init jump menu onlayer python
return scene show with while zorder transform""".split()
)


class SubParse:
    """Script inside a creator-defined statement, by its first line."""

    def __init__(self, line: int) -> None:
        self.line = line
        self.block = [self]
        self.name = self


class Arguments:
    def __init__(self, passed: Sequence[Argument]) -> None:
        self.passed = passed
        self.arguments = [(one["keyword"], one["value"]) for one in passed]

    def evaluate(self, scope: Scope | None = None) -> Any:
        return evaluate_arguments(self.passed, scope)


class Lexer:
    def __init__(self, lines: Sequence[CustomLine], filename: str, first_line: int) -> None:
        self.lines = lines
        self.at = -1
        self.eob = False
        self.filename = filename
        self.first_line = first_line
        self.text = ""
        self.number = 0
        self.subblock = []
        self.pos = 0

    def advance(self) -> bool:
        self.at += 1
        self.eob = self.at >= len(self.lines)
        if not self.eob:
            self.text, self.number, self.subblock = self.lines[self.at]
            self.pos = 0
            self.number += self.first_line
        return not self.eob

    def error(self, msg: str) -> Any:
        raise SyntaxError(f"{msg} (in {self.text!r})")

    def match(self, regexp: str) -> str | None:
        self.skip_whitespace()
        found = None if self.eob else re.compile(regexp, re.S).match(self.text, self.pos)
        self.pos = found.end() if found else self.pos
        return found and found[0]

    def skip_whitespace(self) -> None:
        self.pos = len(self.text) - len(self.text[self.pos :].lstrip())

    def require(self, thing: str | Callable[[], object], name: str | None = None) -> Any:
        found = self.match(thing) if isinstance(thing, str) else thing()
        return (
            self.error(f"Expected {name or getattr(thing, '__name__', thing)}")
            if found is None
            else found
        )

    def eol(self) -> bool:
        self.skip_whitespace()
        return self.pos >= len(self.text)

    def expect_eol(self) -> None:
        if not self.eol():
            self.error("Expected the end of the line")

    def expect_noblock(self, stmt: str) -> None:
        if self.subblock:
            self.error(f"{stmt} takes no block")

    def expect_block(self, stmt: str) -> None:
        if not self.subblock:
            self.error(f"{stmt} needs a block")

    def has_block(self) -> bool:
        return bool(self.subblock)

    def keyword(self, word: str) -> str:
        return self.match(re.escape(word) + r"\b") or ""

    def word(self) -> str | None:
        return self.match(WORD)

    def name(self) -> str | None:
        return self.match(rf"(?!(?:{'|'.join(KEYWORDS)})\b|[urURfb]['\"]){WORD}")

    def image_name_component(self) -> str | None:
        return self.match(rf"(?!(?:{'|'.join(KEYWORDS)})\b)[-\w]+")

    def label_name(self, declare: bool = False) -> str | None:
        return self.match(rf"(?:{WORD})?\.{WORD}|{WORD}")

    def integer(self) -> str | None:
        return self.match(r"[+-]?\d+")

    def float(self) -> str | None:
        return self.match(NUMBER)

    def string(self) -> str | None:
        found = self.match(STRING)
        if found is None:
            return None
        inside = found.lstrip("urUR")[1:-1]
        escapes = {"n": "\n", "{": "{{", "[": "[[", "%": "%%"}
        return (
            inside
            if found[0] in "rR"
            else re.sub(
                r"\\(.)", lambda one: escapes.get(one[1], one[1]), re.sub(r"[ \n]+", " ", inside)
            )
        )

    def delimited_python(self, delim: str, expr: bool = True) -> str:
        start = self.pos
        while not self.eol() and self.text[self.pos] not in delim:
            if not self.match(STRING) and not self.parenthesised_python():
                self.pos += 1
        return self.error(f"Expected one of {delim}") if self.eol() else self.text[start : self.pos]

    def parenthesised_python(self) -> bool:
        opener = self.match(r"[(\[{]")
        if opener:
            self.delimited_python(")]}"["([{".index(opener)])
            self.pos += 1
        return bool(opener)

    def python_expression(self, expr: bool = True) -> str:
        return self.delimited_python(":").strip()

    def simple_expression(self, comma: bool = False, operator: bool = True) -> str | None:
        self.skip_whitespace()
        start = end = self.pos
        while True:
            while self.match(r"[-+~](?![\d.])|not\b"):
                pass
            if not (
                self.match(STRING) or self.name() or self.float() or self.parenthesised_python()
            ):
                break
            while self.match(rf"\.\s*{WORD}") or self.parenthesised_python():
                pass
            end = self.pos
            if not (operator and self.match(OPERATOR)) and not (comma and self.match(",")):
                break
        self.pos = end
        return self.text[start:end].strip() or None

    def comma_expression(self) -> str | None:
        return self.simple_expression(comma=True)

    say_expression = simple_expression

    def arguments(self) -> Arguments | None:
        if not self.match(r"\("):
            return None
        passed: list[Argument] = []
        while not self.match(r"\)"):
            stars = "**" if self.match(r"\*\*") else "*" if self.match(r"\*") else ""
            keyword = self.match(rf"{WORD}(?=\s*=(?!=))")
            self.match("=" if keyword else "")
            passed.append(
                {"stars": stars, "keyword": keyword, "value": self.delimited_python(",)").strip()}
            )
            self.match(",")
        return Arguments(passed)

    def rest(self) -> str:
        return (self.match(".*") or "").strip()

    rest_statement = rest

    def checkpoint(self) -> dict[str, Any]:
        return dict(vars(self))

    def revert(self, o: dict[str, Any]) -> None:
        vars(self).update(o)

    def subblock_lexer(self, init: bool = False) -> Lexer:
        return Lexer(self.subblock, self.filename, self.first_line)

    def get_location(self) -> tuple[str, int]:
        return self.filename, self.number

    def renpy_statement(self) -> SubParse:
        self.pos = len(self.text)
        return SubParse(self.number - self.first_line)

    def renpy_block(self, empty: bool = False) -> SubParse:
        first = self.lines[max(self.at, 0)][1] if self.lines else 0
        self.at = len(self.lines)
        self.eob = True
        return SubParse(first)

    @contextlib.contextmanager
    def catch_error(self) -> Iterator[None]:
        yield
