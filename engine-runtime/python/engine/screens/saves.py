"""Save slots. A save is the playthrough that led to it, and the editor keeps those in the browser."""

import re
import time
from typing import Any

from ..core.host import query, tell
from ..core.library import api, library, public, renpy
from ..core.state import config, persistent, state
from ..core.stores import variables
from ..display.view import Displayable, Node, View
from .actions import confirmed, notify
from .behavior import Action, Doing
from .values import InputValue


def slots() -> dict[str, Any]:
    return query("slots") or {}


@public
def FileCurrentPage() -> str:
    return str(persistent._file_page or 1)


def slot_of(name: Any, page: Any = None, slot: bool = False) -> str:
    return str(name) if slot else f"{FileCurrentPage() if page is None else page}-{name}"


@api
def save(filename: str, extra_info: str = "", **_options: Any) -> None:
    tell("save", {"slot": filename, "name": extra_info})


@api
def list_slots(regexp: str | None = None) -> list[str]:
    return sorted(name for name in slots() if re.match(regexp or "", name))


@api
def newest_slot(regexp: str | None = None) -> str | None:
    return max(list_slots(regexp), key=slot_mtime, default=None)


@api
def slot_mtime(slotname: str) -> Any:
    return slots().get(slotname, {}).get("time")


@api
def slot_json(slotname: str) -> Any:
    return {"_save_name": slots()[slotname]["name"]} if slotname in slots() else None


class Thumbnail(Displayable):
    def __init__(self, slot: str | None) -> None:
        self.slot = slot

    def _describe(self, view: View) -> Node:
        return {
            "kind": "thumbnail",
            "slot": self.slot,
            "width": config.thumbnail_width,
            "height": config.thumbnail_height,
        }


@public
def FileLoadable(name: Any, page: Any = None, slot: bool = False) -> bool:
    return slot_of(name, page, slot) in slots()


@public
def FileScreenshot(name: Any, empty: Any = None, page: Any = None, slot: bool = False) -> Any:
    return (
        Thumbnail(slot_of(name, page, slot))
        if empty is None or FileLoadable(name, page, slot)
        else empty
    )


@public
def FileTime(
    name: Any, format: str = "%b %d, %H:%M", empty: str = "", page: Any = None, slot: bool = False
) -> str:
    saved = slot_mtime(slot_of(name, page, slot))
    return time.strftime(renpy.translate_string(format), time.localtime(saved)) if saved else empty


@public
def FileJson(
    name: Any,
    key: Any = None,
    empty: Any = None,
    missing: Any = None,
    page: Any = None,
    slot: bool = False,
) -> Any:
    found = slot_json(slot_of(name, page, slot))
    return empty if found is None else found if key is None else found.get(key, missing)


@public
def FileSave(
    name: Any,
    confirm: bool = True,
    newest: bool = True,
    page: Any = None,
    cycle: bool = False,
    slot: bool = False,
    action: Any = None,
) -> Action:
    own = slot_of(name, page, slot)
    saving = Doing(
        lambda: save(own, variables["save_name"]) or renpy.run(action),
        lambda: not state.context._main_menu and not own.startswith("auto"),
    )
    return confirmed(confirm and not cycle and own in slots(), "OVERWRITE_SAVE", saving)


@public
def FileLoad(
    name: Any,
    confirm: bool = True,
    page: Any = None,
    newest: bool = True,
    cycle: bool = False,
    slot: bool = False,
) -> Action:
    own = slot_of(name, page, slot)
    return confirmed(
        confirm and not state.context._main_menu,
        "LOADING",
        Doing(lambda: tell("load", own), lambda: own in slots()),
    )


@public
def FileDelete(name: Any, confirm: bool = True, page: Any = None, slot: bool = False) -> Action:
    own = slot_of(name, page, slot)
    return confirmed(
        confirm, "DELETE_SAVE", Doing(lambda: tell("delete_save", own), lambda: own in slots())
    )


@public
def FileAction(name: Any, page: Any = None, **options: Any) -> Action:
    screen = renpy.current_screen()
    return (FileLoad if screen and screen.name == "load" else FileSave)(name, page=page, **options)


@public
def FilePage(page: Any) -> Action:
    return Doing(
        lambda: setattr(persistent, "_file_page", str(page)),
        None,
        lambda: FileCurrentPage() == str(page),
    )


def turning(step: int) -> Any:
    def action(
        max: int | None = None, wrap: bool = False, auto: bool = True, quick: bool = True
    ) -> Action:
        pages = (
            ["auto"] * bool(auto and config.has_autosave)
            + ["quick"] * bool(quick and config.has_quicksave)
            + [str(one + 1) for one in range(max or 999)]
        )
        at = (pages.index(FileCurrentPage()) if FileCurrentPage() in pages else 0) + step
        return Doing(FilePage(pages[at % len(pages)]), lambda: wrap or 0 <= at < len(pages))

    return action


@public
def FilePageName(auto: str = "a", quick: str = "q") -> str:
    return {"auto": auto, "quick": quick}.get(FileCurrentPage(), FileCurrentPage())


@public
def FileSlotName(
    slot: int, slots_per_page: int, auto: str = "a", quick: str = "q", format: str = "%s%d"
) -> str:
    page = FileCurrentPage()
    return format % (
        ("", (int(page) - 1) * slots_per_page + slot)
        if page.isdigit()
        else (FilePageName(auto, quick), slot)
    )


@public
class FilePageNameInputValue(InputValue):
    default = editable = False

    def __init__(
        self,
        pattern: str = "Page {}",
        auto: str = "Automatic saves",
        quick: str = "Quick saves",
        **_options: Any,
    ) -> None:
        self.pattern, self.names = pattern, {"auto": auto, "quick": quick}

    def get_text(self) -> str:
        return renpy.translate_string(self.names.get(FileCurrentPage(), self.pattern)).replace(
            "{}", FileCurrentPage()
        )


library.update(
    FilePageNext=turning(1),
    FilePagePrevious=turning(-1),
    FileTakeScreenshot=Action,
    FileCurrentScreenshot=lambda *_args, **_kwargs: Thumbnail(None),
    FileSaveName=lambda name, empty="", page=None, slot=False: FileJson(
        name, "_save_name", empty, empty, page, slot
    ),
    FileNewest=lambda name, page=None, slot=False: newest_slot() == slot_of(name, page, slot),
    FileUsedSlots=lambda page=None, highest_first=True: sorted(
        (int(one.split("-")[1]) for one in list_slots(slot_of(r"\d+$", page))),
        reverse=highest_first,
    ),
    QuickSave=lambda message="Quick save complete.", newest=False: FileSave(
        1, page="quick", cycle=True, action=lambda: notify(message)
    ),
    QuickLoad=lambda confirm=True: FileLoad(1, confirm, "quick"),
    Continue=lambda regexp=r"[^_]", confirm=True: FileLoad(newest_slot(regexp), confirm, slot=True),
)
vars(renpy).update(
    load=lambda filename: tell("load", filename),
    unlink_save=lambda filename: tell("delete_save", filename),
    can_load=lambda filename, test=False: filename in slots(),
    slot_screenshot=Thumbnail,
    list_saved_games=lambda regexp=".", fast=False: [
        one if fast else (one, "", Thumbnail(one), slot_mtime(one)) for one in list_slots(regexp)
    ],
)
