"""Text as a displayable. The stage reads its tags, except those that need the game's Python."""

import re
from typing import Any, cast

from ..core.library import public, renpy
from ..core.state import config, preferences, shown
from ..core.stores import Scope
from ..core.text import substitute as substituted
from ..messages import Shape, TagTextPart, TextLook, TextPart, TextShape
from .colors import Color
from .font_groups import FontGroup, FontLike, font_paths, font_runs, named_font
from .font_settings import with_font_settings
from .images import Name, image
from .links import Link
from .properties import Properties
from .styles import name_of
from .view import Displayable, View

TEXT = 1
TAG = 2
PARAGRAPH = 3
DISPLAYABLE = 4
Token = tuple[int, Any]
PLAIN = """size bold italic underline strikethrough kerning textalign justify min_width first_indent
rest_indent line_spacing line_leading layout vertical slow_cps_multiplier""".split()
vars(renpy).update(
    TEXT_TEXT=TEXT, TEXT_TAG=TAG, TEXT_PARAGRAPH=PARAGRAPH, TEXT_DISPLAYABLE=DISPLAYABLE
)


def text_look(look: Properties) -> TextLook:
    plain = {name: look[name] for name in PLAIN if look.get(name) is not None}
    outlines: list[Any] = [(*outline, 0, 0)[:4] for outline in look.get("outlines") or ()]
    shadow = look.get("drop_shadow")
    for x, y in shadow if isinstance(shadow, list) else [shadow] if shadow else ():
        outlines.insert(0, (0, look.get("drop_shadow_color") or "#000", x, y))
    return {
        **cast(TextLook, plain),
        "outlines": [
            (size, Color(color or "#0000").hexcode, x, y) for size, color, x, y in outlines
        ],
        "fonts": font_paths(look.get("font")),
        "color": Color(look.get("color") or "#fff").hexcode,
    }


def with_ruby_tags(text: str) -> str:
    """`【word｜reading】` is short for the ruby tags, and `【【` is one bracket."""
    return re.sub(
        r"【(?:【|([^】｜|{]*)[｜|]([^】{]*)】?)",
        lambda found: (
            "【" if found[1] is None else f"{{rb}}{found[1]}{{/rb}}{{rt}}{found[2]}{{/rt}}"
        ),
        text,
    )


def tokens_of(text: str) -> list[Token]:
    if "【" in text and config.lenticular_bracket_ruby:
        text = with_ruby_tags(text)
    parts = re.findall(r"\{\{|\{[^{}]*\}|\n|[^{\n]+|\{", text)
    return [
        (PARAGRAPH, "")
        if one == "\n"
        else (TAG, one[1:-1])
        if one[0] + one[-1] == "{}"
        else (TEXT, one.replace("{{", "{"))
        for one in parts
    ]


def with_custom_tags(tokens: list[Token]) -> list[Token]:
    done: list[Token] = []
    while tokens:
        kind, value = tokens.pop(0)
        tag, _, argument = value.partition("=") if kind == TAG else ("", "", "")
        if tag in config.self_closing_custom_text_tags:
            tokens[:0] = config.self_closing_custom_text_tags[tag](tag, argument)
        elif tag and tag in config.custom_text_tags:
            end = tokens.index((TAG, f"/{tag}")) if (TAG, f"/{tag}") in tokens else len(tokens)
            tokens[: end + 1] = config.custom_text_tags[tag](tag, argument, tokens[:end])
        else:
            done.append((kind, value))
    return done


@public
class Text(Displayable):
    _style = "text"

    def __init__(
        self,
        text: object = "",
        slow: bool | None = None,
        scope: Scope | None = None,
        substitute: bool | None = None,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        self.slow = slow
        self.scope = scope
        self.substitute = substitute is not False
        self.set_text(text)

    def set_text(self, text: object, *_args: object, **_kwargs: object) -> None:
        self.text = text if isinstance(text, list) else [text]

    def size(
        self, width: float = 4096, height: float = 4096, st: float = 0, at: float = 0
    ) -> tuple[float, float]:
        return self.render(width, height, st, at).get_size()

    def _filled(self) -> list[Any]:
        parts = [part if isinstance(part, Displayable) else str(part) for part in self.text]
        return [
            substituted(part, self.scope) if self.substitute and isinstance(part, str) else part
            for part in parts
        ]

    def _describe(self, view: View) -> Shape:
        tokens = [
            token
            for part in self._filled()
            for token in (tokens_of(part) if isinstance(part, str) else [(DISPLAYABLE, part)])
        ]
        look = view.style_of(self)
        view.is_in_playthrough = False
        parts: list[TextPart] = []
        # The text's own font, and then that of each open font or style tag.
        fonts: list[FontLike] = [look.get("font")]
        faces: set[str] = set()
        for kind, value in with_custom_tags(tokens):
            tag, _, argument = value.partition("=") if kind == TAG else ("", "", "")
            if kind == DISPLAYABLE or tag == "image":
                parts.append(
                    {"image": view.describe(argument or value, f"{view.key}.{len(parts)}")}
                )
            elif tag == "a":
                parts.append(self._link(argument, view))
            elif kind == TAG:
                parts.append(tag_part(tag, argument, view))
                if tag in ("b", "i", "/b", "/i"):
                    (faces.discard if tag[0] == "/" else faces.add)(tag[-1])
                elif tag == "font":
                    fonts.append(argument)
                elif argument and not tag:
                    fonts.append(shown.styles.resolve(argument, view.state).get("font"))
                elif tag in ("/font", "/") and len(fonts) > 1:
                    fonts.pop()
            elif kind == PARAGRAPH:
                parts.append("\n")
            else:
                text = config.replace_text(value) if config.replace_text else value
                parts += with_font_settings(parts_in_font(text, fonts[-1]), fonts[-1], look, faces)
        cps = look.get("slow_cps")
        speed = (
            (preferences.text_cps if cps is None or cps is True else cps)
            if self.slow or (self.slow is None and cps)
            else 0
        )
        shape: TextShape = {
            "kind": "text",
            "parts": parts,
            "key": view.key,
            "speed": speed,
            "spoken": self.slow is True,
            **text_look(look),
            **view.placement(self),
        }
        if self.slow and any(marks := self._properties.get("_marks", ())):
            at_end, at_pause, at_timed_pause = (
                view.describe_optional(mark, f"mark{at}") for at, mark in enumerate(marks)
            )
            shape["marks"] = (at_end, at_pause, at_timed_pause)
        return shape

    def _link(self, target: str, view: View) -> TagTextPart:
        functions = view.style_of(self).get("hyperlink_functions")
        style = name_of(functions and functions[0] and functions[0](target) or "hyperlink_text")
        idle, hover = (
            text_look(shown.styles.resolve(style, state)) for state in ("idle_", "hover_")
        )
        return {
            "tag": "a",
            "value": target,
            "look": {"color": idle["color"], "underline": idle.get("underline", False)},
            "link": {
                "widget": view.widget_number(Link(target, functions)),
                "hoverColor": hover["color"],
            },
        }


def parts_in_font(text: str, font: FontLike) -> list[TextPart]:
    group = named_font(font)
    if not isinstance(group, FontGroup):
        return [text]
    parts: list[TextPart] = []
    for paths, run in font_runs(group, text):
        parts.append({"tag": "font", "value": "", "look": {"fonts": paths}})
        parts += [run, {"tag": "/font", "value": ""}]
    return parts


def tag_part(tag: str, argument: str, view: View) -> TagTextPart:
    part: TagTextPart = {"tag": tag, "value": argument}
    if tag == "font":
        part["look"] = {"fonts": font_paths(argument)}
    elif tag == "color":
        part["look"] = {"color": Color(argument).hexcode}
    elif argument and not tag:
        part["look"] = {**text_look(shown.styles.resolve(argument, view.state))}
    return part


@public
class ParameterizedText(Displayable):
    def _with_attributes(self, attributes: Name) -> Text:
        return Text(
            renpy.eval(attributes[0]) if attributes else "", style=self._style, **self._properties
        )


renpy.ParameterizedText = ParameterizedText
image("text", ParameterizedText(style="centered_text"))
image("vtext", ParameterizedText(style="centered_vtext"))
