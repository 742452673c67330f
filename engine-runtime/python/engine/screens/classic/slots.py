"""Ren'Py 6's page of saved games."""

from typing import Any

from ...core.library import library, renpy
from ...core.state import config
from ...display.styles import named
from .. import saves
from ..behavior import is_selected, is_sensitive
from .menus import draw_page, maps
from .parts import PictureMap, button, ui


def slot_action(page: str, slot: int) -> Any:
    return (saves.FileLoad if page == "load" else saves.FileSave)(slot)


def slot_text(slot: int, per_page: int) -> None:
    when = saves.FileTime(slot, config.time_format or "%b %d, %H:%M")
    fields = {"time": when, "save_name": library["FileSaveName"](slot)}
    words = config.file_entry_format % fields if when else renpy.translate_string("Empty")
    name = saves.FileSlotName(slot, per_page)
    ui.text(f"{name}. {words}", style=named("file_picker_text")[slot - 1], substitute=False)


def thumbnail(slot: int) -> None:
    if not config.disable_thumbnails:
        ui.window(style=named("file_picker_ss_window")[slot - 1])
        ui.add(saves.FileScreenshot(slot, config.load_save_empty_thumbnail))


def draw_on_pictures(own: PictureMap, page: str) -> None:
    slots = {name: int(name[5:]) + 1 for name in own.places if name.startswith("slot_")}
    pages = [name for name in own.places if name.startswith("page_")]
    actions = {name: slot_action(page, slot) for name, slot in slots.items()}
    actions |= {name: saves.FilePage(name.removeprefix("page_")) for name in pages}
    actions |= {"previous": library["FilePagePrevious"](), "next": library["FilePageNext"]()}
    draw_page(own, page, actions)
    for name, slot in slots.items():
        ui.fixed(area=own.places[name])
        thumbnail(slot)
        ui.window(style=named("file_picker_text_window")[slot - 1])
        slot_text(slot, len(slots))
        ui.close()


def draw(page: str) -> None:
    if own := maps.get(page) or maps.get("load_save"):
        return draw_on_pictures(own, page)
    library["layout"].navigation(page)
    ui.frame(style="file_picker_frame")
    ui.vbox(style="file_picker_frame_box")
    ui.hbox(style="file_picker_navbox")
    names = ["auto"] * config.has_autosave + ["quick"] * config.has_quicksave
    names += [str(number + 1) for number in range(config.file_quick_access_pages)]
    turns = {name.title(): saves.FilePage(name) for name in names}
    turns = {"Previous": library["FilePagePrevious"](), **turns, "Next": library["FilePageNext"]()}
    for caption, action in turns.items():
        button(caption, "file_picker_nav", is_selected(action), is_sensitive(action), action)
    ui.close()
    count = config.file_page_cols * config.file_page_rows
    ui.grid(config.file_page_cols, config.file_page_rows, transpose=True, style="file_picker_grid")
    for slot in range(1, count + 1):
        ui.button(action=slot_action(page, slot), style=named("file_picker_entry")[slot - 1])
        ui.hbox(style="file_picker_entry_box")
        thumbnail(slot)
        slot_text(slot, count)
        ui.close()
    ui.close()
    ui.close()
