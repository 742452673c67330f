"""NVL mode, in which lines gather on a page."""

from collections.abc import Iterable
from typing import Any

from ..core.aliases import TransitionLike
from ..core.library import Frozen, library, public
from ..core.state import config, shown
from ..core.stores import lookup, variables
from ..screens.language import definitions
from ..screens.screen import show_screen
from .characters import NOT_GIVEN, ADVCharacter, CharacterName
from .interaction import with_statement
from .menus import MenuEntry, choose_among, display_menu, entries_of


class PageLine(Frozen):
    def __init__(self, who: str | None, what: str, character: ADVCharacter) -> None:
        self.who = who
        self.what = what
        self.character = character


class NVLEntry(tuple[Any, ...]):
    pass


def show_page(
    items: Iterable[MenuEntry] = (), is_speaking: bool = False, screen: str = "nvl", **scope: Any
) -> None:
    lines = variables["nvl_list"]
    dialogue = []
    properties = {}
    for index, line in enumerate(lines):
        is_current = index == len(lines) - 1
        ids = {part: part if is_current else f"{part}{index}" for part in ("who", "what", "window")}
        own = line.character.widget_properties()
        properties.update({ids[part]: own[part] for part in ids})
        properties[ids["what"]]["slow"] = is_speaking and is_current
        entry = NVLEntry((line.who, line.what, *ids.values()))
        vars(entry).update(
            {f"{part}_id": ids[part] for part in ids},
            current=is_current,
            who=line.who,
            what=line.what,
        )
        vars(entry).update({f"{part}_args": own[part] for part in ids}, multiple=None)
        dialogue.append(entry)
    show_screen(
        screen,
        _transient=True,
        _widget_properties=properties,
        dialogue=dialogue,
        items=list(items),
        **{"_layer": scope.pop("layer", config.nvl_layer), **scope},
    )


@public
class NVLCharacter(ADVCharacter):
    def __init__(
        self, who: CharacterName = NOT_GIVEN, kind: ADVCharacter | None = None, **properties: Any
    ) -> None:
        super().__init__(who, kind or lookup("nvl"), **properties)

    def do_add(self, who: str | None, what: str) -> None:
        lines = variables["nvl_list"]
        lines.append(PageLine(who, what, self))
        del lines[: -(config.nvl_list_length or len(lines))]

    def do_show(self, who: str | None, what: str) -> None:
        show_page(is_speaking=True, screen=self.screen, **self.show_args)

    def show_empty(self) -> None:
        show_page()

    def do_done(self, who: str | None, what: str) -> None:
        super().do_done(who, what)
        if self.clear:
            nvl_clear()

    def do_extend(self) -> None:
        super().do_extend()
        nvl_erase()


@public
def nvl_clear() -> None:
    variables["nvl_list"] = []


@public
def nvl_erase() -> None:
    del variables["nvl_list"][-1:]


@public
def nvl_show_core(who: str | None = None, what: str | None = None, **_options: object) -> None:
    show_page()


@public
def nvl_show(with_: TransitionLike) -> None:
    with_statement(None)
    show_page()
    shown.in_nvl = True
    with_statement(with_)


@public
def nvl_hide(with_: TransitionLike) -> None:
    shown.in_nvl = False
    with_statement(with_)


@public
def nvl_menu(items: Iterable[tuple[str, object]]) -> Any:
    if "nvl_choice" in definitions:
        return display_menu(items, screen="nvl_choice")
    entries = entries_of(items)
    show_page(entries)
    return choose_among(entries)


nvl = NVLCharacter(
    None,
    library["adv"],
    who_style="nvl_label",
    what_style="nvl_dialogue",
    window_style="nvl_entry",
    screen="nvl",
    mode="nvl",
    type="nvl",
)
library.update(
    nvl=nvl,
    nvl_narrator=NVLCharacter(None, nvl, what_style="nvl_thought"),
    NVLSpeaker=NVLCharacter,
    nvl_clear_next=nvl_clear,
    nvl_window=nvl_show_core,
    nvl_variant=None,
)
