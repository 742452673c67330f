"""Asks a real engine for its names."""

from __future__ import annotations

import json
import os
import subprocess
import tempfile
from pathlib import Path

from facts import Facts, read_signature, with_docstring
from names import NAMESPACES, is_public

HERE = Path(__file__).parent


def ask_engine(root: str | None) -> tuple[str, dict[str, Facts]]:
    """Its release and its names. `root` is a folder that get-renpy filled, or the installed one."""
    environment = {**os.environ, "RENPY_ROOT": root or ""}
    with tempfile.TemporaryDirectory() as game:
        script = (HERE / "probe.rpy").read_text().replace("NAMESPACES", repr(NAMESPACES))
        Path(game, "script.rpy").write_text(script)
        command = [HERE.parent / "renpy-ref", "play", game]
        done = subprocess.run(command, env=environment, capture_output=True, text=True)
    lines = [line for line in done.stderr.split("\n") if line.startswith("NAMES ")]
    if not lines:
        raise SystemExit(f"The engine did not list its names.\n{done.stdout}{done.stderr}")
    version, names = json.loads(lines[0].removeprefix("NAMES "))
    found = {}
    for name, (kind, signature, doc) in names.items():
        if is_public(name):
            facts = with_docstring(Facts(kind), name, doc)
            # What a class or a wrapper says of itself may not be what it takes.
            if kind != "variable" and signature and read_signature(signature):
                facts.shown = facts.shown or signature.replace("=None", "=...")
            found[name] = facts
    return ".".join(map(str, version)), found
