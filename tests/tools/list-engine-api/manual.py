"""What the manual's pages name, and which page shows each group of docstrings."""

from __future__ import annotations

import re
from dataclasses import dataclass

from checkout import Release

DIRECTIVE = re.compile(r"( *)\.\. (var|function|class|exception|method):: ([\w.]+) *(.*)")
# Their entries are of the launcher, of the engine's own tests, or examples.
OTHER_PAGES = ("editor", "testcases", "translating_renpy", "namespaces", "cli", "changelog6")
# Entries that describe a parameter or a protocol, under a name that no script has.
NOT_NAMES = ("Sample", "function", "Lexer")
KINDS = {"var": "variable", "exception": "class"}


@dataclass
class Documented:
    page: str
    kind: str
    signature: str | None = None


class Manual:
    def __init__(self, release: Release) -> None:
        self.names: dict[str, Documented] = {}
        self.section_pages: dict[str, str] = {}
        for path in sorted(release.blobs):
            page = re.fullmatch(r"sphinx/source/(\w+)\.rst", path)
            if page and page[1] not in OTHER_PAGES:
                self.read(page[1], release.read(path))

    def read(self, page: str, text: str) -> None:
        for section in re.findall(r"include:: inc/(\w+)", text):
            self.section_pages.setdefault(section, page)
        for group, name in re.findall(r"^\.\. (style|transform)-property:: (\w+)", text, re.M):
            self.names[f"{group} property {name}"] = Documented(page, f"{group} property")
        owner = None
        for found in filter(None, map(DIRECTIVE.fullmatch, text.split("\n"))):
            indent, kind, name, rest = found.groups()
            name = name.replace("_preferences.", "preferences.")
            if kind == "method":
                name = f"{owner}.{name}" if indent and owner else None
            elif not indent:
                owner = name if kind == "class" and name not in NOT_NAMES else None
            if name and name not in NOT_NAMES:
                signature = rest if rest.startswith("(") else None
                self.names.setdefault(name, Documented(page, KINDS.get(kind, kind), signature))
