"""NVL mode, in which lines gather on a page."""

from collections.abc import Iterable
from typing import Any

from ..core.aliases import TransitionLike
from ..core.host import query
from ..core.library import Frozen, library, public, renpy
from ..core.state import config, shown, state
from ..core.stores import Scope, lookup, variables
from ..screens.language import definitions
from ..screens.screen import WidgetProperties, show_screen
from .characters import NOT_GIVEN, ADVCharacter, CharacterName
from .lines import display_line
from .waits import with_statement


class PageLine(Frozen):
    def __init__(self, who: str | None, what: str, character: ADVCharacter) -> None:
        self.who = who
        self.what = what
        self.character = character


class NVLEntry(tuple[Any, ...]):
    pass


def page(is_speaking: bool = False) -> tuple[list[NVLEntry], WidgetProperties]:
    lines = variables["nvl_list"]
    dialogue = []
    properties: WidgetProperties = {}
    for index, line in enumerate(lines):
        is_current = index == len(lines) - 1
        own = line.character.widget_properties()
        ids = {part: part if is_current else f"{part}{index}" for part in own}
        properties.update({ids[part]: own[part] for part in ids})
        properties[ids["what"]]["slow"] &= is_speaking and is_current
        entry = NVLEntry((line.who, line.what, ids["who"], ids["what"], ids["window"]))
        for part in ("who", "what", "window"):
            vars(entry).update({f"{part}_id": ids[part], f"{part}_args": own[part]})
        vars(entry).update(
            current=is_current,
            who=line.who,
            what=line.what,
            properties=own,
            multiple=line.character.multiple,
        )
        dialogue.append(entry)
    return dialogue, properties


def last_show_args() -> Scope:
    lines = variables["nvl_list"]
    return dict(lines[-1].character.show_args) if lines else {}


def show_page(is_speaking: bool = False, screen: str = "nvl") -> None:
    dialogue, properties = page(is_speaking)
    scope = last_show_args()
    scope.setdefault("_layer", scope.pop("layer", None) or config.nvl_layer)
    show_screen(
        screen, _transient=True, _widget_properties=properties, dialogue=dialogue, items=[], **scope
    )


@public
def nvl_clear_next() -> bool:
    return ["nvl", "clear"] in query("upcoming")


@public
class NVLCharacter(ADVCharacter):
    def __init__(
        self, who: CharacterName = NOT_GIVEN, kind: ADVCharacter | None = None, **properties: Any
    ) -> None:
        properties.setdefault("statement_name", "say-nvl")
        # A kind that is no NVL character gives its name and look, and not its textbox.
        if kind is not None and kind.mode != "nvl":
            properties = {"screen": "nvl", "mode": "nvl", **properties}
        super().__init__(who, kind or lookup("nvl"), **properties)

    def do_add(self, who: str | None, what: str, multiple: object = None) -> None:
        lines = variables["nvl_list"]
        lines.append(PageLine(who, what, self))
        del lines[: -(config.nvl_list_length or len(lines))]

    def take_back(self) -> None:
        nvl_erase()

    def do_display(self, who: str | None, what: str, **display_args: Any) -> None:
        mark = config.nvl_page_ctc if self.page_ctc is None else self.page_ctc
        matters = state.is_watched and (mark or config.nvl_paged_rollback)
        ends_page = matters and (self.clear or nvl_clear_next())
        speaker = self
        if mark and ends_page:
            position = self.page_ctc_position or config.nvl_page_ctc_position
            speaker = self.copy(ctc=mark, ctc_position=position)
            variables["nvl_list"][-1:] = [PageLine(who, what, speaker)]
        is_mid_page = bool(matters and config.nvl_paged_rollback and not ends_page)
        display_line(speaker, who, what, display_args.get("interact", True), is_mid_page)

    def do_show(self, who: str | None, what: str, **_options: object) -> None:
        show_page(is_speaking=True, screen=self.screen)

    def empty_window(self, multiple: int | None = None) -> None:
        show_page()

    def do_done(self, who: str | None, what: str, multiple: object = None) -> None:
        self.add_history("nvl", who, what)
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
    variables["_window"] = shown.in_nvl = True
    with_statement(with_)


@public
def nvl_hide(with_: TransitionLike) -> None:
    variables["_window"] = shown.in_nvl = True
    with_statement(None)
    variables["_window"] = shown.in_nvl = False
    with_statement(with_)


@public
def nvl_menu(items: Iterable[tuple[str, object]]) -> Any:
    dialogue, properties = page()
    if not shown.in_nvl and shown.transition is None:
        shown.transition = config.adv_nvl_transition
    shown.in_nvl = True
    return renpy.display_menu(
        items,
        screen="nvl_choice" if "nvl_choice" in definitions else "nvl",
        scope={**last_show_args(), "dialogue": dialogue},
        widget_properties=properties,
        type="nvl",
    )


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
    nvl_window=nvl_show_core,
    nvl_variant=None,
)
