"""Screens that are shown, and the functions that show and hide them."""

from collections.abc import Hashable, Sequence
from typing import Any

from ..core.host import location_of, notice, send
from ..core.library import Frozen, api, public, renpy
from ..core.state import config, shown, state
from ..core.stores import Scope, bind, evaluate
from ..display import scene
from ..display.properties import Properties
from ..display.transforms import as_list
from ..display.view import View, amended
from ..messages import ParameterList, Shape
from .acting import has_actions, may_act
from .behavior import run
from .buttons import widgets_in
from .controls import Trigger
from .language import Body, Definition, ScreenEvaluator, build, definition_of, definitions

BUILT_IN_FILE = "(preview)"
# More properties for the widgets of a screen, by their ids.
type WidgetProperties = dict[str, Properties]


class BuildCache(Frozen):
    """What was last made of a screen. It is made again when needed, so snapshots leave it out."""

    def __init__(self) -> None:
        self.widgets: dict[Any, Any] = {}
        self.tree: Any = None

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return BuildCache, ()


class Screen:
    places_itself = True

    def __init__(
        self,
        name: str,
        layer: str,
        tag: str,
        transient: bool,
        widget_properties: WidgetProperties | None,
    ) -> None:
        self.name = name
        self.layer = layer
        self.tag = tag
        self.transient = transient
        self.screen_name = (name,)
        self.widget_properties: dict[Any, Any] = widget_properties or {}
        self.serial = shown.next_serial()
        self.scope: Scope = {}
        self.used_scopes: dict[str, Scope] = {}
        self.drag_places: dict[Any, tuple[int, int]] = {}
        self.drag_heights: dict[Any, int] = {}
        self.cache = BuildCache()

    @property
    def widgets(self) -> dict[Any, Any]:
        return self.cache.widgets

    def identity_in_story(self) -> Any:
        """Loop variables and the like are left out: they follow from the rest."""
        return self.name, [
            {name: scope[name] for name in scope if name in lasting_names}
            for scope in (self.scope, *self.used_scopes.values())
        ]

    def build(self) -> Any:
        outer = Current.screen
        Current.screen = self
        try:
            return build(self)
        finally:
            Current.screen = outer

    def has_actions(self) -> bool:
        return has_actions(definitions[self.name].body)

    def announce(self) -> None:
        if not self.transient and may_act(self.name):
            send("controls_changed")

    def leave(self, event: str | None = "hide") -> None:
        scene.remove(self.layer, self.tag)
        self.announce()
        if state.is_watched and self.name in with_handlers:
            for widget, _ in widgets_in(self.build()):
                if isinstance(widget, Trigger) and widget.kind == event:
                    run(widget.action)

    def describe(self, view: View) -> Shape:
        view.screen = Current.screen = self
        node: Shape
        try:
            node = view.describe(self.cache.tree or self.build(), str(self.serial))
        except Exception as error:
            notice(
                f"The screen {self.name} cannot be drawn: {type(error).__name__}: {error}",
                location_of(error),
            )
            node = {"kind": "null"}
        finally:
            view.screen = Current.screen = None
        if self.name in ("ctc", "_ctc"):
            node = {"kind": "prompt", "child": node}
        is_modal = bool(setting(definitions[self.name], "modal", False, self.scope))
        return amended(node, {"modal": is_modal})


class Current:
    screen: Screen | None = None


def define_screen(
    name: str, parameters: ParameterList, body: Body, section: str, is_fallback: bool
) -> None:
    definition = Definition(name, parameters, body, section)
    variants = as_list(setting(definition, "variant", None)) or [None]
    best = min(
        (config.variants.index(one) for one in variants if one in config.variants), default=None
    )
    if (
        best is None
        or (is_fallback and name in definitions)
        or best > variant_ranks.get(name, best)
    ):
        return
    definitions[name] = definition
    variant_ranks[name] = best
    if has_on_statement(body):
        with_handlers.add(name)
    lasting_names.update(
        one["name"]
        for one in (*(parameters or ()), *(item for item in body if item["kind"] == "default"))
    )


def is_games_screen(name: str) -> bool:
    return name in definitions and not definitions[name].section.startswith(BUILT_IN_FILE)


def has_on_statement(body: Body) -> bool:
    return any(
        (item["kind"] == "widget" and item["name"] == "on")
        or ("body" in item and has_on_statement(item["body"]))
        or (item["kind"] == "if" and any(has_on_statement(block) for _, block in item["branches"]))
        for item in body
    )


variant_ranks: dict[str, int] = {}
# The names of all screens' parameters and defaults.
lasting_names: set[str] = set()
with_handlers: set[str] = set()


def setting(definition: Definition, name: str, fallback: object, scope: Scope | None = None) -> Any:
    for item in definition.body:
        if item["kind"] == "property" and item["name"] == name:
            return evaluate(item["value"], scope)
    return fallback


@api
def show_screen(
    _screen_name: str,
    *args: object,
    _layer: str | None = None,
    _tag: str | None = None,
    _zorder: int | None = None,
    _transient: bool = False,
    _widget_properties: WidgetProperties | None = None,
    **kwargs: object,
) -> Screen:
    definition = definition_of(_screen_name)
    layer = _layer or setting(definition, "layer", "screens")
    tag = _tag or setting(definition, "tag", _screen_name)
    screen = Screen(_screen_name, layer, tag, _transient, _widget_properties)
    if definition.parameters is None:
        screen.scope.update(kwargs)
    else:
        screen.scope.update(
            bind(f"The screen {_screen_name}", definition.parameters, args, kwargs, lenient=True)
        )
    zorder = setting(definition, "zorder", 0, screen.scope) if _zorder is None else _zorder
    if (old := get_screen(tag, layer)) and old.tag == tag and old.name in with_handlers:
        old.leave("replaced")
    scene.put(layer, scene.Entry(tag, screen, zorder, screen.serial))
    screen.announce()
    return screen


def shown_screens() -> list[Screen]:
    return [
        entry.what
        for entries in state.context.layers.values()
        for entry in entries
        if isinstance(entry.what, Screen)
    ]


@api
def get_screen(
    name: str | Sequence[str], layer: str | None = None, **_options: object
) -> Screen | None:
    names = as_list(name)
    for one in shown_screens():
        if (one.tag in names or one.name in names) and layer in (None, one.layer):
            return one
    return None


@api
def hide_screen(tag: str, layer: str | None = None, immediately: bool = False) -> None:
    if screen := get_screen(tag, layer):
        screen.leave(None if immediately else "hide")


@api
def current_screen() -> Screen | None:
    return Current.screen


@public
def CurrentScreenName() -> str | None:
    return Current.screen.name if Current.screen else None


@api
def get_widget(
    screen: str | None, id: Hashable, layer: str | None = None, **_options: object
) -> Any:
    found = Current.screen if screen is None else get_screen(screen, layer)
    if found and id not in found.widgets and found is not Current.screen:
        found.build()
    return found and found.widgets.get(id)


@api
def get_widget_properties(id: Hashable, screen: str | None = None, layer: str | None = None) -> Any:
    found = Current.screen if screen is None else get_screen(screen, layer)
    return found.widget_properties.get(id, {}) if found else {}


@api
def use_screen(_screen_name: str, *args: object, **kwargs: object) -> None:
    if ScreenEvaluator.current:
        ScreenEvaluator.current.use(_screen_name, args, kwargs, _screen_name, [])


def scope_of(screen: str | None, layer: str | None) -> Scope:
    found = Current.screen if screen is None else get_screen(screen, layer)
    if found is None:
        raise ValueError(f"The screen {screen} is not showing.")
    return found.scope


vars(renpy).update(
    has_screen=lambda name: name in definitions,
    get_displayable=get_widget,
    get_displayable_properties=get_widget_properties,
    get_screen_variable=lambda name, screen=None, layer=None: scope_of(screen, layer)[name],
    set_screen_variable=lambda name, value, screen=None, layer=None: scope_of(screen, layer).update(
        {name: value}
    ),
    variant=lambda name: any(one in config.variants for one in as_list(name)),
)
