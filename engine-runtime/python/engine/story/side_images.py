"""The picture of the speaker beside the textbox."""

from typing import Any

from ..core.library import api, public, renpy
from ..core.state import config, shown
from ..core.stores import lookup
from ..display.images import ImageReference, Name, Null, choose_image


def side_image_of(speaker: Name | None, prefix_tag: str | None, not_showing: bool) -> Name | None:
    if not speaker or (not_showing and renpy.showing(speaker[0])):
        return None
    prefix_tag = prefix_tag or lookup("_side_image_prefix_tag") or config.side_image_prefix_tag
    return choose_image(str(prefix_tag), speaker[:1], speaker[1:])


def fixed_tag() -> str | None:
    return lookup("_side_image_tag") or config.side_image_tag


@api
def get_side_image(
    prefix_tag: str | None = None,
    image_tag: str | None = None,
    not_showing: bool | None = None,
    layer: str | None = None,
) -> Name | None:
    tag = image_tag or fixed_tag()
    speaker = (tag, *(renpy.get_attributes(tag, layer) or ())) if tag else shown.speaker
    if tag and speaker == (tag,) and config.side_image_requires_attributes:
        return None
    only_hidden = config.side_image_only_not_showing if not_showing is None else not_showing
    return side_image_of(speaker, prefix_tag, only_hidden)


def picture(name: Name | None) -> Any:
    return ImageReference(name) if name else config.side_image_null or Null()


@public
def SideImage(prefix_tag: str | None = None) -> Any:
    new = get_side_image(prefix_tag)
    old = new
    if not fixed_tag():
        old = side_image_of(shown.earlier_speaker, prefix_tag, config.side_image_only_not_showing)
    is_same_tag = old and new and old[1] == new[1]
    effect = config.side_image_same_transform if is_same_tag else config.side_image_change_transform
    return effect(picture(old), picture(new)) if effect and (old or new) else picture(new)


@public
def HasSideImage(prefix_tag: str | None = None) -> bool:
    return get_side_image(prefix_tag) is not None
