"""How long each displayable has been shown. That is kept with the game's state, so that after an
edit or a load it agrees with the times that the displayable has noted for itself."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..core.state import shown, state
from ..display.view import Custom


class Clock(NamedTuple):
    seconds: float
    # The serial of the screen or image that it is in, and its id.
    owner: tuple[str, int]


def owner_of(key: str, custom: Custom) -> tuple[str, int]:
    return re.findall(r"^\d*", key)[0], id(custom.displayable)


def set_clocks(customs: dict[str, Custom], times: Sequence[float | None]) -> None:
    """Those of the story are kept while a menu is open over it."""
    outer = shown.clocks if state.context.outer else {}
    shown.clocks = outer | {
        key: Clock(seconds, owner_of(key, custom))
        for (key, custom), seconds in zip(customs.items(), times)
        if seconds is not None
    }


def advance_clocks(customs: dict[str, Custom], seconds: float) -> None:
    """A displayable's key changes when a widget comes or goes before it, and its time goes on."""
    by_owner = {clock.owner: clock for clock in shown.clocks.values()}
    clocks = (
        by_owner.get(owner_of(key, custom)) or shown.clocks.get(key)
        for key, custom in customs.items()
    )
    set_clocks(customs, [clock.seconds + seconds if clock else None for clock in clocks])


def start_clock(key: str, custom: Custom) -> None:
    shown.clocks = shown.clocks | {key: Clock(0.0, owner_of(key, custom))}
