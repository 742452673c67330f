"""Everything that a playthrough changes apart from the game's own variables."""

import random
from collections.abc import Callable, Iterator, Mapping, MutableMapping, Sequence
from typing import TYPE_CHECKING, Any, Literal

from .aliases import Callback, ChannelName, TransitionLike
from .library import Frozen, library, module, renpy
from .settings import Config, Preferences

if TYPE_CHECKING:
    from ..display.scene import Entry
    from ..display.styles import Sheet
    from ..live.clocks import Clock
    from ..story.audio import Channel
    from ..story.frame import Scene
    from ..story.interaction import Interaction


class Fields:
    """An object on which a name that was never set is None."""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return None


class SeenMapping(MutableMapping[Any, bool]):
    """The engine keeps what has been seen in dictionaries, which games look into and clear."""

    def __init__(self, seen: set[Any]) -> None:
        self.seen = seen

    def __getitem__(self, key: object) -> bool:
        if key not in self.seen:
            raise KeyError(key)
        return True

    def __setitem__(self, key: object, _value: bool) -> None:
        self.seen.add(key)

    def __delitem__(self, key: object) -> None:
        self.seen.remove(key)

    def __iter__(self) -> Iterator[Any]:
        return iter(list(self.seen))

    def __len__(self) -> int:
        return len(self.seen)


def seen_sets() -> dict[str, set[Any]]:
    return {
        "_seen_ever": state.seen_labels,
        "_seen_images": state.seen_images,
        "_seen_audio": state.seen_audio,
        "_chosen": shown.chosen,
    }


class Persistent(Fields):
    # What each `default` statement does, by the field that it sets.
    _defaults: dict[str, Callable[[], None]] = {}

    def __getattr__(self, name: str) -> Any:
        seen = seen_sets().get(name) if name.startswith(("_seen", "_chosen")) else None
        return super().__getattr__(name) if seen is None else SeenMapping(seen)

    def _clear(self, progress: bool = False) -> None:
        for seen in seen_sets().values() if progress else ():
            seen.clear()
        for name in [name for name in vars(self) if not name.startswith("_")]:
            delattr(self, name)
        for name, apply_default in Persistent._defaults.items():
            if name not in vars(self):
                apply_default()

    def _hasattr(self, name: str) -> bool:
        return name in vars(self)


class StoryRandom(random.Random):
    """Overrides random() as the engine does, which changes how Python derives whole numbers."""

    random = random.Random.random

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
        # The sticky layer of each tag that was last shown off its usual one.
        self.sticky: dict[str, str] = dict(outer.sticky) if outer else {}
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
        self.queue_fillers: dict[ChannelName, Callback | None] = {}
        self.track_times: Mapping[str, Any] = {}
        # Whether the game has asked for those since the last wait ended.
        self.reads_track_times = False
        self.statement = "init"
        # Widgets, by their keys.
        self.focus: str | None = None
        self.captured: dict[str, str | None] = {}
        self.editing: object = None
        self.typed: dict[str | None, str] = {}
        self.speakers_so_far = 0
        self.interaction: Interaction | None = None
        self.transition: TransitionLike = None
        self.speaker: tuple[str, ...] | None = None
        self.earlier_speaker: tuple[str, ...] | None = None
        # Those of the last line, which `extend` uses again.
        self.say_arguments: tuple[Sequence[object], dict[str, Any]] = ((), {})
        # The next line's voice tag and file. True lets the last line's voice go on.
        self.voice: tuple[str | None, str] | Literal[True] | None = None
        self.tooltip: object = None
        self.chosen: set[tuple[str | None, str]] = set()
        self.old_scene: Scene | None = None
        self.voice_replay: tuple[str | None, str] | None = None
        # What `config.voice_callbacks` were last told of.
        self.voice_playing: object = None
        self.in_nvl = False
        # Whether `old_scene` lacks an empty textbox, which is made only if a transition needs it.
        self.old_scene_has_window = False
        self.transition_priority = 0
        # Set from a load until the player goes on.
        self.load_transition: TransitionLike = None
        # Whether `_scene_show_hide_transition` is due before the next statement.
        self.has_new_images = False
        self.rollback_floor = 0
        # The label that a jump or a call is on its way to.
        self.arrival: str | None = None
        self.pointer: tuple[int, int] = (0, 0)
        # By the key of each displayable that a game draws. It is replaced, never changed.
        self.clocks: dict[str, Clock] = {}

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
