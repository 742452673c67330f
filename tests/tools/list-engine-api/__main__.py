"""Lists Ren'Py's names into graph-model/engine-api/listed-rows.ts. Needs Python 3.12 or later.

  python3 tests/tools/list-engine-api CHECKOUT [ROOT...]

CHECKOUT is a git clone of the engine, with its tags. Each release's source and the newest manual
are read from it, and none of it is run. The installed engine is then asked for the names that it
makes as it runs, and so is each ROOT, a folder that get-renpy has filled.
"""

from __future__ import annotations

import builtins
import keyword
import sys
from pathlib import Path

from checkout import releases
from facts import Facts
from running import ask_engine
from table import Row, rows_of

OUT = Path(__file__).resolve().parents[3] / "graph-model/engine-api/listed-rows.ts"
HEADER = "// Written by tests/tools/list-engine-api. Do not edit.\n"
# Python 2's own, Windows' own, and those of a Python that is newer than this one may be.
OTHER_BUILT_INS = """PythonFinalizationError StandardError WindowsError apply basestring buffer cmp
coerce execfile file intern long raw_input reduce reload unichr unicode xrange""".split()
# Only an interactive Python has these.
SITE_NAMES = ("copyright", "credits", "help", "license")


def template(text: str) -> str:
    escaped = text.replace("\\", "\\\\").replace("`", "\\`").replace("${", "\\${")
    return f"`\n{escaped}`"


def line_of(name: str, row: Row) -> str:
    span = f"{row.since}-{row.until}" if row.since or row.until else ""
    own = name.removeprefix(f"{row.facts.kind} ")
    columns = [own, row.facts.kind, row.page, span, row.signature(), row.accepted()]
    return "|".join(columns).rstrip("|")


def write_rows(rows: dict[str, Row], current: str) -> None:
    lines = "\n".join(line_of(name, row) for name, row in sorted(rows.items()))
    OUT.write_text(
        f"{HEADER}\n"
        f"/** The release whose manual and source were read last. */\n"
        f'export const CURRENT_RELEASE = "{current}";\n\n'
        f"/** `read-rows.ts` describes the columns. */\n"
        f"export const LISTED_ROWS = {template(lines)};\n"
    )


def add_built_ins(rows: dict[str, Row]) -> None:
    for name in {*dir(builtins), *OTHER_BUILT_INS} - {*SITE_NAMES, *keyword.kwlist}:
        if not name.startswith("_"):
            rows[name] = Row(Facts("built-in"))


def main() -> None:
    if len(sys.argv) < 2 or sys.version_info < (3, 12):
        raise SystemExit(__doc__)
    checkout, *roots = sys.argv[1:]
    all_releases = releases(checkout)
    rows = rows_of(all_releases, dict(ask_engine(root) for root in [None, *roots]))
    add_built_ins(rows)
    write_rows(rows, all_releases[-1].name)
    print(f"{len(rows)} names, {sum(bool(row.page) for row in rows.values())} of them documented")


main()
