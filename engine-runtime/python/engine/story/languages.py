"""Changing the language, which makes the GUI's variables and the styles anew."""

from collections.abc import Callable, Iterable
from typing import Any

from ..core.host import report, send
from ..core.library import api
from ..core.state import config, preferences, shown, state
from ..core.stores import named_store, variables
from ..display.styles import Sheet

type Setup = Callable[[], None]


class Setups:
    # Definitions of `gui` variables that depend on others, and `gui.variant` functions.
    gui: list[Setup] = []
    # After `gui.init`, style statements wait until loading ends.
    styles: list[Setup] = []
    style_preferences: list[Setup] = []
    translated_python: dict[str | None, list[Setup]] = {}
    translated_styles: dict[str | None, list[Setup]] = {}
    # As loading left them. The variables are those that no `default` sets.
    first_styles: Sheet | None = None
    first_gui: dict[str, Any] = {}


def run_each(setups: Iterable[Setup]) -> None:
    for setup in setups:
        try:
            setup()
        except Exception as error:
            report(error)


def finish_styles(defaulted: set[str]) -> None:
    Setups.first_styles = Sheet(shown.styles)
    Setups.first_gui = {
        name: value
        for name, value in vars(named_store("gui")).items()
        if f"gui.{name}" not in defaulted
    }
    run_each((*Setups.styles, *Setups.style_preferences))


def has_setups(language: str | None) -> bool:
    is_translated = language in Setups.translated_python or language in Setups.translated_styles
    return is_translated or bool(config.language_callbacks.get(language))


def set_up(language: str | None) -> None:
    preferences.language = state.language = language
    send("language", language)
    if state.loading:
        return
    vars(named_store("gui")).update(Setups.first_gui)
    shown.styles = Sheet(Setups.first_styles)
    python = (*Setups.translated_python.get(language, ()), *config.language_callbacks[language])
    styles = (*Setups.styles, *Setups.translated_styles.get(language, ()))
    run_each(Setups.gui)
    run_each((*python, *styles) if config.new_translate_order else (*styles, *python))
    run_each((*Setups.style_preferences, *config.change_language_callbacks))


@api
def change_language(language: str | None, force: bool = False, rebuild: bool = False) -> None:
    if language != state.language:
        variables["nvl_list"] = []
        if config.clear_history_on_language_change:
            variables["_history_list"] = []
    elif not (force or rebuild):
        return
    set_up(language)
