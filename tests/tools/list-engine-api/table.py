"""Joins what each release, the manual and the running engines say into one row for each name."""

from __future__ import annotations

import ast
from dataclasses import dataclass, field

from checkout import Release
from facts import Facts, facts_of, read_signature, written
from generated import DATA_ACTIONS_SINCE, data_actions
from manual import Manual
from names import NAMESPACES, STORES, names_of, statement_names
from scopes import Definition, Engine
from shapes import Shape, shape_of, widest

CALLED = ("function", "class", "action", "method")
EVERY_STORE = """Set absolute config dict eval input list object persistent position print raw_input
set sorted store""".split()
PYTHON_2_AIDS = """PY2 absolute_import annotations basestring bchr bord chr division open
print_function pystr range round str tobytes unicode unicode_literals with_statement""".split()


@dataclass
class Row:
    facts: Facts
    releases: list[str] = field(default_factory=list)
    # None for a release in which it could not be told.
    shapes: list[Shape | None] = field(default_factory=list)
    page: str = ""
    since: str = ""
    until: str = ""

    def signature(self) -> str:
        """In brackets, the parameters to show. Or else `=` and the default."""
        if self.facts.kind not in CALLED:
            return f"={self.facts.default}" if self.facts.default else ""
        parameters = read_signature(self.facts.shown or "") or self.facts.parameters
        # The manual leaves out the first parameter of a few functions.
        if parameters and self.facts.parameters and lacks_first(parameters, self.facts.parameters):
            parameters.args.insert(0, self.facts.parameters.args[0])
        return f"({written(parameters)})" if parameters else ""

    def accepted(self) -> str:
        """Empty if calls are to be held to the signature, and `?` if they cannot be checked."""
        if not self.signature().startswith("("):
            return ""
        shown = shape_of(read_signature(self.signature()))
        if not any(self.shapes) or (None in self.shapes and not self.page):
            return "?"
        shapes = widest([one or shown for one in self.shapes])
        return "" if shapes == [shown] else ";".join(f"({one})" for one in shapes)


def lacks_first(shown: ast.arguments, real: ast.arguments) -> bool:
    real_names = [one.arg for one in real.args]
    is_required = len(real.args) > len(real.defaults)
    return is_required and [one.arg for one in shown.args[:1]] == real_names[1:2] != []


def release_facts(release: Release) -> dict[str, Facts]:
    engine = Engine(release)
    values = names_of(engine)
    found = {name: facts_of(engine, name, value) for name, value in values.items()}
    for name, value in values.items():
        owner = engine.resolve(value)
        if isinstance(owner, Definition) and owner.members and found[name].section:
            for own, member in owner.members.names.items():
                facts = facts_of(engine, f"{name}.{own}", member)
                if facts.section and not own.startswith("_"):
                    facts.kind = "method"
                    found[f"{name}.{own}"] = facts
    found.update({f"statement {name}": Facts("statement") for name in statement_names(engine)})
    return found


def rows_of(releases: list[Release], running: dict[str, dict[str, Facts]]) -> dict[str, Row]:
    rows: dict[str, Row] = {}
    made_at_run_time: set[str] = set()
    for release in releases:
        read = release_facts(release)
        seen = running.get(release.name, {})
        made_at_run_time |= seen.keys() - read.keys()
        for name, facts in {**seen, **read}.items():
            if facts.kind == "variable" and name in seen and seen[name].kind != "variable":
                facts = seen[name]
            row = rows.setdefault(name, Row(facts))
            # A definition that could be followed says more than a later one that could not.
            if facts.kind != "variable" or facts.default or row.facts.kind == "variable":
                row.facts = facts
            row.releases.append(release.name)
            row.shapes.append(facts.parameters and shape_of(facts.parameters))
    order = [release.name for release in releases]
    for name, row in rows.items():
        date(row, order, name in made_at_run_time, list(running))
    add_manual(rows, Manual(releases[-1]))
    add_generated_actions(rows)
    return {name: row for name, row in rows.items() if not is_borrowed(name, rows)}


def is_borrowed(name: str, rows: dict[str, Row]) -> bool:
    """What every named store starts with, or a namespace imports for its own use."""
    owner, _, own = name.rpartition(".")
    if owner in ("", "renpy") or name in NAMESPACES:
        return False
    if owner not in NAMESPACES:
        return owner in rows and is_borrowed(owner, rows)
    row = rows[name]
    if row.facts.kind == "namespace" or own.startswith("_"):
        return not row.page or own.startswith("_") and owner != "persistent"
    if own in PYTHON_2_AIDS:
        return True
    twin = rows.get(own)
    is_same = twin and (twin.facts.kind, twin.signature()) == (row.facts.kind, row.signature())
    return owner in STORES and bool(is_same or own in EVERY_STORE)


def date(row: Row, order: list[str], is_made_at_run_time: bool, asked: list[str]) -> None:
    """A name that only a running engine shows is not known to be absent from the other releases."""
    first, last = row.releases[0], row.releases[-1]
    if first != order[0] and not is_made_at_run_time:
        row.since = first
    newest = max(asked, key=order.index) if is_made_at_run_time else order[-1]
    if order.index(last) < order.index(newest):
        row.until = last


def add_manual(rows: dict[str, Row], manual: Manual) -> None:
    for name, row in rows.items():
        if not row.until:
            row.page = manual.section_pages.get(row.facts.section, "")
        # The manual describes these once, for both.
        twin = rows.get(name.replace("renpy.sound.", "renpy.music."))
        if twin and twin is not row and not twin.until:
            row.page = manual.section_pages.get(twin.facts.section, "")
    for name, entry in manual.names.items():
        row = rows.setdefault(name, Row(Facts(entry.kind)))
        row.page = entry.page
        row.until = ""
        row.facts.shown = entry.signature or row.facts.shown
        if entry.kind != "variable" and row.facts.kind == "variable":
            row.facts.kind = entry.kind
        if entry.page in ("transforms", "transitions") and entry.kind == "variable":
            row.facts.kind = entry.page.removesuffix("s")


def add_generated_actions(rows: dict[str, Row]) -> None:
    for name, signature in data_actions():
        row = rows.setdefault(name, Row(Facts(), since=DATA_ACTIONS_SINCE))
        row.facts = Facts("action", shown=signature)
        row.shapes.append(shape_of(read_signature(signature)))
        row.page = "screen_actions"
        row.until = ""
