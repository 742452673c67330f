"""Animation in Python. It is sampled ahead, so that the stage can play it without ticks."""

import contextlib
from collections.abc import Callable, Iterator
from typing import Any

from ..core.host import Signal, notice
from ..core.state import shown, state
from ..core.stores import variables
from ..messages import Move, Shape, Step, TransformState
from .following import PointerReads

MAX_SECONDS = 10
# A function that changes nothing for this long is taken to depend on variables, not on the time.
STILL_SECONDS = 1.5


@contextlib.contextmanager
def restoring_state() -> Iterator[None]:
    kept: list[tuple[Any, Any]] = [
        (one, dict(one)) for one in (variables, shown.channels, state.context.layers)
    ]
    try:
        yield
    except Signal:
        notice(
            "An animation's function tries to move the story, which the preview does not let it do."
        )
    finally:
        for holder, content in kept:
            holder.clear()
            holder.update(content)


def set_now(properties: TransformState, child: Shape | None = None) -> Move:
    step: Move = {"kind": "move", "seconds": 0, "to": properties}
    if child is not None:
        step["child"] = child
    return step


def hold(seconds: float) -> Move:
    return {"kind": "move", "seconds": seconds, "to": {}}


def sample_animation(
    sample: Callable[[float], tuple[Move, float | None]], least_step: float
) -> list[Step]:
    """`sample` returns the step for a time, and the seconds until its next call, if any."""
    steps: list[Step] = []
    now = changed_at = 0.0
    last = None
    reads = PointerReads.count
    with restoring_state():
        while now <= MAX_SECONDS:
            step, wait = sample(now)
            if PointerReads.count != reads:
                return [step]
            if step != last:
                steps += [hold(now - changed_at), step] if now > 0 else [step]
                changed_at = now
                last = step
            elif changed_at == 0 and now >= STILL_SECONDS:
                return steps
            if wait is None:
                return [*steps, hold(now - changed_at)] if now > changed_at else steps
            now += max(least_step, wait)
    if now - changed_at > STILL_SECONDS:
        return steps
    notice(
        f"An animation that is written in Python starts again after {MAX_SECONDS} seconds "
        "in the preview."
    )
    return [{"kind": "block", "steps": [*steps, {"kind": "repeat", "value": None}]}]
