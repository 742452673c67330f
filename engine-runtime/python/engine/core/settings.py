"""`config` and `preferences`. The API table has the names and first values of their fields."""

import collections
from typing import Any

from .engine_names import PartialList, listed, unknown_name, value_of
from .host import unsupported
from .releases import settings_of


class Volumes:
    """`preferences.volume`, which has a field for each mixer."""

    def __init__(self, preferences: Preferences) -> None:
        vars(self)["_preferences"] = preferences

    def __getattr__(self, mixer: str) -> float:
        if mixer.startswith("_"):
            raise AttributeError(mixer)
        return vars(self)["_preferences"].get_volume(mixer)

    def __setattr__(self, mixer: str, volume: float) -> None:
        vars(self)["_preferences"].set_volume(mixer, volume)


class Preferences:
    def __init__(self) -> None:
        self.language: str | None = None
        self.text_cps = 0
        self.afm_time = 15
        self.afm_enable = False
        self.transitions = 2
        self.fullscreen = self.skip_unseen = self.skip_after_choices = False
        self.font_size = self.font_line_spacing = 1.0
        self.desktop_rollback_side = self.mobile_rollback_side = "disable"
        self.volumes: dict[str, float] = {}
        self.mute: dict[str, bool] = {}

    def __getattr__(self, name: str) -> Any:
        facts = None if name.startswith("__") else listed(f"preferences.{name}")
        if facts is None:
            raise AttributeError(f"There is no preference named {name!r}.")
        return vars(self).setdefault(name, value_of(facts))

    @property
    def volume(self) -> Volumes:
        return Volumes(self)

    def get_all_mixers(self) -> list[str]:
        return sorted({"music", "sfx", "voice", *self.volumes})

    def get_volume(self, mixer: str) -> float:
        return self.volumes.get(mixer, 1.0)

    def set_volume(self, mixer: str, volume: float) -> None:
        self.volumes[mixer] = volume

    def get_mute(self, mixer: str) -> bool:
        return self.mute.get(mixer, False)

    def set_mute(self, mixer: str, mute: bool) -> None:
        self.mute[mixer] = mute

    get_mixer = get_volume
    set_mixer = set_volume


LISTS_BY_KEY = "default_keymap pad_bindings language_callbacks preferences".split()


KEYMAP = dict(
    dismiss="mouseup_1 K_RETURN K_SPACE K_KP_ENTER",
    game_menu="mouseup_3 K_ESCAPE",
    rollback="mousedown_4 K_PAGEUP",
    rollforward="mousedown_5 K_PAGEDOWN",
    hide_windows="mouseup_2 h",
    input_enter="K_RETURN K_KP_ENTER",
    focus_left="K_LEFT",
    focus_right="K_RIGHT",
    focus_up="K_UP",
    focus_down="K_DOWN",
)


class Config:
    """A setting gets its first value when it is first read. Those here differ from the table's."""

    def __init__(self) -> None:
        vars(self).update(
            locked=True,
            screen_width=800,
            screen_height=600,
            emphasize_audio_volume=0.8,
            gamedir="/project/game",
            basedir="/project",
            savedir="/project/game/saves",
            renpy_base="/project",
            logdir="/project",
            thumbnail_width=256,
            thumbnail_height=144,
            default_music_volume=1.0,
            default_sfx_volume=1.0,
            default_voice_volume=1.0,
            keymap=collections.defaultdict(
                PartialList, {name: PartialList(keys.split()) for name, keys in KEYMAP.items()}
            ),
        )

    def __getattr__(self, name: str) -> Any:
        # Not stored, so that a game which turns it off can be told from one that says nothing.
        if name == "developer":
            return False
        facts = None if name.startswith("__") else listed(f"config.{name}")
        if facts is None:
            raise unknown_name(f"config.{name} is not a known configuration variable.")
        value = collections.defaultdict(PartialList) if name in LISTS_BY_KEY else value_of(facts)
        # A game reaches for a list or a dictionary in order to change it.
        if facts["preview"] == "not supported" and isinstance(value, (list, dict)):
            unsupported(f"config.{name}")
        return vars(self).setdefault(name, value)

    def __setattr__(self, name: str, value: object) -> None:
        facts = listed(f"config.{name}")
        if facts is None and name not in vars(self) and self.locked:
            raise unknown_name(f"config.{name} is not a known configuration variable.")
        if facts and facts["preview"] == "not supported" and value != value_of(facts):
            unsupported(f"config.{name}")
        if name == "script_version" and isinstance(value, tuple):
            vars(self).update(settings_of(value))
        vars(self)[name] = value
