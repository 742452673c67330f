"""What stands in for art that does not exist yet, at the size and place of the engine's."""

from typing import Any

from ..core import files
from ..core.library import public
from ..core.state import config
from ..messages import RenderPart, Shape, Size, Sizing, Stroke
from .canvas import along_ellipse
from .view import Displayable, View, amended

BACKDROP_TAGS = ("bg", "cg", "event")
# In the pixels of the engine's pictures: the width, and the middle of the caption.
FIGURES = {"girl": (411, (182, 540)), "boy": (380, (187, 500))}
FULL_HEIGHT = 1800
USUAL_HEIGHT = 1080
# The right half of a body, from the neck down, as distances from its middle and from the top.
BODY = [(28, 380), (34, 440), (120, 470), (150, 540), (172, 1000), (128, 1010), (108, 640)]
BODY += [(96, 760), (122, 1000), (88, 1790), (22, 1790), (0, 1120)]


def caption(words: str, color: str, place: Sizing) -> Shape:
    size = int(16 * min(config.screen_width / 960, config.screen_height / 720))
    return {
        "kind": "text",
        "parts": [words],
        "key": f"placeholder {words}",
        "speed": 0,
        "spoken": False,
        "fonts": [],
        "size": size,
        "color": color,
        "outlines": [],
        "textalign": 0.5,
        **place,
    }


def silhouette(base: str, zoom: float) -> Shape:
    """As in the engine, a game's own file comes first. The engine's is not ours to ship."""
    if path := files.find(f"_placeholder/{base}.png"):
        return {"kind": "image", "path": path, "scale": zoom}
    middle = FIGURES[base][1][0]
    body = [(middle + x, y) for x, y in BODY] + [(middle - x, y) for x, y in reversed(BODY)]
    head = along_ellipse((middle - 115, 150, 230, 265), 0, 6.3)
    strokes: list[Stroke] = [
        {
            "color": "#333333",
            "points": [(x * zoom, y * zoom) for x, y in outline],
            "width": 0,
            "isClosed": True,
        }
        for outline in (head, body)
    ]
    return {"kind": "canvas", "strokes": strokes}


@public
class Placeholder(Displayable):
    name: tuple[str, ...] = ()

    def __init__(
        self,
        base: str | None = None,
        full: bool = False,
        flip: bool | None = None,
        text: str | None = None,
        **properties: Any,
    ) -> None:
        super().__init__(**properties)
        self.base = base
        self.full = full
        self.flip = flip
        self.text = text

    def _with_attributes(self, _attributes: tuple[str, ...]) -> Placeholder:
        """It stands for a tag with any attributes."""
        return self

    def _named(self, name: tuple[str, ...]) -> Placeholder:
        made = Placeholder(self.base, self.full, self.flip, self.text, **self._properties)
        made.name = name
        return made

    def _backdrop(self) -> Shape:
        place: Sizing = {"xpos": (0, 0.5), "xanchor": (0, 0.5), "ypos": (5, 0)}
        words = caption(" ".join(self.name) or self.text or "", "#333333", place)
        return {"kind": "fixed", "children": [{"kind": "solid", "color": "#aaaaaa"}, words]}

    def _figure(self, base: str) -> Shape:
        width, (x, y) = FIGURES[base]
        zoom = config.screen_height / (FULL_HEIGHT if self.full else USUAL_HEIGHT)
        size: Size = (int(width * zoom), config.screen_height)
        place: Sizing = {
            "xpos": (size[0] - int(x * zoom) if self.flip else int(x * zoom), 0),
            "ypos": (int(y * zoom), 0),
            "xanchor": (0, 0.5),
            "yanchor": (0, 0.5),
        }
        picture: Shape = {
            "kind": "transform",
            "key": f"placeholder {base}",
            "steps": [],
            "base": {"xzoom": -1 if self.flip else 1},
            "child": silhouette(base, zoom),
        }
        words = caption("\n".join(self.name) if self.text is None else self.text, "#aaaaaa", place)
        parts: list[RenderPart] = [
            {"shape": shape, "x": 0, "y": 0, "room": size, "isPlaced": True}
            for shape in (picture, words)
        ]
        return {"kind": "render", "size": size, "parts": parts, "zoom": (1, 1), "clips": True}

    def _describe(self, view: View) -> Shape:
        base = self.base or ("bg" if self.name and self.name[0] in BACKDROP_TAGS else "girl")
        if base == "bg":
            return amended(self._backdrop(), view.placement(self))
        return amended(self._figure("boy" if base == "boy" else "girl"), view.placement(self))


class Undrawn(Displayable):
    """A labelled box, for what the preview cannot draw."""

    def __init__(self, label: str) -> None:
        super().__init__()
        self.label = label

    def _describe(self, view: View) -> Shape:
        return {"kind": "missing", "label": self.label, **view.placement(self)}
