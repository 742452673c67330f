"""The image attributes of a line, as in `eileen happy @ wink "Hello."`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..core.aliases import TransitionLike
from ..core.library import renpy
from ..core.state import config, shown, state
from ..display import scene
from ..display.images import choose_image
from .waits import transition, with_statement

if TYPE_CHECKING:
    from .characters import ADVCharacter

type Attributes = tuple[str, ...]


def attributes_of(tag: str) -> Attributes:
    return renpy.get_attributes(tag) or ()


def apply(tag: str, attributes: Sequence[str]) -> bool:
    """Returns whether that changed an image that shows."""
    layer = scene.default_layer(None, tag)
    old = attributes_of(tag)
    name = (tag, *attributes)
    found = scene.with_shown_attributes(layer, tag, name)
    if scene.entry_of(layer, tag):
        if is_change := not found or found[1:] != old:
            scene.show(name)
        return is_change
    wanted = [one for one in attributes if one[0] != "-"]
    kept = [one for one in old if f"-{one}" not in attributes]
    side = choose_image(config.side_image_prefix_tag, (tag, *wanted), kept)
    chosen = found[1:] if found else [one for one in side[1:] if one != tag] if side else wanted
    state.context.attributes[layer, tag] = tuple(chosen)
    return False


def usual_transition(*_change: object) -> tuple[TransitionLike, str | None]:
    return config.say_attribute_transition, config.say_attribute_transition_layer


def play_transition(tag: str, mode: str, before: Attributes) -> None:
    sets = (set(before), set(attributes_of(tag)))
    if sets[0] == sets[1]:
        return
    given = sets if config.say_attribute_transition_callback_attrs else ()
    effect, layer = config.say_attribute_transition_callback(tag, mode, *given)
    if effect is not None and layer:
        transition(effect, layer)
    elif effect is not None:
        with_statement(effect)


def take(speaker: ADVCharacter, interact: bool = True) -> Attributes | None:
    """Applies the line's attributes. If some are temporary, returns those to go back to."""
    lasting, temporary = state.say_attributes
    state.say_attributes = ((), ())
    shown.earlier_speaker = shown.speaker
    tag = speaker.image_tag
    if tag is None:
        if lasting or temporary:
            raise ValueError(
                f"This line has image attributes, but {speaker.name} has no image tag."
            )
        shown.speaker = None
        return None
    if interact and config.speaking_attribute:
        temporary = (config.speaking_attribute, *temporary)
    before = attributes_of(tag)
    mode = "permanent" if lasting and apply(tag, lasting) else None
    to_restore = attributes_of(tag) if temporary else None
    if temporary and apply(tag, temporary):
        mode = "both" if mode else "temporary"
    if mode:
        play_transition(tag, mode, before)
    shown.speaker = (tag, *attributes_of(tag))
    return to_restore


def restore(speaker: ADVCharacter, lasting: Attributes | None) -> None:
    if lasting is None:
        return
    tag = speaker.image_tag
    before = attributes_of(tag)
    if apply(tag, (*lasting, *(f"-{one}" for one in before if one not in lasting))):
        play_transition(tag, "restore", before)


config.say_attribute_transition_callback = usual_transition
