"""What actions and values are, and how a widget asks them."""

from typing import Any

from ..core.host import Signal
from ..core.library import api, public, renpy
from ..core.state import shown
from ..display.transforms import as_list


class EndInteraction(Signal):
    def __init__(self, value: Any) -> None:
        self.value = value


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


class Doing(Action):
    """An action made of functions, as most of the engine's are here."""

    def __init__(self, do: Any, sensitive: Any = None, selected: Any = None) -> None:
        self.do, self.sensitive, self.selected = do, sensitive, selected

    def __call__(self) -> Any:
        return self.do() if self.get_sensitive() else None

    def get_sensitive(self) -> Any:
        return self.sensitive is None or self.sensitive()

    def get_selected(self) -> Any:
        return self.selected is not None and self.selected()


class Verdict(Action):
    def __init__(self, expression: Any) -> None:
        self.expression = expression

    def __call__(self) -> Any:
        return self.expression() if isinstance(self.expression, Action) else None


@public
class SensitiveIf(Verdict):
    def get_sensitive(self) -> Any:
        return (
            self.expression.get_sensitive()
            if isinstance(self.expression, Action)
            else self.expression
        )


@public
class SelectedIf(Verdict):
    def get_selected(self) -> Any:
        return (
            self.expression.get_selected()
            if isinstance(self.expression, Action)
            else self.expression
        )


@api
def run(action: Any, *args: Any, **kwargs: Any) -> Any:
    if not isinstance(action, (list, tuple)):
        return None if action is None else action(*args, **kwargs)
    results = [run(one, *args, **kwargs) for one in action]
    return next((result for result in reversed(results) if result is not None), None)


@api
def is_sensitive(action: Any) -> Any:
    if not isinstance(action, (list, tuple)):
        return action.get_sensitive() if isinstance(action, Action) else True
    verdict = next((one for one in action if isinstance(one, SensitiveIf)), None)
    return verdict.get_sensitive() if verdict else all(map(is_sensitive, action))


@api
def is_selected(action: Any) -> Any:
    if not isinstance(action, (list, tuple)):
        return isinstance(action, Action) and action.get_selected()
    verdict = next((one for one in action if isinstance(one, SelectedIf)), None)
    return verdict.get_selected() if verdict else any(map(is_selected, action))


@api
def run_unhovered(action: Any) -> None:
    for one in as_list(action):
        if isinstance(one, Action):
            one.unhovered()


@api
def end_interaction(value: Any) -> None:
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
        step: Any = None,
        page: Any = None,
        changed: Any = None,
        adjustable: Any = None,
        **_options: Any,
    ) -> None:
        self.range, self.value, self.step, self.page, self.changed = (
            range,
            value,
            step,
            page,
            changed,
        )
        self.adjustable = changed is not None if adjustable is None else adjustable
        # Set when a viewport uses it. Scrolling is then the stage's own business.
        self.scrolls: str | None = None

    def change(self, value: float) -> Any:
        self.value = min(self.range, max(0, value))
        return self.changed(self.value) if self.changed else None


@public
class BarValue:
    def get_adjustment(self) -> Adjustment:
        return Adjustment()

    def get_style(self) -> tuple[str, str]:
        return "bar", "vbar"


renpy.run_action = run
