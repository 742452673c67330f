"""The names of `pygame` that games commonly use. Any other gives a notice when it is called."""

import functools
import sys
import time
from typing import Any

from ..core.aliases import ColorLike, Numbers
from ..core.library import library, module, nothing
from ..core.state import shown
from ..display import colors
from ..display.canvas import Canvas
from ..display.render import Render
from .constants import CONSTANTS, KEY_NUMBERS
from .events import Devices, Event, buttons_pressed
from .rect import Rect

FIGURES = "rect polygon circle ellipse arc line lines aaline aalines".split()


@functools.cache
def started() -> float:
    return time.monotonic()


def get_ticks() -> int:
    start = started()
    return int(1000 * (time.monotonic() - start))


class Clock:
    """It never waits: the stage sets the pace."""

    def __init__(self) -> None:
        self.last = get_ticks()
        self.passed = 0

    def tick(self, framerate: float = 0) -> int:
        self.passed = get_ticks() - self.last
        self.last += self.passed
        return self.passed

    def get_time(self) -> int:
        return self.passed

    def get_fps(self) -> float:
        return 1000 / self.passed if self.passed else 0.0


class PressedKeys:
    def __getitem__(self, key: int) -> bool:
        return key in Devices.keys


class Surface(Render):
    """It can be drawn on and shown, but has no pixels to read."""

    def __init__(self, size: Numbers, *_args: object, **_kwargs: object) -> None:
        super().__init__(size[0], size[1])
        self.xclipping = self.yclipping = True

    def fill(self, color: ColorLike, rect: Numbers | None = None) -> None:
        if rect is None:
            self._parts = []
        super().fill(color, rect)


def Color(*parts: Any) -> colors.Color:
    return colors.Color(parts[0] if len(parts) == 1 else parts)


def drawing(figure: str) -> Any:
    def draw(surface: Render, *args: object, **kwargs: object) -> None:
        getattr(Canvas, figure)(surface.canvas(), *args, **kwargs)

    return draw


def key_name(key: int) -> str:
    return next((name.lower() for name, number in KEY_NUMBERS.items() if number == key), "")


PARTS: dict[str, dict[str, Any]] = {
    "locals": {**CONSTANTS, "Rect": Rect, "Color": Color},
    "rect": {"Rect": Rect},
    "time": dict(get_ticks=get_ticks, Clock=Clock, wait=int, delay=int),
    "event": dict(
        Event=Event,
        EventType=Event,
        post=lambda event: Devices.posted.append(event),
        **dict.fromkeys("pump clear set_allowed set_blocked set_grab".split(), nothing),
    ),
    "key": dict(
        get_pressed=PressedKeys,
        get_mods=lambda: Devices.modifiers,
        get_focused=lambda: True,
        name=key_name,
        set_repeat=nothing,
    ),
    "mouse": dict(
        get_pos=lambda: shown.pointer,
        get_pressed=buttons_pressed,
        get_focused=lambda: True,
        set_visible=nothing,
    ),
    "draw": {figure: drawing(figure) for figure in FIGURES},
}

pygame = module("pygame_sdl2", **PARTS["locals"], Surface=Surface, init=nothing)
library["pygame_sdl2"] = sys.modules["pygame"] = pygame
for name, members in PARTS.items():
    part = sys.modules[f"pygame.{name}"] = module(f"pygame_sdl2.{name}", **members)
    setattr(pygame, name, part)
