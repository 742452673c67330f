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
    pass


@public
class FieldEquality:
    pass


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
