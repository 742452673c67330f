"""Imports that work in the engine, and would not in plain Python of today."""

import importlib.machinery
import importlib.util
import os
import sys
import types
from collections.abc import Sequence
from typing import Any

from .host import unsupported


class OldLoader:
    def __init__(self, loader: Any) -> None:
        self.loader = loader

    def create_module(self, spec: importlib.machinery.ModuleSpec) -> Any:
        return self.loader.load_module(spec.name)

    def exec_module(self, _module: types.ModuleType) -> None:
        pass


def in_any_case(name: str, folders: Sequence[str]) -> Any:
    own = name.rpartition(".")[2].lower()
    for folder in (
        one for one in folders if str(one).startswith("/project/") and os.path.isdir(one)
    ):
        for entry in os.listdir(folder):
            path = f"{folder}/{entry}" + "/__init__.py" * (entry.lower() == own)
            if entry.lower() in (own, f"{own}.py") and os.path.isfile(path):
                return importlib.util.spec_from_file_location(name, path)
    return None


class FallbackFinder:
    """Finds a game's modules in any case, and asks the old-style finders that `six` installs."""

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, _target: types.ModuleType | None = None
    ) -> Any:
        finders: list[Any] = [one for one in sys.meta_path if not hasattr(one, "find_spec")]
        for finder in finders:
            if loader := finder.find_module(name, path):
                return importlib.machinery.ModuleSpec(name, OldLoader(loader))  # type: ignore
        return in_any_case(name, path or sys.path)


def without_network(*_args: object, **_kwargs: object) -> Any:
    unsupported("the network")
    raise ConnectionError("The preview has no network.")


def offline_requests() -> None:
    """The engine ships `requests`, and games import it among their other definitions."""
    whole = types.ModuleType("requests")
    errors = types.ModuleType("requests.exceptions")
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
    sys.meta_path.append(FallbackFinder())
