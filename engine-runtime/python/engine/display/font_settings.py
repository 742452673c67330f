"""`config.font_replacement_map` and `config.font_size_adjust`, applied to a run of text."""

from collections.abc import Collection

from ..core.state import config
from ..messages import TextPart
from .font_groups import FontLike, font_paths, named_font
from .properties import Properties


def with_font_settings(
    parts: list[TextPart], font: FontLike, style: Properties, open_tags: Collection[str]
) -> list[TextPart]:
    name = named_font(font)
    is_bold = bool(style.get("bold") or "b" in open_tags)
    is_italic = bool(style.get("italic") or "i" in open_tags)
    if replacement := config.font_replacement_map.get((name, is_bold, is_italic)):
        name, is_bold, is_italic = replacement
        parts = [
            {
                "tag": "font",
                "value": "",
                "look": {"fonts": font_paths(name), "bold": is_bold, "italic": is_italic},
            },
            *parts,
            {"tag": "/font", "value": ""},
        ]
    if adjust := config.font_size_adjust.get(name):
        size = float(style.get("size") or 1)
        factor = adjust if isinstance(adjust, (int, float)) else adjust(name, size) / size
        parts = [{"tag": "size", "value": f"*{factor}"}, *parts, {"tag": "/size", "value": ""}]
    return parts
