"""Many small pictures that a game's function moves."""

from typing import Any

from ..core.aliases import Callback
from ..core.library import Frozen, public, renpy
from .render import Render, render
from .view import Displayable, DisplayableLike


@public
class Sprite(Frozen):
    x = y = zorder = 0
    events = False
    live = True
    child: Any = None

    def set_child(self, d: DisplayableLike) -> None:
        self.child = renpy.displayable(d)

    def destroy(self) -> None:
        self.live = False


@public
class SpriteManager(Displayable):
    def __init__(
        self,
        update: Callback | None = None,
        event: Callback | None = None,
        predict: Callback | None = None,
        ignore_time: bool = False,
        animation: bool = True,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        self.update_function = update
        self.event_function = event
        self.children: list[Sprite] = []
        self.width = self.height = None

    def create(self, d: DisplayableLike) -> Sprite:
        sprite = Sprite()
        sprite.set_child(d)
        self.children.append(sprite)
        return sprite

    def destroy_all(self) -> None:
        self.children = []

    def redraw(self, delay: float = 0) -> None:
        renpy.redraw(self, delay)

    def render(self, width: float, height: float, st: float, at: float) -> Render:
        self.width, self.height = width, height
        if self.update_function and (delay := self.update_function(st)) is not None:
            self.redraw(delay)
        self.children = sorted(
            (one for one in self.children if one.live), key=lambda one: one.zorder
        )
        whole = Render(width, height)
        shapes: dict[int, Any] = {}
        for sprite in self.children:
            if id(sprite.child) not in shapes:
                shapes[id(sprite.child)] = render(sprite.child, width, height, st, at)._described()
            whole._add(shapes[id(sprite.child)], sprite.x, sprite.y, (0, 0))
        return whole

    def event(self, ev: Any, x: float, y: float, st: float) -> Any:
        for sprite in reversed(self.children):
            result = (
                sprite.child.event(ev, x - sprite.x, y - sprite.y, st) if sprite.events else None
            )
            if result is not None:
                return result
        return self.event_function(ev, x, y, st) if self.event_function else None


@public
class Particles(Displayable):
    """The older form, in which a factory makes particles and each says where it is."""

    def __init__(self, factory: Any, animation: bool = False, **properties: Any) -> None:
        super().__init__(**properties)
        self.factory = factory
        self.particles: list[tuple[None, Any]] = []

    def render(self, width: float, height: float, st: float, at: float) -> Render:
        old = self.particles if st > 0 else []
        made = [(None, one) for one in self.factory.create(old, st) or ()]
        whole = Render(width, height)
        self.particles = []
        for pair in (*old, *made):
            if now := pair[1].update(st):
                x, y, _, picture = now
                whole.subpixel_blit(
                    render(renpy.displayable(picture), width, height, st, at), (x, y)
                )
                self.particles.append(pair)
        renpy.redraw(self, 0)
        return whole
