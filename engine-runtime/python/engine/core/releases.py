"""The settings that the engine turns back for a game that was made with an older release."""

import copy
from collections.abc import Sequence
from typing import Any

# By the last release that behaved so. Ren'Py 7 went on beside 8, and has a number of its own.
# Only settings that the preview reads are here.
OLD_SETTINGS: list[tuple[list[tuple[int, ...]], dict[str, Any]]] = [
    ([(8, 5, 99)], dict(scene_uses_tag_layer=False)),
    ([(7, 7, 99), (8, 2, 99)], dict(character_callback_compat=True)),
    ([(7, 6, 99), (8, 1, 99)], dict(interpolate_exprs=False)),
    ([(7, 5, 3), (8, 0, 3)], dict(lenticular_bracket_ruby=False, history_current_dialogue=False)),
    ([(7, 5, 3), (8, 0, 3)], dict(fadeout_audio=0.0, emphasize_audio_volume=0.5)),
    ([(7, 5, 3), (8, 0, 3)], dict(search_prefixes=["", "images/"])),
    ([(7, 4, 11)], dict(narrator_menu=False, gui_text_position_properties=False)),
    ([(7, 4, 11)], dict(layeredimage_offer_screen=False)),
    ([(7, 4, 0)], dict(pause_with_transition=True)),
    ([(7, 3, 5)], dict(side_image_requires_attributes=False)),
    ([(7, 2, 2)], dict(say_attribute_transition_callback_attrs=False)),
    ([(7, 2, 2)], dict(keep_side_render_order=False)),
    ([(6, 99, 10)], dict(new_translate_order=False)),
    ([(6, 99, 5)], dict(search_prefixes=[""])),
    ([(6, 18, 0)], dict(transition_screens=False)),
    ([(6, 12, 2)], dict(new_substitutions=False)),
    ([(6, 12, 0)], dict(keep_running_transform=False)),
    ([(6, 10, 2)], dict(transform_uses_child_position=False)),
]


def settings_of(version: Sequence[int]) -> dict[str, Any]:
    own = tuple(version)
    found: dict[str, Any] = {}
    for (first, *others), settings in OLD_SETTINGS:
        if own <= first or any(own[0] == last[0] and own <= last for last in others):
            found |= copy.deepcopy(settings)
    return found
