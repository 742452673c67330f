"""Displayables that arrange, stretch or choose among others."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Literal, cast

from ..core import files
from ..core.aliases import AudioFiles, Callback
from ..core.host import unsupported
from ..core.library import Frozen, library, public, renpy
from ..core.state import config
from ..core.stores import evaluate
from ..messages import FixedShape, Move, Shape, Sides, WindowShape
from .following import Following, PointerReads
from .images import Null
from .sampling import sample_animation, set_now
from .view import Displayable, DisplayableLike, View, amended

BOX_LOOK = """spacing first_spacing box_wrap box_wrap_spacing box_reverse box_align box_justify
order_reverse xfit yfit fit_first"""
OLD_SIDE_ORDER = ["c", "t", "r", "b", "l", "tl", "tr", "br", "bl"]


class Container(Displayable):
    def __init__(self, *children: DisplayableLike, **properties: Any) -> None:
        super().__init__(**properties)
        self.children: list[DisplayableLike] = [child for child in children if child is not None]

    def add(self, child: DisplayableLike) -> None:
        self.children.append(child)

    def remove(self, child: DisplayableLike) -> None:
        self.children.remove(child)

    def _parts(self) -> Iterable[Any]:
        return getattr(self, "children", ())

    def _describe(self, view: View) -> Shape:
        return {
            "kind": "fixed",
            "children": view.describe_all(self._parts()),
            **view.placement(self),
        }

    def __getattr__(self, name: str) -> Any:
        # Not a property, since a game's subclass may set its own.
        if name == "child":
            return renpy.displayable(next(reversed(list(self._parts())), None))
        raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")

    def _only_child(self) -> Any:
        if len(self.children) > 1:
            return Fixed(*self.children)
        return self.children[0] if self.children else None


class Box(Container):
    _layout: Literal["fixed", "hbox", "vbox"] = "fixed"

    def _describe(self, view: View) -> Shape:
        shape: FixedShape = {
            "kind": "fixed",
            **view.style_values(self, BOX_LOOK),
            "children": view.describe_all(self.children),
            **view.placement(self),
        }
        # The three kinds have the same fields.
        return cast(Shape, {**shape, "kind": self._layout})


@public
class Fixed(Box):
    _style = "fixed"


@public
class HBox(Box):
    _style = _layout = "hbox"


@public
class VBox(Box):
    _style = _layout = "vbox"


@public
class Grid(Container):
    _style = "grid"

    def __init__(
        self,
        cols: int | None,
        rows: int | None,
        *children: DisplayableLike,
        transpose: bool = False,
        **properties: Any,
    ) -> None:
        super().__init__(*children, **properties)
        self.cols = cols
        self.rows = rows
        self.transpose = transpose

    def _in_order(self, children: list[Shape], cols: int, rows: int) -> list[Shape]:
        flips = [self._properties.get(name) for name in ("right_to_left", "bottom_to_top")]
        if not any(flips):
            return children
        flips_each_line, flips_lines = reversed(flips) if self.transpose else flips
        length = rows if self.transpose else cols
        empty: Shape = {"kind": "null"}
        cells = children + [empty] * (cols * rows - len(children))
        lines = [cells[at : at + length] for at in range(0, len(cells), length)]
        return [
            cell
            for line in lines[:: -1 if flips_lines else 1]
            for cell in line[:: -1 if flips_each_line else 1]
        ]

    def _describe(self, view: View) -> Shape:
        count = len(self.children)
        cols = self.cols or math.ceil(count / (self.rows or 1))
        rows = self.rows or math.ceil(count / (self.cols or 1))
        return {
            "kind": "grid",
            "cols": int(cols),
            "rows": int(rows),
            "transpose": self.transpose,
            "children": self._in_order(view.describe_all(self.children), int(cols), int(rows)),
            **view.style_values(self, "spacing xspacing yspacing"),
            **view.placement(self),
        }


class Side(Container):
    _style = "side"

    def __init__(self, positions: str | Sequence[str], **properties: Any) -> None:
        super().__init__(**properties)
        self.positions = positions.split() if isinstance(positions, str) else list(positions)

    def _describe(self, view: View) -> Shape:
        cells = list(zip(self.positions, view.describe_all(self.children)))
        if not config.keep_side_render_order:
            cells.sort(key=lambda cell: OLD_SIDE_ORDER.index(cell[0]))
        return {
            "kind": "side",
            "places": [place for place, _ in cells],
            "children": [child for _, child in cells],
            **view.style_values(self, "spacing"),
            **view.placement(self),
        }


@public
class Window(Container):
    _style = "window"

    def _describe(self, view: View) -> Shape:
        style = view.style_of(self)

        def sides(kind: str) -> Sides:
            left, top, right, bottom = (
                style.get(f"{side}_{kind}") or 0 for side in ("left", "top", "right", "bottom")
            )
            return left, top, right, bottom

        shape: WindowShape = {
            "kind": "window",
            "margin": sides("margin"),
            "padding": sides("padding"),
            "background": view.describe_optional(style.get("background"), "background"),
            "foreground": view.describe_optional(style.get("foreground"), "foreground"),
            "child": view.describe_optional(style.get("child") or self._only_child(), "child"),
            **view.style_values(self, "size_group"),
            **view.placement(self),
        }
        if self._properties.get("modal"):
            shape["shields"] = True
        return shape


@public
class Borders(Frozen):
    def __init__(
        self,
        left: int,
        top: int,
        right: int,
        bottom: int,
        pad_left: int = 0,
        pad_top: int = 0,
        pad_right: int = 0,
        pad_bottom: int = 0,
    ) -> None:
        self.left, self.top, self.right, self.bottom = left, top, right, bottom
        self.padding = (left + pad_left, top + pad_top, right + pad_right, bottom + pad_bottom)


@public
class Frame(Displayable):
    def __init__(
        self,
        image: DisplayableLike,
        left: int | Borders | None = None,
        top: int | None = None,
        right: int | None = None,
        bottom: int | None = None,
        tile: bool | str = False,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        if isinstance(left, Borders):
            left, top, right, bottom = left.left, left.top, left.right, left.bottom
        x: int = left or properties.get("xborder", 0)
        y: int = top or properties.get("yborder", 0)
        self.image = image
        self.tile = bool(tile)
        self.borders = (x, y, x if right is None else right, y if bottom is None else bottom)

    def _describe(self, view: View) -> Shape:
        return {
            "kind": "frame",
            "child": view.describe(self.image),
            "borders": self.borders,
            "tile": self.tile,
            **view.placement(self),
        }


@public
def Tile(child: DisplayableLike, **properties: Any) -> Frame:
    return Frame(child, tile=True, **properties)


@public
def Composite(size: tuple[float, float], *layers: Any, **properties: Any) -> Fixed:
    placed = [
        Fixed(child, pos=place, xysize=size) for place, child in zip(layers[::2], layers[1::2])
    ]
    return Fixed(*placed, **{"xysize": size, **properties})


@public
class DynamicDisplayable(Displayable):
    def __init__(self, function: Callback | str, *args: object, **kwargs: object) -> None:
        self.function = function
        self.args = args
        self.kwargs = {name: value for name, value in kwargs.items() if name != "_predict_function"}

    def _describe(self, view: View) -> Shape:
        function = self.function
        if isinstance(function, str):
            return view.describe(evaluate(function))

        def sample(seconds: float) -> tuple[Move, float | None]:
            child, wait = function(seconds, seconds, *self.args, **self.kwargs)
            return set_now({}, view.describe(child)), wait

        reads = PointerReads.count
        steps = sample_animation(sample, 0.1)
        if PointerReads.count != reads:
            return Following(lambda st: function(st, st, *self.args, **self.kwargs)).shape(view)
        if len(steps) == 1 and "child" in (only := steps[0]):
            return only["child"]
        return {"kind": "transform", "key": view.key, "steps": steps, "child": None}


@public
class ConditionSwitch(Displayable):
    def __init__(self, *cases: Any, **properties: Any) -> None:
        super().__init__(**properties)
        self.cases = list(zip(cases[::2], cases[1::2]))

    def _holds(self, condition: str) -> bool:
        return evaluate(condition)

    def _describe(self, view: View) -> Shape:
        for index, (condition, child) in enumerate(self.cases):
            if condition is None or condition is True or self._holds(condition):
                return amended(view.describe(child, f"{view.key}.{index}"), view.placement(self))
        return view.describe(Null())


@public
class ShowingSwitch(ConditionSwitch):
    def _holds(self, condition: str) -> bool:
        return renpy.showing(condition, self._properties.get("layer"))


@public
class AlphaMask(Displayable):
    def __init__(self, child: DisplayableLike, mask: DisplayableLike, **properties: Any) -> None:
        super().__init__(**properties)
        self.child = child
        self.mask = mask

    def _describe(self, view: View) -> Shape:
        if self._properties.get("invert"):
            unsupported("the invert argument of AlphaMask")
        return {
            "kind": "mask",
            "child": view.describe(self.child),
            "mask": view.describe(self.mask),
            **view.placement(self),
        }


@public
def AlphaBlend(
    control: DisplayableLike, old: DisplayableLike, new: DisplayableLike, alpha: bool = False
) -> Fixed:
    return Fixed(old, AlphaMask(new, Fixed(control)), fit_first=True)


@public
class Movie(Displayable):
    def __init__(
        self,
        fps: int = 24,
        size: tuple[float, float] | None = None,
        play: AudioFiles | None = None,
        loop: bool = True,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        self.size = size
        self.play = play
        self.loop = loop

    def _volume(self) -> float:
        channel = self._properties.get("channel", "movie")
        if self.play and channel == "movie" and config.single_movie_channel:
            channel = config.single_movie_channel
        elif self.play and channel == "movie" and config.auto_movie_channel:
            channel = None
        return renpy.music._loudness(channel, config.movie_mixer)

    def _describe(self, view: View) -> Shape:
        if self._properties.get("mask") or self._properties.get("side_mask"):
            unsupported("the mask of a Movie")
        if isinstance(self.loop, (str, list)):
            unsupported("another file as the loop of a Movie, and repeats the first")
        if self._properties.get("play_callback"):
            unsupported("the play_callback of a Movie")
        channel = self._properties.get("channel", "movie")
        names = self.play or renpy.music.get_playing(channel)
        if not names:
            return {"kind": "null"}
        name, *others = names if isinstance(names, (list, tuple)) else [str(names)]
        if others:
            unsupported("a Movie of several files, and plays the first")
        path = files.find(name.rpartition(">")[2], "audio/")
        if path is None and (image := self._properties.get("image")):
            return amended(view.describe(image), view.placement(self))
        if path is None:
            return {"kind": "missing", "label": name, **view.placement(self)}
        return {
            "kind": "movie",
            "path": path,
            "loop": bool(self.loop),
            "volume": self._volume(),
            "size": self.size,
            "key": view.key,
            **view.placement(self),
        }


@public
def Flatten(child: DisplayableLike, **properties: Any) -> Fixed:
    return Fixed(child, fit_first=True, **properties)


library.update(LiveComposite=Composite, LiveTile=Tile, MultiBox=Fixed)
renpy.Container = Container
