"""Speech bubbles: lines in the game's `bubble` screen, at the places that `bubble.json` gives."""

import functools
import json
from typing import Any

from ..core.library import library, module, renpy
from ..core.state import config
from ..core.stores import lookup
from .characters import NOT_GIVEN, ADVCharacter, CharacterName, clear_retain


def settings() -> Any:
    """A game that sets one of them has a store of its own for them."""
    return lookup("bubble")


@functools.cache
def placed_lines(path: str) -> dict[str, dict[str, Any]]:
    """What was chosen for each line in the engine's editor of bubbles, by the line's id."""
    return json.load(renpy.open_file(path)) if renpy.loadable(path) else {}


def chosen_for_line() -> dict[str, Any]:
    return placed_lines(settings().db_filename).get(renpy.get_translation_identifier(), {})


def first_choices(tag: str) -> dict[str, Any]:
    own = settings()
    if not own.properties:
        raise ValueError("This line is in a speech bubble, but bubble.properties is empty.")
    cell = (config.screen_width / own.cols, config.screen_height / own.rows) * 2
    names = own.properties_callback(tag) if own.properties_callback else own.properties_order
    return {
        "area": [int(count * size) for count, size in zip(own.default_area, cell)],
        "properties": names[0] if names else min(own.properties),
    }


def forget_places(layer: str) -> None:
    if layer == "master":
        settings().tag_properties = {}


def clear_before(statement: str) -> None:
    if statement in settings().clear_retain_statements:
        clear_retain(settings().retain_layer)


class BubbleCharacter(ADVCharacter):
    def __init__(
        self, name: CharacterName = NOT_GIVEN, kind: ADVCharacter | None = None, **properties: Any
    ) -> None:
        super().__init__(name, kind, **{"statement_name": "say-bubble", **properties})
        if kind is None:
            return
        if self.image_tag is None:
            raise ValueError(
                "A character who speaks in bubbles needs an image tag: give it image=."
            )
        if forget_places not in config.scene_callbacks:
            config.scene_callbacks.append(forget_places)
            config.statement_callbacks.append(clear_before)

    def do_add(self, who: str | None, what: str, multiple: object = None) -> None:
        """A bubble stays where its speaker's last one was, until the scene changes."""
        own = settings()
        if chosen_for_line().get("clear_retain"):
            clear_retain(own.retain_layer)
        last = None if self.retain else own.tag_properties.get(self.image_tag)
        choices = {**(last or first_choices(self.image_tag)), **chosen_for_line()}
        own.tag_properties = {**own.tag_properties, self.image_tag: choices}

    def do_show(self, who: str | None, what: str, **_options: object) -> None:
        own = settings()
        choices = own.tag_properties.get(self.image_tag) or first_choices(self.image_tag)
        name = choices["properties"]
        x, y, width, height = choices["area"]
        left, top, right, bottom = own.expand_area.get(name) or own.expand_area.get(None, (0,) * 4)
        area = (x - left, y - top, width + left + right, height + top + bottom)
        looks = {**own.properties.get(name, {}), own.area_property: area}
        layer = own.retain_layer if self.retain else own.layer
        ADVCharacter(kind=self, show_layer=layer, **looks).do_show(who, what)


library["bubble"] = module(
    "renpy.bubble",
    "bubble",
    BubbleCharacter=BubbleCharacter,
    character=BubbleCharacter(
        None,
        screen="bubble",
        window_style="bubble_window",
        who_style="bubble_who",
        what_style="bubble_what",
    ),
)
