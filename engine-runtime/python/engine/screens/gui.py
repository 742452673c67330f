"""The `gui` namespace, whose functions turn its variables into style properties."""

from typing import Any

from ..core.aliases import Callback
from ..core.library import nothing, renpy
from ..core.state import config, persistent
from ..core.stores import named_store
from ..display.containers import Frame
from ..display.properties import Properties, split_prefix
from ..display.styles import named
from ..story.languages import Setups
from .behavior import Action, CallbackAction

gui = named_store("gui")
STYLED_BY_THE_GUI = """window say_label say_vbox say_who_window say_two_window_vbox menu_choice
input hyperlink_text button button_text nvl_window nvl_entry nvl_label nvl_dialogue""".split()
TEXT_PROPERTIES = set(
    """antialias vertical black_color bold color drop_shadow drop_shadow_color first_indent font
size hyperlink_functions italic justify kerning language layout line_leading line_spacing minwidth
min_width newline_indent outlines outline_scaling rest_indent ruby_style altruby_style slow_cps
slow_cps_multiplier slow_abortable strikethrough textalign text_align text_y_fudge underline hinting
adjust_spacing axis instance shaper emoji_font prefer_emoji textshader font_features""".split()
)
POSITION_PROPERTIES = {
    axis + name
    for axis in ("", "x", "y")
    for name in "pos anchor align offset maximum minimum fill".split()
} | set("xsize ysize xysize xcenter ycenter xycenter area".split())


def setting(name: str) -> Any:
    return vars(gui).get(name)


def init(width: int, height: int, *_args: object, **_options: object) -> None:
    config.screen_width = width
    config.screen_height = height
    config.defer_styles = True
    for name in STYLED_BY_THE_GUI:
        named(name).clear()


def button_properties(kind: str) -> Properties:
    borders = setting(f"{kind}_borders")
    names = [f"gui/button/{kind[:-7]}_[prefix_]background"] * (kind != "button") + [
        "gui/button/[prefix_]background"
    ]
    if renpy.variant("small"):
        names = [name.replace("gui/", "gui/phone/") for name in names] + names
    tile = setting(f"{kind}_tile")
    files = [name + (setting("button_image_extension") or ".png") for name in names]
    found: Properties = {
        "background": Frame(
            files,
            borders or setting("button_borders"),
            tile=setting("button_tile") if tile is None else tile,
        )
    }
    optional = {
        "padding": borders and borders.padding,
        "xsize": setting(f"{kind}_width"),
        "ysize": setting(f"{kind}_height"),
    }
    return found | {name: value for name, value in optional.items() if value is not None}


def text_properties(kind: str | None = None, accent: bool = False) -> Properties:
    start = f"{kind}_text_" if kind else "text_"
    found: Properties = {"color": setting("accent_color")} if accent else {}
    if kind and (xalign := setting(f"{start}xalign")) is not None:
        found.update(xalign=xalign, textalign=xalign)
        if 0 < xalign < 1:
            found["layout"] = "subtitle"
    takes_position = kind and config.gui_text_position_properties
    own = [name.removeprefix(start) for name in vars(gui) if name.startswith(start)]
    for name in sorted(own, key=lambda name: name != "xalign"):
        plain = split_prefix(name)[1]
        if plain in TEXT_PROPERTIES or (takes_position and plain in POSITION_PROPERTIES):
            found[name] = setting(start + name)
    return {name: value for name, value in found.items() if value is not None}


preference_defaults: dict[str, Any] = {}


def preference(name: str, default: object = nothing) -> Any:
    if default is not nothing:
        preference_defaults[name] = default
    return (persistent._gui_preference or {}).get(name, preference_defaults.get(name))


def rebuild() -> None:
    renpy.change_language(renpy.game.preferences.language, force=True)


def SetPreference(name: str, value: object, rebuild: bool = True) -> Action:
    def choose() -> None:
        persistent._gui_preference = {**(persistent._gui_preference or {}), name: value}
        if rebuild:
            gui.rebuild()

    return CallbackAction(choose, selected=lambda: preference(name) == value)


def TogglePreference(name: str, a: object, b: object, rebuild: bool = True) -> Action:
    return CallbackAction(
        lambda: SetPreference(name, b if preference(name) == a else a, rebuild)(),
        selected=lambda: preference(name) == a,
    )


def variant(f: Callback, variant: str | None = None) -> Any:
    def apply() -> None:
        if renpy.variant(variant or f.__name__):
            f()

    apply()
    Setups.gui.append(apply)
    return f


QUESTIONS = dict(
    ARE_YOU_SURE="Are you sure?",
    DELETE_SAVE="Delete this save?",
    OVERWRITE_SAVE="Save over this slot?",
    QUIT="Quit the game?",
    LOADING="Load, and lose what is not saved?",
    MAIN_MENU="Go to the main menu, and lose what is not saved?",
    CONTINUE="Go on from the last save?",
    END_REPLAY="End the replay?",
    SLOW_SKIP="Start skipping?",
    FAST_SKIP_SEEN="Skip to the next choice?",
    FAST_SKIP_UNSEEN="Skip to the next choice, past lines that you have not read?",
)
vars(gui).update(
    QUESTIONS,
    init=init,
    button_properties=button_properties,
    text_properties=text_properties,
    button_text_properties=text_properties,
    preference=preference,
    rebuild=rebuild,
    SetPreference=SetPreference,
    TogglePreference=TogglePreference,
    variant=variant,
    button_image_extension=".png",
    _scale=lambda size: size,
    _load_images=nothing,
)
