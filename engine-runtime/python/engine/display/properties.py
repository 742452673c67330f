"""Style and transform properties: their shorthands, state prefixes, and form in a frame."""

import functools
from collections.abc import Iterator
from typing import Any

from ..core.library import public

Properties = dict[str, Any]


@public
class absolute(float):
    """A number of pixels that need not be whole. Sums and products of one are pixels too."""


def keeping_pixels(name: str) -> Any:
    def operate(self: absolute, *others: object) -> Any:
        result = getattr(float, name)(self, *others)
        return result if result is NotImplemented else absolute(result)

    return operate


for operator in "add radd sub rsub mul rmul truediv rtruediv floordiv mod neg pos abs".split():
    setattr(absolute, f"__{operator}__", keeping_pixels(f"__{operator}__"))


@public
class position(tuple[float, float]):
    def __new__(cls, pixels: float = 0, relative: float | None = None) -> position:
        return super().__new__(cls, length(pixels) if relative is None else (pixels, relative))

    absolute = property(lambda self: self[0])
    relative = property(lambda self: self[1])

    def __add__(self, other: Any) -> Any:
        pixels, share = length(other)
        return position(self[0] + pixels, self[1] + share)

    def __mul__(self, factor: Any) -> Any:
        return position(self[0] * factor, self[1] * factor)

    def __sub__(self, other: Any) -> position:
        return self + position(other) * -1

    def __neg__(self) -> position:
        return self * -1

    def __truediv__(self, divisor: float) -> position:
        return self * (1 / divisor)

    __radd__ = __add__
    __rmul__ = __mul__


NAMED_ANCHORS = {"left": 0.0, "top": 0.0, "center": 0.5, "right": 1.0, "bottom": 1.0}


def length(value: float | str | position | None) -> Any:
    """Pixels, and a share of the room."""
    value = NAMED_ANCHORS.get(value, value) if isinstance(value, str) else value
    if value is None or isinstance(value, position):
        return value
    return (
        (0, value)
        if isinstance(value, float) and not isinstance(value, absolute)
        else (float(value), 0)
    )


SIDES = ("left", "top", "right", "bottom")
PAIRS = {
    name: (f"x{name}", f"y{name}")
    for name in "pos anchor align offset maximum minimum fill".split()
}
PAIRS.update(xysize=("xsize", "ysize"), xycenter=("xcenter", "ycenter"))
SAME = {
    **{f"{axis}align": (f"{axis}pos", f"{axis}anchor") for axis in "xy"},
    **{f"x{kind}": (f"left_{kind}", f"right_{kind}") for kind in ("margin", "padding")},
    **{f"y{kind}": (f"top_{kind}", f"bottom_{kind}") for kind in ("margin", "padding")},
    "base_bar": ("fore_bar", "aft_bar"),
    "left_bar": ("fore_bar",),
    "top_bar": ("fore_bar",),
    "right_bar": ("aft_bar",),
    "bottom_bar": ("aft_bar",),
    "left_gutter": ("fore_gutter",),
    "top_gutter": ("fore_gutter",),
    "right_gutter": ("aft_gutter",),
    "bottom_gutter": ("aft_gutter",),
    "text_align": ("textalign",),
    "minwidth": ("min_width",),
    "box_spacing": ("spacing",),
    "box_first_spacing": ("first_spacing",),
    "slow_speed": ("slow_cps",),
}
STYLE_SAME = {**SAME, "xsize": ("xminimum", "xmaximum"), "ysize": ("yminimum", "ymaximum")}


def expand(name: str, value: Any, same: dict[str, Any] = STYLE_SAME) -> Iterator[tuple[str, Any]]:
    parts: Any
    if name in PAIRS:
        parts = zip(PAIRS[name], value if isinstance(value, (tuple, list)) else (value, value))
    elif name in same:
        parts = [(part, value) for part in same[name]]
    elif name in ("xcenter", "ycenter"):
        parts = [(f"{name[0]}pos", value), (f"{name[0]}anchor", 0.5)]
    elif name in ("margin", "padding"):
        parts = zip((f"{side}_{name}" for side in SIDES), tuple(value) * 2)
    elif name == "area":
        parts = [("pos", value[:2]), ("anchor", 0), ("fill", True), ("xysize", value[2:])]
    else:
        yield name, value
        return
    for part, own in parts:
        yield from expand(part, own, same)


# In rising priority.
PREFIXES = (
    "",
    "idle_",
    "hover_",
    "insensitive_",
    "selected_",
    "selected_idle_",
    "selected_hover_",
    "selected_insensitive_",
)


@functools.cache
def split_prefix(name: str) -> tuple[int, str]:
    if name == "hover_sound":
        return 0, name
    rank = max(rank for rank, prefix in enumerate(PREFIXES) if name.startswith(prefix))
    return rank, name[len(PREFIXES[rank]) :]


@functools.cache
def prefixes_of(state: str) -> tuple[str, ...]:
    """The prefixes that apply in a state, the most specific first."""
    plain = state.removeprefix("selected_")
    return (state, plain, "selected_", "") if plain != state else (state, "")


# Given together with a shorthand for them, these win whichever comes first.
OVER_SHORTHANDS = {
    *(axis + name for axis in "xy" for name in "pos anchor offset minimum maximum fill".split()),
    *(f"{side}_{kind}" for side in SIDES for kind in ("margin", "padding")),
}


def in_state(properties: Properties, state: str) -> Properties:
    applying = prefixes_of(state)
    ranked = sorted(
        ((*split_prefix(name), value) for name, value in properties.items()),
        key=lambda one: (one[0], one[1] in OVER_SHORTHANDS),
    )
    return {
        part: own
        for rank, name, value in ranked
        if PREFIXES[rank] in applying
        for part, own in expand(name, value)
    }


def split_off(properties: Properties, prefix: str) -> Properties:
    """Removes and returns the properties of a part, such as `text_size` for a button's text."""
    return {
        name[len(prefix) :]: properties.pop(name)
        for name in list(properties)
        if name.startswith(prefix)
    }
