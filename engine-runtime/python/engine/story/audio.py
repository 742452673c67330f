"""What each audio channel has been told to play. The stage keeps the time."""

import posixpath
import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from .. import messages
from ..core import files
from ..core.aliases import AudioFiles, Callback, ChannelName
from ..core.host import notice
from ..core.library import api, module, renpy
from ..core.snapshot import own_draws
from ..core.state import config, preferences, shown, state
from ..core.stores import named_store
from ..display.transforms import as_list


class Channel(NamedTuple):
    # The fields are described at `Channel` in `stage/frame/channels.ts`.
    serial: int = 0
    event: int = -1
    queue: tuple[str, ...] = ()
    loop: tuple[str, ...] = ()
    fadein: float = 0
    fadeout: float = 0
    volume: float = 1
    paused: bool = False
    finished: int = 0
    # Called when a track ends, which the stage reports only if there is one.
    listener: Callback | None = None

    def track(self, index: int) -> str | None:
        if index < len(self.queue):
            return self.queue[index]
        return self.loop[(index - len(self.queue)) % len(self.loop)] if self.loop else None


kinds: dict[ChannelName, dict[str, Any]] = {}


def register_channel(
    name: ChannelName,
    mixer: str | None = None,
    loop: bool | None = None,
    file_prefix: str = "",
    file_suffix: str = "",
    *_args: object,
    **_options: object,
) -> None:
    kinds[name] = {
        "mixer": mixer or "sfx",
        "loop": mixer == "music" if loop is None else loop,
        "name": f"{file_prefix}{{}}{file_suffix}",
    }


register_channel("music", "music")
register_channel("sound", "sfx")
register_channel("audio", "sfx")
register_channel("voice", "voice")
register_channel("movie", "music")


def kind_of(channel: ChannelName) -> dict[str, Any]:
    if automatic := config.auto_channels.get(channel):
        mixer, prefix, suffix = automatic
        return {"mixer": mixer, "loop": False, "name": f"{prefix}{{}}{suffix}"}
    return kinds.get(channel, kinds["sound"])


def without_clauses(filename: str) -> str:
    return re.sub(r"^<.*?>", "", str(filename))


@api
def seen_audio(filename: str) -> bool:
    return without_clauses(filename) in state.seen_audio


@api
def mark_audio_seen(filename: str) -> None:
    state.seen_audio.add(without_clauses(filename))


@api
def mark_audio_unseen(filename: str) -> None:
    state.seen_audio.discard(without_clauses(filename))


def mark_played(filenames: tuple[str, ...], channel: ChannelName) -> None:
    # A game has a voice file for each line, which would make every snapshot large.
    if channel != "voice":
        state.seen_audio.update(map(without_clauses, filenames))


def play(
    filenames: AudioFiles,
    channel: ChannelName = "music",
    loop: bool | None = None,
    fadeout: float | None = None,
    synchro_start: bool = False,
    fadein: float = 0,
    tight: bool | None = None,
    if_changed: bool = False,
    relative_volume: float = 1.0,
) -> None:
    names = tuple(as_list(filenames))
    mark_played(names, channel)
    loops = kind_of(channel)["loop"] if loop is None else loop
    if if_changed and get_playing(channel) in names:
        shown.channels[channel] = shown.channels[channel]._replace(loop=names if loops else ())
        return
    fade: float = (config.fade_music or config.fadeout_audio or 0) if fadeout is None else fadeout
    shown.channels[channel] = Channel(
        shown.next_serial(),
        shown.events,
        names,
        names if loops else (),
        fadein or 0,
        fade,
        relative_volume,
    )


def queue(
    filenames: AudioFiles,
    channel: ChannelName = "music",
    loop: bool | None = None,
    clear_queue: bool = True,
    fadein: float = 0,
    tight: bool | None = None,
    relative_volume: float = 1.0,
) -> None:
    old = shown.channels.get(channel)
    names = tuple(as_list(filenames))
    if not old or not get_playing(channel):
        return play(filenames, channel, loop, fadein=fadein, relative_volume=relative_volume)
    loops = kind_of(channel)["loop"] if loop is None else loop
    mark_played(names, channel)
    shown.channels[channel] = old._replace(queue=old.queue + names, loop=names if loops else ())


def stop(channel: ChannelName = "music", fadeout: float | None = None) -> None:
    if channel in shown.channels and shown.channels[channel].queue:
        play((), channel, fadeout=fadeout)


def get_playing(channel: ChannelName = "music") -> Any:
    """A sound that does not loop counts as over once the player has gone on."""
    own = shown.channels.get(channel, Channel())
    if own.event == shown.events or (own.listener and state.is_watched):
        return own.track(own.finished)
    return next(iter(own.loop), None)


def follow(channel: ChannelName, listener: Callback) -> None:
    """Until the channel starts afresh, it is known which of its tracks is playing."""
    shown.channels[channel] = shown.channels[channel]._replace(listener=listener)


def note_finished(name: str, count: int) -> None:
    for channel, own in list(shown.channels.items()):
        if str(channel) == name and own.listener and own.finished != count:
            shown.channels[channel] = own._replace(finished=count)
            own.listener()


def set_queue_empty_callback(callback: Callback | None, channel: ChannelName = "music") -> None:
    shown.queue_fillers = {**shown.queue_fillers, channel: callback}


def refill_queues() -> None:
    """Calls the game back for each channel that has run out. What it draws is only heard."""
    for channel, fill in shown.queue_fillers.items():
        own = shown.channels.get(channel, Channel())
        if fill and own.track(own.finished) is None:
            shown.channels.pop(channel, None)
            with own_draws():
                fill()
        if fill and channel in shown.channels and not shown.channels[channel].listener:
            follow(channel, refill_queues)


def resume(earlier: Mapping[ChannelName, Channel]) -> None:
    """When a menu or another context ends, what looped before it plays again."""
    for channel, now in list(shown.channels.items()):
        before = earlier.get(channel, Channel())
        if now.loop != before.loop:
            fades = {"fadein": config.context_fadein_music, "fadeout": config.context_fadeout_music}
            play(before.loop, channel, loop=True, relative_volume=before.volume, **fades)


def loudness(channel: ChannelName | None, usual_mixer: str) -> float:
    """`usual_mixer` is for a channel that has not been registered."""
    volume = shown.channel_volumes.get(channel or "", 1.0)
    mixer = kinds.get(channel or "", {}).get("mixer", usual_mixer)
    for own in (mixer, "main"):
        volume *= 0 if preferences.get_mute(own) else preferences.get_volume(own)
    return volume


def set_volume(volume: float, delay: float = 0, channel: ChannelName = "music") -> None:
    shown.channel_volumes[channel] = volume


def set_pan(pan: float, delay: float = 0, channel: ChannelName = "music") -> None:
    shown.channel_pans[channel] = pan


def set_pause(value: bool, channel: ChannelName = "music") -> None:
    shown.channels[channel] = shown.channels.get(channel, Channel())._replace(paused=value)


def describe_track(name: str, channel: ChannelName) -> messages.Track:
    prefix = re.match(r"<(.*?)>", str(name), re.S)
    rest = str(name)[prefix.end() if prefix else 0 :]
    filename = kind_of(channel)["name"].format(rest)
    if config.audio_filename_callback:
        filename = config.audio_filename_callback(filename)
    track: messages.Track = {"path": files.find(filename, "audio/")}
    clauses = re.findall(r"(from|to|loop|silence|volume)\s+([\d.]+)", prefix[1] if prefix else "")
    for word, value in clauses:
        track[word] = float(value)
    if not track["path"] and "silence" not in track:
        notice(f"The sound {rest} is missing.")
    return track


def describe_channels() -> dict[str, messages.Channel]:
    described: dict[str, messages.Channel] = {}
    for name, channel in shown.channels.items():
        own = described[str(name)] = {
            "serial": channel.serial,
            "event": channel.event,
            "queue": [describe_track(track, name) for track in channel.queue],
            "loop": [describe_track(track, name) for track in channel.loop],
            "fadein": channel.fadein,
            "fadeout": channel.fadeout,
            "volume": channel.volume * loudness(name, kind_of(name)["mixer"]),
            "paused": channel.paused,
            "pan": shown.channel_pans.get(name, 0),
            "overlaps": name in config.auto_channels,
        }
        if channel.listener:
            own["finished"] = channel.finished
        if preferences.emphasize_audio and name not in config.emphasize_audio_channels:
            own["yields"] = {
                "to": [str(one) for one in config.emphasize_audio_channels],
                "volume": config.emphasize_audio_volume,
                "seconds": config.emphasize_audio_time,
            }
    return described


def define_automatic_audio() -> None:
    named = (*config.audio_directories, config.audio_directory)
    folders = tuple(f"{folder}/" for folder in named if folder)
    for path in renpy.list_files():
        stem, extension = posixpath.splitext(posixpath.basename(path).lower())
        is_audio = extension in (".wav", ".mp2", ".mp3", ".ogg", ".opus", ".flac")
        if is_audio and path.startswith(folders):
            vars(named_store("audio")).setdefault(stem, path)


@api
def play_(filename: AudioFiles, channel: ChannelName | None = None, **options: Any) -> None:
    play(filename, channel or config.play_channel, loop=False, **options)


def on_sound_channel(function: Callback, position: int) -> Any:
    return lambda *args, **kwargs: function(
        *args, **({} if len(args) > position else {"channel": "sound"}) | kwargs
    )


WITH_CHANNEL_AT: dict[str, tuple[Any, int]] = {
    "play": (play, 1),
    "queue": (queue, 1),
    "stop": (stop, 0),
    "get_playing": (get_playing, 0),
    "set_volume": (set_volume, 2),
    "set_pan": (set_pan, 2),
    "set_queue_empty_callback": (set_queue_empty_callback, 1),
    "set_pause": (set_pause, 1),
    "is_playing": (lambda channel="music": get_playing(channel) is not None, 0),
    "get_pause": (lambda channel="music": shown.channels.get(channel, Channel()).paused, 0),
    "get_loop": (
        lambda channel="music": list(shown.channels.get(channel, Channel()).loop) or None,
        0,
    ),
}
SHARED = dict(
    register_channel=register_channel,
    _loudness=loudness,
    channel_defined=kinds.__contains__,
    set_mixer=lambda channel, mixer, default=False: kind_of(channel).update(mixer=mixer),
    get_all_mixers=lambda: sorted({kind["mixer"] for kind in kinds.values()}),
)
music = module(
    "renpy.music",
    "renpy.music",
    **SHARED,
    **{name: function for name, (function, _) in WITH_CHANNEL_AT.items()},
)
sound = module(
    "renpy.sound",
    "renpy.sound",
    **SHARED,
    **{name: on_sound_channel(*pair) for name, pair in WITH_CHANNEL_AT.items()},
)
module("renpy.audio", music=music, sound=sound)
module("renpy.audio.filter", "renpy.audio.filter")
named_store("audio")
