"""What a game's `render` methods draw on. It holds shapes, which the stage lays out and paints."""

from typing import Any, cast

from ..core.aliases import ColorLike, Numbers
from ..core.host import query, unsupported
from ..core.library import Frozen, api, module, renpy
from ..core.state import config
from ..live.rect import Rect
from ..messages import RenderPart, Shape, Size
from .canvas import Canvas
from .colors import Color
from .images import Image, ImageReference, Solid
from .properties import length
from .texts import Text
from .transforms import Transform
from .view import Displayable, DisplayableLike, View, amended, draws_itself

MAX_KEPT_SHAPES = 2000


class DrawingView(View):
    """Describes what a displayable draws. Those inside it that draw themselves do so at once."""

    def __init__(self) -> None:
        super().__init__()
        self.room: Size = (config.screen_width, config.screen_height)
        self.times = (0.0, 0.0)
        # The ids of the displayables whose own `render` has run since this was last emptied.
        self.drawn: set[int] = set()
        self.is_on_stage = False
        self.has_guessed = False
        self.renders = 0
        self.kept: dict[int, tuple[Displayable, object, Shape]] = {}

    def widget_number(self, widget: Any) -> int:
        return -1 - super().widget_number(widget)

    def describe_custom(self, made: Displayable) -> Shape:
        if not draws_itself(made):
            return made._describe(self)
        return amended(render(made, *self.room, *self.times)._described(), self.place_of(made))

    def shape_of(self, made: Displayable, room: Size, times: tuple[float, float]) -> Shape:
        """A mini-game draws the same pictures and texts many times a second, so those are kept."""
        look = plain_look(made)
        known = self.kept.get(id(made))
        if known and known[1] == look:
            return known[2]
        outer = self.room, self.times, self.key
        renders = self.renders
        self.room, self.times, self.key = room, times, f"drawn {id(innermost(made))}"
        try:
            shape = made._describe(self)
        finally:
            self.room, self.times, self.key = outer
        if len(self.kept) > MAX_KEPT_SHAPES:
            self.kept.clear()
        if look is not None and renders == self.renders:
            self.kept[id(made)] = (made, look, shape)
        return shape


class Drawing:
    view = DrawingView()


def plain_look(made: Any) -> object:
    """Equal for as long as the shape stays the same. None where that cannot be told."""
    if isinstance(made, Displayable) and type(made) not in KEPT_KINDS:
        return None
    if not isinstance(made, Displayable):
        return made or ()
    inner = plain_look(made.child) if isinstance(made, Transform) else ()
    return None if inner is None else (dict(vars(made)), inner)


KEPT_KINDS = (Image, ImageReference, Solid, Text, Transform)


def innermost(made: Any) -> object:
    """Games wrap a displayable in a new transform for each frame, and its animation must go on."""
    while type(made) is Transform and made._atl is None and isinstance(made.child, Displayable):
        made = made.child
    return made


class Render(Frozen):
    def __init__(self, width: float, height: float, *_args: object, **_kwargs: object) -> None:
        self._size: Size | None = (width, height)
        self._parts: list[RenderPart] = []
        self._zoom: Size = (1, 1)
        self.xclipping = self.yclipping = False

    def get_size(self) -> Size:
        if self._size is None:
            (part,) = self._parts
            width, height, is_exact = query("measure", (part["shape"], part["room"]))
            self._size = (width, height)
            Drawing.view.has_guessed |= not is_exact
            if not is_exact and not Drawing.view.is_on_stage:
                unsupported("measuring what the stage has not drawn, and guesses its size")
        return self._size

    width = property(lambda self: self.get_size()[0])
    height = property(lambda self: self.get_size()[1])

    def _add(self, shape: Shape, x: float, y: float, room: Size, is_placed: bool = False) -> None:
        self.get_size()
        self._parts.append({"shape": shape, "x": x, "y": y, "room": room, "isPlaced": is_placed})

    def blit(self, source: Render, pos: Numbers, *_args: object, **_kwargs: object) -> None:
        self.subpixel_blit(source, (int(pos[0]), int(pos[1])))

    def subpixel_blit(self, source: Render, pos: Numbers, *_args: object, **_kw: object) -> None:
        if not isinstance(source, Render):
            raise TypeError(f"Only a Render can be drawn on another, and this is {source!r:.40}.")
        self._add(source._described(), pos[0], pos[1], (0, 0))

    absolute_blit = subpixel_blit

    def place(
        self,
        d: DisplayableLike,
        x: float = 0,
        y: float = 0,
        width: float | None = None,
        height: float | None = None,
        st: float | None = None,
        at: float | None = None,
        render: Render | None = None,
        main: bool = True,
    ) -> None:
        made = renpy.displayable(d)
        room = (self.width if width is None else width, self.height if height is None else height)
        shown_for, animated_for = Drawing.view.times
        times = (shown_for if st is None else st, animated_for if at is None else at)
        made.place(self, x, y, *room, render or renpy.render(made, *room, *times))

    def _place(self, made: Displayable, source: Render, x: float, y: float, room: Size) -> None:
        if draws_itself(made) or len(source._parts) != 1:
            shape = amended(source._described(), Drawing.view.place_of(made))
        else:
            shape = source._parts[0]["shape"]
        self._add(shape, x, y, room, is_placed=True)

    def subsurface(self, rect: Numbers, *_args: object, **_kwargs: object) -> Render:
        x, y, width, height = rect
        part = Render(width, height)
        part.xclipping = part.yclipping = True
        part.blit(self, (-x, -y))
        return part

    def zoom(self, xzoom: float, yzoom: float) -> None:
        self._zoom = (xzoom, yzoom)

    def fill(self, color: ColorLike, rect: Numbers | None = None) -> None:
        x, y, width, height = rect or (0, 0, *self.get_size())
        self._add({"kind": "solid", "color": Color(color).hexcode}, x, y, (width, height))

    def canvas(self) -> Canvas:
        made = Canvas(self)
        self._add({"kind": "canvas", "strokes": made.strokes}, 0, 0, self.get_size())
        return made

    def get_width(self) -> float:
        return self.width

    def get_height(self) -> float:
        return self.height

    def get_rect(self, **places: object) -> Rect:
        rect = Rect((0, 0), self.get_size())
        for name, value in places.items():
            setattr(rect, name, value)
        return rect

    def convert(self, *_args: object) -> Render:
        return self

    convert_alpha = convert

    def is_pixel_opaque(self, x: float, y: float) -> bool:
        if not (0 <= x < self.width and 0 <= y < self.height):
            return False
        return self.get_at((x, y))[3] > 0

    def get_at(self, place: Numbers) -> Color:
        # Decoding needs modules that most games never do.
        from .pixels import pixels_of

        image = cast(dict[str, Any], self._parts[0]["shape"] if len(self._parts) == 1 else {})
        if image.get("kind") == "image" and (rows := pixels_of(image["path"])):
            x, y = (int(along / image["scale"]) for along in place)
            return Color(rows[y][x])
        unsupported("reading the pixels of anything but a small PNG, and takes them to be black")
        return Color("#000")

    def depends_on(self, *_args: object, **_kwargs: object) -> None:
        """The stage keeps nothing that this could make stale."""

    def add_focus(self, *_args: object, **_kwargs: object) -> None:
        """A displayable gets every event, with the focus or without."""

    def add_shader(self, shader: str) -> None:
        unsupported(f"the shader {shader}, and draws without it")

    def add_uniform(self, name: str, value: object) -> None:
        """It is for a shader, which has given its notice."""

    add_property = add_uniform

    def __setattr__(self, name: str, value: object) -> None:
        if name in ("operation", "reverse", "forward", "alpha") and value not in (None, 0, 1.0):
            unsupported(f"setting the {name} of a Render")
        if name in ("width", "height"):
            size = self.get_size()
            name, value = "_size", (value, size[1]) if name == "width" else (size[0], value)
        vars(self)[name] = value

    def _described(self) -> Shape:
        return {
            "kind": "render",
            "size": self._size,
            "parts": list(self._parts),
            "zoom": self._zoom,
            "clips": bool(self.xclipping or self.yclipping),
        }


def built_in_render(made: Displayable, width: float, height: float, st: float, at: float) -> Render:
    """Its size is worked out only if the game asks for it."""
    room = (width, height)
    shape = Drawing.view.shape_of(made, room, (st, at))
    drawn = Render(0, 0)
    drawn._add(shape, 0, 0, room)
    drawn._size = None
    return drawn


def limited(offered: float, most: Any) -> float:
    if most is None:
        return offered
    pixels, share = length(most)
    return max(0, min(offered, int(pixels + share * offered)))


@api
def render(d: Displayable, width: float, height: float, st: float, at: float) -> Render:
    if not draws_itself(d):
        return built_in_render(d, width, height, st, at)
    view = Drawing.view
    style = view.style_of(d)
    outer = view.times
    view.times = (st, at)
    view.drawn.add(id(d))
    view.renders += 1
    try:
        room = limited(width, style.get("xmaximum")), limited(height, style.get("ymaximum"))
        drawn = d.render(*room, st, at)
    finally:
        view.times = outer
    if not isinstance(drawn, Render):
        raise TypeError(f"{type(d).__name__}.render must return a Render, and gave {drawn!r:.40}.")
    return drawn


@api
def load_image(im: DisplayableLike) -> Render:
    return render(renpy.displayable(im), config.screen_width, config.screen_height, 0, 0)


renpy.Render = Render
renpy.load_surface = load_image
Displayable._render = built_in_render
module("renpy.display.render", Render=Render, render=render)
