"""The game's own pointer, which the browser draws. An animated one keeps its first picture."""

from collections.abc import Mapping
from typing import Any

from ..core import files
from ..core.host import unsupported
from ..core.library import Frozen, public
from ..core.state import config, preferences, shown, state
from ..core.stores import lookup
from ..display.images import find_image, name_parts
from ..display.view import DisplayableLike
from ..messages import Cursor, Cursors

NAMES_OF_WAITS = {"transition": "with", "input": "prompt", "wait": "pause"}


@public
class MouseDisplayable(Frozen):
    def __init__(self, cursor: DisplayableLike, x: int, y: int) -> None:
        self.cursors = {"default": [(cursor, x, y)]}

    def add(self, name: str, cursor: DisplayableLike, x: int, y: int) -> MouseDisplayable:
        self.cursors[name] = [(cursor, x, y)]
        return self


def file_of(picture: object) -> str | None:
    if isinstance(picture, str) and "." not in picture:
        picture = find_image(name_parts(picture))[0]
    return files.find(getattr(picture, "filename", picture), "images/")


def first_of(cursors: Mapping[str, Any], *names: str) -> Cursor | None:
    frames = next((cursors[name] for name in names if name in cursors), None)
    if not frames or frames[0][0] is None:
        return None
    picture, x, y = frames[0]
    if (path := file_of(picture)) is None:
        unsupported("a mouse pointer that is not a picture's file")
        return None
    return {"path": path, "x": x, "y": y}


def describe_cursors() -> Cursors | None:
    if not lookup("mouse_visible"):
        return {"plain": None, "button": None, "pressed": None, "isHidden": True}
    own: Any = config.mouse_displayable
    own = own() if callable(own) else own
    if own is not None and not isinstance(own, MouseDisplayable):
        unsupported("a config.mouse_displayable that is no MouseDisplayable")
    cursors = own.cursors if isinstance(own, MouseDisplayable) else config.mouse
    if not cursors or preferences.system_cursor:
        return None
    wait = shown.interaction.fields["event"] if shown.interaction else ""
    context = state.context
    page = "mainmenu" if context._main_menu else "gamemenu" if context._menu else wait
    names = (NAMES_OF_WAITS.get(page, page), lookup("default_mouse") or "default", "default")
    return {
        "plain": first_of(cursors, *names),
        "button": first_of(cursors, "button", *names),
        "pressed": first_of(cursors, *(f"pressed_{name}" for name in ("button", *names))),
        "isHidden": False,
    }
