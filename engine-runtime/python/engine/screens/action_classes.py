"""Most actions and values are functions here and classes in the engine, which games build on."""

import types
from typing import Any

from ..core.aliases import Callback
from ..core.library import library
from .behavior import CallbackAction, is_selected, is_sensitive, run
from .values import BoundInputValue, BoundValue


class MadeByFunction(type):
    """Calling such a class calls its function. Only a game's subclass makes an instance."""

    def __call__(cls, /, *args: Any, **kwargs: Any) -> Any:
        if (make := vars(cls).get("_make")) is None:
            return super().__call__(*args, **kwargs)
        made = make(*args, **kwargs)
        if type(made) is CallbackAction:
            made.origin = (cls, args, kwargs)
        return made

    def __instancecheck__(cls, instance: object) -> bool:
        origin = getattr(instance, "origin", None) if type(instance) is CallbackAction else None
        return (origin is not None and origin[0] is cls) or super().__instancecheck__(instance)


def action_class(name: str, make: Callback) -> type:
    def start(self: Any, /, *args: Any, **kwargs: Any) -> None:
        inner = make(*args, **kwargs)
        CallbackAction.__init__(
            self,
            lambda: run(inner),
            sensitive=lambda: is_sensitive(inner),
            selected=lambda: is_selected(inner),
        )
        self.origin = (made, args, kwargs)

    made = MadeByFunction(name, (CallbackAction,), {"_make": make, "__init__": start})
    return made


def value_class(name: str, make: Callback) -> type:
    def start(self: Any, /, *args: Any, **kwargs: Any) -> None:
        vars(self).update(vars(make(*args, **kwargs)))

    base = BoundInputValue if name.endswith("InputValue") else BoundValue
    return MadeByFunction(name, (base,), {"_make": make, "__init__": start})


def install(actions: list[str]) -> None:
    bound = "Field Dict Variable ScreenVariable LocalVariable".split()
    values = ["MixerValue", *(kind + end for kind in bound for end in ("Value", "InputValue"))]
    for names, as_class in ((actions, action_class), (values, value_class)):
        for name in names:
            if isinstance(library.get(name), types.FunctionType):
                library[name] = as_class(name, library[name])
