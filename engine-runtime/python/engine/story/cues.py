"""Hands on what only the stage knows. `Cue` in `machine/events.ts` lists it."""

from ..core.aliases import Callback
from ..core.state import config, shown
from ..display.transforms import as_list
from ..messages import Cue
from .audio import note_finished


def periodic_callbacks() -> list[Callback]:
    return [*as_list(config.periodic_callback), *config.periodic_callbacks]


def take_cue(cue: Cue) -> None:
    if cue["kind"] == "track":
        note_finished(cue["channel"], int(cue["finished"]))
    elif cue["kind"] == "times":
        shown.track_times = cue["times"]
    elif cue["kind"] == "tick":
        shown.track_times = cue.get("times", {})
        for callback in periodic_callbacks():
            callback()
    elif shown.interaction and shown.interaction.typing:
        shown.interaction.typing.reach(int(cue["progress"]))
