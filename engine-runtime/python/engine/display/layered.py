"""Layered images."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from ..core.aliases import AtList, Callback
from ..core.library import Frozen, library, module, public, renpy
from ..core.state import config
from ..core.stores import evaluate
from ..core.text import substitute
from ..messages import ImageLayer, Shape
from .containers import Fixed
from .images import Name, Null, by_tag, find_image, image, name_parts
from .transforms import At, Transform, as_list, atl_transform
from .view import Displayable, DisplayableLike, View, offered


class Layer(Frozen):
    def __init__(
        self,
        image: DisplayableLike = None,
        if_all: str | Sequence[str] | None = None,
        if_any: str | Sequence[str] | None = None,
        if_not: str | Sequence[str] | None = None,
        when: str | None = None,
        at: AtList = None,
        **transform: Any,
    ) -> None:
        self.image = image
        self.when = when
        self.if_all = as_list(if_all)
        self.if_any = as_list(if_any)
        self.if_not = as_list(if_not)
        self.at = [*([Transform(**transform)] if transform else ()), *as_list(at)]

    def fits(self, attributes: set[str]) -> bool:
        def is_shown(word: re.Match[str]) -> str:
            return word[0] if word[0] in ("and", "or", "not") else str(word[0] in attributes)

        if self.when and not evaluate(re.sub(r"[\w-]+", is_shown, self.when)):
            return False
        return (
            attributes >= set(self.if_all)
            and attributes.isdisjoint(self.if_not)
            and not (self.if_any and attributes.isdisjoint(self.if_any))
        )

    def drawn(self, attributes: set[str]) -> Layer | None:
        return self if self.fits(attributes) else None


@public
class Attribute(Layer):
    def __init__(
        self,
        group: str | None,
        attribute: str,
        image: DisplayableLike = None,
        default: bool = False,
        prefix: str | None = None,
        variant: str | None = None,
        multiple: bool = False,
        **properties: Any,
    ) -> None:
        super().__init__(image, **properties)
        self.group = group
        self.default = default
        self.variant = variant
        self.raw = attribute
        self.excludes = None if multiple or group == "multiple" else group
        self.attribute = f"{prefix}_{attribute}" if prefix else attribute

    def fits(self, attributes: set[str]) -> bool:
        return self.attribute in attributes and super().fits(attributes)


@public
class Condition(Layer):
    def __init__(self, condition: str, image: DisplayableLike = None, **properties: Any) -> None:
        super().__init__(image, **properties)
        self.condition = condition

    def fits(self, attributes: set[str]) -> bool:
        return super().fits(attributes) and evaluate(self.condition)


@public
class ConditionGroup(Layer):
    def __init__(self, conditions: list[Condition]) -> None:
        super().__init__()
        self.conditions = conditions

    def drawn(self, attributes: set[str]) -> Layer | None:
        return next((one for one in self.conditions if one.fits(attributes)), None)


def format_function(
    what: str,
    name: str,
    group: str | None,
    variant: str | None,
    attribute: str | None,
    image: DisplayableLike,
    image_format: str | None,
    **_rest: object,
) -> Any:
    if image is None:
        image = "_".join(
            part
            for part in (name.replace(" ", "_"), group != "multiple" and group, variant, attribute)
            if part
        )
    return (
        image_format.format(name=name, image=image)
        if image_format and isinstance(image, str)
        else image
    )


class ScreenSizedBox(Fixed):
    """Its parts are sized and placed as on a layer, even inside a small widget."""

    def _describe(self, view: View) -> Shape:
        shape = super()._describe(view)
        return offered(shape, (config.screen_width, config.screen_height)) if view.screen else shape


@public
class LayeredImage(Displayable):
    def __init__(
        self,
        attributes: list[Any],
        at: AtList = None,
        name: str = "",
        image_format: str | None = None,
        format_function: Callback = format_function,
        attribute_function: Callback | None = None,
        offer_screen: bool | None = None,
        **transform: Any,
    ) -> None:
        self.layers = [one if isinstance(one, Layer) else Layer(one) for one in attributes]
        self.at = [*([Transform(**transform)] if transform else ()), *as_list(at)]
        self.name = name
        self.image_format = image_format
        self.format = format_function
        self.adjust = attribute_function
        self.offer_screen = offer_screen

    def add(self, layer: Layer | DisplayableLike) -> None:
        self.layers.append(layer if isinstance(layer, Layer) else Layer(layer))

    def _attributes(self) -> list[Attribute]:
        return [layer for layer in self.layers if isinstance(layer, Attribute)]

    def _excluded_by(self, chosen: Sequence[str]) -> set[str]:
        pairs = {(one.excludes, one.attribute) for one in self._attributes() if one.excludes}
        taken = [(group, name) for group, name in pairs if name in chosen]
        return {
            name
            for group, name in pairs
            if any(group == own and name != other for own, other in taken)
        }

    def _choose_attributes(
        self, _tag: str, required: Sequence[str], optional: Sequence[str]
    ) -> Name | None:
        known = {one.attribute for one in self._attributes()}
        excluded = self._excluded_by(required)
        if not known >= set(required):
            return None
        if clash := excluded.intersection(required):
            raise ValueError(
                f"These attributes of {self.name} exclude each other: {', '.join(sorted(clash))}."
            )
        return tuple(
            dict.fromkeys(
                (*required, *(one for one in optional if one in known and one not in excluded))
            )
        )

    def _with_attributes(self, given: Name) -> Any:
        excluded = self._excluded_by(given)
        attributes = {
            *given,
            *(
                one.attribute
                for one in self._attributes()
                if one.default and one.attribute not in excluded
            ),
        }
        attributes = self.adjust(attributes) if self.adjust else attributes
        drawn = [layer for layer in (one.drawn(attributes) for one in self.layers) if layer]
        offers = (
            config.layeredimage_offer_screen if self.offer_screen is None else self.offer_screen
        )
        box = ScreenSizedBox if offers else Fixed
        parts = (At(self._image_of(layer), *layer.at) for layer in drawn)
        return At(box(*parts, xfit=True, yfit=True), *self.at)

    def _image_of(self, layer: Layer) -> Any:
        parts = {
            name: getattr(layer, field, None)
            for name, field in (("group", "group"), ("variant", "variant"), ("attribute", "raw"))
        }
        return self.format(
            what="layer", name=self.name, image=layer.image, image_format=self.image_format, **parts
        )

    def _describe(self, view: View) -> Shape:
        return view.describe(self._with_attributes(()))


@public
class LayeredImageProxy(Displayable):
    def __init__(self, name: str, transform: AtList = None) -> None:
        self.name = name
        self.at = as_list(transform)

    def _target(self) -> Any:
        return find_image(name_parts(substitute(self.name, translate=False)))[0]

    def _choose_attributes(
        self, tag: str, required: Sequence[str], optional: Sequence[str]
    ) -> Name | None:
        return self._target()._choose_attributes(tag, required, optional)

    def _with_attributes(self, given: Name) -> Any:
        return At(self._target()._with_attributes(given), *self.at)


def parts_of(source: ImageLayer) -> Iterator[ImageLayer]:
    for part in source["layers"]:
        if part["kind"] == "fault":
            raise SyntaxError(part["message"])
        yield part


def settings_of(source: ImageLayer) -> dict[str, Any]:
    found = {name: evaluate(value) for name, value in source["properties"].items()}
    if found.pop("null", False):
        found["image"] = Null()
    elif source["image"]:
        found["image"] = evaluate(source["image"])
    elif source["atl"]:
        found["image"] = atl_transform(source["atl"])
    if source["transform"]:
        found["at"] = [*as_list(found.get("at")), atl_transform(source["transform"])]
    return found


def group_layers(name: str, source: ImageLayer, shared: dict[str, Any]) -> list[Attribute]:
    is_automatic = shared.pop("auto", False)
    group = source["name"]
    layers = [
        Attribute(group, one["name"], **{**shared, **settings_of(one)}) for one in parts_of(source)
    ]
    start = format_function("group", name, group, shared.get("variant"), None, None, None) + "_"
    for tag in list(by_tag) if is_automatic else ():
        rest = tag.removeprefix(start)
        if rest != tag and () in by_tag[tag] and not any(layer.raw == rest for layer in layers):
            layers.append(Attribute(group, rest, renpy.displayable(tag), **shared))
    return layers


def define_layered_image(source: ImageLayer) -> None:
    layers: list[Any] = []
    for part in parts_of(source):
        settings = settings_of(part)
        kind = part["kind"]
        if kind == "group":
            layers += group_layers(source["name"], part, settings)
        elif kind == "attribute":
            layers.append(Attribute(None, part["name"], **settings))
        elif kind == "always":
            layers.append(Layer(**settings))
        else:
            layers += [ConditionGroup([])] * (kind == "if")
            layers[-1].conditions.append(Condition(part["name"], **settings))
    image(source["name"], LayeredImage(layers, name=source["name"], **settings_of(source)))


library["layeredimage"] = module(
    "renpy.layeredimage",
    "layeredimage",
    format_function=format_function,
    Always=Layer,
    Attribute=Attribute,
    Condition=Condition,
    ConditionGroup=ConditionGroup,
    LayeredImage=LayeredImage,
    LayeredImageProxy=LayeredImageProxy,
)
