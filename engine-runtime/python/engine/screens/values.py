"""What bars and inputs show and change."""

from typing import Any

from ..core.aliases import ActionLike
from ..core.library import library, public, renpy
from ..core.state import config, preferences, shown
from .behavior import Action, Adjustment, BarValue, CallbackAction, run
from .bindings import Binding, for_each_binding
from .screen import Current

NO_INPUT = "no input"


@public
class StaticValue(BarValue):
    def __init__(
        self, value: float = 0.0, range: float = 1.0, *_args: object, **_options: object
    ) -> None:
        self.value = value
        self.range = range

    def get_adjustment(self) -> Adjustment:
        return Adjustment(self.range, self.value)


@public
class AnimatedValue(StaticValue):
    def __init__(
        self,
        value: float = 0.0,
        range: float = 1.0,
        delay: float = 1.0,
        old_value: float | None = None,
    ) -> None:
        super().__init__(value, range)
        self._glide = {
            "seconds": delay,
            "from": old_value / range if range and old_value is not None else None,
        }


class BoundValue(BarValue):
    def __init__(
        self,
        binding: Binding,
        range: float | None = None,
        max_is_zero: bool = False,
        style: str = "bar",
        offset: float = 0,
        step: float | None = None,
        action: ActionLike = None,
        force_step: bool = False,
        min: float | None = None,
        max: float | None = None,
    ) -> None:
        self.binding = binding
        self.max_is_zero = max_is_zero
        self.style = style
        self.action = action
        if range is not None:
            self.offset = offset
            self.range = range
        elif max is not None:
            self.offset = min or 0
            self.range = max - self.offset
        else:
            raise TypeError("A bar's value needs a range, or a min and a max.")
        self.step = step if force_step else None

    def changed(self, value: float) -> Any:
        value = round(value / self.step) * self.step if self.step else value
        self.binding.set(
            self.offset + ((0 if value == self.range else value + 1) if self.max_is_zero else value)
        )
        return run(self.action)

    def get_adjustment(self) -> Adjustment:
        value = (self.binding.get() or 0) - self.offset
        return Adjustment(
            self.range,
            (value - 1 if value else self.range) if self.max_is_zero else value,
            changed=self.changed,
        )

    def get_style(self) -> tuple[str, str]:
        return self.style, f"v{self.style}"


@public
def MixerValue(mixer: str, step: float | None = None, force_step: bool = False) -> BarValue:
    def shown_volume() -> float:
        is_hidden = preferences.get_mute(mixer) and not config.preserve_volume_when_muted
        return 0 if is_hidden else preferences.get_volume(mixer)

    def change(volume: float) -> None:
        preferences.set_volume(mixer, volume)
        if not config.preserve_volume_when_muted:
            preferences.set_mute(mixer, False)

    binding = Binding(shown_volume, change)
    return BoundValue(binding, 1.0, style="slider", step=step, force_step=force_step)


class ScrollValue(BarValue):
    def __init__(self, viewport: str, axis: str) -> None:
        self.name = f"{viewport}:{axis}"

    def get_adjustment(self) -> Adjustment:
        made = Adjustment()
        made.scrolls = f"{Current.screen and Current.screen.serial}:{self.name}"
        return made

    def get_style(self) -> tuple[str, str]:
        return "scrollbar", "vscrollbar"


@public
class InputValue:
    default = editable = True
    returnable = False

    def _identity(self) -> Any:
        return id(self)

    def is_editing(self) -> bool:
        """Only one input at a time takes what is typed."""
        return self.default if shown.editing is None else shown.editing == self._identity()

    def get_text(self) -> str:
        return ""

    def set_text(self, s: str) -> None:
        pass

    def enter(self) -> Any:
        return self.get_text() if self.returnable else None

    def _switch(self, wanted: bool | None) -> Action:
        def switch() -> None:
            if not self.is_editing() if wanted is None else wanted:
                shown.editing = self._identity()
            elif self.is_editing():
                shown.editing = NO_INPUT

        return CallbackAction(
            switch,
            sensitive=lambda: self.editable,
            selected=lambda: self.is_editing() != (wanted is False),
        )

    def Enable(self) -> Action:
        return self._switch(True)

    def Disable(self) -> Action:
        return self._switch(False)

    def Toggle(self) -> Action:
        return self._switch(None)


class BoundInputValue(InputValue):
    def __init__(
        self, binding: Binding, default: bool = True, returnable: bool = False, **_options: object
    ) -> None:
        self.binding = binding
        self.default = default
        self.returnable = returnable

    def _identity(self) -> Any:
        return self.binding.name

    def get_text(self) -> str:
        return self.binding.get()

    def set_text(self, s: str) -> None:
        self.binding.set(s)


library.update(
    for_each_binding(BoundValue, "{}Value"),
    **for_each_binding(BoundInputValue, "{}InputValue"),
    XScrollValue=lambda viewport: ScrollValue(viewport, "x"),
    YScrollValue=lambda viewport: ScrollValue(viewport, "y"),
    DisableAllInputValues=lambda: CallbackAction(lambda: setattr(shown, "editing", NO_INPUT)),
    GetMixer=lambda mixer, db=False: preferences.get_volume(mixer),
)
renpy.get_adjustment = lambda value: value.get_adjustment()
