"""The voice of each line, and the player's settings for each character's."""

from typing import Any

from ..core import files
from ..core.host import query
from ..core.library import library, public
from ..core.state import config, preferences, shown
from ..screens.behavior import Action, Doing
from ..screens.places import Place
from ..screens.values import PlaceValue
from .audio import get_playing, play, stop


@public
def GetCharacterVolume(voice_tag: Any) -> float:
    return preferences.get_volume(f"voice {voice_tag}")


def is_muted(tag: Any) -> bool:
    return preferences.get_mute(f"voice {tag}")


def play_as(tag: Any, filename: Any) -> None:
    play(filename, "voice", relative_volume=0 if is_muted(tag) else GetCharacterVolume(tag))


@public
def voice(filename: str, tag: Any = None) -> None:
    shown.voice = (tag, config.voice_filename_format.format(filename=filename))


@public
def voice_sustain(*_args: Any, **_kwargs: Any) -> None:
    shown.voice = True


@public
def voice_can_replay() -> bool:
    return shown.voice_replay is not None


@public
def voice_replay() -> None:
    if voice_can_replay():
        play_as(*shown.voice_replay)


def speak(speakers_tag: Any) -> None:
    """Starts the voice of the line that is about to show, or stops that of the last one."""
    wanted, shown.voice = shown.voice, None
    if wanted is None and config.auto_voice and (line_id := query("line_id")):
        name = (
            config.auto_voice(line_id)
            if callable(config.auto_voice)
            else config.auto_voice.format(id=line_id)
        )
        wanted = (None, name) if files.find(name, "audio/") else None
    if wanted is not True:
        shown.voice_replay = wanted and (wanted[0] or speakers_tag, wanted[1])
        voice_replay() if wanted else stop("voice")


@public
def SetCharacterVolume(voice_tag: Any, volume: float | None = None) -> Any:
    place = Place(
        lambda: GetCharacterVolume(voice_tag),
        lambda value: preferences.set_volume(f"voice {voice_tag}", value),
    )
    if volume is None:
        return PlaceValue(place, 1.0, style="slider")
    return Doing(lambda: place.set(volume), None, lambda: place.holds(volume))


@public
def SetVoiceMute(voice_tag: Any, mute: bool) -> Action:
    return Doing(
        lambda: preferences.set_mute(f"voice {voice_tag}", mute),
        None,
        lambda: is_muted(voice_tag) == mute,
    )


@public
def ToggleVoiceMute(voice_tag: Any, invert: bool = False) -> Action:
    return Doing(
        lambda: SetVoiceMute(voice_tag, not is_muted(voice_tag))(),
        None,
        lambda: is_muted(voice_tag) != invert,
    )


@public
def PlayCharacterVoice(voice_tag: Any, sample: str, selected: bool = False) -> Action:
    return Doing(
        lambda: play_as(voice_tag, sample),
        None,
        lambda: selected and get_playing("voice") == sample,
    )


library["VoiceReplay"] = lambda: Doing(voice_replay, voice_can_replay)
