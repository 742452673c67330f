"""Reads the files of each release out of a git checkout of the engine."""

from __future__ import annotations

import functools
import re
import subprocess

OLDEST = (6, 18)
# These are the Python 2 twins of 8.0 and later.
TWINS = {(7, minor) for minor in range(5, 9)}


def git(checkout: str, *arguments: str) -> bytes:
    return subprocess.check_output(["git", "-C", checkout, *arguments])


class Release:
    def __init__(self, checkout: str, name: str, revision: str) -> None:
        self.checkout = checkout
        self.name = name
        listing = git(checkout, "ls-tree", "-r", revision, "renpy", "sphinx/source").decode()
        rows = [line.split(None, 3) for line in listing.splitlines()]
        self.blobs = {path: blob for _mode, _type, blob, path in rows}

    def read(self, path: str) -> str:
        return read_blob(self.checkout, self.blobs[path])


@functools.cache
def read_blob(checkout: str, blob: str) -> str:
    return git(checkout, "cat-file", "blob", blob).decode("utf-8-sig", "replace").replace("\r", "")


def releases(checkout: str) -> list[Release]:
    """The last tag of each series, oldest first, and then what is checked out."""
    head = Release(checkout, "", "HEAD")
    changelog = head.read("sphinx/source/changelog.rst")
    head.name = re.search(r"^(\d+\.\d+)[\d.]*\b.*\n=+$", changelog, re.M)[1]
    tags = [tag for tag in git(checkout, "tag").decode().split() if re.fullmatch(r"[\d.]+", tag)]
    last = {}
    for tag in sorted(tags, key=numbers):
        series = numbers(tag)[:2]
        if OLDEST <= series < numbers(head.name) and series not in TWINS and tag.count(".") > 1:
            last[".".join(map(str, series))] = tag
    return [*(Release(checkout, name, tag) for name, tag in last.items()), head]


def numbers(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in version.split("."))
