"""The actions that the engine makes in a loop, which reading its source does not show."""

from __future__ import annotations

from collections.abc import Iterator

DATA_ACTIONS_SINCE = "8.2"
HOLDERS = {
    "Variable": "name",
    "ScreenVariable": "name",
    "LocalVariable": "name",
    "Field": "object, field",
    "Dict": "dict, key",
}
CHANGES = {
    "Set": "value",
    "Toggle": "true_value=None, false_value=None",
    "Cycle": "values, *, reverse=False, loop=True",
    "Increment": "amount=1",
}


def data_actions() -> Iterator[tuple[str, str]]:
    for holder, first in HOLDERS.items():
        for change, rest in CHANGES.items():
            yield change + holder, f"({first}, {rest})"
