"""The voice of each line, and the player's settings for each character's."""

from typing import Any, NamedTuple

from ..core import files
from ..core.host import query
from ..core.library import library, public
from ..core.state import config, preferences, shown
from ..screens.behavior import Action, CallbackAction
from ..screens.bindings import Binding
from ..screens.values import BoundValue
from .audio import follow, get_playing, play, stop


@public
def GetCharacterVolume(voice_tag: str | None) -> float:
    return preferences.get_volume(f"voice {voice_tag}")


def is_muted(tag: str | None) -> bool:
    return preferences.get_mute(f"voice {tag}")


@public
class VoiceInfo(NamedTuple):
    filename: str | None = None
    tag: str | None = None
    sustain: bool = False
    auto_filename: str | None = None
    tlid: str | None = None


NO_VOICE = VoiceInfo()


def automatic_file() -> Any:
    if not config.auto_voice or not (line_id := query("line_id")):
        return None
    pattern = config.auto_voice
    return pattern(line_id) if callable(pattern) else pattern.format(id=line_id)


def voice_of_line() -> VoiceInfo:
    heard = shown.voice if isinstance(shown.voice, tuple) else shown.voice_replay
    return VoiceInfo(heard[1], heard[0]) if heard else NO_VOICE


@public
def _get_voice_info() -> VoiceInfo:
    return voice_of_line()._replace(
        sustain=shown.voice is True, auto_filename=automatic_file(), tlid=query("line_id")
    )


def tell_callbacks(event: str) -> None:
    for callback in config.voice_callbacks if shown.voice_playing else ():
        callback(event, shown.voice_playing)
    if event == "stop":
        shown.voice_playing = None


def stop_voice() -> None:
    stop("voice")
    tell_callbacks("stop")


def play_as(tag: str | None, filename: str) -> None:
    play(filename, "voice", relative_volume=0 if is_muted(tag) else GetCharacterVolume(tag))


@public
def voice(filename: str, tag: str | None = None) -> None:
    if config.has_voice:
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
    if wanted is None and config.has_voice and (name := automatic_file()):
        wanted = (None, name) if files.find(name, "audio/") else None
    if wanted is True or (wanted is None and preferences.voice_sustain):
        return
    shown.voice_replay = wanted and (wanted[0] or speakers_tag, wanted[1])
    if not wanted:
        return stop_voice()
    tell_callbacks("stop")
    voice_replay()
    if config.voice_callbacks:
        shown.voice_playing = _get_voice_info()
        follow("voice", lambda: tell_callbacks("stop"))
        tell_callbacks("play")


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
