"""The voice of each line, and the player's settings for each character's."""

from typing import Any

from ..core import files
from ..core.host import query
from ..core.library import library, public
from ..core.state import config, preferences, shown
from ..screens.behavior import Action, CallbackAction
from ..screens.bindings import Binding
from ..screens.values import BoundValue
from .audio import get_playing, play, stop


@public
def GetCharacterVolume(voice_tag: str | None) -> float:
    return preferences.get_volume(f"voice {voice_tag}")


def is_muted(tag: str | None) -> bool:
    return preferences.get_mute(f"voice {tag}")


def play_as(tag: str | None, filename: str) -> None:
    play(filename, "voice", relative_volume=0 if is_muted(tag) else GetCharacterVolume(tag))


@public
def voice(filename: str, tag: str | None = None) -> None:
    shown.voice = (tag, config.voice_filename_format.format(filename=filename))


@public
def voice_sustain(*_args: object, **_kwargs: object) -> None:
    shown.voice = True


@public
def voice_can_replay() -> bool:
    return shown.voice_replay is not None


@public
def voice_replay() -> None:
    if shown.voice_replay is not None:
        play_as(*shown.voice_replay)


def speak(speakers_tag: str | None) -> None:
    """Starts the voice of the line that is about to show, or stops that of the last one."""
    wanted = shown.voice
    shown.voice = None
    if wanted is None and config.auto_voice and (line_id := query("line_id")):
        name: Any = (
            config.auto_voice(line_id)
            if callable(config.auto_voice)
            else config.auto_voice.format(id=line_id)
        )
        wanted = (None, name) if files.find(name, "audio/") else None
    if wanted is not True:
        shown.voice_replay = wanted and (wanted[0] or speakers_tag, wanted[1])
        if wanted:
            voice_replay()
        else:
            stop("voice")


@public
def SetCharacterVolume(voice_tag: str | None, volume: float | None = None) -> Any:
    binding = Binding(
        lambda: GetCharacterVolume(voice_tag),
        lambda value: preferences.set_volume(f"voice {voice_tag}", value),
    )
    if volume is None:
        return BoundValue(binding, 1.0, style="slider")
    return CallbackAction(lambda: binding.set(volume), selected=lambda: binding.holds(volume))


@public
def SetVoiceMute(voice_tag: str | None, mute: bool) -> Action:
    return CallbackAction(
        lambda: preferences.set_mute(f"voice {voice_tag}", mute),
        selected=lambda: is_muted(voice_tag) == mute,
    )


@public
def ToggleVoiceMute(voice_tag: str | None, invert: bool = False) -> Action:
    return CallbackAction(
        lambda: SetVoiceMute(voice_tag, not is_muted(voice_tag))(),
        selected=lambda: is_muted(voice_tag) != invert,
    )


@public
def PlayCharacterVoice(voice_tag: str | None, sample: str, selected: bool = False) -> Action:
    return CallbackAction(
        lambda: play_as(voice_tag, sample),
        selected=lambda: selected and get_playing("voice") == sample,
    )


library["VoiceReplay"] = lambda: CallbackAction(voice_replay, sensitive=voice_can_replay)
