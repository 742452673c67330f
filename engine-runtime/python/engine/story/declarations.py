"""What each declaration does while the game loads. The names and arguments are those of `program/operations.ts`."""

import functools
import operator
from collections.abc import Callable
from typing import Any

from ..core import text
from ..core.host import SourceMark, report
from ..core.state import config, persistent, preferences, shown, state
from ..core.stores import evaluate, owner_of
from ..display import images
from ..display.layered import define_layered_image
from ..display.styles import Sheet, named
from ..display.transforms import atl_transform
from ..screens.screen import define_screen
from . import statements
from .control import Start

BUILT_IN_FILE = "(preview)"


def define(name: str, index: str | None, sign: str, source: str) -> None:
    (owner, own), value = owner_of(name), evaluate(source)
    if "gui.preference" in source or (name.startswith("gui.") and "gui." in source):
        Start.gui_definitions += [lambda: define(name, index, sign, source)] * state.loading
    combine: Any = {"+=": operator.add, "|=": operator.or_}.get(sign)
    if index is not None:
        holder, key = getattr(owner, own), evaluate(index)
        holder[key] = combine(holder[key], value) if combine else value
    elif owner is not persistent or getattr(owner, own) is None:
        setattr(owner, own, combine(getattr(owner, own), value) if combine else value)


def default(name: str, source: str, section: str, line: int) -> None:
    owner, own = owner_of(name)

    def apply() -> None:
        try:
            setattr(owner, own, evaluate(source))
        except Exception as error:
            report(SourceMark.on(error, section, line))

    if owner is preferences or (owner is persistent and getattr(owner, own) is None):
        apply()
    elif owner is not persistent:
        Start.defaults.append(apply)


def image(name: list[str], source: str | None, atl: Any) -> None:
    images.image(name, evaluate(source) if source else atl_transform(atl or []))


def layered_image(source: Any) -> None:
    define_layered_image(source)


def transform(name: str, parameters: Any, atl: Any) -> None:
    setattr(*owner_of(name), atl_transform(atl, parameters))


def screen(name: str, parameters: Any, body: Any, section: str) -> None:
    define_screen(name, parameters, body, section, is_fallback=section.startswith(BUILT_IN_FILE))


class StyleStatements:
    """Once `gui.init` has run, style statements wait for the end of loading, and run again when the GUI is rebuilt."""

    deferred: list[Callable[[], None]] = []
    before: Sheet | None = None


def apply_style(name: str, clauses: list[Any]) -> None:
    for clause in clauses:
        if isinstance(clause, dict):
            raise SyntaxError(clause["message"])
        if clause[0] == "variant" and not evaluate(f"renpy.variant({clause[1]})"):
            return
    own, properties = named(name), {}
    for word, source in clauses:
        if word in ("is", "take", "del", "clear"):
            {
                "is": own.set_parent,
                "take": own.take,
                "del": own.__delattr__,
                "clear": lambda _: own.clear(),
            }[word](source)
        else:
            properties.update(
                evaluate(source) if word == "properties" else {word: evaluate(source)}
            )
    own.add_properties(properties)


def style(name: str, clauses: list[Any]) -> None:
    if config.defer_styles and state.loading:
        StyleStatements.deferred.append(functools.partial(apply_style, name, clauses))
    else:
        apply_style(name, clauses)


def rebuild_styles() -> None:
    StyleStatements.before = StyleStatements.before or Sheet(shown.styles)
    shown.styles = Sheet(StyleStatements.before)
    for apply in (
        *StyleStatements.deferred,
        *Start.language_setups.get(f"style {state.language}", ()),
    ):
        try:
            apply()
        except Exception as error:
            report(error)


def strings(language: str, pairs: list[list[str]]) -> None:
    text.translations[None if language == "None" else language].update(dict(pairs))  # type: ignore


def language_setup(language: str, operation: list[Any]) -> None:
    kind, *values = operation
    key = f"style {language}" if kind == "style" else None if language == "None" else language
    Start.language_setups.setdefault(key, []).append(
        functools.partial(apply_style if kind == "style" else statements.python, *values)
    )


Start.style_builders.append(rebuild_styles)
