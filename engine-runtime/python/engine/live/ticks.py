"""Runs the `event` and `render` methods of a game's displayables, when the stage asks."""

import contextlib
import math
import sys
from collections.abc import Iterator, Sequence
from typing import Any

from ..core import compiler, snapshot
from ..core.host import Signal, location_of, notice, unsupported
from ..core.library import api
from ..core.state import shown
from ..display.following import Following
from ..display.render import Drawing, DrawingView, render
from ..display.view import Custom, Displayable
from ..messages import Input, Played, Shape, Size, Tick, TickReply
from ..screens.behavior import EndInteraction, Restart
from ..screens.screen import Current
from ..story.audio import describe_channels
from ..story.control import Postponed
from ..story.frame import present_scene
from ..story.interaction import act_on
from .clocks import advance_clocks, start_clock
from .constants import TIMEEVENT
from .events import Devices, Event, IgnoreEvent, key_events, pointer_event
from .played import Recording, customs_on_stage

# A first `render` is undone and tried again while the sizes that it asks for are only guesses.
MAX_FIRST_TRIES = 4


class Live:
    """What is known between two answers. It is no part of a playthrough."""

    customs: dict[str, Custom] = {}
    recording: Recording | None = None
    is_described = False
    events = -1.0
    now = 0.0
    timeout = math.inf


@api
def redraw(d: Displayable, when: float) -> None:
    for custom in Live.customs.values():
        if custom.displayable is d or id(d) in custom.drawn:
            custom.due = min(custom.due, Live.now + when)


@api
def timeout(seconds: float) -> None:
    if seconds >= 0:
        Live.timeout = min(Live.timeout, Live.now + seconds)


@contextlib.contextmanager
def threads_at_once() -> Iterator[None]:
    """There are no threads, and a mini-game's are short as a rule."""
    threading = sys.modules.get("threading")
    start = threading and threading.Thread.start

    def run(thread: Any) -> None:
        unsupported("threads, and runs those of a displayable at once")
        thread.run()

    if threading:
        threading.Thread.start = run
    try:
        yield
    finally:
        if threading:
            threading.Thread.start = start


@contextlib.contextmanager
def running(custom: Custom) -> Iterator[None]:
    """A displayable that fails becomes a placeholder, and the rest go on."""
    Drawing.view.screen = Current.screen = custom.screen
    Drawing.view.state = custom.state
    try:
        yield
    except IgnoreEvent:
        raise
    except (Exception, compiler.EndlessLoop) as error:
        name = type(custom.displayable).__name__
        notice(f"{name} cannot be played: {type(error).__name__}: {error}", location_of(error))
        custom.has_failed = True
        custom.due = 0
    finally:
        Current.screen = None


def describe_anew() -> None:
    Live.customs = customs_on_stage()
    Live.is_described = True
    Drawing.view = DrawingView()
    Drawing.view.picks = shown.interaction.picks if shown.interaction else []


def begin_interaction() -> None:
    for custom in Live.customs.values():
        with running(custom):
            pending = [custom.displayable]
            seen: set[int] = set()
            while pending:
                one = pending.pop()
                if isinstance(one, Displayable) and id(one) not in seen:
                    seen.add(id(one))
                    one.set_transform_event("show")
                    one.per_interact()
                    pending += one.visit() or ()
    Restart.is_wanted = False


def dispatch(event: Event, keys: Sequence[str], tick: Tick) -> bool:
    """Returns whether a displayable has taken the event."""
    x, y = shown.pointer
    for key, (a, b, c, d, e, f) in tick["listeners"]:
        custom = Live.customs.get(key)
        if key not in keys or not custom or custom.has_failed:
            continue
        seconds = shown.clocks[key].seconds if key in shown.clocks else None
        if seconds is None:
            continue
        try:
            with running(custom):
                place = round(a * x + c * y + e), round(b * x + d * y + f)
                if (result := custom.displayable.event(event, *place, seconds)) is not None:
                    raise EndInteraction(result)
        except IgnoreEvent:
            return True
    return False


def take_input(given: Input, tick: Tick) -> bool:
    if given["kind"] == "widget":
        at = -1 - given["widget"]
        view = Drawing.view
        Restart.is_wanted = True
        if at < len(view.widgets):
            result = act_on(view.screens[at], view.widgets[at], given["act"], given.get("value"))
            if result is not None:
                raise EndInteraction(result)
        return True
    events = key_events(given) if "code" in given else [pointer_event(given)]
    return any([dispatch(event, given["to"], tick) for event in events])


def draw(key: str, custom: Custom, room: Size) -> Shape | None:
    view = Drawing.view
    is_first = key not in shown.clocks
    may_undo = is_first and custom.tries < MAX_FIRST_TRIES
    before = snapshot.take([custom.displayable]) if may_undo else []
    seconds = 0.0 if is_first else shown.clocks[key].seconds
    custom.due, custom.room = math.inf, room
    view.drawn = custom.drawn = set()
    view.has_guessed = False
    shape: Shape = {"kind": "missing", "label": type(custom.displayable).__name__}
    if not custom.has_failed:
        with running(custom):
            drawn = render(custom.displayable, *room, seconds, seconds)
            is_wrapper = isinstance(custom.displayable, Following)
            shape = drawn._parts[0]["shape"] if is_wrapper else drawn._described()
    if view.has_guessed:
        custom.due = Live.now
    if view.has_guessed and may_undo:
        custom.tries += 1
        snapshot.restore(before)
        return None
    if is_first:
        start_clock(key, custom)
        timeout(0)
    return shape


def advance(tick: Tick, pictures: dict[str, Shape], taken: list[int]) -> None:
    for at, given in enumerate(tick["inputs"]):
        if take_input(given, tick):
            taken.append(at)
            if Live.recording and given["kind"] != "move":
                Live.recording.is_played = True
    events, Devices.posted = Devices.posted, []
    if Live.timeout <= Live.now:
        Live.timeout = math.inf
        events.append(Event(TIMEEVENT, modal=False))
    for event in events:
        dispatch(event, list(Live.customs), tick)
    Drawing.view.styles.clear()
    for key, (width, height) in tick["rooms"].items():
        custom = Live.customs.get(key)
        is_due = custom and (custom.due <= Live.now or custom.room != (width, height))
        if custom and is_due and (shape := draw(key, custom, (width, height))):
            pictures[key] = shape


def run_tick(tick: Tick, is_first: bool) -> TickReply:
    """`is_first` is set for the first tick since an answer."""
    waiting = shown.interaction
    pictures: dict[str, Shape] = {}
    taken: list[int] = []
    if tick["events"] != Live.events:
        # The stage does not tell of a key that is let go while nothing listens.
        Devices.keys, Devices.buttons, Devices.posted = set(), set(), []
        Live.events = tick["events"]
    is_new = is_first or not Live.is_described
    if is_new:
        describe_anew()
    if is_first or not Live.recording:
        Live.recording = Recording(Live.customs)
    Live.now += tick["seconds"]
    shown.track_times = tick.get("times", {})
    advance_clocks(Live.customs, tick["seconds"])
    scene, channels = present_scene(), dict(shown.channels)
    Restart.is_wanted = False
    Drawing.view.is_on_stage = True
    try:
        with snapshot.own_draws(), threads_at_once(), Postponed.collecting() as calls:
            if is_new:
                begin_interaction()
            advance(tick, pictures, taken)
        Live.recording.ending = calls[0] if calls else None
    except Signal as signal:
        Live.recording.ending = signal
    except Exception as error:
        notice(f"A button inside a displayable fails: {error}", location_of(error))
    Drawing.view.is_on_stage = False
    is_over = Live.recording.ending is not None
    restarts = not is_over and (Restart.is_wanted or scene != present_scene())
    Live.is_described = not restarts
    times = [Live.customs[key].due for key in tick["rooms"] if key in Live.customs]
    due = Live.now if Devices.posted else min([Live.timeout, *times])
    return {
        "pictures": pictures,
        "taken": taken,
        "nextIn": None if due == math.inf else max(0, due - Live.now),
        "channels": None if channels == shown.channels else describe_channels(),
        "restarted": waiting.event() if waiting and restarts else None,
        "isOver": is_over,
    }


def take_played() -> Played | None:
    recording, Live.recording = Live.recording, None
    return recording and recording.finish(Live.customs)
