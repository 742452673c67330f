"""`pygame.Rect`: a rectangle of whole pixels."""

from collections.abc import Iterable, Iterator
from typing import Any


def edge(axis: int, share: float) -> Any:
    """A place along one axis. Setting it moves the rectangle."""
    start, size = ("x", "w") if axis == 0 else ("y", "h")
    return property(
        lambda rect: getattr(rect, start) + int(getattr(rect, size) * share),
        lambda rect, value: setattr(rect, start, int(value) - int(getattr(rect, size) * share)),
    )


def pair(first: str, second: str) -> Any:
    def put(rect: Rect, value: Iterable[float]) -> None:
        for name, part in zip((first, second), value):
            setattr(rect, name, part)

    return property(lambda rect: (getattr(rect, first), getattr(rect, second)), put)


def alias(name: str) -> Any:
    return property(
        lambda rect: getattr(rect, name), lambda rect, value: setattr(rect, name, value)
    )


def flat(values: Iterable[Any]) -> list[float]:
    """Numbers may be given one by one, or in tuples."""
    return [
        number
        for value in values
        for number in ([value] if isinstance(value, (int, float)) else flat(value))
    ]


class Rect:
    left, centerx, right = edge(0, 0), edge(0, 0.5), edge(0, 1)
    top, centery, bottom = edge(1, 0), edge(1, 0.5), edge(1, 1)
    width, height, size = alias("w"), alias("h"), pair("w", "h")
    topleft, midtop, topright = (pair(x, "top") for x in ("left", "centerx", "right"))
    midleft, center, midright = (pair(x, "centery") for x in ("left", "centerx", "right"))
    bottomleft, midbottom, bottomright = (pair(x, "bottom") for x in ("left", "centerx", "right"))

    def __init__(self, *values: Any) -> None:
        self.x, self.y, self.w, self.h = map(int, flat(values))

    def __setattr__(self, name: str, value: Any) -> None:
        super().__setattr__(name, int(value) if name in ("x", "y", "w", "h") else value)

    def __iter__(self) -> Iterator[int]:
        return iter((self.x, self.y, self.w, self.h))

    def __len__(self) -> int:
        return 4

    def __getitem__(self, index: Any) -> Any:
        return tuple(self)[index]

    def __setitem__(self, index: int, value: float) -> None:
        setattr(self, "xywh"[index], value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, (Rect, tuple, list)) and tuple(self) == tuple(other)

    def __repr__(self) -> str:
        return f"<rect{tuple(self)}>"

    def _become(self, other: Rect) -> None:
        self.x, self.y, self.w, self.h = other

    def copy(self) -> Rect:
        return Rect(self)

    def move(self, *by: Any) -> Rect:
        x, y = flat(by)
        return Rect(self.x + int(x), self.y + int(y), self.size)

    def inflate(self, *by: Any) -> Rect:
        x, y = map(int, flat(by))
        return Rect(self.x - x // 2, self.y - y // 2, self.w + x, self.h + y)

    def clamp(self, *rect: Any) -> Rect:
        other = Rect(rect)

        def inside(start: int, size: int, least: int, room: int) -> int:
            if size > room:
                return least + room // 2 - size // 2
            return max(least, min(start, least + room - size))

        x = inside(self.x, self.w, other.x, other.w)
        return Rect(x, inside(self.y, self.h, other.y, other.h), self.size)

    def union(self, *rect: Any) -> Rect:
        other = Rect(rect)
        x, y = min(self.x, other.x), min(self.y, other.y)
        return Rect(x, y, max(self.right, other.right) - x, max(self.bottom, other.bottom) - y)

    def clip(self, *rect: Any) -> Rect:
        other = Rect(rect)
        if not self.colliderect(other):
            return Rect(self.topleft, 0, 0)
        x, y = max(self.x, other.x), max(self.y, other.y)
        return Rect(x, y, min(self.right, other.right) - x, min(self.bottom, other.bottom) - y)

    def move_ip(self, *by: Any) -> None:
        self._become(self.move(by))

    def inflate_ip(self, *by: Any) -> None:
        self._become(self.inflate(by))

    def clamp_ip(self, *rect: Any) -> None:
        self._become(self.clamp(rect))

    def union_ip(self, *rect: Any) -> None:
        self._become(self.union(rect))

    def contains(self, *rect: Any) -> bool:
        return self.union(rect) == self

    def collidepoint(self, *point: Any) -> bool:
        x, y = flat(point)
        return self.x <= x < self.right and self.y <= y < self.bottom

    def colliderect(self, *rect: Any) -> bool:
        other = Rect(rect)
        overlaps_across = self.x < other.right and other.x < self.right
        return overlaps_across and self.y < other.bottom and other.y < self.bottom

    def collidelistall(self, rects: Iterable[Any]) -> list[int]:
        return [at for at, rect in enumerate(rects) if self.colliderect(rect)]

    def collidelist(self, rects: Iterable[Any]) -> int:
        return next(iter(self.collidelistall(rects)), -1)
