"""The lines that have been said, for the game's own history screen."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from ..core.library import public
from ..core.state import Record, config, shown, state
from ..core.stores import variables
from .voice import voice_of_line

if TYPE_CHECKING:
    from .characters import ADVCharacter


@public
class HistoryEntry(Record):
    who = what = multiple = None


def entry_for(
    speaker: ADVCharacter, kind: str, who: str | None, what: str, fields: Mapping[str, object]
) -> HistoryEntry | None:
    if not (config.history_length and variables.get("_history") and what):
        return None
    looks = {f"{part}_args": speaker.parts[part] for part in ("who", "what", "window", "show")}
    return HistoryEntry(
        kind=kind,
        who=who,
        what=what,
        image_tag=speaker.image_tag,
        multiple=speaker.multiple,
        rollback_identifier=shown.events,
        **{"voice": voice_of_line(), **looks, **fields},
    )


def add(
    speaker: ADVCharacter, kind: str, who: str | None, what: str, fields: Mapping[str, object]
) -> None:
    if entry := entry_for(speaker, kind, who, what, fields):
        for callback in config.history_callbacks:
            callback(entry)
        variables["_history_list"].append(entry)
        del variables["_history_list"][: -config.history_length]


def add_current(speaker: ADVCharacter, who: str | None, what: str) -> HistoryEntry | None:
    """Only someone who is watching can open the history during a line."""
    if not (state.is_watched and config.history_current_dialogue):
        return None
    if entry := entry_for(speaker, "current", who, what, {}):
        variables["_history_list"].append(entry)
    return entry


def remove_current(entry: HistoryEntry | None) -> None:
    if entry and variables["_history_list"][-1:] == [entry]:
        remove_last()


def remove_last() -> None:
    if variables.get("_history"):
        del variables["_history_list"][-1:]
