"""The actions that change variables, fields and collections."""

from typing import Any

from ..core.library import library, public
from .behavior import Action, Doing
from .places import Place, family


def setting(place: Place, value: Any, **_options: Any) -> Action:
    return Doing(lambda: place.set(value), None, lambda: place.holds(value))


def toggling(
    place: Place, true_value: Any = None, false_value: Any = None, **_options: Any
) -> Action:
    def is_on() -> bool:
        return bool(place.get()) if true_value is None else place.holds(true_value)

    def toggle() -> None:
        place.set(not is_on() if true_value is None else false_value if is_on() else true_value)

    return Doing(toggle, None, is_on)


def cycling(place: Place, values: Any, reverse: bool = False, loop: bool = True) -> Action:
    order = list(values)[:: -1 if reverse else 1]
    return Doing(
        lambda: place.set(
            order[(order.index(place.get()) + 1) % len(order) if place.get() in order else 0]
        ),
        lambda: loop or not place.holds(order[-1]),
    )


def incrementing(place: Place, amount: Any = 1) -> Action:
    return Doing(lambda: place.set(place.get() + amount))


@public
def AddToSet(set: Any, value: Any) -> Action:
    return Doing(
        lambda: set.append(value) if isinstance(set, list) else set.add(value),
        lambda: value not in set,
    )


@public
def RemoveFromSet(set: Any, value: Any) -> Action:
    return Doing(lambda: set.remove(value), lambda: value in set)


@public
def ToggleSetMembership(set: Any, value: Any) -> Action:
    return Doing(
        lambda: (RemoveFromSet if value in set else AddToSet)(set, value)(),
        None,
        lambda: value in set,
    )


for make, pattern in (
    (setting, "Set{}"),
    (toggling, "Toggle{}"),
    (cycling, "Cycle{}"),
    (incrementing, "Increment{}"),
):
    library.update(family(make, pattern))
