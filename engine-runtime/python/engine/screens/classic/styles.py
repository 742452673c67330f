"""The styles of Ren'Py 6's menus, before a theme colours them."""

from typing import Any

from ...display.styles import named

COLUMN = dict(xanchor=0.5, xmaximum=250, spacing=10)
LOW_RIGHT = dict(xpos=5 / 6, xanchor=0.5, yanchor=1.0)
STYLES: dict[str, tuple[str, dict[str, Any]]] = {
    "mm_menu_frame": ("menu_frame", dict(LOW_RIGHT, ypos=0.9)),
    "mm_button": ("button", dict(size_group="mm")),
    "gm_nav_frame": ("menu_frame", dict(LOW_RIGHT, ypos=0.95)),
    "gm_nav_button": ("button", dict(size_group="gm_nav")),
    "yesno_frame": ("menu_frame", dict(xfill=True, xmargin=40, ypos=0.1, ypadding=30)),
    "yesno_frame_vbox": ("vbox", dict(xalign=0.5, spacing=30)),
    "yesno_button_hbox": ("hbox", dict(xalign=0.5, spacing=100)),
    "yesno_prompt": ("prompt", dict(xalign=0.5)),
    "prefs_frame": ("default", dict(top_margin=10)),
    "prefs_pref_frame": ("menu_frame", dict(xfill=True)),
    "prefs_pref_box": ("vbox", dict(xfill=True)),
    "prefs_column": ("vbox", COLUMN),
    "prefs_left": ("prefs_column", dict(xpos=137)),
    "prefs_center": ("prefs_column", dict(xpos=400)),
    "prefs_right": ("prefs_column", dict(xpos=663)),
    "prefs_button": ("radio_button", dict(xalign=1.0, size_group="prefs")),
    "prefs_slider": ("slider", dict(xalign=1.0, xmaximum=200)),
    "file_picker_frame": ("menu_frame", dict(xfill=True, margin=(6, 6))),
    "file_picker_nav_button": ("small_button", {}),
    "file_picker_grid": ("default", dict(xfill=True)),
    "file_picker_entry": ("large_button", dict(xfill=True)),
    "file_picker_entry_box": ("hbox", dict(spacing=6)),
    "file_picker_text": ("large_button_text", {}),
    "file_picker_text_window": ("default", {}),
    "file_picker_ss_window": ("default", {}),
    "list_spacer": ("default", dict(xminimum=15)),
    "nvl_vbox": ("vbox", dict(spacing=10)),
    "nvl_menu_choice": ("default", dict(idle_color="#0ff", hover_color="#ff0")),
    "nvl_menu_choice_button": ("default", dict(left_margin=160, xfill=True)),
    "nvl_menu_choice_chosen": ("nvl_menu_choice", {}),
    "nvl_menu_choice_chosen_button": ("nvl_menu_choice_button", {}),
}


def define_styles() -> None:
    for name, (parent, properties) in STYLES.items():
        named(name).set_parent(parent)
        named(name).add_properties(properties)
