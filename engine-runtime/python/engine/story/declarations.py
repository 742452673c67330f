"""What each declaration does while the game loads. `machine/messages.ts` lists them."""

import functools
import operator
from collections.abc import Sequence
from typing import Any

from ..core import text
from ..core.host import mark_certain, mark_location, report
from ..core.state import Persistent, config, persistent, preferences, state
from ..core.stores import evaluate, owner_of
from ..display import images
from ..display.styles import named
from ..display.transforms import atl_transform
from ..messages import Atl, ParameterList, ScreenStatement, StyleClause
from ..screens.screen import BUILT_IN_FILE, define_screen
from . import statements
from .control import NewGame
from .languages import Setups


def define(name: str, index: str | None, sign: str, source: str) -> None:
    owner, field = owner_of(name)
    value = evaluate(source)
    if "gui.preference" in source or (name.startswith("gui.") and "gui." in source):
        Setups.gui += [lambda: define(name, index, sign, source)] * state.loading
    combine: Any = {"+=": operator.add, "|=": operator.or_}.get(sign)
    if index is not None:
        holder = getattr(owner, field)
        key = evaluate(index)
        holder[key] = combine(holder[key], value) if combine else value
    elif owner is not persistent or getattr(owner, field) is None:
        setattr(owner, field, combine(getattr(owner, field), value) if combine else value)


def is_in_development() -> bool:
    """Whether the engine would run the game in developer mode, where it is stricter."""
    stated = vars(config).get("developer", "auto")
    return not config.script_version if stated == "auto" else bool(stated)


def default(name: str, source: str, section: str, line: int) -> None:
    owner, field = owner_of(name)
    full_name = name.removeprefix("store.")
    is_special = owner in (config, persistent, preferences) or full_name.startswith(
        ("gui.", "preferences.")
    )
    is_second = full_name in NewGame.defaulted and not is_special
    NewGame.defaulted.add(full_name)

    def apply() -> None:
        try:
            if not is_second:
                setattr(owner, field, evaluate(source))
            elif is_in_development():
                message = f"{full_name} already has a default. Keep only one of the two."
                raise mark_certain(Exception(message))
        except Exception as error:
            report(mark_location(error, section, line))

    if owner is persistent:
        Persistent._defaults[field] = apply
        if getattr(owner, field) is None:
            apply()
        return
    if is_special:
        apply()
    # Other definitions can build on a default of `gui`, which also starts afresh with each game.
    if not is_special or full_name.startswith("gui."):
        NewGame.defaults.append(apply)


def image(name: Sequence[str], source: str | None, atl: Atl | None) -> None:
    images.image(name, evaluate(source) if source else atl_transform(atl or []))


def transform(name: str, parameters: ParameterList, atl: Atl) -> None:
    setattr(*owner_of(name), atl_transform(atl, parameters))


def screen(
    name: str, parameters: ParameterList, body: Sequence[ScreenStatement], section: str
) -> None:
    define_screen(name, parameters, body, section, is_fallback=section.startswith(BUILT_IN_FILE))


def apply_style(name: str, clauses: Sequence[StyleClause]) -> None:
    valid: list[tuple[str, str]] = []
    for clause in clauses:
        if isinstance(clause, dict):
            raise SyntaxError(clause["message"])
        if clause[0] == "variant" and not evaluate(f"renpy.variant({clause[1]})"):
            return
        valid.append(clause)
    target = named(name)
    properties: dict[str, Any] = {}
    for word, source in valid:
        if word == "is":
            target.set_parent(source)
        elif word == "take":
            target.take(source)
        elif word == "del":
            delattr(target, source)
        elif word == "clear":
            target.clear()
        elif word == "properties":
            properties.update(evaluate(source))
        else:
            properties[word] = evaluate(source)
    target.add_properties(properties)


def style(name: str, clauses: Sequence[StyleClause]) -> None:
    if config.defer_styles and state.loading:
        Setups.styles.append(functools.partial(apply_style, name, clauses))
    else:
        apply_style(name, clauses)


def language_key(language: str) -> str | None:
    return None if language == "None" else language


def translate_strings(language: str, pairs: Sequence[tuple[str, str]]) -> None:
    text.translations[language_key(language)].update(pairs)


def translate_python(
    language: str, code: str, section: str, line: int, store: str | None, hide: bool
) -> None:
    setup = functools.partial(statements.python, code, section, line, store, hide)
    Setups.translated_python.setdefault(language_key(language), []).append(setup)


def translate_style(language: str, name: str, clauses: Sequence[StyleClause]) -> None:
    setup = functools.partial(apply_style, name, clauses)
    Setups.translated_styles.setdefault(language_key(language), []).append(setup)
