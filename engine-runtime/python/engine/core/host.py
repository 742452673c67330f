"""The line to the TypeScript interpreter, and the exceptions that steer it."""

import json
import traceback
from collections.abc import Callable
from typing import Any

SECTION_MARK = "section:"


class Signal(BaseException):
    """Not an Exception, so that a game's own handlers let it through."""


class Suspend(Signal):
    """The player has not answered yet. The state stays as it is, to be drawn."""


class JumpException(Signal):
    pass


class JumpOutException(Signal):
    pass


class CallException(Signal):
    def __init__(
        self, label: str, args: Any = (), kwargs: Any = None, from_current: bool = False
    ) -> None:
        self.label, self.passed, self.from_current = (
            label,
            (tuple(args), dict(kwargs or {})),
            from_current,
        )


class ReturnException(Signal):
    pass


class QuitException(Signal):
    pass


class FullRestartException(Signal):
    pass


class Host:
    ask: Callable[[str], str | None]
    run: Callable[[str], str]
    query: Callable[[str, str], str]
    tell: Callable[[str, str], None]


host = Host()


def query(name: str, argument: str = "") -> Any:
    return json.loads(host.query(name, argument))


def tell(name: str, value: Any = None) -> None:
    host.tell(name, json.dumps(value))


def notice(message: str, spot: Any = None) -> None:
    tell("notice", {"message": message, "spot": spot})


def unsupported(what: str) -> None:
    notice(f"The preview does not support {what}.")


class SourceMark:
    """The line of script that an exception came from, where its traceback cannot tell."""

    @staticmethod
    def on(error: Exception, section: str, line: int) -> Exception:
        vars(error).setdefault("spot", {"section": section, "line": line})
        return error

    @staticmethod
    def of(error: BaseException) -> Any:
        places = [
            (frame.f_code.co_filename, line)
            for frame, line in traceback.walk_tb(error.__traceback__)
        ]
        if isinstance(error, SyntaxError) and error.filename and error.lineno:
            places.append((error.filename, error.lineno))
        for name, line in reversed(places):
            if name.startswith(SECTION_MARK) and name != SECTION_MARK:
                return vars(error).get("spot") or {
                    "section": name.removeprefix(SECTION_MARK),
                    "line": line - 1,
                }
        return vars(error).get("spot")


# Errors that a gap in the preview's library could not cause, if the game's own code raised them.
GAMES_OWN_ERRORS = (NameError, SyntaxError, ArithmeticError, LookupError)


def failure_of(error: BaseException) -> dict[str, Any]:
    files = [frame.f_code.co_filename for frame, _ in traceback.walk_tb(error.__traceback__)]
    is_games = isinstance(error, SyntaxError) or (
        bool(files) and files[-1].startswith((SECTION_MARK, "<expression>"))
    )
    is_engines_name = isinstance(error, NameError) and str(error.name).startswith("_")
    message = f"{type(error).__name__}: {error.msg if isinstance(error, SyntaxError) else error}"
    return {
        "message": message,
        "spot": SourceMark.of(error),
        "certain": is_games and isinstance(error, GAMES_OWN_ERRORS) and not is_engines_name,
    }


def report(error: Exception) -> None:
    """For an error that is not the fault of the statement that is running."""
    tell("failure", failure_of(error))
