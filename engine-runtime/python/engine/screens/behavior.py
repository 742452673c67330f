"""What actions and values are, and how a widget asks them."""

from collections.abc import Callable
from typing import Any

from ..core.aliases import ActionLike, Callback
from ..core.host import Signal
from ..core.library import api, public, renpy
from ..core.state import shown
from ..display.transforms import as_list


class EndInteraction(Signal):
    def __init__(self, value: object) -> None:
        self.value = value


class Restart:
    """Whether the screens are to be made again. After an answer they always are."""

    is_wanted = False


@api
def restart_interaction() -> None:
    Restart.is_wanted = True


@public
class Action:
    alt: Any = None

    def __call__(self) -> Any:
        return None

    def get_sensitive(self) -> Any:
        return True

    def get_selected(self) -> Any:
        return False

    def get_tooltip(self) -> Any:
        return None

    def unhovered(self) -> None:
        pass


class CallbackAction(Action):
    """An action made of functions, as most of the engine's are here."""

    # The class that a game made it with, and the arguments that it gave.
    origin: tuple[type, tuple[object, ...], dict[str, object]] | None = None

    def __init__(
        self,
        do: Callable[[], object],
        *,
        sensitive: Callable[[], object] | None = None,
        selected: Callable[[], object] | None = None,
    ) -> None:
        self.do = do
        self.sensitive = sensitive
        self.selected = selected

    def __getattr__(self, name: str) -> Any:
        """The engine's actions keep each argument in a field of its name."""
        if self.origin and not name.startswith("_"):
            kind, args, kwargs = self.origin
            code = vars(kind)["_make"].__code__
            fields = dict(zip(code.co_varnames[: code.co_argcount], args)) | kwargs
            if name in fields:
                return fields[name]
        raise AttributeError(f"This action has no field named {name!r}.")

    def __eq__(self, other: object) -> bool:
        is_alike = self.origin is not None and type(other) is type(self) is CallbackAction
        return self is other or (is_alike and self.origin == getattr(other, "origin", None))

    def __hash__(self) -> int:
        return hash(self.origin[0]) if self.origin else id(self)

    def __call__(self) -> Any:
        restart_interaction()
        return self.do() if self.get_sensitive() else None

    def get_sensitive(self) -> Any:
        return self.sensitive is None or self.sensitive()

    def get_selected(self) -> Any:
        return self.selected is not None and self.selected()


class StateOverride(Action):
    def __init__(self, expression: object) -> None:
        self.expression = expression

    def __call__(self) -> Any:
        return self.expression() if isinstance(self.expression, Action) else None


@public
class SensitiveIf(StateOverride):
    def get_sensitive(self) -> Any:
        return (
            self.expression.get_sensitive()
            if isinstance(self.expression, Action)
            else self.expression
        )


@public
class SelectedIf(StateOverride):
    def get_selected(self) -> Any:
        return (
            self.expression.get_selected()
            if isinstance(self.expression, Action)
            else self.expression
        )


@api
def run(action: ActionLike, *args: object, **kwargs: object) -> Any:
    if not isinstance(action, (list, tuple)):
        return None if action is None else action(*args, **kwargs)
    results = [run(one, *args, **kwargs) for one in action]
    return next((result for result in reversed(results) if result is not None), None)


@api
def is_sensitive(action: ActionLike) -> Any:
    if not isinstance(action, (list, tuple)):
        return action.get_sensitive() if isinstance(action, Action) else True
    override = next((one for one in action if isinstance(one, SensitiveIf)), None)
    return override.get_sensitive() if override else all(map(is_sensitive, action))


@api
def is_selected(action: ActionLike) -> Any:
    if not isinstance(action, (list, tuple)):
        return isinstance(action, Action) and action.get_selected()
    override = next((one for one in action if isinstance(one, SelectedIf)), None)
    return override.get_selected() if override else any(map(is_selected, action))


@api
def run_unhovered(action: ActionLike) -> None:
    for one in as_list(action):
        if isinstance(one, Action):
            one.unhovered()


@api
def end_interaction(value: object) -> None:
    raise EndInteraction(value)


@public
def GetTooltip(screen: str | None = None, last: bool = False) -> Any:
    return shown.tooltip


@public
class DictEquality:
    def __eq__(self, other: object) -> bool:
        return self is other or (type(self) is type(other) and vars(self) == vars(other))

    def __hash__(self) -> int:
        return hash(type(self))


@public
class FieldEquality:
    equality_fields: list[str] = []
    identity_fields: list[str] = []

    def __eq__(self, other: object) -> bool:
        return (
            type(self) is type(other)
            and all(getattr(self, name) == getattr(other, name) for name in self.equality_fields)
            and all(getattr(self, name) is getattr(other, name) for name in self.identity_fields)
        )

    def __hash__(self) -> int:
        return hash(type(self))


class Adjustment:
    def __init__(
        self,
        range: float = 1,
        value: float = 0,
        step: float | None = None,
        page: float | None = None,
        changed: Callback | None = None,
        adjustable: bool | None = None,
        raw_changed: Callback | None = None,
        **_options: object,
    ) -> None:
        self.range = range
        self.value = value
        self.step = step
        self.page = page
        self.changed = changed
        self.raw_changed = raw_changed
        self.adjustable = changed is not None if adjustable is None else adjustable
        # Set when a viewport uses it. The stage then scrolls without calling Python.
        self.scrolls: str | None = None

    def change(self, value: float) -> Any:
        if self.raw_changed:
            self.raw_changed(self, value)
        self.value = min(self.range, max(0, value))
        return self.changed(self.value) if self.changed else None


@public
class BarValue:
    def get_tooltip(self) -> Any:
        return None

    def get_adjustment(self) -> Adjustment:
        return Adjustment()

    def get_style(self) -> tuple[str, str]:
        return "bar", "vbar"


renpy.run_action = run
