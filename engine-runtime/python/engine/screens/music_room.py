"""The music room. The stage tells it when a track ends."""

import random

from ..core.aliases import ActionLike, ChannelName
from ..core.library import public
from ..core.state import shown, story_random
from ..story import audio
from .behavior import Action, CallbackAction, run


@public
class MusicRoom:
    def __init__(
        self,
        channel: ChannelName = "music",
        fadeout: float = 0.0,
        fadein: float = 0.0,
        loop: bool = True,
        single_track: bool = False,
        shuffle: bool = False,
        stop_action: ActionLike = None,
    ) -> None:
        self.channel = channel
        self.fadeout = fadeout
        self.fadein = fadein
        self.loop = loop
        self.single_track = single_track
        self.shuffle = shuffle and not single_track
        self.stop_action = stop_action
        self.playlist: list[str] = []
        self.always_unlocked: set[str] = set()
        self.action: dict[str, ActionLike] = {}
        self._shuffled: list[str] = []
        self._announced: str | None = None

    def add(self, filename: str, always_unlocked: bool = False, action: ActionLike = None) -> None:
        self.playlist.append(filename)
        self.action[filename] = action
        if always_unlocked:
            self.always_unlocked.add(filename)

    def is_unlocked(self, filename: str) -> bool:
        return filename in self.always_unlocked or audio.seen_audio(filename)

    def unlocked_playlist(self) -> list[str]:
        if self.shuffle and len(self._shuffled) != len(self.playlist):
            self._shuffled = random.sample(self.playlist, len(self.playlist))
        return list(filter(self.is_unlocked, self._shuffled if self.shuffle else self.playlist))

    def _playing(self) -> str | None:
        return audio.get_playing(self.channel)

    def _tracks_from(self, first: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """What plays once, and what repeats after that."""
        tracks = [first] if self.single_track else self.unlocked_playlist()
        at = tracks.index(first)
        if not self.loop:
            return tuple(tracks[at:]), ()
        rotated = (*tracks[at:], *tracks[:at])
        return rotated, rotated

    def play(self, filename: str | None = None, offset: int = 0) -> None:
        tracks = self.unlocked_playlist()
        if not tracks:
            return
        wanted = filename or self._playing()
        first = tracks[((tracks.index(wanted) if wanted in tracks else 0) + offset) % len(tracks)]
        queue, _ = self._tracks_from(first)
        audio.play(queue, self.channel, loop=self.loop, fadeout=self.fadeout, fadein=self.fadein)
        audio.follow(self.channel, self._track_changed)
        self._track_changed()

    def _track_changed(self) -> None:
        playing = self._playing()
        if playing != self._announced:
            self._announced = playing
            run(self.stop_action if playing is None else self.action.get(playing))

    def next(self) -> None:
        self.play(offset=1 if self._playing() else 0)

    def previous(self) -> None:
        self.play(offset=-1)

    def _play_or_resume(self, filename: str | None) -> None:
        if filename and self._playing() == filename and self._is_paused():
            audio.set_pause(False, self.channel)
        else:
            self.play(filename)

    def _is_paused(self) -> bool:
        return shown.channels.get(self.channel, audio.Channel()).paused

    def stop(self) -> None:
        audio.stop(self.channel, self.fadeout)
        self._track_changed()

    def _set(self, setting: str, value: bool) -> None:
        """Changes what follows the track that is playing, and lets that play on."""
        setattr(self, setting, value)
        if value and setting != "loop":
            setattr(self, "shuffle" if setting == "single_track" else "single_track", False)
        playing = self._playing()
        if playing is not None and playing in self.unlocked_playlist():
            queue, loop = self._tracks_from(playing)
            channel = shown.channels[self.channel]
            past = tuple(channel.track(at) or "" for at in range(channel.finished))
            shown.channels[self.channel] = channel._replace(queue=past + queue, loop=loop)

    def _setter(self, setting: str, value: bool) -> Action:
        return CallbackAction(
            lambda: self._set(setting, value), selected=lambda: getattr(self, setting) == value
        )

    def _toggler(self, setting: str) -> Action:
        return CallbackAction(
            lambda: self._set(setting, not getattr(self, setting)),
            selected=lambda: getattr(self, setting),
        )

    def Play(self, filename: str | None = None) -> Action:
        if filename is not None and filename not in self.playlist:
            raise ValueError(f"{filename!r} has not been added to this music room.")
        return CallbackAction(
            lambda: self._play_or_resume(filename),
            sensitive=lambda: filename is None or self.is_unlocked(filename),
            selected=lambda: filename is not None and self._playing() == filename,
        )

    def RandomPlay(self) -> Action:
        return CallbackAction(
            lambda: self.play(story_random.choice(self.unlocked_playlist() or [None]))
        )

    def Next(self) -> Action:
        return CallbackAction(self.next)

    def Previous(self) -> Action:
        return CallbackAction(self.previous)

    def Stop(self) -> Action:
        return CallbackAction(self.stop, selected=lambda: not self._playing())

    def TogglePlay(self) -> Action:
        return CallbackAction(
            lambda: self.stop() if self._playing() else self.play(), selected=self._playing
        )

    def TogglePause(self) -> Action:
        return CallbackAction(
            lambda: audio.set_pause(not self._is_paused(), self.channel),
            sensitive=self._playing,
            selected=self._is_paused,
        )

    def SetLoop(self, value: bool) -> Action:
        return self._setter("loop", value)

    def SetSingleTrack(self, value: bool) -> Action:
        return self._setter("single_track", value)

    def SetShuffle(self, value: bool) -> Action:
        return self._setter("shuffle", value)

    def ToggleLoop(self) -> Action:
        return self._toggler("loop")

    def ToggleSingleTrack(self) -> Action:
        return self._toggler("single_track")

    def ToggleShuffle(self) -> Action:
        return self._toggler("shuffle")
