"""Save slots. A save is the playthrough that led to it, which the editor keeps in the browser."""

import json
import re
import time
from collections.abc import Mapping
from typing import Any

from ..core.aliases import ActionLike
from ..core.host import query, send
from ..core.library import api, library, public, renpy
from ..core.state import config, persistent, state
from ..core.stores import variables
from ..display.view import Displayable, DisplayableLike, View
from ..messages import Shape, SlotSummary
from .actions import confirmed, notify
from .behavior import Action, CallbackAction
from .values import InputValue


def slots() -> Mapping[str, SlotSummary]:
    return query("slots")


@public
def FileCurrentPage() -> str:
    return str(persistent._file_page or 1)


def slot_of(name: int | str, page: int | str | None = None, slot: bool = False) -> str:
    if slot:
        return str(name)
    page = FileCurrentPage() if page is None else str(page)
    naming = config.file_slotname_callback
    return naming(page, str(name)) if naming else f"{page}-{name}"


@api
def save(filename: str, extra_info: str = "", extra_json: Any = None, **_options: object) -> None:
    extra: dict[str, object] = {"_version": config.version}
    for callback in config.save_json_callbacks:
        callback(extra)
    send("save", filename, extra_info, json.dumps({**extra, **(extra_json or {})}))


@api
def copy_save(old: str, new: str) -> None:
    if old != new:
        send("copy_save", old, new)


@api
def rename_save(old: str, new: str) -> None:
    if old != new and old in slots():
        send("copy_save", old, new)
        send("delete_save", old)


@api
def list_slots(regexp: str | None = None) -> list[str]:
    return sorted(name for name in slots() if re.match(regexp or "", name))


@api
def newest_slot(regexp: str | None = None) -> str | None:
    return max(list_slots(regexp), key=lambda name: slot_mtime(name) or 0, default=None)


@api
def slot_mtime(slotname: str) -> float | None:
    slot = slots().get(slotname)
    return slot["time"] if slot else None


@api
def slot_json(slotname: str) -> Any:
    if (slot := slots().get(slotname)) is None:
        return None
    extra = json.loads(slot.get("extra") or "{}")
    return {"_save_name": slot["name"], "_ctime": slot["time"], **extra}


class Thumbnail(Displayable):
    def __init__(self, slot: str | None) -> None:
        self.slot = slot

    def _describe(self, view: View) -> Shape:
        return {
            "kind": "thumbnail",
            "slot": self.slot,
            "width": config.thumbnail_width,
            "height": config.thumbnail_height,
        }


@public
def FileLoadable(name: int | str, page: int | str | None = None, slot: bool = False) -> bool:
    return slot_of(name, page, slot) in slots()


@public
def FileScreenshot(
    name: int | str,
    empty: DisplayableLike = None,
    page: int | str | None = None,
    slot: bool = False,
) -> Any:
    return (
        Thumbnail(slot_of(name, page, slot))
        if empty is None or FileLoadable(name, page, slot)
        else empty
    )


@public
def FileTime(
    name: int | str,
    format: str = "%b %d, %H:%M",
    empty: str = "",
    page: int | str | None = None,
    slot: bool = False,
) -> str:
    saved = slot_mtime(slot_of(name, page, slot))
    return time.strftime(renpy.translate_string(format), time.localtime(saved)) if saved else empty


@public
def FileJson(
    name: int | str,
    key: str | None = None,
    empty: object = None,
    missing: object = None,
    page: int | str | None = None,
    slot: bool = False,
) -> Any:
    found = slot_json(slot_of(name, page, slot))
    return empty if found is None else found if key is None else found.get(key, missing)


@public
def FileSave(
    name: int | str,
    confirm: bool = True,
    newest: bool = True,
    page: int | str | None = None,
    cycle: bool = False,
    slot: bool = False,
    action: ActionLike = None,
) -> Action:
    own = slot_of(name, page, slot)
    saving = CallbackAction(
        lambda: save(own, variables["save_name"]) or renpy.run(action),
        sensitive=lambda: not state.context._main_menu and not own.startswith("auto"),
    )
    return confirmed(confirm and not cycle and own in slots(), "OVERWRITE_SAVE", saving)


@public
def FileLoad(
    name: int | str,
    confirm: bool = True,
    page: int | str | None = None,
    newest: bool = True,
    cycle: bool = False,
    slot: bool = False,
) -> Action:
    own = slot_of(name, page, slot)
    return confirmed(
        confirm and not state.context._main_menu,
        "LOADING",
        CallbackAction(lambda: renpy.load(own), sensitive=lambda: own in slots()),
    )


@public
def FileDelete(
    name: int | str, confirm: bool = True, page: int | str | None = None, slot: bool = False
) -> Action:
    own = slot_of(name, page, slot)
    return confirmed(
        confirm,
        "DELETE_SAVE",
        CallbackAction(lambda: send("delete_save", own), sensitive=lambda: own in slots()),
    )


@public
def FileAction(name: int | str, page: int | str | None = None, **options: Any) -> Action:
    screen = renpy.current_screen()
    return (FileLoad if screen and screen.name == "load" else FileSave)(name, page=page, **options)


@public
def FilePage(page: int | str) -> Action:
    return CallbackAction(
        lambda: setattr(persistent, "_file_page", str(page)),
        selected=lambda: FileCurrentPage() == str(page),
    )


def page_action(step: int) -> Any:
    def action(
        max: int | None = None, wrap: bool = False, auto: bool = True, quick: bool = True
    ) -> Action:
        pages = (
            ["auto"] * bool(auto and config.has_autosave)
            + ["quick"] * bool(quick and config.has_quicksave)
            + [str(one + 1) for one in range(max or 999)]
        )
        at = (pages.index(FileCurrentPage()) if FileCurrentPage() in pages else 0) + step
        return CallbackAction(
            FilePage(pages[at % len(pages)]), sensitive=lambda: wrap or 0 <= at < len(pages)
        )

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
        **_options: object,
    ) -> None:
        self.pattern = pattern
        self.names = {"auto": auto, "quick": quick}

    def get_text(self) -> str:
        return renpy.translate_string(self.names.get(FileCurrentPage(), self.pattern)).replace(
            "{}", FileCurrentPage()
        )


library.update(
    FilePageNext=page_action(1),
    FilePagePrevious=page_action(-1),
    FileTakeScreenshot=Action,
    FileCurrentScreenshot=lambda *_args, **_kwargs: Thumbnail(None),
    FileSaveName=lambda name, empty="", page=None, slot=False: FileJson(
        name, "_save_name", empty, empty, page, slot
    ),
    FileNewest=lambda name, page=None, slot=False: newest_slot() == slot_of(name, page, slot),
    FileUsedSlots=lambda page=None, highest_first=True: sorted(
        (int(re.findall(r"\d+", one)[-1]) for one in list_slots(slot_of(r"\d+", page) + "$")),
        reverse=highest_first,
    ),
    QuickSave=lambda message="Quick save complete.", newest=False: FileSave(
        1, page="quick", cycle=True, action=lambda: notify(message)
    ),
    QuickLoad=lambda confirm=True: FileLoad(1, confirm, "quick"),
    Continue=lambda regexp=r"[^_]", confirm=True: FileLoad(
        newest_slot(regexp) or "", confirm, slot=True
    ),
)
vars(renpy).update(
    unlink_save=lambda filename: send("delete_save", filename),
    can_load=lambda filename, test=False: filename in slots(),
    slot_screenshot=Thumbnail,
    list_saved_games=lambda regexp=".", fast=False: [
        one if fast else (one, slots()[one]["name"], Thumbnail(one), slot_mtime(one))
        for one in list_slots(regexp)
    ],
)
