"""The `im.` operators, as the transforms that do the same."""

import binascii
from typing import Any

from ..core.aliases import Numbers
from ..core.host import unsupported
from ..core.library import library, module
from ..messages import Shape
from . import colors
from .colors import Matrix, scaled
from .containers import AlphaMask, Composite, Fixed, Tile
from .images import Image
from .transforms import Crop, Transform
from .view import Displayable, DisplayableLike, View


def changed(im: DisplayableLike, properties: dict[str, Any], **change: Any) -> Any:
    """Wrapped in a box, so that a later transform of the same tag does not inherit the change."""
    return Fixed(
        Transform(im, **change),
        fit_first=True,
        **{name: value for name, value in properties.items() if name != "bilinear"},
    )


def scale(
    im: DisplayableLike, width: float, height: float, bilinear: bool = True, **properties: Any
) -> Any:
    return changed(im, properties, xysize=(int(width), int(height)))


def factor_scale(
    im: DisplayableLike,
    width: float,
    height: float | None = None,
    bilinear: bool = True,
    **properties: Any,
) -> Any:
    return changed(im, properties, xzoom=width, yzoom=height or width)


def flip(
    im: DisplayableLike, horizontal: bool = False, vertical: bool = False, **properties: Any
) -> Any:
    return changed(im, properties, xzoom=-1 if horizontal else 1, yzoom=-1 if vertical else 1)


def crop(im: DisplayableLike, *rect: Any, **properties: Any) -> Any:
    return Crop([int(part) for part in (rect if len(rect) == 4 else rect[0])], im, **properties)


def matrix_color(im: DisplayableLike, matrix: Matrix | Numbers, **properties: Any) -> Any:
    return changed(
        im, properties, matrixcolor=matrix if isinstance(matrix, Matrix) else Matrix(matrix)
    )


def recolor(
    im: DisplayableLike,
    rmul: int = 255,
    gmul: int = 255,
    bmul: int = 255,
    amul: int = 255,
    **properties: Any,
) -> Any:
    return matrix_color(im, scaled([part / 255 for part in (rmul, gmul, bmul, amul)]), **properties)


def composite(size: tuple[float, float] | None, *layers: Any, **properties: Any) -> Any:
    return (
        Composite(size, *layers, **properties)
        if size
        else Fixed(*layers[1::2], fit_first=True, **properties)
    )


class ImageBase(Displayable):
    """A game's own operator works on pixels. Most only scale, so this shows its source, fitted."""

    def __init__(self, *args: object, **properties: Any) -> None:
        super().__init__(**properties)
        self._source = next((one for one in args if isinstance(one, (str, Displayable))), None)
        self._sizes = [int(one) for one in args if type(one) is int or type(one) is float]

    def _describe(self, view: View) -> Shape:
        unsupported(f"the image manipulator {type(self).__name__}, and shows its source")
        fitted = {"maxsize": self._sizes} if len(self._sizes) == 2 and min(self._sizes) > 1 else {}
        return view.describe(changed(self._source, self._properties, **fitted))


class Data(Displayable):
    def __init__(self, data: bytes, filename: str, **properties: Any) -> None:
        super().__init__(**properties)
        self.path = f"data:{filename};base64,{binascii.b2a_base64(data, newline=False).decode()}"

    def _describe(self, view: View) -> Shape:
        return {"kind": "image", "path": self.path, "scale": 1, **view.placement(self)}


class RedMask(AlphaMask):
    def _describe(self, view: View) -> Shape:
        unsupported("the red channel as the mask of im.AlphaMask, and uses the mask's alpha")
        return super()._describe(view)


class matrix(Matrix):
    def __init__(self, *values: Any) -> None:
        super().__init__(values[0] if len(values) == 1 else values)

    identity = staticmethod(colors.IdentityMatrix)
    saturation = staticmethod(colors.SaturationMatrix)
    desaturate = staticmethod(lambda: colors.SaturationMatrix(0.0))
    tint = staticmethod(lambda r, g, b: scaled((r, g, b)))
    invert = staticmethod(colors.InvertMatrix)
    brightness = staticmethod(colors.BrightnessMatrix)
    opacity = staticmethod(colors.OpacityMatrix)
    contrast = staticmethod(colors.ContrastMatrix)
    hue = staticmethod(colors.HueMatrix)
    colorize = staticmethod(colors.ColorizeMatrix)


library["im"] = module(
    "renpy.display.im",
    "im",
    Data=Data,
    Image=Image,
    ImageBase=ImageBase,
    image=Image,
    Scale=scale,
    FactorScale=factor_scale,
    Flip=flip,
    Crop=crop,
    MatrixColor=matrix_color,
    Recolor=recolor,
    Composite=composite,
    AlphaMask=lambda base, mask, **properties: RedMask(base, mask, **properties),
    matrix=matrix,
    Grayscale=lambda im, **properties: matrix_color(im, colors.SaturationMatrix(0.0), **properties),
    Sepia=lambda im, **properties: matrix_color(im, colors.SepiaMatrix(), **properties),
    Alpha=lambda im, alpha, **properties: changed(im, properties, alpha=alpha),
    Blur=lambda im, xrad, yrad=None, **properties: changed(im, properties, blur=xrad),
    Rotozoom=lambda im, angle, zoom, **properties: changed(
        im, properties, rotate=-angle, zoom=zoom, rotate_pad=False
    ),
    Twocolor=lambda im, white, black, **properties: matrix_color(
        im, colors.ColorizeMatrix(black, white), **properties
    ),
    Tile=lambda im, size=None, **properties: Tile(im, xysize=size, **properties),
)
