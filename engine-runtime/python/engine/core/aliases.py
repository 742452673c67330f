"""The kinds of value that a game may pass to the engine, as its manual describes them."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

# A function of the game's. What it takes and returns depends on where it is passed.
type Callback = Callable[..., Any]
type ActionLike = Callback | list[ActionLike] | tuple[ActionLike, ...] | None
# A transform, a function that wraps a displayable, or several of them.
type AtList = Callback | Sequence[Callback] | None
# A dictionary has a transition for each layer.
type TransitionLike = Callback | Mapping[str | None, TransitionLike] | None
# The name of a built-in warper, or a function of the share of the time that has passed.
type WarperLike = str | Callable[[float], float] | None
# Hex digits, or three or four numbers up to 255.
type ColorLike = str | Sequence[int]
type ImageName = str | Sequence[str]
type AudioFiles = str | Sequence[str]
# Old games number their channels.
type ChannelName = str | int
# A position, a size or a rectangle.
type Numbers = Sequence[float]
