"""Tells from a screen's text whether anything in it could change how the story goes."""

import ast
import functools

from ..messages import WidgetScreenStatement
from .behavior import CallbackAction
from .language import Body, definitions
from .widgets import registered_screens

# Actions that only change what is seen or heard, or that leave the playthrough.
IDLE_ACTIONS = set(
    """NullAction Rollback RollForward RollbackToIdentifier Skip HideInterface Preference
    StylePreference Language QuickSave QuickLoad FileAction FileSave FileLoad FileDelete FilePage
    FilePageNext FilePagePrevious FileTakeScreenshot Screenshot OpenURL OpenDirectory Help Quit
    MainMenu CopyToClipboard Notify With Play Queue Stop PauseAudio SetMute ToggleMute SetMixer
    VoiceReplay Scroll SelectedIf SensitiveIf FilePageNameInputValue XScrollValue YScrollValue
    AnimatedValue StaticValue MixerValue""".split()
)
LEAVING_ACTIONS = {"MainMenu", "Quit"}
STANDARD_MENUS = {"save", "load", "preferences", "history", "help", "about", "text_history"}
# The engine shows these by itself, and they go away by themselves.
PASSING_SCREENS = {
    "notify",
    "skip_indicator",
    "ctc",
    "_ctc",
    "_dismiss_guard",
    "_auto_choice",
    "_underlay",
}
ACTING_PROPERTIES = {"action", "clicked", "alternate", "changed", "released", "dragged", "dropped"}
VALUE_WIDGETS = {"input", "bar", "vbar", "hotbar"}


def is_idle(node: ast.expr, in_title: bool) -> bool:
    if isinstance(node, (ast.List, ast.Tuple)):
        return all(is_idle(one, in_title) for one in node.elts)
    if not isinstance(node, ast.Call) or not isinstance(node.func, ast.Name):
        return isinstance(node, ast.Constant)
    if node.func.id == "ShowMenu":
        # A game's own settings are among its preferences, and are tried before it starts.
        menus = STANDARD_MENUS - {"preferences"} if in_title else STANDARD_MENUS
        return all(isinstance(one, ast.Constant) and one.value in menus for one in node.args)
    return node.func.id in IDLE_ACTIONS


@functools.cache
def is_idle_source(source: str, in_title: bool) -> bool:
    try:
        return is_idle(ast.parse(f"({source}\n)", mode="eval").body, in_title)
    except SyntaxError:
        return False


def is_leaving_action(action: object) -> bool:
    """For a widget whose text has several actions, as under `if`: the one that it has now."""
    origin = getattr(action, "origin", None) if type(action) is CallbackAction else None
    return origin is not None and origin[0].__name__ in LEAVING_ACTIONS


def actions_in(body: Body, has_value: bool) -> list[str]:
    found: list[str] = []
    for item in body:
        if item["kind"] == "if":
            found += [one for _, block in item["branches"] for one in actions_in(block, has_value)]
        elif item["kind"] == "property":
            if item["name"] in ACTING_PROPERTIES or (has_value and item["name"] == "value"):
                found.append(item["value"])
    return found


def widget_may_act(item: WidgetScreenStatement, in_title: bool = False) -> bool:
    actions = actions_in(item["body"], item["name"] in VALUE_WIDGETS)
    if item["name"] == "drag" or (item["name"] == "input" and not actions):
        return True
    return not all(is_idle_source(source, in_title) for source in actions)


def has_actions(body: Body) -> bool:
    """Whether a widget of its own, other than a text field, may act."""
    return any(
        (item["kind"] == "widget" and item["name"] != "input" and widget_may_act(item))
        or ("body" in item and has_actions(item["body"]))
        or (item["kind"] == "if" and any(has_actions(own) for _, own in item["branches"]))
        for item in body
    )


def body_may_act(body: Body, entered: set[str]) -> bool:
    for item in body:
        if item["kind"] == "widget":
            used = registered_screens.get(item["name"])
            if widget_may_act(item) or (used and screen_may_act(used, entered)):
                return True
        if item["kind"] == "use" and screen_may_act(item["screen"].strip("\"'"), entered):
            return True
        if "body" in item and body_may_act(item["body"], entered):
            return True
        if item["kind"] == "if" and any(body_may_act(own, entered) for _, own in item["branches"]):
            return True
    return False


def screen_may_act(name: str, entered: set[str]) -> bool:
    if name in entered or name in PASSING_SCREENS:
        return False
    entered.add(name)
    return name not in definitions or body_may_act(definitions[name].body, entered)


@functools.cache
def may_act(name: str) -> bool:
    return screen_may_act(name, set())
