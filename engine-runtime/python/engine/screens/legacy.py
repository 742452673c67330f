"""What games from before screens use: `ui.*`, `renpy.imagemap`, `layout` and `theme`."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..core.aliases import ColorLike
from ..core.library import Inert, api, library, module, nothing, public, renpy
from ..core.state import Record, config, preferences, shown, state
from ..display import scene
from ..display.containers import Container
from ..display.images import Solid
from ..display.styles import named
from ..display.transforms import At
from ..display.view import DisplayableLike, View
from ..messages import Shape
from ..story.interaction import ScreenInteraction, interact
from ..story.menus import ChoiceReturn
from ..story.waits import wait
from .actions import Confirm, MainMenu, Quit, Return, ShowMenu
from .behavior import Adjustment, CallbackAction
from .bindings import field as field_binding
from .data_actions import setting
from .gui import QUESTIONS
from .language import ScreenEvaluator
from .values import BoundValue, MixerValue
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


@public
def RoundRect(color: ColorLike, small: bool = False) -> Solid:
    return Solid(color)


library["ui"] = renpy.ui = module(
    "renpy.ui",
    "ui",
    **{name: widget_function(name) for name in (*MAKERS, "key", "timer")},
    add=add,
    image=add,
    close=close,
    interact=ui_interact,
    returns=returns,
    adjustment=Adjustment,
    Adjustment=Adjustment,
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


def apply_theme_colors(*_args: object, **given: Any) -> None:
    """Every theme takes the same colours. They go on plain boxes, in place of its pictures."""
    backgrounds = {"idle": "widget", "hover": "widget_hover", "insensitive": "disabled"}
    text_colors = {
        "idle": "widget_text",
        "hover": "widget_text",
        "selected": "widget_selected",
        "insensitive": "disabled_text",
    }
    button = {
        f"{state}_background": given[name] for state, name in backgrounds.items() if name in given
    }
    text = {f"{state}_color": given[name] for state, name in text_colors.items() if name in given}
    for name in ("button", "large_button", "menu_choice_button") if button else ():
        named(name).add_properties({**button, "xpadding": 6, "ypadding": 2, "margin": (1, 1)})
        named(f"{name}_text".replace("_choice_button_text", "_choice")).add_properties(
            {**text, "xalign": 0.5}
        )
    for name in given.keys() & {"frame", "mm_root", "gm_root"}:
        named(name).add_properties(
            {"background": given[name], **({"padding": (6, 6)} if name == "frame" else {})}
        )
    if "label" in given:
        named("label_text").add_properties({"color": given["label"]})


THEMES = """roundrect bordered crayon diamond glow marker regal austen threeD tv a_white_tulip
ancient""".split()

# Layouts only arrange the menus, and such a game gets the preview's plain ones.
layout = Inert("layout", quiet=True)
theme = Inert("theme", quiet=True)
vars(theme).update(dict.fromkeys(THEMES, apply_theme_colors))
vars(layout).update(
    QUESTIONS,
    provided=set(),
    yesno_screen=lambda message, yes=None, no=None: Confirm(message, yes or Return(), no)(),
    yesno_prompt=lambda _screen, message: renpy.confirm(message),
)
library.update(layout=layout, theme=theme)


@public
def _Preference(
    name: str,
    field: str,
    values: Iterable[tuple[str, object, str | None]],
    base: object = preferences,
) -> Record:
    choices = [
        (text, setting(field_binding(base, field), value), condition or "True")
        for text, value, condition in values
    ]
    return Record(name=name, choices=choices, slider=None)


@public
def _SliderPreference(
    name: str, field: str, range: float, enable: str = "True", base: object = preferences
) -> Record:
    return Record(name=name, choices=[], slider=BoundValue(field_binding(base, field), range))


@public
def _VolumePreference(name: str, mixer: str, *_args: object, **_kwargs: object) -> Record:
    return Record(name=name, choices=[], slider=MixerValue(mixer))


@public
def _JumpPreference(name: str, target: str, condition: str = "True", show: str = "True") -> Record:
    return Record(
        name="", choices=[(name, ShowMenu(target), f"({condition}) and ({show})")], slider=None
    )


@public
def _intra_jumps(label: str, transition: str) -> Any:
    def jump() -> None:
        renpy.transition(getattr(config, transition))
        renpy.jump(label)

    return jump


library["_remove_preference"] = nothing
config.main_menu = [
    ("Start Game", "start", "True"),
    ("Load Game", ShowMenu("load"), "True"),
    ("Preferences", ShowMenu("preferences"), "True"),
    ("Quit", Quit(False), "True"),
]
config.game_menu = [
    (None, "Return", Return(), "True"),
    ("preferences", "Preferences", ShowMenu("preferences"), "True"),
    ("save", "Save Game", ShowMenu("save"), "not main_menu"),
    ("load", "Load Game", ShowMenu("load"), "True"),
    (None, "Main Menu", MainMenu(), "not main_menu"),
    (None, "Quit", Quit(), "True"),
]
