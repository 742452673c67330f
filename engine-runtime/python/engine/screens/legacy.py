"""What games from before screens use: `ui.*`, `renpy.imagemap`, `layout` and `theme`."""

from typing import Any

from ..core.library import Inert, api, library, module, nothing, public, renpy
from ..core.state import Record, config, preferences, shown
from ..display import scene
from ..display.containers import Container
from ..display.images import Solid
from ..display.styles import named
from ..display.transforms import At
from ..display.view import Node, View
from ..story.interaction import ScreenInteraction, interact, wait
from ..story.menus import ChoiceReturn
from .actions import Confirm, MainMenu, Quit, Return, ShowMenu
from .behavior import Adjustment, Doing
from .data_actions import setting
from .gui import QUESTIONS
from .language import Run
from .places import field as place_of
from .values import MixerValue, PlaceValue
from .widgets import MAKERS, make_widget

TAKES_ONE = ("frame", "window", "button", "viewport", "drag", "transform")
TAKES_MANY = ("fixed", "hbox", "vbox", "grid", "side", "draggroup", "imagemap")


class Building:
    open: list[tuple[Any, bool]] = []
    at: list[Any] = []
    layer = "transient"


class Loose(Container):
    """A widget that stands on a layer by itself, without the place that an image would get."""

    places_itself = True

    def describe(self, view: View) -> Node:
        return view.describe(self.children[0], self._key)


def add(d: Any, holder: Any = None, takes_many: bool = False, **properties: Any) -> Any:
    made = renpy.displayable(d)
    whole, Building.at = (
        At(library["Transform"](made, **properties) if properties else made, *Building.at),
        [],
    )
    if Building.open:
        parent, stays_open = Building.open[-1]
        parent.add(whole)
        if not stays_open:
            Building.open.pop()
    elif Run.current:
        Run.current.into.append(whole)
    else:
        loose = Loose(whole)
        loose._key = str(shown.next_serial())
        scene.put(Building.layer, scene.Entry(loose._key, loose))
    if holder is not None:
        Building.open.append((holder, takes_many))
    return made


def widget_function(name: str) -> Any:
    def made(*values: Any, **properties: Any) -> Any:
        if name == "bar":
            values, properties = (), {**dict(zip(("range", "value"), values)), **properties}
        whole, holder = make_widget(name, list(values), properties, "", None, None)
        add(whole, holder if name in TAKES_ONE + TAKES_MANY else None, name in TAKES_MANY)
        return holder

    return made


def close(d: Any = None) -> None:
    if Building.open:
        Building.open.pop()
    else:
        Building.layer = "transient"


def ui_interact(**_options: Any) -> Any:
    Building.open = []
    return wait(None, hard=not vars(shown).pop("is_dismissable", False))


def returns(value: Any) -> Any:
    return Doing(lambda: value)


@api
def imagemap(
    ground: Any, selected: Any, hotspots: Any, unselected: Any = None, **_options: Any
) -> Any:
    renpy.show_screen(
        "_imagemap", ground, selected, hotspots, unselected or ground, _transient=True
    )
    return interact(ScreenInteraction("_imagemap"))


@public
def RoundRect(color: Any, small: bool = False) -> Solid:
    return Solid(color)


library["ui"] = renpy.ui = module(
    "renpy.ui",
    **{name: widget_function(name) for name in (*MAKERS, "key", "timer")},
    add=add,
    image=add,
    close=close,
    interact=ui_interact,
    returns=returns,
    adjustment=Adjustment,
    Adjustment=Adjustment,
    ChoiceReturn=ChoiceReturn,
    at=lambda transform: Building.at.append(transform),
    layer=lambda name: setattr(Building, "layer", name),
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
    clear=lambda: renpy.scene(Building.layer),
    remove=lambda d: None,
)


def dress_in_colors(*_args: Any, **given: Any) -> None:
    """Every theme takes the same colours. Here they go on plain boxes, in place of the theme's own pictures."""
    faces = {"idle": "widget", "hover": "widget_hover", "insensitive": "disabled"}
    inks = {
        "idle": "widget_text",
        "hover": "widget_text",
        "selected": "widget_selected",
        "insensitive": "disabled_text",
    }
    button = {f"{state}_background": given[name] for state, name in faces.items() if name in given}
    text = {f"{state}_color": given[name] for state, name in inks.items() if name in given}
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


THEMES = (
    "roundrect bordered crayon diamond glow marker regal austen threeD tv a_white ancient".split()
)

# Layouts only arrange the menus, and such a game gets the preview's plain ones.
layout, theme = Inert("layout", quiet=True), Inert("theme", quiet=True)
vars(theme).update(dict.fromkeys(THEMES, dress_in_colors))
vars(layout).update(
    QUESTIONS,
    provided=set(),
    yesno_screen=lambda message, yes=None, no=None: Confirm(message, yes or Return(), no)(),
    yesno_prompt=lambda _screen, message: renpy.confirm(message),
)
library.update(layout=layout, theme=theme)


@public
def _Preference(name: str, field: str, values: Any, base: Any = preferences) -> Record:
    choices = [
        (text, setting(place_of(base, field), value), condition or "True")
        for text, value, condition in values
    ]
    return Record(name=name, choices=choices, slider=None)


@public
def _SliderPreference(
    name: str, field: str, range: Any, enable: str = "True", base: Any = preferences
) -> Record:
    return Record(name=name, choices=[], slider=PlaceValue(place_of(base, field), range))


@public
def _VolumePreference(name: str, mixer: str, *_args: Any, **_kwargs: Any) -> Record:
    return Record(name=name, choices=[], slider=MixerValue(mixer))


@public
def _JumpPreference(name: str, target: str, condition: str = "True", show: str = "True") -> Record:
    return Record(
        name="", choices=[(name, ShowMenu(target), f"({condition}) and ({show})")], slider=None
    )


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
