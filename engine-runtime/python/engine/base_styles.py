"""The styles that every game starts with, as far as the stage draws them."""

from typing import Any

from .display.styles import named

ROOT = dict(font="DejaVuSans.ttf", size=22, color="#fff", layout="tex", spacing=0)
CENTERED = dict(align=(0.5, 0.5), textalign=0.5)
STYLES: dict[str, tuple[str | None, dict[str, Any]]] = {
    "default": (None, ROOT),
    "empty": (None, ROOT),
    "window": (
        "default",
        dict(background="#000000c0", padding=(6, 6), xfill=True, yminimum=150, align=(0.5, 1.0)),
    ),
    "say_label": ("default", dict(bold=True)),
    "centered_window": ("default", dict(align=(0.5, 0.5), xpadding=10)),
    "centered_text": ("default", dict(CENTERED, layout="subtitle")),
    "centered_vtext": ("default", dict(CENTERED, vertical=True)),
    "hyperlink_text": ("default", dict(underline=True, color="#08f")),
    "input": ("default", dict(color="#ff0")),
    "input_text": ("input", {}),
    "viewport": ("default", dict(xfill=True, yfill=True)),
    "vpgrid": ("viewport", dict(xfill=False, yfill=False)),
    "vbar": ("default", dict(bar_vertical=True)),
    "vslider": ("default", dict(bar_vertical=True)),
    "vscrollbar": ("default", dict(bar_vertical=True, bar_invert=True)),
    "nvl_window": ("default", dict(background="#0008", xfill=True, yfill=True, padding=(20, 30))),
    "nvl_label": ("say_label", dict(min_width=150, textalign=1.0)),
    "nvl_dialogue": ("say_dialogue", {}),
    "nvl_thought": ("nvl_dialogue", {}),
    "say_vbox": ("vbox", dict(spacing=8)),
    "say_two_window_vbox": ("vbox", dict(yalign=1.0)),
    "say_who_window": ("window", dict(minimum=(200, 34), xfill=False, xalign=0.0)),
    "menu_choice": ("default", dict(idle_color="#0ff", hover_color="#ff0")),
    "menu_choice_chosen": ("menu_choice", {}),
    "menu_choice_chosen_button": ("menu_choice_button", {}),
    "gallery_button": ("default", {}),
    "gallery_button_text": (
        "default",
        dict(size=16, color="#666", hover_color="#fff", selected_color="#fff"),
    ),
    "mm_root": ("default", dict(background="#000", xfill=True, yfill=True)),
    "gm_root": ("default", dict(background="#000", xfill=True, yfill=True)),
}
# Their names would otherwise make them children of another style.
UNDER_DEFAULT = """button_text label_text prompt_text image_button say_dialogue say_thought
input_prompt large_button large_button_text menu_choice_button menu_caption nvl_entry
ruby_text""".split()

for name, (parent, properties) in {
    **STYLES,
    **dict.fromkeys(UNDER_DEFAULT, ("default", {})),
}.items():
    if parent:
        named(name).set_parent(parent)
    named(name).add_properties(properties)
