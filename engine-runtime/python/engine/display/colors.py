"""Colours, and the matrices that change them."""

import colorsys
import math
from collections.abc import Sequence
from typing import Any

from ..core.aliases import ColorLike, Numbers
from ..core.library import Frozen, Inert, public


def channels_of(text: str) -> list[int]:
    digits = text.removeprefix("#")
    if len(digits) not in (3, 4, 6, 8):
        raise ValueError(f"{text!r} is not a colour. Write 3, 4, 6 or 8 hex digits.")
    digits = "".join(digit * 2 for digit in digits) if len(digits) < 6 else digits
    return list(bytes.fromhex(digits))


@public
class Color(tuple[int, ...]):
    def __new__(
        cls,
        color: ColorLike | None = None,
        hsv: Numbers | None = None,
        hls: Numbers | None = None,
        rgb: Numbers | None = None,
        alpha: float = 1.0,
    ) -> Any:
        rgb = colorsys.hsv_to_rgb(*hsv) if hsv else colorsys.hls_to_rgb(*hls) if hls else rgb
        if color is None and rgb is None:
            return None
        if color is None:
            color = [int(part * 255) for part in rgb or ()]
        parts = channels_of(color) if isinstance(color, str) else list(color)
        return super().__new__(cls, (*parts, int(alpha * 255))[:4])

    @property
    def hexcode(self) -> str:
        return (
            "#"
            + bytes(
                min(255, max(0, int(part))) for part in self[: 3 if self[3] == 255 else 4]
            ).hex()
        )

    @property
    def rgba(self) -> tuple[float, ...]:
        return tuple(part / 255 for part in self)

    @property
    def rgb(self) -> tuple[float, ...]:
        return self.rgba[:3]

    @property
    def alpha(self) -> float:
        return self[3] / 255

    @property
    def hsv(self) -> tuple[float, ...]:
        return colorsys.rgb_to_hsv(*self.rgb)

    @property
    def hls(self) -> tuple[float, ...]:
        return colorsys.rgb_to_hls(*self.rgb)

    def interpolate(self, other: ColorLike, fraction: float) -> Color:
        return Color(
            [int(own + (theirs - own) * fraction) for own, theirs in zip(self, Color(other))]
        )

    def tint(self, fraction: float) -> Color:
        return self.interpolate((255, 255, 255, self[3]), 1 - fraction)

    def shade(self, fraction: float) -> Color:
        return self.interpolate((0, 0, 0, self[3]), 1 - fraction)

    def opacity(self, opacity: float) -> Color:
        return self.replace_opacity(self.alpha * opacity)

    def replace_opacity(self, opacity: float) -> Color:
        return Color(self[:3], alpha=min(1.0, max(0.0, opacity)))

    def _replaced(self, model: str, index: int, value: float) -> Color:
        parts = list(getattr(self, model))
        parts[index] = value
        return Color(alpha=self.alpha, **{model: parts})

    def replace_hue(self, hue: float) -> Color:
        return self._replaced("hls", 0, hue)

    def rotate_hue(self, rotation: float) -> Color:
        return self.replace_hue((self.hls[0] + rotation) % 1)

    def replace_lightness(self, lightness: float) -> Color:
        return self._replaced("hls", 1, lightness)

    def replace_hls_saturation(self, saturation: float) -> Color:
        return self._replaced("hls", 2, saturation)

    def replace_hsv_saturation(self, saturation: float) -> Color:
        return self._replaced("hsv", 1, saturation)

    def replace_value(self, value: float) -> Color:
        return self._replaced("hsv", 2, value)

    def multiply_hls_saturation(self, saturation: float) -> Color:
        return self.replace_hls_saturation(min(1.0, self.hls[2] * saturation))

    def multiply_hsv_saturation(self, saturation: float) -> Color:
        return self.replace_hsv_saturation(min(1.0, self.hsv[1] * saturation))

    def normalize(self) -> Color:
        return Color([min(255, max(0, part)) for part in self])

    def _interpolated(self, model: str, other: ColorLike | Numbers, fraction: float) -> Color:
        """The other is a colour, or three numbers of the model."""
        target = Color(other) if isinstance(other, (str, Color)) else None
        ends = zip(getattr(self, model), getattr(target, model) if target else other)
        parts = [own + (theirs - own) * fraction for own, theirs in ends]
        alpha = self.alpha + ((target or self).alpha - self.alpha) * fraction
        return Color(alpha=alpha, **{model: parts})

    def interpolate_hls(self, other: ColorLike | Numbers, fraction: float) -> Color:
        return self._interpolated("hls", other, fraction)

    def interpolate_hsv(self, other: ColorLike | Numbers, fraction: float) -> Color:
        return self._interpolated("hsv", other, fraction)

    def multiply_value(self, value: float) -> Color:
        return self.replace_value(min(1.0, self.hsv[2] * value))


@public
class Matrix(Frozen):
    """Five rows of five: red, green, blue, alpha and a constant."""

    def __init__(self, values: Sequence[float] | None = None) -> None:
        given = list(values or ())
        width = {4: 2, 9: 3, 16: 4}.get(len(given), 5)
        self.rows = [[float(row == column) for column in range(5)] for row in range(5)]
        for index, value in enumerate(given):
            row, column = divmod(index, width)
            # A fourth column is multiplied by alpha, so for a solid pixel it is the constant.
            self.rows[row][4 if width == 4 and column == 3 and row < 3 else column] = value

    def __mul__(self, other: object) -> Matrix:
        if not isinstance(other, Matrix):
            return self
        return Matrix(
            [
                sum(a * b for a, b in zip(row, column))
                for row in self.rows
                for column in zip(*other.rows)
            ]
        )

    def __call__(self, *_args: object) -> Matrix:
        return self

    identity = Inert("Matrix.identity")
    offset = Inert("Matrix.offset")
    perspective = Inert("Matrix.perspective")
    rotate = Inert("Matrix.rotate")
    scale = Inert("Matrix.scale")

    def flat(self) -> list[float]:
        return [value for row in self.rows[:4] for value in row]


def scaled(gains: Sequence[float], shifts: Sequence[float] = (0, 0, 0)) -> Matrix:
    made = Matrix()
    for index, gain in enumerate(gains):
        made.rows[index][index] = gain
    for index, shift in enumerate(shifts):
        made.rows[index][4] = shift
    return made


LUMINANCE = (0.2126, 0.7152, 0.0722)


@public
def IdentityMatrix() -> Matrix:
    return Matrix()


@public
def TintMatrix(color: ColorLike) -> Matrix:
    return scaled(Color(color).rgba)


@public
def BrightnessMatrix(value: float = 1.0) -> Matrix:
    return scaled((), [value] * 3)


@public
def OpacityMatrix(value: float = 1.0) -> Matrix:
    return scaled((1, 1, 1, value))


@public
def ContrastMatrix(value: float = 1.0) -> Matrix:
    return scaled([value] * 3, [(1 - value) / 2] * 3)


@public
def InvertMatrix(value: float = 1.0) -> Matrix:
    return scaled([1 - 2 * value] * 3, [value] * 3)


@public
def ColorizeMatrix(black_color: ColorLike, white_color: ColorLike) -> Matrix:
    black = Color(black_color).rgb
    white = Color(white_color).rgb
    return scaled([light - dark for dark, light in zip(black, white)], black)


@public
def SaturationMatrix(value: float, desat: Sequence[float] = LUMINANCE) -> Matrix:
    return Matrix(
        [
            desat[column] * (1 - value) + value * (row == column)
            for row in range(3)
            for column in range(3)
        ]
    )


@public
def SepiaMatrix(tint: ColorLike = "#ffeec2", desat: Sequence[float] = LUMINANCE) -> Matrix:
    return TintMatrix(tint) * SaturationMatrix(0.0, desat)


@public
def HueMatrix(value: float = 1.0) -> Matrix:
    """The hue rotation of the SVG filter specification."""
    turn = (-0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072)
    kept = [
        part for row in SaturationMatrix(math.cos(math.radians(value))).rows[:3] for part in row[:3]
    ]
    return Matrix([part + math.sin(math.radians(value)) * extra for part, extra in zip(kept, turn)])
