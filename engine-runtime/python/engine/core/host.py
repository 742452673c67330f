"""Calls to the TypeScript interpreter, and the exceptions that steer it."""

import traceback
from collections.abc import Callable, Iterable, Mapping
from typing import cast

from ..messages import Failure, Notifications, Queries, SourceLocation
from .wire import decode, encode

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
        self,
        label: object,
        args: Iterable[object] = (),
        kwargs: Mapping[str, object] | None = None,
        from_current: bool = False,
    ) -> None:
        self.label = label
        self.passed = (tuple(args), dict(kwargs or {}))
        self.from_current = from_current


class ReturnException(Signal):
    pass


class QuitException(Signal):
    pass


class FullRestartException(Signal):
    pass


class Host:
    ask: Callable[[str], str | None]
    run: Callable[[str], str]
    query: Callable[[str], str]
    notify: Callable[[str], None]


host = Host()
query = cast(Queries, lambda *call: decode(host.query(encode(call))))
send = cast(Notifications, lambda *notification: host.notify(encode(notification)))


def connect(
    ask: Callable[[str], str | None],
    run_label: Callable[[str], str],
    query_host: Callable[[str], str],
    notify: Callable[[str], None],
) -> None:
    """Comes before the other modules are imported, since they ask for the engine's settings."""
    host.ask = ask
    host.run = run_label
    host.query = query_host
    host.notify = notify


def notice(message: str, spot: SourceLocation | None = None) -> None:
    send("notice", message, spot)


def unsupported(what: str) -> None:
    notice(f"The preview does not support {what}.")


def mark_location(error: Exception, section: str, line: int) -> Exception:
    """Records the line of script that an exception came from, where its traceback cannot tell."""
    location: SourceLocation = {"section": section, "line": line}
    vars(error).setdefault("spot", location)
    return error


def location_of(error: BaseException) -> SourceLocation | None:
    if marked := vars(error).get("spot"):
        return marked
    frames = traceback.walk_tb(error.__traceback__)
    places = [(frame.f_code.co_filename, line) for frame, line in frames]
    if isinstance(error, SyntaxError) and error.filename and error.lineno:
        places.append((error.filename, error.lineno))
    for name, line in reversed(places):
        if name.startswith(SECTION_MARK) and name != SECTION_MARK:
            return {"section": name.removeprefix(SECTION_MARK), "line": line - 1}
    return None


# Errors that a gap in the preview's library could not cause, if the game's own code raised them.
GAMES_OWN_ERRORS = (NameError, SyntaxError, ArithmeticError, LookupError)


def mark_certain[Error: Exception](error: Error) -> Error:
    """For a fault at which the real engine is known to stop too. Its type stays the engine's."""
    vars(error)["is_certain"] = True
    return error


def failure_of(error: BaseException) -> Failure:
    files = [frame.f_code.co_filename for frame, _ in traceback.walk_tb(error.__traceback__)]
    is_games = isinstance(error, SyntaxError) or (
        bool(files) and files[-1].startswith((SECTION_MARK, "<expression>"))
    )
    is_certain = is_games and isinstance(error, GAMES_OWN_ERRORS)
    message = f"{type(error).__name__}: {error.msg if isinstance(error, SyntaxError) else error}"
    return {
        "message": message,
        "spot": location_of(error),
        "certain": is_certain or "is_certain" in vars(error),
    }


def report(error: Exception) -> None:
    """For an error that is not the fault of the statement that is running."""
    send("failure", failure_of(error))
