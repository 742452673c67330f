"""Imports that work in the engine, and would not in plain Python of today."""

import importlib.machinery
import importlib.util
import os
import sys
import types
from typing import Any

from .host import unsupported


class OldLoader:
    def __init__(self, loader: Any) -> None:
        self.loader = loader

    def create_module(self, spec: Any) -> Any:
        return self.loader.load_module(spec.name)

    def exec_module(self, _module: Any) -> None:
        pass


def in_any_case(name: str, folders: Any) -> Any:
    own = name.rpartition(".")[2].lower()
    for folder in (
        one for one in folders if str(one).startswith("/project/") and os.path.isdir(one)
    ):
        for entry in os.listdir(folder):
            path = f"{folder}/{entry}" + "/__init__.py" * (entry.lower() == own)
            if entry.lower() in (own, f"{own}.py") and os.path.isfile(path):
                return importlib.util.spec_from_file_location(name, path)
    return None


class LastResort:
    """Ignores the case of a game's modules, and asks the finders that old copies of `six` bring along."""

    def find_spec(self, name: str, path: Any = None, _target: Any = None) -> Any:
        finders: list[Any] = [one for one in sys.meta_path if not hasattr(one, "find_spec")]
        for finder in finders:
            if loader := finder.find_module(name, path):
                return importlib.machinery.ModuleSpec(name, OldLoader(loader))  # type: ignore
        return in_any_case(name, path or sys.path)


def without_network(*_args: Any, **_kwargs: Any) -> Any:
    unsupported("the network")
    raise ConnectionError("The preview has no network.")


def offline_requests() -> None:
    """The engine ships `requests`, and games import it among their other definitions."""
    whole, errors = types.ModuleType("requests"), types.ModuleType("requests.exceptions")
    for made in (whole, errors):
        vars(made).update(
            dict.fromkeys("RequestException ConnectionError HTTPError Timeout".split(), OSError)
        )
        sys.modules[made.__name__] = made
    vars(whole).update(
        dict.fromkeys("get post put patch head delete request".split(), without_network)
    )
    vars(whole)["exceptions"] = errors


def install() -> None:
    offline_requests()
    sys.meta_path.append(LastResort())
