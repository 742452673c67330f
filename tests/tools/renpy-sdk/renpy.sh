#!/usr/bin/python3
"""Starts Debian's Ren'Py as the SDK's renpy.sh does, so that this folder can be named as an SDK.

Unlike renpy-ref it runs the game in place, with nothing hooked. RENPY_ROOT chooses the engine.
"""

import os
import runpy
import shutil
import sys

here = os.path.dirname(os.path.realpath(__file__))
ref = runpy.run_path(os.path.join(here, "..", "renpy-ref"))

root = os.environ.get("RENPY_ROOT") and os.path.realpath(os.environ["RENPY_ROOT"])
if root and not sys.prefix.startswith(root):
    ref["enter_root"](root)
launcher = os.path.realpath(shutil.which("renpy", path=f"{root or ''}/usr/games"))
ref["support_python_311"]()
ref["stand_in_for_future"]()
# The engine writes steam_appid.txt beside it.
sys.executable = os.path.join(sys.argv[1], "python")
sys.path.insert(0, os.path.dirname(launcher))
if root:
    ref["start_from"](__import__("renpy"), os.path.dirname(launcher))
sys.argv[0] = launcher
runpy.run_path(launcher, run_name="__main__")
