"""A character's callbacks, which hear of each part of a line between its pauses."""

import re
from typing import TYPE_CHECKING, Any

from ..core.aliases import Callback
from ..core.state import config
from ..display.transforms import as_list

if TYPE_CHECKING:
    from .characters import ADVCharacter

PACING_TAG = re.compile(r"\{\{|\{(w|p|nw|fast|done)(?:=([^}]*))?\}")
SEGMENT_EVENTS = ("show", "show_done", "slow_done", "interact_done")
# The flag of a function that has `**kwargs`.
VARIABLE_KEYWORDS = 0x08
# Where a segment starts and ends in the text, and the seconds that it waits. None is for a click.
type Segment = tuple[int, int, float | None]


def segments_of(what: str) -> list[Segment]:
    segments: list[Segment] = []
    start = 0
    end = len(what)
    last_delay = None
    for found in PACING_TAG.finditer(what):
        tag, seconds = found.groups()
        if tag == "done":
            end = found.end()
            break
        if tag in ("w", "p") or (tag == "nw" and seconds):
            segments.append((start, found.start(), float(seconds) if seconds else None))
            start = found.start()
        if tag == "nw":
            last_delay = 0
        elif tag == "fast":
            segments = []
            start = found.start()
            last_delay = None
    return [*segments, (start, end, last_delay)]


def takes_any_keyword(callback: object) -> bool:
    code = getattr(callback, "__code__", None)
    return code is None or bool(code.co_flags & VARIABLE_KEYWORDS)


class LineCallbacks:
    """`progress` counts as the stage does: one more when typing stops, and when it goes on."""

    def __init__(self, speaker: ADVCharacter, what: str, waits: bool) -> None:
        own = config.character_callback if speaker.callback is None else speaker.callback
        self.callbacks: list[Callback] = [*config.all_character_callbacks, *as_list(own)]
        self.speaker = speaker
        self.what = what
        self.waits = waits
        self.segments = segments_of(what)
        if speaker.all_at_once or not waits:
            self.segments = [(self.segments[0][0], *self.segments[-1][1:])]
        self.progress = 0
        self.steps_taken = 0

    def tell(self, event: str, **details: object) -> None:
        details |= {"what": self.what, "multiple": self.speaker.multiple}
        for callback in self.callbacks:
            # Before 8.3 a callback got no more than these two, and some take no more.
            given: dict[str, Any] = {"type": self.speaker.type, "interact": self.waits}
            if takes_any_keyword(callback) and not config.character_callback_compat:
                given |= {name: value for name, value in details.items() if value is not None}
            callback(event, **{**given, **self.speaker.cb_args})

    def take_steps(self, count: int) -> None:
        while self.steps_taken < min(count, len(self.segments) * len(SEGMENT_EVENTS)):
            index, step = divmod(self.steps_taken, len(SEGMENT_EVENTS))
            self.steps_taken += 1
            start, end, delay = self.segments[index]
            event = SEGMENT_EVENTS[step]
            if event == "show" and (index or "{fast}" in self.what):
                for callback in config.say_sustain_callbacks:
                    callback()
            is_last = index == len(self.segments) - 1
            details = {"start": start, "end": end, "delay": delay, "last_segment": is_last}
            if event != "interact_done":
                self.tell(event, **details)
            elif self.waits:
                self.tell(event, **details, exception=False)

    def begin(self) -> None:
        self.tell("begin")
        self.take_steps(1)

    def reach(self, progress: int) -> None:
        self.progress = progress
        index, is_typed = divmod(min(progress, 2 * len(self.segments) - 1), 2)
        event = "slow_done" if is_typed else "show_done"
        self.take_steps(index * len(SEGMENT_EVENTS) + SEGMENT_EVENTS.index(event) + 1)

    def end(self) -> None:
        self.take_steps(len(self.segments) * len(SEGMENT_EVENTS))
        self.tell("end")
