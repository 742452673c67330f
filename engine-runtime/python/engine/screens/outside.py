"""What a game asks of the world outside it. The editor does none of it until the person at the window agrees."""

from typing import Any

from ..core.host import tell, unsupported
from ..core.library import api, library
from ..core.state import state
from .behavior import Doing


def ask_window(name: str, value: Any, what: str) -> None:
    tell(name, value) if state.is_watched else unsupported(f"{what}, without a stage")


@api
def open_url(url: str) -> None:
    ask_window("open_url", str(url), "opening a web page")


@api
def put_clipboard_text(text: str) -> None:
    ask_window("copy_text", str(text), "the clipboard")


@api
def screenshot(_filename: Any = None) -> None:
    ask_window("screenshot", None, "screenshots")


@api
def queue_event(name: Any, up: bool = False, **_options: Any) -> None:
    for one in name if isinstance(name, (list, tuple)) else [name]:
        ask_window("queue_event", str(one), "queued events")


def lacking(name: str) -> Any:
    return lambda *_args, **_kwargs: Doing(lambda: unsupported(f"the action {name}"))


# These need a desktop, a gamepad or the engine's own servers.
LACKING = (
    "OpenDirectory Help MouseMove GamepadCalibrate ExecJS EditFile UploadSync DownloadSync".split()
)
library.update(
    {name: lacking(name) for name in LACKING},
    OpenURL=lambda url: Doing(lambda: open_url(url)),
    CopyToClipboard=lambda text: Doing(lambda: put_clipboard_text(text)),
    Screenshot=lambda: Doing(screenshot),
    QueueEvent=lambda event, up=False: Doing(lambda: queue_event(event, up)),
)
