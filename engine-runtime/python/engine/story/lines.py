"""Shows one line, and waits for the player to read it."""

from typing import TYPE_CHECKING

from ..core.host import Signal, Suspend, send
from ..core.library import library, renpy
from ..core.state import config, shown, state
from ..display import scene
from ..display.containers import Container
from ..display.view import View
from ..messages import SayStoryEvent, Shape, StoryEvent
from ..screens.screen import get_screen, hide_screen, show_screen
from .interaction import Interaction, ask, interact, read_line
from .line_callbacks import LineCallbacks
from .voice import speak

if TYPE_CHECKING:
    from .characters import ADVCharacter


class WaitingMark(Container):
    """Shows only while the line waits for a click."""

    def _describe(self, view: View) -> Shape:
        return {"kind": "prompt", "child": view.describe(self._only_child())}


def show_mark(speaker: ADVCharacter) -> None:
    """The click-to-continue mark, unless that is a part of the text."""
    mark = speaker.ctc
    if mark is not None and speaker.ctc_position == "screen-variable":
        if screen := get_screen(speaker.screen):
            screen.scope["ctc"] = WaitingMark(mark)
    elif renpy.has_screen("ctc"):
        show_screen(
            "ctc",
            *[mark] * (mark is not None),
            _transient=True,
            ctc_kind="last",
            ctc_last=mark,
            ctc_pause=speaker.ctc_pause,
            ctc_timedpause=speaker.ctc_timedpause,
        )
    elif mark is not None and not speaker.ctc_position.startswith("nestled"):
        show_screen("_ctc", mark, _transient=True)


def try_to_dismiss(advances: bool) -> None:
    if advances and config.say_allow_dismiss():
        hide_screen("_dismiss_guard")
        send("queue_event", "dismiss")


def show_line(speaker: ADVCharacter, who: str | None, what: str, waits: bool = True) -> None:
    speaker.do_show(who, what)
    if waits and state.is_watched:
        show_mark(speaker)
        if config.say_allow_dismiss or not speaker.advance:
            show_screen("_dismiss_guard", speaker.advance, _transient=True)


def display_line(
    speaker: ADVCharacter, who: str | None, what: str, waits: bool, is_mid_page: bool = False
) -> None:
    event: SayStoryEvent = {
        "event": "say",
        "who": who or None,
        "what": what,
        "images": scene.master_images(),
    }
    if is_mid_page:
        event["midPage"] = True
    if shown.in_nvl != (speaker.mode == "nvl") and shown.transition is None:
        shown.transition = config.nvl_adv_transition if shown.in_nvl else config.adv_nvl_transition
    shown.in_nvl = speaker.mode == "nvl"
    if waits and what and speaker.is_only_seen():
        speak(speaker.voice_tag)
        return read_line(event, lambda: show_line(speaker, who, what))
    callbacks = LineCallbacks(speaker, what, waits)
    callbacks.begin()
    show_line(speaker, who, what, waits)
    is_typed_out = waits and state.is_watched and speaker.slow and what
    callbacks.reach(0 if is_typed_out else 1)
    if who or what:
        speak(speaker.voice_tag)
    if waits:
        pause: StoryEvent = {"event": "wait", "seconds": None, "hard": False}
        waiting = Interaction(event if who or what else pause, with_none=speaker.with_none)
        waiting.typing = callbacks if is_typed_out else None
        try:
            interact(waiting)
        except Signal as signal:
            if not isinstance(signal, Suspend):
                callbacks.end()
            raise
    elif who or what:
        ask({**event, "passing": True})
    callbacks.end()


library["_try_to_dismiss"] = try_to_dismiss
