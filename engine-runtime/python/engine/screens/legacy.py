"""What games from before screens use: `ui.*` and `renpy.imagemap`."""

from collections.abc import Sequence
from typing import Any

from ..core.aliases import Callback
from ..core.library import api, library, module, renpy
from ..core.state import config, shown, state
from ..display import scene
from ..display.containers import Container
from ..display.transforms import At
from ..display.view import DisplayableLike, View
from ..messages import Shape
from ..story.interaction import ScreenInteraction, interact
from ..story.menus import ChoiceJump, ChoiceReturn
from ..story.waits import wait
from .actions import ShowMenu
from .behavior import Adjustment, CallbackAction
from .language import ScreenEvaluator
from .widgets import MAKERS, make_widget

TAKES_ONE = ("frame", "window", "button", "viewport", "drag", "transform")
TAKES_MANY = ("fixed", "hbox", "vbox", "grid", "side", "draggroup", "imagemap")


class UiStack:
    open: list[tuple[Any, bool]] = []
    at: list[Any] = []
    layer = "transient"


class LayerWidget(Container):
    """A widget that stands on a layer by itself, without the place that an image would get."""

    places_itself = True

    def describe(self, view: View) -> Shape:
        return view.describe(self.children[0], self._key)


def add(
    d: DisplayableLike, holder: Container | None = None, takes_many: bool = False, **properties: Any
) -> Any:
    made = renpy.displayable(d)
    whole = At(library["Transform"](made, **properties) if properties else made, *UiStack.at)
    UiStack.at = []
    if UiStack.open:
        parent, stays_open = UiStack.open[-1]
        parent.add(whole)
        if not stays_open:
            UiStack.open.pop()
    elif ScreenEvaluator.current:
        ScreenEvaluator.current.into.append(whole)
    else:
        widget = LayerWidget(whole)
        # An overlay is made anew after each action, and must keep its focus and animation.
        count = len(state.context.layers.get(UiStack.layer, ()))
        is_overlay = UiStack.layer in config.overlay_layers
        widget._key = f"{UiStack.layer} {count}" if is_overlay else str(shown.next_serial())
        scene.put(UiStack.layer, scene.Entry(widget._key, widget))
    if holder is not None:
        UiStack.open.append((holder, takes_many))
    return made


def widget_function(name: str) -> Any:
    def made(*values: object, **properties: Any) -> Any:
        if name == "bar":
            properties = {**dict(zip(("range", "value"), values)), **properties}
            values = ()
        if "role" in properties:
            properties["selected"] = properties.pop("role") == "selected_"
        whole, holder = make_widget(name, list(values), properties, "", None, None)
        add(whole, holder if name in TAKES_ONE + TAKES_MANY else None, name in TAKES_MANY)
        return holder

    return made


def close(d: DisplayableLike = None) -> None:
    if UiStack.open:
        UiStack.open.pop()
    else:
        UiStack.layer = "transient"


def ui_interact(**_options: object) -> Any:
    UiStack.open = []
    return wait(None, hard=not vars(shown).pop("is_dismissable", False))


def returns(value: object) -> Any:
    return CallbackAction(lambda: value)


@api
def imagemap(
    ground: DisplayableLike,
    selected: DisplayableLike,
    hotspots: Sequence[Sequence[object]],
    unselected: DisplayableLike = None,
    **_options: object,
) -> Any:
    renpy.show_screen(
        "_imagemap", ground, selected, hotspots, unselected or ground, _transient=True
    )
    return interact(ScreenInteraction("_imagemap"))


def keymap(**actions: Callback) -> None:
    for name, action in actions.items():
        widget_function("key")(name, action=action)


ui = library["ui"] = renpy.ui = module(
    "renpy.ui",
    "ui",
    **{name: widget_function(name) for name in (*MAKERS, "key", "timer")},
    add=add,
    keymap=keymap,
    image=add,
    close=close,
    interact=ui_interact,
    returns=returns,
    adjustment=Adjustment,
    Adjustment=Adjustment,
    ChoiceJump=ChoiceJump,
    ChoiceReturn=ChoiceReturn,
    at=lambda transform: UiStack.at.append(transform),
    layer=lambda name: setattr(UiStack, "layer", name),
    jumps=lambda label: lambda: renpy.jump(label),
    jumpsoutofcontext=lambda label: lambda: renpy.jump_out_of_context(label),
    callsinnewcontext=lambda label, *args, **kwargs: (
        lambda: renpy.call_in_new_context(label, *args, **kwargs)
    ),
    invokesinnewcontext=lambda function, *args, **kwargs: (
        lambda: renpy.invoke_in_new_context(function, *args, **kwargs)
    ),
    gamemenus=ShowMenu,
    saybehavior=lambda *_args, **_kwargs: setattr(shown, "is_dismissable", True),
    pausebehavior=lambda delay, result=False: widget_function("timer")(
        delay, action=returns(result)
    ),
    clear=lambda: renpy.scene(UiStack.layer),
    remove=lambda d: None,
)
