"""String translation and interpolation."""

import collections
import contextlib
import re
import string
import sys
from collections.abc import Collection
from typing import Any

from .library import api, library, module
from .state import config, preferences
from .stores import Scope, evaluate, lookup, stores, variables

translations: dict[str | None, dict[str, str]] = collections.defaultdict(dict)


@api
def translate_string(text: str, language: str | None = "") -> str:
    table = translations.get(preferences.language if language == "" else language)
    if not table or not isinstance(text, str):
        return text
    return table.get(text) or table.get(re.sub(r"\{#.*?\}", "", text), text)


def field_end(text: str, start: int) -> tuple[int, list[int]]:
    """Where the field that opens at `start` closes, and where its format and flags begin."""
    depth = 0
    quote = ""
    marks = []
    for at in range(start + 1, len(text)):
        character = text[at]
        if quote:
            quote = "" if character == quote and text[at - 1] != "\\" else quote
        elif character in "\"'" and not marks:
            quote = character
        elif character == "]" and depth == 0:
            return at, marks
        elif character in "([{" or character in ")]}":
            depth += 1 if character in "([{" else -1
        elif depth == 0 and (
            character == ":" or (character == "!" and text[at + 1 : at + 2] != "=")
        ):
            marks.append(at)
    raise ValueError(f"A [ is never closed in {text!r}. Write [[ for a plain bracket.")


def old_field_value(source: str, scope: Scope | None) -> Any:
    """Before 8.2, a field was in the form of str.format, where hold[tea] means hold["tea"]."""
    names = collections.ChainMap(scope or {}, variables, library)
    return string.Formatter().get_field(source, (), names)[0]


def field_value(source: str, scope: Scope | None) -> Any:
    if namespace := stores.get("store.interpolate"):
        scope = {**vars(namespace), **(scope or {})}
    if config.interpolate_exprs is False:
        with contextlib.suppress(Exception):
            return old_field_value(source, scope)
    try:
        return evaluate(source, scope)
    except (NameError, KeyError, SyntaxError) as error:
        try:
            return old_field_value(source, scope)
        except Exception:
            raise error from None


def filtered(text: str) -> str:
    for change in (
        *([config.say_menu_text_filter] if config.say_menu_text_filter else ()),
        *config.say_menu_text_filters,
    ):
        text = change(text)
    return text


def converted(value: object, flags: str, scope: Scope | None) -> Any:
    if not flags:
        return value
    if not set(flags) <= set("rsatiqulcf!"):
        raise ValueError(
            f"!{flags} is not a conversion. The flags are r, s, t, i, q, u, l, c and f."
        )
    text = repr(value) if "r" in flags else str(value)
    text = translate_string(text) if "t" in flags else text
    text = filtered(text) if "f" in flags else text
    text = interpolate(text, scope) if "i" in flags else text
    text = text.replace("{", "{{") if "q" in flags else text
    text = text.upper() if "u" in flags else text.lower() if "l" in flags else text
    return text[:1].upper() + text[1:] if "c" in flags else text


def interpolate(text: str, scope: Scope | None = None) -> str:
    pieces = []
    at = 0
    while (start := text.find("[", at)) >= 0:
        pieces.append(text[at:start])
        if text[start + 1 : start + 2] == "[":
            pieces.append("[")
            at = start + 2
            continue
        end, marks = field_end(text, start)
        source = text[start + 1 : (marks or [end])[0]]
        tail = text[(marks or [end])[0] : end]
        flags = re.search(r"!([\w!]+)(?=:|$)", tail)
        spec = (tail.replace(flags[0], "") if flags else tail)[1:]
        echo = source if source.rstrip().endswith("=") else ""
        value = field_value(source.rstrip().removesuffix("=").strip(), scope)
        pieces.append(
            echo
            + format(
                converted(value, flags[1] if flags else "r" if echo and not spec else "", scope),
                spec,
            )
        )
        at = end + 1
    return "".join(pieces) + text[at:]


@api
def substitute(text: object, scope: Scope | None = None, translate: bool = True) -> str:
    text = translate_string(str(text)) if translate else str(text)
    return interpolate(text, scope) if "[" in text and config.new_substitutions else text


class PercentFields(dict[str, Any]):
    def __getitem__(self, name: str) -> Any:
        value = lookup(name, f"<{name} unbound>")
        return value.replace("{", "{{") if isinstance(value, str) else value


def with_percent_fields(text: str) -> str:
    if "%" not in text or not config.old_substitutions:
        return text
    try:
        return text % PercentFields()
    except (TypeError, ValueError) as error:
        raise ValueError(
            f"A % in this line reads as a format ({error}). Write %% for a percent sign."
        ) from None


@api
def filter_text_tags(
    text: str, allow: Collection[str] | None = None, deny: Collection[str] | None = None
) -> str:
    def keep(match: re.Match[str]) -> str:
        name = re.split("[=:]", match[1] or "")[0].lstrip("/")
        return (
            match[0]
            if match[1] is None
            or (name in allow if allow is not None else name not in (deny or ()))
            else ""
        )

    return re.sub(r"\{\{|\{([^{}]*)\}", keep, text)


def paragraphs(text: str) -> str:
    trimmed = [line.strip() for line in text.split("\n")]
    lines = [line for at, line in enumerate(trimmed) if line or 0 < at < len(trimmed) - 1]
    runs_on = (
        bool(after) and not re.search(r"\{p[^}]*\}$", line)
        for line, after in zip(lines, [*lines[1:], ""])
    )
    return "".join(line + " " * spaced if line else "\n\n" for line, spaced in zip(lines, runs_on))


def translated_and_filled(text: str) -> str:
    return substitute(text, dict(sys._getframe(1).f_locals))


library.update(_=lambda text: text, __=translate_string, ___=translated_and_filled, _p=paragraphs)
module(
    "renpy.substitutions",
    substitute=lambda text, scope=None, *_args, **_kwargs: (substitute(text, scope), True),
)
