"""Stand-ins for the engine's names that need no code of their own. The API table lists them."""

from typing import Any

from .core.host import unsupported
from .core.library import Inert, constant, library, nothing, renpy
from .display.images import Placeholder
from .display.view import View
from .messages import Shape
from .screens.behavior import CallbackAction


def undrawn(name: str) -> Any:
    class Undrawn(Placeholder):
        def __init__(self, *_args: object, **_kwargs: object) -> None:
            super().__init__(text=name)

        def __getattr__(self, _name: str) -> Any:
            if _name.startswith("_"):
                raise AttributeError(_name)
            return Inert(name, quiet=True)

        def _describe(self, view: View) -> Shape:
            Inert(name)()
            return {"kind": "null"} if name == "Particles" else super()._describe(view)

    return Undrawn


def stand_in(name: str, kind: str, fall_back: str) -> Any:
    if fall_back == "returns None":
        return nothing
    if fall_back == "returns False":
        return constant(False)
    if fall_back == "placeholder":
        return undrawn(name)
    if kind == "action":
        return lambda *_args, **_kwargs: CallbackAction(lambda: unsupported(f"the action {name}"))
    return Inert(name)


def install(entries: list[tuple[str, str, str]]) -> None:
    for name, kind, fall_back in entries:
        names = vars(renpy) if name.startswith("renpy.") else library
        names[name.removeprefix("renpy.")] = stand_in(name, kind, fall_back)
