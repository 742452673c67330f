"""Animation that is written in Python. The stage cannot call Python as it draws, so each function is played ahead."""

import contextlib
from collections.abc import Callable, Iterator
from typing import Any

from ..core.host import Signal, notice
from ..core.state import shown, state
from ..core.stores import variables
from .view import Node

MOST_SECONDS = 10
# A function that has changed nothing for this long is taken to follow the story's variables, and not the time.
STILL_SECONDS = 1.5


@contextlib.contextmanager
def leaving_no_trace() -> Iterator[None]:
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


def played_ahead(look_at: Callable[[float], tuple[Node, Any]], least_step: float) -> list[Node]:
    """`look_at` gives the fields of a step at some time, and the seconds until it wants to be asked again, or None."""
    steps: list[Node] = []
    now, changed_at, last = 0.0, 0.0, None
    with leaving_no_trace():
        while now <= MOST_SECONDS:
            fields, wait = look_at(now)
            if fields != last:
                steps += [{"kind": "move", "seconds": now - changed_at, "to": {}}] * (now > 0)
                steps.append({"kind": "move", "seconds": 0, "to": {}, **fields})
                changed_at, last = now, fields
            elif changed_at == 0 and now >= STILL_SECONDS:
                return steps
            if wait is None:
                return steps + [{"kind": "move", "seconds": now - changed_at, "to": {}}] * (
                    now > changed_at
                )
            now += max(least_step, wait)
    if now - changed_at > STILL_SECONDS:
        return steps
    notice(
        f"An animation that is written in Python starts again after {MOST_SECONDS} seconds in the preview."
    )
    return [{"kind": "block", "steps": [*steps, {"kind": "repeat", "value": None}]}]
