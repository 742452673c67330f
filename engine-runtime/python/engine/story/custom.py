"""Creator-defined statements."""

from typing import Any

from ..core.host import JumpException, unsupported
from ..core.library import api, renpy
from .control import Start
from .lexer import Lexer, SubParse
from .statements import starting

registered: dict[tuple[str, ...], dict[str, Any]] = {}
parses: dict[int, Any] = {}


@api
def register_statement(
    name: str,
    parse: Any = None,
    lint: Any = None,
    execute: Any = None,
    predict: Any = None,
    next: Any = None,
    **options: Any,
) -> None:
    registered[tuple(name.split())] = {
        "name": name,
        "parse": parse,
        "execute": execute,
        "next": next,
        **options,
    }


def custom(phase: str, line: list[Any]) -> None:
    words = tuple(line[0].replace(":", " ").split())
    own = next(
        (
            registered[words[:count]]
            for count in range(len(words), -1, -1)
            if words[:count] in registered
        ),
        None,
    )
    if own is None:
        return (
            unsupported(f"the statement {words[0]}, which nothing has registered")
            if phase == "run"
            else None
        )
    if id(line) not in parses:
        filename, number = renpy.get_filename_line()
        lexer = Lexer([line], filename, number - line[1])
        lexer.advance()
        for word in own["name"].split():
            lexer.keyword(word)
        parses[id(line)] = own["parse"](lexer)
    parsed = parses[id(line)]
    if phase == "init":
        if own.get("execute_default"):
            Start.defaults.append(lambda: own["execute_default"](parsed))
        for step in (own.get("execute_init"), own.get("init") and own["execute"]):
            if step:
                step(parsed)
        return None
    starting(own["name"])
    if own["execute"] and not own.get("init"):
        own["execute"](parsed)
    block = [SubParse(line[2][0][1] if line[2] else 0)] * (own.get("block") == "script")
    if own["next"] and (target := own["next"](parsed, *block)) is not None:
        raise JumpException(target)
    return None


def fail(message: str) -> None:
    raise SyntaxError(message)


renpy.error = fail
