"""The pointer and the keyboard, as a game's `event` methods get them."""

import re
from collections.abc import Sequence
from typing import Any

from ..core.library import api, module, renpy
from ..core.state import config, shown
from ..display.following import PointerReads
from ..messages import KeyInput, PointerInput
from .constants import EVENT_TYPES, KEY_NUMBERS, KEYS, LEFT_MODIFIERS, MODIFIERS, TIMEEVENT

POINTER_TYPES = {"move": "MOUSEMOTION", "down": "MOUSEBUTTONDOWN", "up": "MOUSEBUTTONUP"}
PREFIXES = re.compile(
    r"((?:(?:any|no)?(?:repeat|mod|shift|caps|num)_|(?:os)?ctrl_|alt_|meta_|keydown_|keyup_)*)(.*)"
)


class IgnoreEvent(Exception):
    pass


class Event:
    def __init__(self, type: int, dict: dict[str, Any] | None = None, **fields: Any) -> None:
        vars(self).update(dict or {}, **fields)
        self.type = self._type = type

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"This event has no {name}.")


class Devices:
    """What is held down now. It is no part of a playthrough."""

    keys: set[int] = set()
    buttons: set[int] = set()
    modifiers = 0
    posted: list[Event] = []
    grab: object = None


def pointer_event(given: PointerInput) -> Event:
    old_x, old_y = shown.pointer
    x, y = shown.pointer = (int(given["at"][0]), int(given["at"][1]))
    kind = EVENT_TYPES[POINTER_TYPES[given["kind"]]]
    if given["kind"] == "move":
        return Event(kind, pos=(x, y), rel=(x - old_x, y - old_y), buttons=buttons_pressed())
    button = int(given["button"])
    (Devices.buttons.add if given["kind"] == "down" else Devices.buttons.discard)(button)
    return Event(kind, pos=(x, y), button=button, touch=False)


def key_events(given: KeyInput) -> list[Event]:
    name, scancode = KEYS.get(given["code"], ("", 0))
    typed = given["key"] if len(given["key"]) == 1 else ""
    # On another layout than the American one, a letter is known by what it types.
    key = KEY_NUMBERS.get(typed.lower() if typed.isascii() and typed.isalpha() else name, 0)
    is_down = given["kind"] == "keydown"
    (Devices.keys.add if is_down else Devices.keys.discard)(key)
    Devices.modifiers = sum(MODIFIERS[one] & LEFT_MODIFIERS for one in given["modifiers"])
    fields = dict(key=key, scancode=scancode, mod=Devices.modifiers, repeat=given["isRepeat"])
    if not is_down:
        return [Event(EVENT_TYPES["KEYUP"], fields)]
    text = [Event(EVENT_TYPES["TEXTINPUT"], text=typed)] if typed else []
    return [Event(EVENT_TYPES["KEYDOWN"], fields, unicode=typed), *text]


def buttons_pressed() -> tuple[int, ...]:
    return tuple(int(button in Devices.buttons) for button in (1, 2, 3))


def is_keysym(ev: Event, keysym: str) -> bool:
    if mouse := re.fullmatch(r"mouse(down|up)_(\d+)", keysym):
        return ev.type == EVENT_TYPES[POINTER_TYPES[mouse[1]]] and ev.button == int(mouse[2])
    prefixes, name = PREFIXES.findall(keysym)[0]
    asked = set(prefixes.replace("osctrl", "ctrl").split("_"))
    if ev.type != EVENT_TYPES["KEYUP" if "keyup" in asked else "KEYDOWN"]:
        return False
    if "anyrepeat" not in asked and bool(ev.repeat) != ("repeat" in asked):
        return False
    held = {one for one, bits in MODIFIERS.items() if ev.mod & bits}
    allowed = asked if "noshift" in asked else {*asked, "shift"}
    if "anymod" not in asked and not asked & MODIFIERS.keys() <= held <= allowed:
        return False
    is_named = name.startswith("K_")
    return ev.key == KEY_NUMBERS.get(name[2:]) if is_named else vars(ev).get("unicode") == name


@api
def map_event(ev: Event, keysym: str | Sequence[str]) -> bool:
    if not isinstance(keysym, str):
        return any(map_event(ev, one) for one in keysym)
    return any(is_keysym(ev, one) for one in config.keymap.get(keysym, [keysym]))


@api
def get_mouse_pos() -> tuple[int, int]:
    PointerReads.count += 1
    return shown.pointer


renpy.IgnoreEvent = IgnoreEvent
module("renpy.display.core", TIMEEVENT=TIMEEVENT)
module(
    "renpy.display.focus",
    get_grab=lambda: Devices.grab,
    set_grab=lambda d: setattr(Devices, "grab", d),
)
