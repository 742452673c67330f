"""Measures a state for a search: how far a condition is from holding, and what is new in it."""

import ast
import functools
import math
from collections import defaultdict
from collections.abc import Callable
from typing import Any

from ..core import compiler
from ..core.snapshot import ATOMS, keeping_draws
from ..core.state import persistent
from ..core.stores import evaluate, variables

# Any other call might change the game, so it is never made.
HARMLESS_CALLS = {"len", "abs", "min", "max", "sum", "int", "float", "round", "str", "list", "set"}
HARMLESS_METHODS = {"get", "count", "lower", "upper", "strip"}
# The amount by which `left OP right` fails, from `left - right`.
SHORTFALLS: dict[type[ast.cmpop], Callable[[float], float]] = {
    ast.GtE: lambda gap: -gap,
    ast.Gt: lambda gap: 1 - gap,
    ast.LtE: lambda gap: gap,
    ast.Lt: lambda gap: 1 + gap,
    ast.Eq: abs,
}
OPPOSITES: dict[type[ast.cmpop], type[ast.cmpop]] = {
    ast.GtE: ast.Lt,
    ast.Gt: ast.LtE,
    ast.LtE: ast.Gt,
    ast.Lt: ast.GtE,
    ast.NotEq: ast.Eq,
}
# A flag that is wrong counts for more than a point of a score, which is easier to make up.
WRONG = 4.0
MAX_VALUES = 6
MAX_MEMBERS = 40

type Measure = Callable[[], float]


def is_harmless(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        called = node.func
        if isinstance(called, ast.Attribute):
            return called.attr in HARMLESS_METHODS
        return isinstance(called, ast.Name) and called.id in HARMLESS_CALLS
    return not isinstance(node, ast.NamedExpr)


def reader_of(node: ast.expr) -> Callable[[], Any]:
    return functools.partial(evaluate, ast.unparse(node))


def difference(left: Any, right: Any) -> float:
    """For two lists or strings, how much of them is left after their common start."""
    same = next((at for at, (a, b) in enumerate(zip(left, right)) if a != b), None)
    return len(left) + len(right) - 2 * (min(len(left), len(right)) if same is None else same)


def measure_of(node: ast.expr, wanted: bool) -> Measure:
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        return measure_of(node.operand, not wanted)
    if isinstance(node, ast.BoolOp):
        parts = [measure_of(one, wanted) for one in node.values]
        combine = sum if isinstance(node.op, ast.And) == wanted else min
        return lambda: combine(part() for part in parts)
    if isinstance(node, ast.Compare) and len(node.ops) > 1:
        pairs = zip([node.left, *node.comparators], node.ops, node.comparators)
        steps: list[ast.expr] = [ast.Compare(left, [sign], [right]) for left, sign, right in pairs]
        return measure_of(ast.BoolOp(ast.And(), steps), wanted)
    if not all(map(is_harmless, ast.walk(node))):
        return lambda: WRONG
    whole = reader_of(node)
    sides = [node.left, *node.comparators] if isinstance(node, ast.Compare) else []
    readers = [reader_of(side) for side in sides]
    stated = type(node.ops[0]) if isinstance(node, ast.Compare) else ast.Is
    sign = stated if wanted else OPPOSITES.get(stated, ast.Is)

    def measure() -> float:
        try:
            if bool(whole()) == wanted:
                return 0
            left, right = (read() for read in readers)
            if sign is ast.Eq and isinstance(left, list):
                return difference(left, right)
            shortfall = float(SHORTFALLS[sign](left - right))
            return shortfall if type(left) is not bool and math.isfinite(shortfall) else WRONG
        except Exception:
            return WRONG

    return measure


@functools.cache
def measure_for(condition: str, wanted: bool) -> Measure:
    try:
        return measure_of(ast.parse(f"({condition}\n)", mode="eval").body, wanted)
    except SyntaxError:
        return lambda: WRONG


def shortfall(condition: str, wanted: bool) -> float:
    return measure_for(condition, wanted)()


def fault_in_fact(condition: str) -> str | None:
    try:
        with keeping_draws():
            return None if evaluate(condition) else ""
    except (Exception, compiler.EndlessLoop) as error:
        return f"{type(error).__name__}: {error}"


known_values: dict[object, set[object]] = defaultdict(set)


def has_new_value(forgets: bool) -> bool:
    """Only the first few values of a variable count, or a counter would be new for ever."""
    if forgets:
        known_values.clear()
    is_new = False
    for holder in (variables, vars(persistent)):
        for name, value in holder.items():
            kind = type(value)
            if kind in ATOMS:
                members, most = (value,), MAX_VALUES
            elif (kind is list or kind is set) and len(value) <= MAX_MEMBERS:
                members, most = value, MAX_MEMBERS
            else:
                continue
            known = known_values[name]
            if len(known) >= most or name[0] == "_":
                continue
            for member in members:
                if type(member) in ATOMS and member not in known:
                    known.add(member)
                    is_new = True
    return is_new
