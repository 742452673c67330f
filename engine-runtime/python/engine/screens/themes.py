"""`theme`, by which a Ren'Py 6 game colours its menus.

The themes differ in pictures that ship with the engine. Here each has a box of like shape.
"""

import functools
from collections.abc import Sequence
from typing import Any

from ..core.aliases import ColorLike
from ..core.library import library, public
from ..core.state import config
from ..display.images import Solid
from ..display.rounded_box import BoxLook, RoundedBox
from ..display.styles import named
from .layouts import Namespace, layout

# Two colours are for a box's light and dark parts.
type Colors = ColorLike | Sequence[ColorLike]
ROUND = BoxLook(12)
LESS_ROUND = BoxLook(6)
THEMES = {
    "roundrect": ROUND,
    "bordered": BoxLook(0),
    "crayon": BoxLook(6, 0.7, inset=1),
    "diamond": BoxLook(6, 0.5),
    "glow": BoxLook(8, inset=1),
    "marker": BoxLook(6, inset=2.5),
    "regal": BoxLook(8, 0.75),
    "austen": BoxLook(6, 0.5),
    "threeD": BoxLook(0, 0.75),
    "tv": BoxLook(4, 0.55),
}
BARS = ("bar", "vbar", "slider", "vslider", "scrollbar", "vscrollbar")
STYLES_OF = {
    "frames": ("frame",),
    "buttons": ("button", "button_text"),
    "large_buttons": ("large_button", "large_button_text"),
    "labels": ("label", "label_text"),
    "prompts": ("prompt", "prompt_text"),
    "bars": BARS,
}
theme: Any = Namespace()


def first_of(color: Any) -> ColorLike:
    return color[0] if len(color) == 2 else color


def box_of(color: Colors, look: BoxLook, less_rounded: bool) -> RoundedBox:
    is_less_round = look is ROUND and (less_rounded or config.screen_width <= 640)
    return RoundedBox(first_of(color), LESS_ROUND if is_less_round else look)


@public
def RoundRect(color: Colors, small: bool = False) -> RoundedBox:
    return box_of(color, ROUND, small)


def clear(part: str) -> None:
    for name in STYLES_OF[part]:
        named(name).clear()
        if name.startswith("v"):
            named(name).add_properties({"bar_vertical": True, "bar_invert": name == "vscrollbar"})


def frames(less_rounded: bool, frame: Colors, look: BoxLook = ROUND) -> None:
    clear("frames")
    named("frame").add_properties(
        {"background": box_of(frame, look, less_rounded), "padding": (6, 6)}
    )


def color_buttons(
    part: str, text_size: int, less_rounded: bool, *colors: Any, look: BoxLook = ROUND
) -> None:
    widget, hover, text, selected, disabled, disabled_text = colors
    clear(part)
    box, words = map(named, STYLES_OF[part])
    backgrounds = {"": widget, "hover_": hover, "insensitive_": disabled}
    box.add_properties(
        {
            f"{state}background": box_of(own, look, less_rounded)
            for state, own in backgrounds.items()
        }
    )
    box.add_properties({"padding": (6 if less_rounded else 12, 1), "margin": (1, 1)})
    words.add_properties(
        dict(size=text_size, color=text, selected_color=selected, insensitive_color=disabled_text)
    )
    if part == "buttons":
        words.add_properties({"align": (0.5, 0.5), "textalign": 0.5})


def labels(text_size: int, label: ColorLike) -> None:
    clear("labels")
    named("label_text").add_properties({"size": text_size, "color": label})


def prompts(text_size: int, label: ColorLike) -> None:
    clear("prompts")
    named("prompt").xalign = 0.5
    named("prompt_text").add_properties({"size": text_size, "color": label, "textalign": 0.5})


def bars(widget: Colors, widget_hover: Colors) -> None:
    clear("bars")
    for name in BARS:
        is_vertical = name.startswith("v")
        thickness = 12 if name.endswith("scrollbar") else 24
        look = {"xmaximum" if is_vertical else "ymaximum": thickness, "base_bar": Solid("#0006")}
        part = "thumb" if thickness == 12 else "aft_bar" if is_vertical else "fore_bar"
        named(name).add_properties(look)
        named(name).add_properties(
            {part: Solid(first_of(widget)), f"hover_{part}": Solid(first_of(widget_hover))}
        )


def whole_theme(
    widget: Any = "#003c78",
    widget_hover: Any = "#0050a0",
    widget_text: Any = "#c8e1ff",
    widget_selected: Any = "#ffffc8",
    disabled: Any = "#404040",
    disabled_text: Any = "#c8c8c8",
    label: Any = "#fff",
    frame: Any = "#6496c8",
    text_size: int | None = None,
    small_text_size: int | None = None,
    less_rounded: bool = False,
    window: Any = None,
    button_menu: bool | None = None,
    rounded_window: bool = True,
    look: BoxLook = ROUND,
    **others: Any,
) -> None:
    layout.defaults()
    is_small = config.screen_width <= 640
    text_size = text_size or (18 if is_small else 22)
    small_text_size = small_text_size or (12 if is_small else 16)
    colors = (widget, widget_hover, widget_text, widget_selected, disabled, disabled_text)
    frames(less_rounded, frame, look)
    for part, size in (("buttons", text_size), ("large_buttons", small_text_size)):
        color_buttons(part, size, less_rounded or is_small, *colors, look=look)
    labels(text_size, label)
    prompts(text_size, label)
    bars(widget, widget_hover)
    for name in ("mm_root", "gm_root"):
        if others.get(name) is not None:
            named(name).background = others[name]
    if window is not None:
        margin = 6 if rounded_window else 0
        box = RoundRect(window, less_rounded) if rounded_window else Solid(window)
        named("window").add_properties({"background": box, "margin": (margin, margin)})
    if button_menu:
        layout.button_menu()


def outline_buttons(
    inside: Any, idle: Any, hover: Any, selected: Any, insensitive: Any, text_size: int
) -> None:
    clear("buttons")
    rims = {"": idle, "hover_": hover, "selected_": selected, "insensitive_": insensitive}
    words = {f"{state}outlines": [(2, color)] for state, color in rims.items()}
    named("button_text").add_properties({**words, "color": inside, "size": text_size})


def outline_text(name: str, inside: Any, color: Any, text_size: int) -> None:
    named(name).add_properties({"color": inside, "outlines": [(2, color)], "size": text_size})


def outline_large_buttons(inside: Any, idle: Any, hover: Any, *rest: Any) -> None:
    *_, text_size, background = rest
    clear("large_buttons")
    named("large_button").add_properties({"background": background, "margin": (2, 2)})
    outline_text("large_button_text", inside, idle, text_size)
    named("large_button_text").hover_outlines = [(2, hover)]


@theme
def outline(
    inside: Any = "#fff",
    idle: Any = "#e66",
    hover: Any = "#48f",
    selected: Any = "#84f",
    insensitive: Any = "#ccc",
    label: Any = "#484",
    prompt: Any = "#484",
    background: Any = "#fee",
    large_button: Any = "#fff8f8",
    text_size: int = 22,
    small_text_size: int = 16,
) -> None:
    whole_theme(idle, hover, frame="#0000", mm_root=background, gm_root=background)
    outline_buttons(inside, idle, hover, selected, insensitive, text_size)
    outline_large_buttons(inside, idle, hover, small_text_size, large_button)
    outline_text("label_text", inside, label, text_size)
    outline_text("prompt_text", inside, prompt, text_size)


TULIP = dict(
    widget="#c1c6d3",
    widget_hover="#d7dbe5",
    widget_text="#6b6b6b",
    label="#6b6b6b",
    frame="#9391c9",
    mm_root="#fff",
    gm_root="#fff",
)
BOXED_PARTS = {
    "": whole_theme,
    "_frames": frames,
    "_buttons": functools.partial(color_buttons, "buttons"),
    "_large_buttons": functools.partial(color_buttons, "large_buttons"),
}
vars(theme).update(
    {
        name + part: functools.partial(own, look=look)
        for name, look in THEMES.items()
        for part, own in BOXED_PARTS.items()
    },
    **{
        f"{name}_{own.__name__}": own
        for name in (*THEMES, "a_white_tulip")
        for own in (labels, prompts, bars)
    },
    **{f"clear_{part}": functools.partial(clear, part) for part in STYLES_OF},
    **{
        f"a_white_tulip_{part}": lambda size, *rest, part=part, **_font: color_buttons(
            part, size, False, *rest[:6]
        )
        for part in ("buttons", "large_buttons")
    },
    a_white_tulip_frames=lambda frame: frames(False, frame),
    a_white_tulip=lambda **given: whole_theme(**{**TULIP, **given}),
    ancient=lambda: whole_theme("#0000", "#0000", "#00c0ff", "#ff8080", "#0000", frame="#00008080"),
    roundrect_red=lambda **given: whole_theme(**{"widget": "#963232", "frame": "#e17373", **given}),
    outline_buttons=outline_buttons,
    outline_large_buttons=outline_large_buttons,
    outline_frames=lambda: clear("frames"),
    outline_labels=lambda *given: outline_text("label_text", *given),
    outline_prompts=lambda *given: outline_text("prompt_text", *given),
    outline_bars=lambda _inside, idle, hover: bars(idle, hover),
    button_menu=layout.button_menu,
    image_buttons=lambda d: config.image_buttons.update(d),
    image_labels=lambda d: config.image_labels.update(d),
    OneOrTwoColor=lambda image, color: library["im"].Twocolor(
        image, *(color if len(color) == 2 else (color, color))
    ),
)
library.update(theme=theme, _theme=theme)
