"""Every name that one release gives a script."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator

from scopes import Definition, Engine, Expression, Member, Module, Scope, Value, unconditional
from scopes import assignments as assignments_of
from sources import Block, ren_py_as_script, script_blocks

# The namespaces that are modules, by the name that a script uses.
MODULES = {
    "renpy": "renpy.exports",
    "renpy.music": "renpy.audio.music",
    "renpy.sound": "renpy.audio.sound",
    "renpy.audio.filter": "renpy.audio.filter",
    "config": "renpy.config",
    "ui": "renpy.ui",
    "im": "renpy.display.im",
    "anim": "renpy.display.anim",
}
# Those that the engine's scripts fill by assigning to them.
OBJECTS = ("config", "define", "layout", "theme")
STORES = """achievement bubble build director gui iap icon layeredimage textshader updater
wavedash""".split()
STEAM = {"_renpysteam": "achievement.steam"}
NAMESPACES = [*MODULES, *OBJECTS, *STORES, *STEAM.values(), "preferences"]


def scripts(engine: Engine, endings: tuple[str, ...]) -> Iterator[Block]:
    for path in sorted(engine.release.blobs):
        if path.startswith("renpy/common/") and path.endswith(endings):
            source = engine.release.read(path)
            yield from script_blocks(ren_py_as_script(source) if path.endswith(".py") else source)


def store_named(engine: Engine, name: str) -> Scope:
    full = f"store.{name}" if name else "store"
    return engine.modules.setdefault(full, Scope(full, engine.module("renpy.minstore")))


def assigned_members(engine: Engine, block: Block, scope: Scope) -> Iterator[tuple[str, Value]]:
    """What `owner.name = value` and the decorators `@layout` and `@theme` define."""
    run_at_once = set(map(id, unconditional(block.body)))
    for node in (one for statement in block.body for one in ast.walk(statement)):
        for target, value in assignments_of(node):
            if isinstance(target, ast.Attribute):
                name = re.sub(r"^(renpy\.)?store\.|^renpy\.(?=config\.)", "", ast.unparse(target))
                owner = name.rpartition(".")[0]
                if owner == "" or owner in NAMESPACES:
                    yield name, engine.evaluate(value, scope) if id(node) in run_at_once else None
        for decorator in node.decorator_list if isinstance(node, ast.FunctionDef) else []:
            if ast.unparse(decorator) in OBJECTS:
                yield f"{ast.unparse(decorator)}.{node.name}", Definition(node)


def names_of(engine: Engine) -> dict[str, Value]:
    found: dict[str, Value] = {}
    store = store_named(engine, "")
    store.names.update(engine.module("renpy.minstore").names)
    store.names.update(engine.module("renpy.defaultstore").names)
    found.update({f"renpy.{name}": value for name, value in package_names(engine).items()})
    for owner, module in MODULES.items():
        found.update({f"{owner}.{name}": one for name, one in engine.module(module).names.items()})
    found.update(preferences(engine))

    for block in scripts(engine, (".rpy", "_ren.py")):
        scope = store_named(engine, block.store)
        scope = Scope("", scope) if block.hide else scope
        engine.run(block.body, scope)
        for name, value in assigned_members(engine, block, scope):
            found[name] = value or found.get(name)
    # A game loads these modules by choice. Their settings are then as good as any.
    for block in scripts(engine, (".rpym",)):
        for name, value in assigned_members(engine, block, Scope("", store)):
            if name.startswith(OBJECTS):
                found.setdefault(name, value)

    for full, scope in list(engine.modules.items()):
        own = full.removeprefix("store.")
        if full.startswith("store.") and scope.outer:
            found[own] = Module(full)
        if scope.outer and (own in STORES or own in STEAM):
            found.update(
                {f"{STEAM.get(own, own)}.{name}": one for name, one in scope.names.items()}
            )
    found.update(store.names)
    found.update({name: Module(name) for name in NAMESPACES if name in found})
    return {name: value for name, value in found.items() if is_public(name)}


def is_public(name: str) -> bool:
    """A script's `__name` is private to its file, and Python's `__name__` is in every module."""
    own = name.rpartition(".")[2]
    return re.fullmatch(r"(?!__\w*[^_]|_m1_)\w+", own) is not None


def package_names(engine: Engine) -> dict[str, Value]:
    paths = [path.split("/")[1] for path in engine.release.blobs if path.startswith("renpy/")]
    modules = {path.split(".")[0] for path in paths}
    return {
        **engine.module("renpy").names,
        **{name: Module(f"renpy.{name}") for name in modules if engine.path_of(f"renpy.{name}")},
    }


def preferences(engine: Engine) -> Iterator[tuple[str, Value]]:
    for node in engine.tree_of("renpy.preferences"):
        call = node.value if isinstance(node, ast.Expr) else None
        if isinstance(call, ast.Call) and ast.unparse(call.func) == "Preference":
            yield f"preferences.{ast.literal_eval(call.args[0])}", Expression(call.args[1])
    holder = engine.resolve(Member(Module("renpy.preferences"), "Preferences"))
    for node in ast.walk(holder.node):
        for target, _ in assignments_of(node):
            if isinstance(target, ast.Attribute) and ast.unparse(target.value) == "self":
                if not engine.release.name.startswith("8"):
                    yield f"preferences.{target.attr}", None
    yield from ((f"preferences.{name}", value) for name, value in holder.members.names.items())


def statement_names(engine: Engine) -> set[str]:
    calls = [node for one in engine.tree_of("renpy.parser") for node in ast.walk(one)]
    for block in scripts(engine, (".rpy", "_ren.py")):
        calls += [node for one in block.body for node in ast.walk(one)]
    registering = ("statement", "renpy.register_statement", "renpy.statements.register")
    return {
        name
        for node in calls
        if isinstance(node, ast.Call) and ast.unparse(node.func) in registering and node.args
        if isinstance(node.args[0], ast.Constant) and (name := node.args[0].value)
    }
