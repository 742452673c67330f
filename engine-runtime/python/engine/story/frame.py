"""The whole stage, described for drawing."""

import random
from typing import Any

from ..core.library import renpy
from ..core.state import config, preferences, shown, state, story_random
from ..display.transforms import At
from ..display.transitions import describe_transition
from ..display.view import Displayable, Node, View
from .audio import describe_channels


class Layer(Displayable):
    def __init__(self, name: str, entries: Any) -> None:
        self.name, self.entries = name, entries

    def _describe(self, view: View) -> Node:
        children = [
            {
                **(one.what if hasattr(type(one.what), "places_itself") else one).describe(view),
                "tag": one.tag,
            }
            for one in self.entries
        ]
        return {"kind": "layer", "name": self.name, "children": children}


def present_scene() -> Any:
    return dict(state.context.layers), dict(state.context.cameras)


def describe_scene(scene: Any, view: View) -> Node:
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


def look_at_stage(picks: list[Any]) -> tuple[Node, View]:
    """Screens may draw random numbers. Looking at them must not change what the story draws next."""
    before = story_random.getstate(), random.getstate()
    view = View()
    view.picks = picks
    try:
        return describe_scene(present_scene(), view), view
    finally:
        story_random.setstate(before[0])
        random.setstate(before[1])


def describe_frame() -> Node:
    interaction = shown.interaction
    scene, _ = look_at_stage(interaction.picks if interaction else [])
    frame = {
        "width": config.screen_width,
        "height": config.screen_height,
        "scene": scene,
        "channels": describe_channels(),
    }
    frame.update(
        canRollBack=renpy.can_rollback(),
        events=shown.events,
        keymap={
            name: [key for key in keys if isinstance(key, str)]
            for name, keys in config.keymap.items()
        },
        inMenu=state.context._menu,
        autoSeconds=preferences.afm_time / 5 if preferences.afm_enable else None,
    )
    if interaction and interaction.transition is not None and preferences.transitions:
        old = describe_scene(interaction.old_scene or ({}, {}), View())
        frame["transition"] = {**describe_transition(interaction.transition, View()), "old": old}
    return frame
