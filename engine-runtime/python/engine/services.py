"""What the interpreter asks for between statements: loading, snapshots, and the game's state."""

import copy
import itertools
import re
import types
from collections.abc import Mapping, Sequence

from .core import compiler, snapshot
from .core.files import archive_names, check_archives
from .core.host import Signal, report, unsupported
from .core.library import renpy
from .core.state import config, persistent, preferences, shown, state
from .core.stores import ENGINE_VARIABLES, named_store, stores
from .display.images import define_automatic_images
from .display.path_names import define_images_by_path
from .messages import Answer, StoryEvent
from .screens.settings import first_preferences
from .search import lasting
from .story import control, interaction
from .story.audio import define_automatic_audio
from .story.control import NewGame
from .story.languages import finish_styles

MAX_VALUE_LENGTH = 500
snapshots: dict[int, snapshot.Snapshot] = {}
snapshot_numbers = itertools.count()


def run_extensions() -> None:
    """The engine runs the `.rpe.py` files of the game and of `libs` before any script."""
    for path in renpy.list_files():
        if re.fullmatch(r"(libs/)?[^/]+\.rpe(\.py)?", path):
            try:
                if path.endswith(".py"):
                    exec(compile(renpy.open_file(path).read(), path, "exec"), {"renpy": renpy})
                else:
                    unsupported(f"the extension {path}")
            except Exception as error:
                report(error)


def make_stores(names: Sequence[str], variants: Sequence[str]) -> None:
    config.variants = [*variants, None]
    for name in names:
        named_store(name)
    config.archives = archive_names()
    run_extensions()


def finish_loading(is_watched: bool) -> None:
    state.is_watched = is_watched
    define_automatic_images()
    define_images_by_path()
    define_automatic_audio()
    state.loading = False
    finish_styles(NewGame.defaulted)
    check_archives()
    for (
        name
    ) in "text_cps afm_time afm_enable emphasize_audio voice_sustain show_empty_window".split():
        if (value := getattr(config, f"default_{name}")) not in (None, False):
            setattr(preferences, name, value)
    for mixer in ("music", "sfx", "voice"):
        if (volume := getattr(config, f"default_{mixer}_volume")) not in (1.0, None):
            preferences.set_volume(mixer, volume)
    first_preferences.update(copy.deepcopy(vars(preferences)))
    for callback in config.display_start_callbacks if is_watched else ():
        callback()
    config.window_title = config.window_title or config.name or None
    persistent._version = config.version
    lasting.note_loaded()
    Draws.while_loading = take_draws()
    NewGame.loaded = snapshot.take(snapshot.story_roots())


def new_game(
    seed: int, language: str | None, from_beginning: bool, data: Mapping[str, str]
) -> None:
    state.from_beginning = from_beginning
    seed_draws(seed)
    if data:
        lasting.set_lasting_data(data)
    try:
        usual = config.language or config.default_language or preferences.language
        control.begin_game(language or usual)
    except Exception as error:
        report(error)
    seed_draws(seed)


def play_again() -> None:
    try:
        control.begin_game(state.language)
    except Exception as error:
        report(error)


class Draws:
    """Whether the game has drawn a random number. Snapshots leave this as it is."""

    last = snapshot.draws_so_far()
    has_drawn = while_loading = False


def take_draws() -> bool:
    """Whether there was a draw since the last call."""
    before = Draws.last
    Draws.last = snapshot.draws_so_far()
    has_drawn = Draws.has_drawn
    Draws.has_drawn = False
    return has_drawn or before != Draws.last


def seed_draws(seed: int) -> None:
    Draws.has_drawn = take_draws()
    control.seed_game(seed)
    Draws.last = snapshot.draws_so_far()


def save() -> int:
    shown.styles.sealed = True
    snapshots[number := next(snapshot_numbers)] = snapshot.take_all()
    return number


def restore(number: int) -> None:
    snapshot.restore(snapshots[number])
    Draws.last = snapshot.draws_so_far()


def forget(numbers: Sequence[int]) -> None:
    for number in numbers:
        snapshots.pop(number, None)


def answer_in_place(answer: Answer) -> StoryEvent | None:
    waiting = shown.interaction
    try:
        return None if waiting is None or interaction.answered(waiting, answer) else waiting.event()
    except Signal, Exception, compiler.EndlessLoop:
        return None


def player_preferences() -> dict[str, object]:
    return {
        name: value
        for name, value in vars(preferences).items()
        if isinstance(value, (str, int, float, dict, type(None)))
    }


def is_story_variable(name: str, value: object) -> bool:
    is_code = (
        isinstance(value, (type, types.ModuleType))
        or callable(value)
        or type(value).__module__.startswith("engine")
    )
    return not is_code and not name.startswith("_") and name not in (*ENGINE_VARIABLES, "nvl_list")


def as_python(value: object) -> str:
    try:
        has_no_repr = type(value).__repr__ is object.__repr__ and hasattr(value, "__dict__")
        text = f"{type(value).__name__}({vars(value)!r})" if has_no_repr else repr(value)
        return text[:MAX_VALUE_LENGTH]
    except Exception:
        return type(value).__name__


def watched_variables() -> list[tuple[str, object]]:
    """The variables that a writer would watch."""
    by_prefix = {
        f"{name}.".removeprefix("store."): store
        for name, store in stores.items()
        if name not in ("store.gui", "store.audio", "store.build")
    }
    return [
        (prefix + name, value)
        for prefix, holder in {**by_prefix, "persistent.": persistent}.items()
        for name, value in vars(holder).items()
        if is_story_variable(name, value)
    ]


def story_variables() -> list[tuple[str, str]]:
    return sorted((name, as_python(value)) for name, value in watched_variables())
