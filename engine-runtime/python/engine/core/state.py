"""Everything that a playthrough changes apart from the game's own variables."""

import collections
import random
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Literal

from .aliases import ChannelName, TransitionLike
from .library import Frozen, library, module, renpy

if TYPE_CHECKING:
    from ..display.scene import Entry
    from ..display.styles import Sheet
    from ..story.audio import Channel
    from ..story.frame import Scene
    from ..story.interaction import Interaction


class Fields:
    """An object on which a name that was never set is None."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return None


class Persistent(Fields):
    def _clear(self, progress: bool = False) -> None:
        for name in [name for name in vars(self) if not name.startswith("_")]:
            delattr(self, name)

    def _hasattr(self, name: str) -> bool:
        return name in vars(self)


class Preferences(Fields):
    def __init__(self) -> None:
        self.text_cps = 0
        self.afm_time = 15
        self.afm_enable = False
        self.transitions = 2
        self.fullscreen = self.skip_unseen = self.skip_after_choices = False
        self.font_size = self.font_line_spacing = 1.0
        self.desktop_rollback_side = self.mobile_rollback_side = "disable"
        self.volumes: dict[str, float] = {}
        self.mute: dict[str, bool] = {}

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


LIST_SETTINGS = """archives overlay_screens always_shown_screens underlay clear_layers top_layers
bottom_layers menu_clear_layers detached_layers sticky_layers character_id_prefixes
lint_ignore_redefine lint_ignore_replaces lint_hooks preload_fonts pygame_events searchpath
file_page_names translate_clean_stores translate_files per_frame_screens automatic_images_strip
main_menu_stop_channels autoreload_blacklist emphasize_audio_channels transient_layers
overlay_layers context_clear_layers main_menu game_menu voice_mixers tts_substitutions""".split()
DICT_SETTINGS = """adjust_attributes default_attribute_callbacks custom_text_tags
self_closing_custom_text_tags displayable_prefix font_replacement_map font_name_map font_transforms
ftfont_scale ftfont_vertical_extent_scale gestures hyperlink_handlers label_overrides layer_clipping
layer_transforms tag_layer tag_transform tag_zorder translations auto_channels special_namespaces
replay_scope textshader_callbacks all_preferences image_buttons image_labels""".split()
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


class Bindings(list[Any]):
    """Holds only what the stage uses, so removing one of the engine's own entries must not fail."""

    def remove(self, value: object) -> None:
        self[:] = [one for one in self if one != value]


class Config:
    """Accepts any setting. Lists and dictionaries are made when a game first reaches for them."""

    def __init__(self) -> None:
        vars(self).update(
            screen_width=800,
            screen_height=600,
            layers=["master", "transient", "screens", "overlay"],
            name="",
            version="",
            default_tag_layer="master",
            old_substitutions=True,
            new_substitutions=True,
            extend_interjection="{fast}",
            search_prefixes=["", "images/"],
            side_image_prefix_tag="side",
            window_auto_hide=["scene", "call screen", "menu", "say-centered"],
            narrator_menu=True,
            window_auto_show=["say", "menu-with-caption"],
            gamedir="/project/game",
            basedir="/project",
            savedir="/project/game/saves",
            renpy_base="/project",
            logdir="/project",
            has_music=True,
            has_sound=True,
            has_voice=True,
            has_autosave=True,
            has_quicksave=True,
            rollback_enabled=True,
            allow_skipping=True,
            thumbnail_width=256,
            thumbnail_height=144,
            variants=["large", "pc", None],
            fade_music=0.0,
            voice_filename_format="{filename}",
            play_channel="audio",
            framerate=100,
            skip_delay=5,
            hard_rollback_limit=100,
            rollback_length=128,
            default_music_volume=1.0,
            default_sfx_volume=1.0,
            default_voice_volume=1.0,
            autosave_slots=10,
            quicksave_slots=10,
            tl_directory="tl",
            keymap=collections.defaultdict(
                Bindings, {name: Bindings(keys.split()) for name, keys in KEYMAP.items()}
            ),
        )

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        # Not stored, so that a game which turns it off can be told from one that says nothing.
        if name == "developer":
            return False
        if name in DICT_SETTINGS:
            return vars(self).setdefault(name, {})
        if name in LISTS_BY_KEY:
            return vars(self).setdefault(name, collections.defaultdict(Bindings))
        if name in LIST_SETTINGS or name.endswith(("_callbacks", "_functions", "_filters")):
            return vars(self).setdefault(name, [])
        return vars(self).setdefault(name, None)


class StoryRandom(random.Random):
    """Overrides random() as the engine does, which changes how Python derives whole numbers."""

    def random(self) -> float:
        return super().random()

    def Random(self, seed: float | str | bytes | None = None) -> StoryRandom:
        return StoryRandom(self.random() if seed is None else seed)


class Call:
    def __init__(self, back: str | None) -> None:
        self.back = back
        self.shadowed: dict[str, Any] = {}


class Context:
    """A menu or a called-in label gets a context of its own, with its own stage and call stack."""

    def __init__(self, outer: Context | None = None) -> None:
        self.calls = [Call(None)]
        self.layers: dict[str, tuple[Entry, ...]] = dict(outer.layers) if outer else {}
        self.attributes: dict[tuple[str, str], tuple[str, ...]] = (
            dict(outer.attributes) if outer else {}
        )
        self.cameras: dict[tuple[str, str], tuple[int, tuple[Any, ...]]] = (
            dict(outer.cameras) if outer else {}
        )
        self._main_menu = self._menu = False
        self.outer = outer


class State:
    def __init__(self) -> None:
        self.context = Context()
        self.passed: tuple[tuple[Any, ...], dict[str, Any]] | None = None
        self.seen_labels: set[str] = set()
        self.seen_images: set[tuple[str, ...]] = set()
        self.seen_audio: set[str] = set()
        self.from_beginning = False
        # Whether someone is looking at the stage, as against reading events.
        self.is_watched = False
        self.language: str | None = None
        self.loading = True
        self.leaving: BaseException | None = None
        self.menu_arguments: tuple[Sequence[object] | None, dict[str, Any] | None] = (None, None)
        # The lasting and the temporary image attributes of the line that is being said.
        self.say_attributes: tuple[Sequence[str], Sequence[str]] = ((), ())


class Presentation:
    """What is only seen or heard. Two states that differ only here play alike."""

    styles: Sheet

    def __init__(self) -> None:
        self.serial = self.events = 0
        self.channels: dict[ChannelName, Channel] = {}
        self.channel_volumes: dict[ChannelName, float] = {}
        self.channel_pans: dict[ChannelName, float] = {}
        self.statement = "init"
        # Widgets, by their keys.
        self.focus: str | None = None
        self.captured: dict[str, str | None] = {}
        self.editing: object = None
        self.speakers_so_far = 0
        self.interaction: Interaction | None = None
        self.transition: TransitionLike = None
        self.speaker: tuple[str, ...] | None = None
        # The next line's voice tag and file. True lets the last line's voice go on.
        self.voice: tuple[str | None, str] | Literal[True] | None = None
        self.tooltip: object = None
        self.chosen: set[tuple[str | None, str]] = set()
        self.old_scene: Scene | None = None
        self.voice_replay: tuple[str | None, str] | None = None
        self.in_nvl = False
        self.rollback_floor = 0

    def next_serial(self) -> int:
        """Identifies something shown, so that the stage knows when to restart its animation."""
        self.serial += 1
        return self.serial


class Record(Frozen):
    def __init__(self, **fields: object) -> None:
        vars(self).update(fields)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(name)


state = State()
shown = Presentation()
config: Any = Config()
persistent: Any = Persistent()
preferences: Any = Preferences()
story_random = StoryRandom(0)

library.update(
    config=config,
    library=config,
    persistent=persistent,
    preferences=preferences,
    _preferences=preferences,
)
vars(renpy).update(config=config, random=story_random, session={})
module(
    "renpy.game", persistent=persistent, preferences=preferences, context=lambda *_: state.context
)
