"""The Python half of `machine/plain-lines.ts`."""

from collections.abc import Sequence
from typing import Any

from ..core.state import config, preferences, shown
from ..core.stores import lookup, variables
from ..core.text import translations
from ..display.scene import master_images
from ..messages import PlainLine, PlainSpeakers
from . import say_attributes
from .characters import ADVCharacter
from .speakers import eval_who
from .voice import speak

# With any of these set, the game's own code has a part in each line.
HOOKS = """statement_callbacks say_menu_text_filter say_menu_text_filters say_arguments_callback
auto_voice history_callbacks interact_callbacks start_interact_callbacks
speaking_attribute overlay_functions window_overlay_functions""".split()


def speaker_named(who: str) -> Any:
    return eval_who(who) if who else lookup("narrator")


def is_plain(speaker: object) -> bool:
    if type(speaker) is not ADVCharacter or not speaker.is_only_seen():
        return False
    name = speaker.name
    has_fixed_name = name is None or (type(name) is str and "[" not in str(name))
    adds_text = (
        speaker.who_prefix or speaker.who_suffix or speaker.what_prefix or speaker.what_suffix
    )
    is_special = (
        speaker.dynamic
        or speaker.condition is not None
        or speaker.statement_name
        or speaker.mode != "say"
    )
    return has_fixed_name and speaker.interact and not adds_text and not is_special


def plain_speakers(speakers: Sequence[str]) -> PlainSpeakers | None:
    is_settled = not shown.in_nvl and (
        variables.get("_window") or not variables.get("_window_auto")
    )
    is_quiet = shown.transition is None and shown.voice is None and shown.interaction is None
    is_quiet = is_quiet and not shown.has_new_images and not variables.get("default_transition")
    if (
        not is_settled
        or not is_quiet
        or any(map(vars(config).get, HOOKS))
        or translations.get(preferences.language)
    ):
        return None
    try:
        found = {who: speaker_named(who) for who in speakers}
    except Exception:
        return None
    return {
        "images": master_images(),
        "names": {who: one.name or None for who, one in found.items() if is_plain(one)},
        "kept": config.history_length or 1,
    }


def pass_lines(count: int, kept: Sequence[PlainLine]) -> None:
    speak(None)
    shown.serial += count
    shown.events += count - len(kept)
    for who, what in kept:
        speaker = speaker_named(who)
        shown.events += 1
        speaker.do_done(speaker.name, what)
    who, what = kept[-1]
    variables.update(_last_say_who=who or None, _last_say_what=what)
    shown.say_arguments = ((), {"interact": True})
    say_attributes.take(speaker_named(who))
