"""Writes the story's variables as Python, for a state that a writer keeps under a name."""

import ast

from ..core.snapshot import is_games
from ..services import watched_variables


def literal(value: object) -> str | None:
    try:
        text = repr(value)
        return text if ast.literal_eval(text) == value else None
    except Exception:
        return None


def literal_variables() -> dict[str, str]:
    """Those whose value can be written out, and such fields of the game's own objects."""
    found: dict[str, object] = {}
    for name, value in watched_variables():
        fields = getattr(value, "__dict__", {}) if is_games(type(value)) else {}
        found |= {name: value, **{f"{name}.{own}": field for own, field in fields.items()}}
    texts = {name: literal(value) for name, value in found.items()}
    return {name: text for name, text in texts.items() if text is not None}
