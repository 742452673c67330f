"""Requests that reach outside the game. The editor asks the user before it does any of them."""

from ..core.host import send, unsupported
from ..core.library import api, library
from ..core.state import state
from .behavior import CallbackAction


def has_stage(what: str) -> bool:
    if not state.is_watched:
        unsupported(f"{what}, without a stage")
    return state.is_watched


@api
def open_url(url: str) -> None:
    if has_stage("opening a web page"):
        send("open_url", str(url))


@api
def put_clipboard_text(text: str) -> None:
    if has_stage("the clipboard"):
        send("copy_text", str(text))


@api
def screenshot(_filename: str | None = None) -> None:
    if has_stage("screenshots"):
        send("screenshot")


@api
def queue_event(
    name: str | list[str] | tuple[str, ...], up: bool = False, **_options: object
) -> None:
    for event in name if isinstance(name, (list, tuple)) else [name]:
        if has_stage("queued events"):
            send("queue_event", str(event))


library.update(
    OpenURL=lambda url: CallbackAction(lambda: open_url(url)),
    CopyToClipboard=lambda text: CallbackAction(lambda: put_clipboard_text(text)),
    Screenshot=lambda: CallbackAction(screenshot),
    QueueEvent=lambda event, up=False: CallbackAction(lambda: queue_event(event, up)),
)
