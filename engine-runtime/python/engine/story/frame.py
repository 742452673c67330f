"""The whole stage, described for drawing."""

from collections.abc import Sequence
from typing import Any, cast

from ..core.aliases import Callback
from ..core.host import unsupported
from ..core.library import public, renpy
from ..core.snapshot import keeping_draws
from ..core.state import config, preferences, shown, state
from ..display.colors import Color
from ..display.containers import Fixed
from ..display.scene import Entry
from ..display.transforms import At, Crop, as_list
from ..display.transitions import describe_transition
from ..display.view import Displayable, View, amended
from ..messages import Frame, Shape
from .audio import describe_channels
from .cues import periodic_callbacks
from .cursors import describe_cursors

# What stands on each layer, and the serial and transforms of each `camera` or `show layer`.
type Scene = tuple[
    dict[str, tuple[Entry, ...]], dict[tuple[str, str], tuple[int, tuple[Callback, ...]]]
]


class LayerContent(Displayable):
    def __init__(self, name: str, entries: Sequence[Entry]) -> None:
        self.name = name
        self.entries = entries

    def _describe(self, view: View) -> Shape:
        children = []
        for entry in self.entries:
            source = entry.what if hasattr(type(entry.what), "places_itself") else entry
            children.append(amended(source.describe(view), {"tag": entry.tag}))
        return {"kind": "layer", "name": self.name, "children": children}


def present_scene() -> Scene:
    return dict(state.context.layers), dict(state.context.cameras)


def describe_layer(scene: Scene, name: str, view: View, key: str = "") -> Shape:
    layers, cameras = scene
    (inner, at), (outer, camera) = (
        cameras.get((kind, name), (0, ())) for kind in ("show layer", "camera")
    )
    own = as_list(config.layer_transforms.get(name))
    whole = At(LayerContent(name, layers.get(name, ())), *at, *camera, *own)
    if clip := config.layer_clipping.get(name):
        x, y, width, height = map(int, clip)
        whole = Crop((0, 0, width, height), Fixed(whole, xysize=(width, height)), pos=(x, y))
    return view.describe(whole, f"{key}{name}:{inner}:{outer}")


@public
class Layer(Displayable):
    """Shows a detached layer, which is no part of the scene by itself."""

    def __init__(self, layer: str, clipping: bool = True, **properties: Any) -> None:
        if layer not in config.detached_layers:
            raise ValueError(f"The layer {layer} is not in config.detached_layers.")
        super().__init__(**properties)
        self.layer = layer

    def _describe(self, view: View) -> Shape:
        inner = describe_layer(present_scene(), self.layer, view, view.key)
        return {"kind": "fixed", "children": [inner], **view.placement(self)}


def describe_scene(scene: Scene, view: View) -> Shape:
    if config.layer_transforms.get(None):
        unsupported("config.layer_transforms for all layers at once")
    # Few games put anything above or below the usual layers.
    bottom, top = (
        [name for name in names if scene[0].get(name)]
        for names in (config.bottom_layers, config.top_layers)
    )
    children = [describe_layer(scene, name, view) for name in (*bottom, *config.layers, *top)]
    if (color := Color(config.gl_clear_color).hexcode) != "#000000":
        children.insert(0, {"kind": "solid", "color": color})
    return {"kind": "fixed", "children": children}


def describe_stage(picks: Sequence[object]) -> tuple[Shape, View]:
    view = View()
    view.picks = picks
    with keeping_draws():
        return describe_scene(present_scene(), view), view


def describe_frame() -> Frame:
    interaction = shown.interaction
    scene, _ = describe_stage(interaction.picks if interaction else [])
    frame: Frame = {
        "width": config.screen_width,
        "height": config.screen_height,
        "scene": scene,
        "channels": describe_channels(),
        "canRollBack": renpy.can_rollback(),
        "events": shown.events,
        "keymap": {
            name: [key for key in keys if isinstance(key, str)]
            for name, keys in config.keymap.items()
        },
        "inMenu": state.context._menu,
        "autoSeconds": preferences.afm_time / 5 if preferences.afm_enable else None,
    }
    if interaction and interaction.typing:
        frame["typed"] = interaction.typing.progress
    if cursors := describe_cursors():
        frame["cursors"] = cursors
    if config.nearest_neighbor:
        frame["isPixelArt"] = True
    if periodic_callbacks() or (shown.reads_track_times and shown.channels):
        frame["ticks"] = True
    if interaction and interaction.transition is not None and preferences.transitions:
        layers, cameras = interaction.old_scene or ({}, {})
        if not config.transition_screens:
            layers = {**layers, "screens": state.context.layers.get("screens", ())}
        old = describe_scene((layers, cameras), View())
        transition = describe_transition(interaction.transition, View())
        # pyright cannot spread a union of typed dictionaries.
        frame["transition"] = cast(Any, {**transition, "old": old})
        frame["followsLoad"] = interaction.transition is shown.load_transition
    return frame
