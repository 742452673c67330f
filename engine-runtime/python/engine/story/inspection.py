"""What a game can ask about its own script."""

import contextlib
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..core.host import query
from ..core.library import api
from ..core.state import config
from .lexer import Lexer

SINGLE_TAGS = set("w p nw fast done image space vspace clear".split())
PAIRED_TAGS = set(
    """a alpha alt art axis b color cps feature font i instance k noalt outlinecolor plain rb rt s
    shader size u vert horiz""".split()
)
overrides: list[tuple[str, int]] = []


@api
class StatementInfo(NamedTuple):
    filename: str
    linenumber: int
    translation_identifier: str | None


@api
def get_filename_line() -> tuple[str, int]:
    file, line = overrides[-1] if overrides else query("file_and_line")
    return file, int(line)


@api
@contextlib.contextmanager
def filename_line_override(filename: str, line: int) -> Iterator[None]:
    overrides.append((filename, line))
    try:
        yield
    finally:
        overrides.pop()


@api
def get_statement_info() -> StatementInfo:
    return StatementInfo(*get_filename_line(), query("line_id"))


@api
def lex_string(
    text: str, filename: str = "<string>", linenumber: int = 1, advance: bool = True
) -> Lexer:
    lexer = Lexer([(text.strip(), 0, [])], filename, linenumber)
    if advance:
        lexer.advance()
    return lexer


@api
def check_text_tags(s: str, check_unclosed: bool = False) -> str | None:
    """Returns what is wrong with a text's tags, if anything."""
    open_tags: list[str] = []
    for found in re.finditer(r"\{\{|\{([^{}]*)\}|\{", s):
        if found[0] == "{":
            return "A { is never closed."
        if found[1] is None or found[1].startswith("#"):
            continue
        tag = re.split("[=:]", found[1])[0]
        if tag.startswith("/"):
            if not open_tags or open_tags.pop() != tag[1:]:
                return f"{found[0]} does not close the last tag that was opened."
        elif not tag or tag in PAIRED_TAGS or tag in config.custom_text_tags:
            open_tags.append(tag)
        elif tag not in SINGLE_TAGS and tag not in config.self_closing_custom_text_tags:
            return f"There is no text tag named {tag}."
    return f"The tag {open_tags[-1]} is never closed." if open_tags and check_unclosed else None
