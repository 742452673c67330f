"""What games from before screens use: `ui.*`, `renpy.imagemap`, `layout` and `theme`."""

from typing import Any

from ..core.library import Inert, api, library, module, nothing, public, renpy
from ..core.state import Record, config, preferences, shown
from ..display import scene
from ..display.containers import Container
from ..display.images import Solid
from ..display.transforms import At
from ..display.view import Node, View
from ..story.interaction import Interaction, ScreenInteraction, interact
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
    whole, Building.at = At(library["Transform"](made, **properties) if properties else made, *Building.at), []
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
    return interact(
        Interaction({"event": "wait", "seconds": None, "hard": not vars(shown).pop("is_dismissable", False)})
    )


def returns(value: Any) -> Any:
    return Doing(lambda: value)


@api
def imagemap(ground: Any, selected: Any, hotspots: Any, unselected: Any = None, **_options: Any) -> Any:
    renpy.show_screen("_imagemap", ground, selected, hotspots, unselected or ground, _transient=True)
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
    callsinnewcontext=lambda label, *args, **kwargs: lambda: renpy.call_in_new_context(label, *args, **kwargs),
    invokesinnewcontext=lambda function, *args, **kwargs: (
        lambda: renpy.invoke_in_new_context(function, *args, **kwargs)
    ),
    gamemenus=ShowMenu,
    saybehavior=lambda *_args, **_kwargs: setattr(shown, "is_dismissable", True),
    pausebehavior=lambda delay, result=False: widget_function("timer")(delay, action=returns(result)),
    clear=lambda: renpy.scene(Building.layer),
    remove=lambda d: None,
)

# Layouts and themes only dress the menus, and such a game gets the preview's plain ones.
layout, theme = Inert("layout", quiet=True), Inert("theme", quiet=True)
vars(layout).update(
    QUESTIONS,
    provided=set(),
    yesno_screen=lambda message, yes=None, no=None: Confirm(message, yes or Return(), no)(),
    yesno_prompt=lambda _screen, message: renpy.confirm(message),
)
library.update(layout=layout, theme=theme)


@public
def _Preference(name: str, field: str, values: Any, base: Any = preferences) -> Record:
    choices = [(text, setting(place_of(base, field), value), condition or "True") for text, value, condition in values]
    return Record(name=name, choices=choices, slider=None)


@public
def _SliderPreference(name: str, field: str, range: Any, enable: str = "True", base: Any = preferences) -> Record:
    return Record(name=name, choices=[], slider=PlaceValue(place_of(base, field), range))


@public
def _VolumePreference(name: str, mixer: str, *_args: Any, **_kwargs: Any) -> Record:
    return Record(name=name, choices=[], slider=MixerValue(mixer))


@public
def _JumpPreference(name: str, target: str, condition: str = "True", show: str = "True") -> Record:
    return Record(name="", choices=[(name, ShowMenu(target), f"({condition}) and ({show})")], slider=None)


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
