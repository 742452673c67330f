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


def statement_of(line: CustomLine) -> dict[str, Any] | None:
    words = tuple(line[0].replace(":", " ").split())
    starts = (words[:count] for count in range(len(words), -1, -1))
    return next((registered[start] for start in starts if start in registered), None)


def parsed_by(statement: dict[str, Any], line: CustomLine) -> Any:
    filename, number = renpy.get_filename_line()
    lexer = Lexer([line], filename, number - line[1])
    lexer.advance()
    for word in statement["name"].split():
        lexer.keyword(word)
    return statement["parse"](lexer)


def init_priority(line: CustomLine) -> float:
    statement = statement_of(line) or {}
    priority: Any = statement.get("init_priority", 0)
    try:
        own: Any = priority(parsed_by(statement, line)) if callable(priority) else priority
        return int(own)
    except Exception:
        # A line that cannot be parsed is reported in its turn.
        return 0


def custom(phase: str, line: CustomLine, atl: Atl | None) -> None:
    statement = statement_of(line)
    if statement is None:
        if phase == "run":
            word = line[0].replace(":", " ").split()[0]
            unsupported(f"the statement {word}, which nothing has registered")
        return None
    if id(line) not in parses:
        parses[id(line)] = parsed_by(statement, line)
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
