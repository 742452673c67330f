"""What shows at every wait without being asked for: overlays, and the empty textbox."""

from ..core.aliases import ActionLike
from ..core.library import api, renpy
from ..core.state import config, shown, state
from ..core.stores import lookup, variables
from ..screens.language import definitions
from ..screens.screen import get_screen, hide_screen, show_screen, shown_screens


@api
class Keymap:
    """In `config.underlay`, its actions take the keys that no screen does."""

    def __init__(self, **keymap: ActionLike) -> None:
        self.keymap = keymap


def underlay_keys() -> list[tuple[str, ActionLike]]:
    return [
        pair for one in config.underlay if isinstance(one, Keymap) for pair in one.keymap.items()
    ]


def wants_overlays(kind: str) -> bool:
    is_hidden = kind == "transition" and not config.overlay_during_with
    return not (is_hidden or state.context._menu or variables.get("suppress_overlay"))


def run_overlay_functions(kind: str) -> None:
    functions = [*config.overlay_functions]
    if kind in ("say", "input") or variables.get("_window"):
        functions += config.window_overlay_functions
    for layer in config.overlay_layers:
        state.context.layers.pop(layer, None)
    if functions and wants_overlays(kind):
        renpy.ui.layer("overlay")
        for function in functions:
            function()
        renpy.ui.close()


def usual_empty_window() -> None:
    lookup("nvl_narrator" if shown.in_nvl else "adv").empty_window()


def show_empty_window() -> None:
    if not state.context._menu and not get_screen(["say", "nvl"]):
        (config.empty_window or usual_empty_window)()


def show_standing_screens(kind: str) -> None:
    is_wanted = wants_overlays(kind)
    for name in (*config.overlay_screens, *config.always_shown_screens):
        if not is_wanted and name not in config.always_shown_screens:
            hide_screen(name)
        elif name in definitions and not get_screen(name):
            show_screen(name)
    if state.is_watched and config.underlay and underlay_keys() and not get_screen("_underlay"):
        show_screen("_underlay", underlay_keys(), _transient=True)
    if config.overlay_functions or config.window_overlay_functions:
        run_overlay_functions(kind)
    if variables.get("_window") and kind != "say":
        show_empty_window()


def clear_transients() -> None:
    for screen in shown_screens():
        screen.cache.tree = None
        if screen.transient:
            screen.leave()
    for layer in config.transient_layers:
        state.context.layers.pop(layer, None)


config.empty_window = usual_empty_window
# The engine's own keys come first, and games add to them by that place.
config.underlay = [Keymap()]
