"""Turns the engine's Python 2 and 3, Cython and scripts into Python syntax trees."""

from __future__ import annotations

import ast
import functools
import re
import textwrap
import warnings
from dataclasses import dataclass

PYTHON_BLOCK = re.compile(r"(?:init\b[-\d ]*)?python\b(?P<options>[\w. ]*):\s*(?:#.*)?")
DECLARATION = re.compile(r"(?:init\b[-\d ]*)?(define|default|transform|\$) *(?:-?\d+ +)?(.*)")
CYTHON_DEFINITION = re.compile(
    r"^(?P<indent>(?:    )?)(?:(?:cdef )?class (?P<type>\w+).*|c?p?def (?:\w+ )?(?P<name>\w+)"
    r'\((?P<parameters>[^()]*)\)):\s*(?:"""(?P<doc>(?s:.*?))""")?',
    re.M,
)


@dataclass
class Block:
    body: list[ast.stmt]
    store: str = ""
    hide: bool = False


@functools.cache
def parse(source: str) -> list[ast.stmt]:
    """Leaves out the lines that only Python 2 can read. None of them defines a name."""
    source = re.sub(r"(?m)^(\s*except [\w.]+), (\w+):", r"\1 as \2:", source)
    lines = re.sub(r"\bur(['\"])", r"r\1", source).split("\n")
    while True:
        try:
            with warnings.catch_warnings(action="ignore"):
                return ast.parse("\n".join(lines)).body
        except SyntaxError as error:
            line = lines[error.lineno - 1]
            blank = " " * indent_of(line) + ("if x:" if line.rstrip().endswith(":") else "pass")
            if line == "":
                raise
            lines[error.lineno - 1] = "" if line == blank else blank


def indent_of(line: str) -> int:
    return len(line) - len(line.lstrip())


def cython_stub(source: str) -> str:
    """The classes and functions of a Cython file, with their docstrings and nothing else."""
    lines = []
    in_class = False
    for found in CYTHON_DEFINITION.finditer(source):
        indent = found["indent"]
        in_class = in_class if indent else bool(found["type"])
        if indent and not in_class:
            continue
        parameters = re.sub(r"(^|, *)(?:\w+ +)+(?=\w)", r"\1", found["parameters"] or "")
        header = f"class {found['type']}" if found["type"] else f"def {found['name']}({parameters})"
        lines += [f"{indent}{header}:", f"{indent}    {found['doc'] or ''!r}"]
    return "\n".join(lines)


def script_blocks(source: str) -> list[Block]:
    """The Python that a script runs as it loads. A transform becomes a call of `transform`."""
    lines = source.split("\n")
    blocks = []
    in_init = False
    at = 0
    while at < len(lines):
        line = lines[at]
        text = line.strip()
        at += 1
        if not text or text.startswith("#"):
            continue
        if indent_of(line) == 0:
            in_init = text.startswith("init")
        elif not in_init:
            continue
        if header := PYTHON_BLOCK.fullmatch(text):
            start = at
            at = block_end(lines, start, indent_of(line))
            blocks.append(python_block(header["options"], "\n".join(lines[start:at])))
        elif declared := DECLARATION.fullmatch(text):
            blocks.append(Block(declaration(declared[1], declared[2])))
    return blocks


def block_end(lines: list[str], start: int, indent: int) -> int:
    quotes = 0
    for at in range(start, len(lines)):
        text = lines[at].strip()
        is_code = quotes % 2 == 0 and (text[:1].isalpha() or text.startswith("$"))
        if is_code and indent_of(lines[at]) <= indent:
            return at
        quotes += text.count('"""')
    return len(lines)


def python_block(options: str, body: str) -> Block:
    store = re.search(r"\bin +([\w.]+)", options)
    statements = parse(f"if True:\n{body}\n")
    return Block(statements, store[1] if store else "", "hide" in options.split())


def declaration(keyword: str, rest: str) -> list[ast.stmt]:
    if keyword == "transform":
        return parse(f"{re.match(r'[A-Za-z0-9_.]+', rest)[0]} = transform()")
    try:
        return ast.parse(rest).body
    except SyntaxError:
        # Its value runs over several lines.
        name = re.match(r"([\w.]+) *=", rest)
        return parse(f"{name[1]} = unknown") if name else []


def ren_py_as_script(source: str) -> str:
    """A `_ren.py` file is Python, with the script's own lines in strings between."""
    _, *parts = re.split(r'(?ms)^"""renpy\n(.*?)^"""$', source)
    pairs = zip(parts[::2], parts[1::2])
    return "".join(script + textwrap.indent(python, "        ") for script, python in pairs)
