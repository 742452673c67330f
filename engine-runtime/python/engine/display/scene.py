"""What stands on each layer, and the functions that change it."""

from collections.abc import Sequence
from typing import Any, NamedTuple, cast

from ..core.aliases import AtList, ImageName
from ..core.host import query, unsupported
from ..core.library import api, renpy
from ..core.snapshot import keeping_draws
from ..core.state import Record, config, shown, state
from ..core.stores import lookup
from ..messages import Atl, Shape, TransformShape, TransformState
from .images import ImageReference, Name, by_tag, choose_image, name_parts
from .placeholders import Placeholder
from .properties import Properties
from .transforms import At, as_list, atl_transform, final_properties
from .view import Displayable, DisplayableLike, View

POSITION = ("xpos", "ypos", "xanchor", "yanchor")
MAX_EARLIER = 12


class Entry(NamedTuple):
    tag: str
    what: Any
    zorder: int = 0
    serial: int = 0
    at: tuple[Any, ...] = ()
    # The transforms that this tag was shown at before. Each hands its properties on to the next.
    earlier: tuple[tuple[Any, ...], ...] = ()

    def identity_in_story(self) -> Any:
        return self.tag, self.what if hasattr(self.what, "scope") else None

    def describe(self, view: View) -> Shape:
        base: Properties = {}
        for at in self.earlier:
            for transform in at:
                steps = transform._steps(view) if hasattr(transform, "_steps") else []
                final = final_properties(steps)
                is_last = transform is at[-1]
                base.update(item for item in final.items() if is_last or item[0] in POSITION)
        shape = view.describe(At(self.what, *self.at), str(self.serial))
        outer: TransformShape = (
            shape
            if shape["kind"] == "transform" and self.at
            else {"kind": "transform", "key": f"{self.serial}!", "steps": [], "child": shape}
        )
        return {**outer, "base": cast(TransformState, base), "replaces": len(self.earlier) > 1}


@api
def default_layer(layer: str | None, tag: ImageName | None, expression: bool = False) -> str:
    if layer or not tag or expression:
        return layer or config.default_tag_layer
    own = name_parts(tag)[0]
    return state.context.sticky.get(own) or usual_layer(own)


def usual_layer(tag: str) -> str:
    return config.tag_layer.get(tag, config.default_tag_layer)


def stick(tag: str, layer: str) -> None:
    if layer not in config.sticky_layers and layer not in config.detached_layers:
        return
    if layer == usual_layer(tag):
        state.context.sticky.pop(tag, None)
    else:
        state.context.sticky[tag] = layer


def entry_of(layer: str, tag: str) -> Entry | None:
    return next((entry for entry in state.context.layers.get(layer, ()) if entry.tag == tag), None)


def put(layer: str, entry: Entry, behind: Sequence[str] = ()) -> None:
    entries = list(state.context.layers.get(layer, ()))
    place = len(entries)
    for index, other in enumerate(entries):
        is_above = other.zorder > entry.zorder or (
            other.zorder == entry.zorder and other.tag in (*behind, entry.tag)
        )
        if is_above:
            place = index
            break
    entries.insert(place, entry)
    state.context.layers[layer] = tuple(
        other for other in entries if other is entry or other.tag != entry.tag
    )


def remove(layer: str, tag: str) -> None:
    state.context.layers[layer] = tuple(
        entry for entry in state.context.layers.get(layer, ()) if entry.tag != tag
    )
    state.context.attributes.pop((layer, tag), None)
    if state.context.sticky.get(tag) == layer:
        del state.context.sticky[tag]


def with_shown_attributes(layer: str, key: str, name: Name) -> Name | None:
    """The image that a name means, given the attributes that its tag already has."""
    adjust = config.adjust_attributes.get(name[0]) or config.adjust_attributes.get(None)
    tag, *wanted = adjust(name) if adjust else name
    if tuple(wanted) in by_tag.get(tag, {}) and not hasattr(
        type(by_tag[tag][tuple(wanted)]), "_choose_attributes"
    ):
        return (tag, *wanted)
    callbacks = config.default_attribute_callbacks
    defaults = callbacks.get(tag) or callbacks.get(None)
    optional = [
        *state.context.attributes.get((layer, key), ()),
        *(defaults(name) if defaults else ()),
    ]
    dropped = [one[1:] for one in wanted if one[0] == "-"]
    return choose_image(
        tag,
        [one for one in wanted if one[0] != "-" and one not in dropped],
        [one for one in optional if one not in dropped],
    )


@api
def show(
    name: ImageName,
    at_list: AtList = (),
    layer: str | None = None,
    what: DisplayableLike = None,
    zorder: int | None = None,
    tag: str | None = None,
    behind: Sequence[str] = (),
    atl: Atl | None = None,
    **_options: object,
) -> None:
    name = name_parts(name)
    key = tag or name[0]
    layer = default_layer(layer, key)
    if what is None or isinstance(what, str):
        wanted = name if what is None else name_parts(what)
        found = with_shown_attributes(layer, key, wanted)
        name = found or name
        what = ImageReference(found or wanted)
        if not found and layer == "master":
            what._stand_in = Placeholder(None if state.context.layers.get(layer) else "bg")
    old = entry_of(layer, key)
    at = (*as_list(at_list), *([atl_transform(atl)] if atl else ()))
    if zorder is None:
        zorder = old.zorder if old else config.tag_zorder.get(key, 0)
    if old and not at and config.keep_running_transform:
        entry = old._replace(what=what, zorder=zorder)
    else:
        earlier = ((config.default_transform or lookup("default"),),)
        if old:
            earlier += (*[one for one in old.earlier[1:] if one != old.at][-MAX_EARLIER:], old.at)
        entry = Entry(
            key,
            what,
            zorder or 0,
            shown.next_serial(),
            at or tuple(as_list(config.tag_transform.get(key))),
            earlier,
        )
    put(layer, entry, behind)
    stick(key, layer)
    state.context.attributes[layer, key] = name[1:]
    state.seen_images.add(name)


@api
def hide(name: ImageName, layer: str | None = None) -> None:
    tag = name_parts(name)[0]
    remove(default_layer(layer, tag), tag)


@api
def scene(layer: str | None = None, tag: str | None = None) -> None:
    layer = default_layer(layer, tag) if tag and config.scene_uses_tag_layer else layer or "master"
    context = state.context
    context.layers[layer] = ()
    context.attributes = {
        key: value for key, value in context.attributes.items() if key[0] != layer
    }
    context.sticky = {tag: own for tag, own in context.sticky.items() if own != layer}
    context.cameras.pop(("show layer", layer), None)
    for callback in config.scene_callbacks:
        callback(layer)


@api
def show_layer_at(
    at_list: AtList, layer: str = "master", reset: bool = True, camera: bool = False
) -> None:
    state.context.cameras["camera" if camera else "show layer", layer] = (
        shown.next_serial(),
        tuple(as_list(at_list)),
    )


@api
def showing(name: ImageName, layer: str | None = None) -> bool:
    tag, *attributes = name_parts(name)
    layer = default_layer(layer, tag)
    return entry_of(layer, tag) is not None and set(attributes) <= set(
        state.context.attributes.get((layer, tag), ())
    )


@api
def get_showing_tags(layer: str = "master", sort: bool = False) -> Any:
    tags = [entry.tag for entry in state.context.layers.get(layer, ())]
    return tags if sort else set(tags)


@api
def get_attributes(tag: str, layer: str | None = None, if_hidden: object = None) -> Any:
    return state.context.attributes.get((default_layer(layer, tag), tag), if_hidden)


@api
def get_at_list(name: ImageName, layer: str | None = None) -> list[Any] | None:
    entry = entry_of(default_layer(layer, name), name_parts(name)[0])
    return entry and list(entry.at)


@api
def get_image_bounds(
    tag: ImageName, width: int | None = None, height: int | None = None, layer: str | None = None
) -> tuple[float, ...] | None:
    entry = entry_of(default_layer(layer, tag), name_parts(tag)[0])
    if entry is None:
        return None
    room = (width or config.screen_width, height or config.screen_height)
    with keeping_draws():
        box, is_exact = query("bounds", (entry.describe(View()), room))
    if not is_exact:
        unsupported("measuring what the stage has not drawn, and guesses its size")
    return tuple(box)


@api
def get_placement(d: Displayable) -> Record:
    names = (*POSITION, "xoffset", "yoffset", "subpixel")
    own: Properties = dict(zip(names, d.get_placement()))
    pairs = {name: (own[f"x{name}"], own[f"y{name}"]) for name in ("pos", "anchor", "offset")}
    return Record(**own, **pairs)


@api
def can_show(name: ImageName, layer: str | None = None, tag: str | None = None) -> Name | None:
    name = name_parts(name)
    return with_shown_attributes(default_layer(layer, tag or name[0]), tag or name[0], name)


@api
def set_tag_attributes(name: ImageName, layer: str | None = None) -> None:
    tag, *attributes = can_show(name, layer) or name_parts(name)
    state.context.attributes[default_layer(layer, tag), tag] = tuple(attributes)


@api
def get_hidden_tags(layer: str = "master") -> set[str]:
    return {tag for own, tag in state.context.attributes if own == layer} - get_showing_tags(layer)


@api
def clear_attributes(tag: str, layer: str | None = None) -> None:
    state.context.attributes.pop((default_layer(layer, tag), tag), None)


@api
def change_zorder(layer: str, tag: str, zorder: int) -> None:
    if entry := entry_of(layer, tag):
        put(layer, entry._replace(zorder=zorder))


@api
def add_layer(
    layer: str,
    above: str | None = None,
    below: str | None = None,
    menu_clear: bool = True,
    sticky: bool | None = None,
) -> None:
    if layer in config.layers:
        return
    config.layers.insert(config.layers.index(above or below) + bool(above), layer)
    if menu_clear:
        config.menu_clear_layers.append(layer)
    if sticky or (sticky is None and config.sticky_layers):
        config.sticky_layers.append(layer)


def master_images() -> list[str]:
    context = state.context
    return [
        " ".join((one.tag, *sorted(context.attributes.get(("master", one.tag), ()))))
        for one in context.layers.get("master", ())
    ]


vars(renpy).update(
    count_displayables_in_layer=lambda layer: len(state.context.layers.get(layer, ())),
    layer_at_list=show_layer_at,
    get_zorder_list=lambda layer: [
        (entry.tag, entry.zorder) for entry in state.context.layers.get(layer, ())
    ],
    seen_image=lambda name: name_parts(name) in state.seen_images,
    mark_image_seen=lambda name: state.seen_images.add(name_parts(name)),
    mark_image_unseen=lambda name: state.seen_images.discard(name_parts(name)),
)
