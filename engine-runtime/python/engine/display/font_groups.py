"""Font groups. Text is split into runs here, so that the stage needs only one font for each."""

import itertools
import re
from collections.abc import Iterable

from ..core import files
from ..core.library import Frozen, public
from ..core.state import config

type Character = str | int
type FontLike = str | FontGroup | None


def code_of(character: Character) -> int:
    return ord(character) if isinstance(character, str) else character


@public
class FontGroup(Frozen):
    def __init__(self) -> None:
        # For a character that is in several, the first counts.
        self.ranges: list[tuple[range, FontLike]] = []
        self.default: FontLike = None
        self.remapped: dict[int, int] = {}

    def _is_added(self, code: int) -> bool:
        return any(code in codes for codes, _ in self.ranges)

    def add(
        self,
        font: FontLike,
        start: Character | None = None,
        end: Character | None = None,
        target: Character | None = None,
        target_increment: bool = False,
    ) -> FontGroup:
        if start is None or end is None:
            self.default = self.default or font
            return self
        codes = range(code_of(start), code_of(end) + 1)
        if target is not None:
            for offset, code in enumerate(codes):
                if not self._is_added(code):
                    self.remapped.setdefault(code, code_of(target) + offset * target_increment)
        self.ranges.append((codes, font))
        return self

    def remap(self, cha: Character | Iterable[Character], target: Character) -> FontGroup:
        for character in [cha] if isinstance(cha, int) else cha:
            self.remapped.setdefault(code_of(character), code_of(target))
        return self

    def _font_of(self, character: str) -> FontLike:
        code = ord(character)
        return next((font for codes, font in self.ranges if code in codes), self.default)


def named_font(font: FontLike) -> FontLike:
    return config.font_name_map.get(font, font)


def font_paths(font: FontLike) -> list[str]:
    """The browser takes each character from the first of these that has it."""
    font = named_font(font)
    if isinstance(font, FontGroup):
        members = [*(member for _, member in font.ranges), font.default]
        return [path for member in members if member for path in font_paths(member)]
    path = files.find(re.sub(r"^\d+@", "", str(font)), "fonts/")
    return [path] if path else []


def font_runs(group: FontGroup, text: str) -> list[tuple[list[str], str]]:
    """Splits text where its font changes. Returns the paths of each run's font, and its text."""
    return [
        (font_paths(font or group), "".join(run).translate(group.remapped))
        for font, run in itertools.groupby(text, group._font_of)
    ]
