"""How far a track has got. Only the stage knows, so this is what it last said."""

from ..core.aliases import ChannelName
from ..core.library import public
from ..core.state import shown
from ..screens.behavior import Adjustment, BarValue
from .audio import get_playing, music, on_sound_channel, sound


def heard(channel: ChannelName) -> tuple[float, float] | None:
    """The position and the duration, if the channel plays."""
    shown.reads_track_times = True
    own = shown.channels.get(channel)
    time = shown.track_times.get(str(channel))
    if own and time and time["serial"] == own.serial:
        return time["position"], time["duration"]
    return None if get_playing(channel) is None else (0.0, 0.0)


def get_pos(channel: ChannelName = "music") -> float | None:
    time = heard(channel)
    return time and time[0]


def get_duration(channel: ChannelName = "music") -> float:
    time = heard(channel)
    return time[1] if time else 0.0


@public
class AudioPositionValue(BarValue):
    def __init__(self, channel: ChannelName = "music", update_interval: float = 0.1) -> None:
        self.channel = channel

    def get_pos_duration(self) -> tuple[float, float]:
        return get_pos(self.channel) or 0.0, get_duration(self.channel) or 1.0

    def get_adjustment(self) -> Adjustment:
        position, duration = self.get_pos_duration()
        return Adjustment(duration, position)


for function in (get_pos, get_duration):
    setattr(music, function.__name__, function)
    setattr(sound, function.__name__, on_sound_channel(function, 0))
