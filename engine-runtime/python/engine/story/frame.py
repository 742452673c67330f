"""The whole stage, described for drawing."""

from collections.abc import Sequence
from typing import Any, cast

from ..core.aliases import Callback
from ..core.library import renpy
from ..core.snapshot import keeping_draws
from ..core.state import config, preferences, shown, state
from ..display.scene import Entry
from ..display.transforms import At
from ..display.transitions import describe_transition
from ..display.view import Displayable, View, amended
from ..messages import Frame, Shape
from .audio import describe_channels

# What stands on each layer, and the serial and transforms of each `camera` or `show layer`.
type Scene = tuple[
    dict[str, tuple[Entry, ...]], dict[tuple[str, str], tuple[int, tuple[Callback, ...]]]
]


class Layer(Displayable):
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


def describe_scene(scene: Scene, view: View) -> Shape:
    layers, cameras = scene
    children = []
    for name in (*config.bottom_layers, *config.layers, *config.top_layers):
        (inner, at), (outer, camera) = (
            cameras.get((kind, name), (0, ())) for kind in ("show layer", "camera")
        )
        children.append(
            view.describe(
                At(Layer(name, layers.get(name, ())), *at, *camera), f"{name}:{inner}:{outer}"
            )
        )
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
    if interaction and interaction.transition is not None and preferences.transitions:
        old = describe_scene(interaction.old_scene or ({}, {}), View())
        transition = describe_transition(interaction.transition, View())
        # pyright cannot spread a union of typed dictionaries.
        frame["transition"] = cast(Any, {**transition, "old": old})
    return frame
