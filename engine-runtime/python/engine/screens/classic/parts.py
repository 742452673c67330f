"""The buttons, labels and picture maps that Ren'Py 6's menus are made of."""

from collections.abc import Sequence
from typing import Any

from ...core.aliases import ActionLike, Callback
from ...core.library import renpy
from ...core.state import config
from ...display.styles import Style, named
from ...display.view import DisplayableLike
from .. import legacy
from ..behavior import BarValue
from ..buttons import Imagemap
from ..widgets import make_widget

ui = legacy.ui


def style_for(kind: str | None, suffix: str, index: object) -> Style:
    return named(f"{kind}_{suffix}" if kind else suffix)[index]


def button(
    label: str,
    type: str | None = None,
    selected: bool = False,
    enabled: bool = True,
    clicked: ActionLike = None,
    index: object = None,
    **properties: Any,
) -> Any:
    index = label if index is None else index
    properties.update(action=clicked if enabled else None, selected=selected and enabled)
    if pictures := config.image_buttons.get(label):
        states = ("idle", "hover", "selected_idle", "selected_hover", "insensitive")
        return ui.imagebutton(**dict(zip(states, pictures)), alt=label, **properties)
    style, text_style = (style_for(type, suffix, index) for suffix in ("button", "button_text"))
    return ui.textbutton(label, style=style, text_style=text_style, **properties)


def label(
    label: str, type: str | None, suffix: str = "label", index: object = None, **properties: Any
) -> None:
    index = label if index is None else index
    ui.window(style=style_for(type, suffix, index), **properties)
    if picture := config.image_labels.get(label):
        ui.add(picture)
    else:
        ui.text(label, style=style_for(type, f"{suffix}_text", index))


def prompt(text: str, type: str | None, index: object = None, **properties: Any) -> None:
    label(text, type, "prompt", index, **properties)


def rows(
    entries: Sequence[tuple[int, str]],
    clicked: Callback | None = None,
    hovered: Callback | None = None,
    unhovered: Callback | None = None,
    selected: int | None = None,
    **properties: Any,
) -> None:
    """Each entry is its depth and its text. The callbacks get an entry's index."""
    ui.window(style="list", **properties)
    ui.vbox(style="list_box")
    handlers = {"action": clicked, "hovered": hovered, "unhovered": unhovered}
    for at, (depth, text) in enumerate(entries):
        own = {name: renpy.partial(given, at) for name, given in handlers.items() if given}
        ui.button(style=named("list_row")[at % 2], selected=at == selected, **own)
        ui.hbox(style="list_row_box")
        for _ in range(depth):
            backdrop("list_spacer")
        ui.text(text, style="list_text")
        ui.close()
    ui.close()


def backdrop(style: Style | str) -> None:
    ui.window(style=style)
    ui.null()


class PictureMap:
    """Pictures of a whole page in each state, and the named places on them that act."""

    def __init__(self, hotspots: Sequence[Sequence[Any]], **pictures: DisplayableLike) -> None:
        self.pictures = pictures
        self.places = {name: (x, y, right - x, low - y) for x, y, right, low, name in hotspots}

    def draw(self, actions: dict[str, ActionLike | BarValue], selected: object = None) -> None:
        whole = Imagemap(**self.pictures)
        for name, rect in self.places.items():
            action = actions.get(name)
            if isinstance(action, BarValue):
                given = {"value": action, "thumb": None, "alt": name}
                whole.add(make_widget("hotbar", [rect], given, "", None, whole)[0])
            elif action is not None:
                is_selected = name == selected or None
                whole.add(whole.hotspot(rect, action=action, selected=is_selected, alt=name))
        ui.add(whole)
