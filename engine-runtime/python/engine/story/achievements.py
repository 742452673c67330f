"""Achievements. They are kept in `persistent`, and a game's own backends hear of each change."""

from typing import Any

from ..core.state import persistent
from ..core.stores import named_store
from ..screens.behavior import Action, CallbackAction

achievement = named_store("achievement")
# The progress at which each achievement is granted by itself.
goals: dict[str, int] = {}


class Backend:
    def register(self, name: str, **_options: object) -> None:
        pass

    def grant(self, name: str) -> None:
        pass

    def clear(self, name: str) -> None:
        pass

    def clear_all(self) -> None:
        pass

    def progress(self, name: str, complete: int) -> None:
        pass

    def has(self, name: str) -> bool:
        return False


def granted() -> set[str]:
    if persistent._achievements is None:
        persistent._achievements = set()
    return persistent._achievements


def progress_made() -> dict[str, int]:
    if persistent._achievement_progress is None:
        persistent._achievement_progress = {}
    return persistent._achievement_progress


def register(name: str, **options: Any) -> None:
    if options.get("stat_max"):
        goals[name] = options["stat_max"]
    for backend in achievement.backends:
        backend.register(name, **options)


def has(name: str) -> bool:
    return name in (persistent._achievements or ()) or any(
        backend.has(name) for backend in achievement.backends
    )


def grant(name: str) -> None:
    if not has(name):
        granted().add(name)
        for backend in achievement.backends:
            backend.grant(name)


def clear(name: str) -> None:
    granted().discard(name)
    progress_made().pop(name, None)
    for backend in achievement.backends:
        backend.clear(name)


def clear_all() -> None:
    granted().clear()
    progress_made().clear()
    for backend in achievement.backends:
        backend.clear_all()


def get_progress(name: str) -> int:
    return (persistent._achievement_progress or {}).get(name, 0)


def progress(name: str, complete: int, total: int | None = None) -> None:
    if has(name):
        return
    if complete > get_progress(name):
        progress_made()[name] = complete
        if name in goals and complete >= goals[name]:
            grant(name)
    for backend in achievement.backends:
        backend.progress(name, complete)


def Sync() -> Action:
    """There is no other service to bring up to date, so its button is insensitive."""
    return CallbackAction(lambda: None, sensitive=lambda: False)


vars(achievement).update(
    {one.__name__: one for one in (register, has, grant, clear, clear_all, get_progress, progress)},
    grant_progress=progress,
    Backend=Backend,
    Sync=Sync,
    backends=[],
    steam=None,
)
