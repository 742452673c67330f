"""Creator-defined statements."""

from typing import Any

from ..core.aliases import Callback
from ..core.host import JumpException, unsupported
from ..core.library import api, renpy
from ..display.transforms import atl_transform
from ..messages import Atl, CustomLine
from .control import NewGame
from .lexer import Lexer, SubParse
from .window import starting

registered: dict[tuple[str, ...], dict[str, Any]] = {}
parses: dict[int, Any] = {}


@api
def register_statement(
    name: str,
    parse: Callback | None = None,
    lint: Callback | None = None,
    execute: Callback | None = None,
    predict: Callback | None = None,
    next: Callback | None = None,
    **options: Any,
) -> None:
    registered[tuple(name.split())] = {
        "name": name,
        "parse": parse,
        "execute": execute,
        "next": next,
        **options,
    }


def custom(phase: str, line: CustomLine, atl: Atl | None) -> None:
    words = tuple(line[0].replace(":", " ").split())
    statement = next(
        (
            registered[words[:count]]
            for count in range(len(words), -1, -1)
            if words[:count] in registered
        ),
        None,
    )
    if statement is None:
        if phase == "run":
            unsupported(f"the statement {words[0]}, which nothing has registered")
        return None
    if id(line) not in parses:
        filename, number = renpy.get_filename_line()
        lexer = Lexer([line], filename, number - line[1])
        lexer.advance()
        for word in statement["name"].split():
            lexer.keyword(word)
        parses[id(line)] = statement["parse"](lexer)
    parsed = parses[id(line)]
    if phase == "init":
        if statement.get("execute_default"):
            NewGame.defaults.append(lambda: statement["execute_default"](parsed))
        for step in (statement.get("execute_init"), statement.get("init") and statement["execute"]):
            if step:
                step(parsed)
        return None
    starting(statement["name"])
    if statement["execute"] and not statement.get("init"):
        takes_atl = statement.get("block") in ("atl", "atl-possible")
        statement["execute"](parsed, **({"atl": atl_transform(atl)} if atl and takes_atl else {}))
    block = [SubParse(line[2][0][1] if line[2] else 0)] * (statement.get("block") == "script")
    if statement["next"] and (target := statement["next"](parsed, *block)) is not None:
        raise JumpException(target)
    return None


def fail(message: str) -> None:
    raise SyntaxError(message)


renpy.error = fail
