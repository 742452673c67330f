"""Named images: how they are defined, found by their attributes, and drawn."""

import itertools
import posixpath
import re
from collections.abc import Iterable, Sequence
from typing import Any, cast

from ..core import files
from ..core.aliases import Callback, ColorLike, ImageName
from ..core.host import notice, unsupported
from ..core.library import Inert, api, library, public, renpy
from ..core.state import config
from ..core.stores import Scope
from ..core.text import interpolate
from ..messages import Shape
from .colors import Color
from .placeholders import Placeholder, Undrawn
from .properties import prefixes_of
from .view import Displayable, DisplayableLike, View, amended

Name = tuple[str, ...]
by_tag: dict[str, dict[Name, Any]] = {}


def name_parts(name: ImageName) -> Name:
    return tuple(name.split()) if isinstance(name, str) else tuple(name)


@api
def image(name: ImageName, d: DisplayableLike) -> None:
    tag, *attributes = name_parts(name)
    by_tag.setdefault(tag, {})[tuple(attributes)] = d


def define_automatic_images() -> None:
    folders = tuple(
        f"{folder}/" for folder in (*config.image_directories, config.images_directory) if folder
    )
    for path in renpy.list_files():
        stem, extension = posixpath.splitext(posixpath.basename(path).lower())
        name = name_parts(stem.partition("@")[0])
        if name and path.startswith(folders) and extension in config.image_extensions:
            by_tag.setdefault(name[0], {}).setdefault(name[1:], Image(path))


def find_image(name: Name) -> tuple[Any, Name]:
    """The image with the longest matching name, and the attributes that are left over."""
    known = by_tag.get(name[0], {}) if name else {}
    for end in range(len(name), 0, -1):
        found = known.get(name[1:end])
        if found is not None and (end == len(name) or hasattr(type(found), "_with_attributes")):
            return found, name[end:]
    return None, ()


def choose_image(tag: str, required: Sequence[str], optional: Sequence[str]) -> Name | None:
    best: list[Name] = []
    for attributes, candidate in by_tag.get(tag, {}).items():
        if not all(one in required or one in optional for one in attributes):
            continue
        if hasattr(type(candidate), "_choose_attributes"):
            rest = (
                [one for one in given if one not in attributes] for given in (required, optional)
            )
            chosen = candidate._choose_attributes(tag, *rest)
            if chosen is None:
                continue
            attributes += tuple(chosen)
        if all(one in attributes for one in required) and (
            not best or len(attributes) >= len(best[0])
        ):
            best = [*(best if best and len(attributes) == len(best[0]) else ()), attributes]
    if len(best) > 1:
        names = ", ".join(" ".join((tag, *one)) for one in best)
        raise ValueError(f"{' '.join((tag, *required))} could be any of these images: {names}.")
    return (tag, *best[0]) if best else None


@api
def has_image(name: ImageName, exact: bool = False) -> bool:
    parts = name_parts(name)
    ends = [len(parts)] if exact else range(1, len(parts) + 1)
    return bool(parts) and any(parts[1:end] in by_tag.get(parts[0], {}) for end in ends)


@api
def list_images() -> list[str]:
    return [" ".join((tag, *attributes)) for tag, known in by_tag.items() for attributes in known]


@api
def copy_images(old: ImageName, new: ImageName) -> None:
    tag, *attributes = name_parts(old)
    for own, d in list(by_tag.get(tag, {}).items()):
        if list(own[: len(attributes)]) == attributes:
            image((*name_parts(new), *own[len(attributes) :]), d)


@api
def get_ordered_image_attributes(
    tag: str, attributes: Sequence[str] = (), sort: Callback | None = None
) -> list[str]:
    """Those of the images that have all of `attributes`, by where they stand in their names."""
    places: dict[str, list[int]] = {}
    for own, d in by_tag.get(tag, {}).items():
        inner = [one.attribute for one in d._attributes()] if hasattr(d, "_attributes") else []
        offered = [*own, *inner]
        for place, name in enumerate(offered if set(attributes) <= set(offered) else ()):
            places.setdefault(name, []).append(place)
    return sorted(
        places, key=lambda name: (sum(places[name]) // len(places[name]), (sort or str)(name), name)
    )


@api
def get_registered_image(name: ImageName) -> Any:
    return displayable(find_image(name_parts(name))[0])


vars(renpy).update(
    image_exists=has_image,
    get_available_image_tags=lambda: list(by_tag),
    get_available_image_attributes=lambda tag: list(by_tag.get(tag, {})),
    check_image_attributes=lambda tag, attributes: (
        (found := choose_image(tag, attributes, ())) and found[1:]
    ),
)


@public
class Image(Displayable):
    _style = "image"

    def __init__(self, filename: DisplayableLike, **properties: Any) -> None:
        super().__init__(**properties)
        self.filename = filename

    def _describe(self, view: View) -> Shape:
        if not isinstance(self.filename, str):
            return amended(view.describe(self.filename), view.placement(self))
        path = files.find(self.filename, "images/")
        if (
            path is None
            and config.missing_image_callback
            and (other := config.missing_image_callback(self.filename))
        ):
            return amended(view.describe(other), view.placement(self))
        if path is None and config.file_open_callback:
            unsupported("pictures that come from config.file_open_callback")
        if path is None:
            return {"kind": "missing", "label": self.filename, **view.placement(self)}
        # The factor ends the name of the file, or that of a folder above it.
        factors = re.findall(r"@(\d+(?:\.\d+)?)(?:/|\.\w+$)", path)
        return {
            "kind": "image",
            "path": path,
            "scale": 1 / float(factors[-1] if factors else self._properties.get("oversample", 1)),
            **view.placement(self),
        }


@public
class ImageReference(Displayable):
    # What is drawn while there is no such image.
    _stand_in: Placeholder | None = None

    def __init__(self, name: Any, **properties: Any) -> None:
        super().__init__(**properties)
        self.name = name_parts(name)

    def _describe(self, view: View) -> Shape:
        found, rest = find_image(self.name)
        found = self._stand_in if found is None else found
        if found is None:
            return {"kind": "missing", "label": " ".join(self.name), **view.placement(self)}
        found = found._with_attributes(rest) if hasattr(type(found), "_with_attributes") else found
        found = found._named(self.name) if isinstance(found, Placeholder) else found
        view.is_in_playthrough = False
        shape = view.describe(found, f"{view.key}:{' '.join(self.name)}")
        # The image's own placement wins over that of the reference to it.
        return cast(Shape, {**view.placement(self), **shape})


@public
class Solid(Displayable):
    def __init__(self, color: ColorLike, **properties: Any) -> None:
        super().__init__(**properties)
        self.color = color

    def _describe(self, view: View) -> Shape:
        return {
            "kind": "solid",
            "color": Color(self.color or view.style_of(self).get("color")).hexcode,
            **view.placement(self),
        }


@public
class Null(Displayable):
    def __init__(self, width: float = 0, height: float = 0, **properties: Any) -> None:
        super().__init__(**properties)
        self.width, self.height = width, height

    def _describe(self, view: View) -> Shape:
        return {"kind": "null", "width": self.width, "height": self.height, **view.placement(self)}


@public
class DynamicImage(Displayable):
    """The first of some names that exists, once variables and the state's prefix are filled in."""

    def __init__(self, name: Any, scope: Scope | None = None, **properties: Any) -> None:
        super().__init__(**properties)
        self.names: Iterable[Any] = name if isinstance(name, list) else [name]
        self.scope = dict(scope or {})

    def _describe(self, view: View) -> Shape:
        tried = None
        for name, prefix in itertools.product(self.names, prefixes_of(view.state)):
            if not isinstance(name, str):
                return view.describe(name)
            tried = interpolate(name, {**self.scope, "prefix_": prefix})
            if tried.startswith("#") or files.find(tried, "images/") or has_image(tried):
                return amended(view.describe(plain_displayable(tried)), view.placement(self))
        if any("[prefix_]" in name for name in self.names):
            return {"kind": "null"}
        return {"kind": "missing", "label": str(tried), **view.placement(self)}


def plain_displayable(name: str) -> Any:
    prefix, colon, rest = name.partition(":")
    if colon and prefix in config.displayable_prefix:
        return displayable(config.displayable_prefix[prefix](rest))
    if name.startswith("#"):
        return Solid(name)
    return Image(name) if "." in name else ImageReference(name)


@api
def displayable(d: object, scope: Scope | None = None) -> Any:
    if d is None or isinstance(d, Displayable):
        return d
    if isinstance(d, list) or (isinstance(d, str) and "[" in d):
        return DynamicImage(d, scope)
    if isinstance(d, str):
        return plain_displayable(d)
    if isinstance(d, tuple):
        return Solid(d)
    if not isinstance(d, Inert):
        notice(f"{d!r:.60} is not something that can be shown.")
    return Undrawn(d._name if isinstance(d, Inert) else type(d).__name__)


renpy.easy_displayable = displayable
library["color"] = Color
image("black", Solid("#000"))
