"""Displayables that arrange, stretch or choose among others."""

from collections.abc import Iterable
from typing import Any

from ..core import files
from ..core.host import unsupported
from ..core.library import Frozen, library, public, renpy
from ..core.stores import evaluate
from .images import Null
from .sampling import played_ahead
from .view import Displayable, Node, View

BOX_LOOK = """spacing first_spacing box_wrap box_wrap_spacing box_reverse box_align box_justify order_reverse
xfit yfit fit_first"""


class Container(Displayable):
    def __init__(self, *children: Any, **properties: Any) -> None:
        super().__init__(**properties)
        self.children = [child for child in children if child is not None]

    def add(self, child: Any) -> None:
        self.children.append(child)

    def _parts(self) -> Iterable[Any]:
        return getattr(self, "children", ())

    def _only_child(self) -> Any:
        return (
            Fixed(*self.children)
            if len(self.children) > 1
            else self.children[0]
            if self.children
            else None
        )


class Box(Container):
    _layout = "fixed"

    def _describe(self, view: View) -> Node:
        look = view.pick(self, BOX_LOOK)
        return {
            "kind": self._layout,
            "children": view.each(self.children),
            **look,
            **view.place(self),
        }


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
        self, cols: Any, rows: Any, *children: Any, transpose: bool = False, **properties: Any
    ) -> None:
        super().__init__(*children, **properties)
        self.cols, self.rows, self.transpose = cols, rows, transpose

    def _describe(self, view: View) -> Node:
        count = len(self.children)
        cols, rows = self.cols or -(-count // self.rows), self.rows or -(-count // self.cols)
        node = {"kind": "grid", "cols": int(cols), "rows": int(rows), "transpose": self.transpose}
        return {
            **node,
            "children": view.each(self.children),
            **view.pick(self, "spacing xspacing yspacing"),
            **view.place(self),
        }


class Side(Container):
    _style = "side"

    def __init__(self, positions: Any, **properties: Any) -> None:
        super().__init__(**properties)
        self.positions = positions.split() if isinstance(positions, str) else list(positions)

    def _describe(self, view: View) -> Node:
        node = {"kind": "side", "places": self.positions, "children": view.each(self.children)}
        return {**node, **view.pick(self, "spacing"), **view.place(self)}


@public
class Window(Container):
    _style = "window"

    def _describe(self, view: View) -> Node:
        look = view.look(self)
        node: Node = {
            kind: [look.get(f"{side}_{kind}") or 0 for side in ("left", "top", "right", "bottom")]
            for kind in ("margin", "padding")
        }
        node |= {part: view.maybe(look.get(part), part) for part in ("background", "foreground")}
        child = view.maybe(look.get("child") or self._only_child(), "child")
        node |= {"shields": True} if self._properties.get("modal") else {}
        return {
            "kind": "window",
            "child": child,
            **node,
            **view.pick(self, "size_group"),
            **view.place(self),
        }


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
        image: Any,
        left: Any = None,
        top: Any = None,
        right: Any = None,
        bottom: Any = None,
        tile: Any = False,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        if isinstance(left, Borders):
            left, top, right, bottom = left.left, left.top, left.right, left.bottom
        left, top = left or properties.get("xborder", 0), top or properties.get("yborder", 0)
        self.image, self.tile = image, bool(tile)
        self.borders = (
            left,
            top,
            left if right is None else right,
            top if bottom is None else bottom,
        )

    def _describe(self, view: View) -> Node:
        return {
            "kind": "frame",
            "child": view.describe(self.image),
            "borders": self.borders,
            "tile": self.tile,
            **view.place(self),
        }


@public
def Tile(child: Any, **properties: Any) -> Frame:
    return Frame(child, tile=True, **properties)


@public
def Composite(size: Any, *layers: Any, **properties: Any) -> Fixed:
    placed = [
        Fixed(child, pos=place, xysize=size) for place, child in zip(layers[::2], layers[1::2])
    ]
    return Fixed(*placed, **{"xysize": size, **properties})


@public
class DynamicDisplayable(Displayable):
    def __init__(self, function: Any, *args: Any, **kwargs: Any) -> None:
        self.function, self.args = function, args
        self.kwargs = {name: value for name, value in kwargs.items() if name != "_predict_function"}

    def _describe(self, view: View) -> Node:
        if isinstance(self.function, str):
            return view.describe(evaluate(self.function))

        def look_at(seconds: float) -> tuple[Node, Any]:
            child, wait = self.function(seconds, seconds, *self.args, **self.kwargs)
            return {"child": view.describe(child)}, wait

        steps = played_ahead(look_at, 0.1)
        if len(steps) == 1 and "child" in steps[0]:
            return steps[0]["child"]
        return {"kind": "transform", "key": view.key, "steps": steps, "child": None}


@public
class ConditionSwitch(Displayable):
    def __init__(self, *cases: Any, **properties: Any) -> None:
        super().__init__(**properties)
        self.cases = list(zip(cases[::2], cases[1::2]))

    def _holds(self, condition: str) -> bool:
        return evaluate(condition)

    def _describe(self, view: View) -> Node:
        for index, (condition, child) in enumerate(self.cases):
            if condition is None or condition is True or self._holds(condition):
                return {**view.describe(child, f"{view.key}.{index}"), **view.place(self)}
        return view.describe(Null())


@public
class ShowingSwitch(ConditionSwitch):
    def _holds(self, condition: str) -> bool:
        return renpy.showing(condition, self._properties.get("layer"))


@public
class AlphaMask(Displayable):
    def __init__(self, child: Any, mask: Any, **properties: Any) -> None:
        super().__init__(**properties)
        self.child, self.mask = child, mask

    def _describe(self, view: View) -> Node:
        return {
            "kind": "mask",
            "child": view.describe(self.child),
            "mask": view.describe(self.mask),
            **view.place(self),
        }


@public
class Movie(Displayable):
    def __init__(
        self,
        fps: int = 24,
        size: Any = None,
        play: Any = None,
        loop: bool = True,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        self.size, self.play, self.loop = size, play, loop

    def _describe(self, view: View) -> Node:
        if self._properties.get("mask") or self._properties.get("side_mask"):
            unsupported("the mask of a Movie")
        name = self.play or renpy.music.get_playing(self._properties.get("channel", "movie"))
        name = name[0] if isinstance(name, list) else name
        path = files.find(name and name.rpartition(">")[2], "audio/")
        if path is None:
            return (
                {"kind": "missing", "label": name, **view.place(self)} if name else {"kind": "null"}
            )
        return {
            "kind": "movie",
            "path": path,
            "loop": self.loop,
            "size": self.size,
            "key": view.key,
            **view.place(self),
        }


@public
def Flatten(child: Any, **properties: Any) -> Fixed:
    return Fixed(child, fit_first=True, **properties)


library.update(LiveComposite=Composite, LiveTile=Tile, MultiBox=Fixed)
renpy.Container = Container
