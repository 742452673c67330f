"""The actions that change variables, fields and collections."""

from collections.abc import Iterable
from typing import Any

from ..core.library import library, public
from .behavior import Action, CallbackAction
from .bindings import Binding, for_each_binding


def setting(binding: Binding, value: object, **_options: object) -> Action:
    return CallbackAction(lambda: binding.set(value), selected=lambda: binding.holds(value))


def toggling(
    binding: Binding, true_value: object = None, false_value: object = None, **_options: object
) -> Action:
    def is_on() -> bool:
        return bool(binding.get()) if true_value is None else binding.holds(true_value)

    def toggle() -> None:
        binding.set(not is_on() if true_value is None else false_value if is_on() else true_value)

    return CallbackAction(toggle, selected=is_on)


def cycling(
    binding: Binding, values: Iterable[object], reverse: bool = False, loop: bool = True
) -> Action:
    order = list(values)[:: -1 if reverse else 1]
    return CallbackAction(
        lambda: binding.set(
            order[(order.index(binding.get()) + 1) % len(order) if binding.get() in order else 0]
        ),
        sensitive=lambda: loop or not binding.holds(order[-1]),
    )


def incrementing(binding: Binding, amount: float = 1) -> Action:
    return CallbackAction(lambda: binding.set(binding.get() + amount))


@public
def AddToSet(set: Any, value: object) -> Action:
    return CallbackAction(
        lambda: set.append(value) if isinstance(set, list) else set.add(value),
        sensitive=lambda: value not in set,
    )


@public
def RemoveFromSet(set: Any, value: object) -> Action:
    return CallbackAction(lambda: set.remove(value), sensitive=lambda: value in set)


@public
def ToggleSetMembership(set: Any, value: object) -> Action:
    return CallbackAction(
        lambda: (RemoveFromSet if value in set else AddToSet)(set, value)(),
        selected=lambda: value in set,
    )


for make, pattern in (
    (setting, "Set{}"),
    (toggling, "Toggle{}"),
    (cycling, "Cycle{}"),
    (incrementing, "Increment{}"),
):
    library.update(for_each_binding(make, pattern))
