"""Makes one answer of all that displayables have done while the story waited.

Ticks are not recorded: there are sixty a second, and they depend on the clock. Their outcome is.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from ..core.host import Signal, notice
from ..core.state import config, persistent, preferences, shown, state
from ..core.stores import stores
from ..display.view import Custom, Displayable, takes_events
from ..messages import Played
from ..story import interaction
from ..story.frame import describe_stage
from .clocks import set_clocks

# What steers the story, or a label that is to be called in a context of its own.
type Ending = Signal | Callable[[], object] | None


class Record(NamedTuple):
    changes: list[Any]
    clocks: list[float | None]
    pointer: tuple[int, int]
    serials: int
    transition: Any
    ending: Ending


def customs_on_stage() -> dict[str, Custom]:
    return describe_stage(shown.interaction.picks if shown.interaction else [])[1].customs


def roots_of(customs: dict[str, Custom]) -> dict[str, Any]:
    own = [one.displayable for one in customs.values() if one.is_in_playthrough]
    return {
        **{name: vars(store) for name, store in stores.items()},
        **dict(state=state, persistent=persistent, preferences=preferences, config=config),
        "channels": shown.channels,
        **{f"{type(one).__name__} {at}": one for at, one in enumerate(own)},
    }


class Recording:
    def __init__(self, customs: dict[str, Custom]) -> None:
        # Pickling is slow to import, and most games never need it.
        from .changes import Baseline

        self.baseline = Baseline(roots_of(customs) if customs else {})
        self.serial = shown.serial
        self.ending: Ending = None
        waiting = shown.interaction
        # At a line, a displayable is taken for an effect until it takes a click or a key.
        self.is_played = waiting is not None and waiting.fields["event"] != "say"

    def is_only_seen(self, value: object) -> bool:
        if isinstance(value, Displayable):
            return not (self.is_played and takes_events(value))
        return value is shown.channels

    def finish(self, customs: dict[str, Custom]) -> Played:
        changes, is_only_seen = self.baseline.changes(self.is_only_seen)
        clocks = [shown.clocks[key].seconds if key in shown.clocks else None for key in customs]
        serials = shown.serial - self.serial
        record = Record(changes, clocks, shown.pointer, serials, shown.transition, self.ending)
        try:
            text = self.baseline.written(tuple(record))
        except Exception as error:
            notice(f"What a displayable changed cannot be kept, and is undone: {error}")
            text = self.baseline.written(tuple(record._replace(changes=[], transition=None)))
        if self.ending is not None:
            return {"record": text, "kind": "ending"}
        is_pointer_kept = self.is_played and not customs
        return {"record": text, "kind": "look" if is_only_seen and not is_pointer_kept else "state"}


def replay(played: Played) -> None:
    from .changes import Reader, apply

    customs = customs_on_stage()
    try:
        reader = Reader(played["record"], roots_of(customs))
        record = Record(*reader.load())
        apply(record.changes)
    except Exception as error:
        notice(f"What was played on a displayable no longer fits the script: {error}")
        return
    if not reader.is_whole and played["kind"] != "look":
        notice("Part of what was played on a displayable no longer fits the script, and is lost.")
    set_clocks(customs_on_stage() if record.changes else customs, record.clocks)
    shown.pointer = record.pointer
    shown.serial += record.serials
    shown.transition = record.transition
    if isinstance(record.ending, Signal):
        raise record.ending
    if record.ending:
        record.ending()


interaction.control_answers["played"] = replay
