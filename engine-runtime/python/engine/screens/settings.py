"""`Preference`, which gives the action or the bar's value for one of the player's settings."""

import copy
from typing import Any

from ..core.host import send
from ..core.library import api, public, renpy
from ..core.state import preferences
from ..display.styles import StyleLike, name_of, named
from ..story.languages import Setups
from .actions import SetMute, Skip, ToggleMute
from .behavior import Action, CallbackAction
from .bindings import field
from .data_actions import setting, toggling
from .values import BoundValue, MixerValue

OFF_WORDS = ("disable", "hide", "seen", "stop", "none", "window", "any window")
SWITCHES = {
    "skip": "skip_unseen",
    "after choices": "skip_after_choices",
    "auto-forward": "afm_enable",
    "display": "fullscreen",
    "auto-forward after click": "afm_after_click",
    "wait for voice": "wait_voice",
    "automatic move": "mouse_move",
}
BARS = {
    "text speed": ("text_cps", 200, True),
    "auto-forward time": ("afm_time", 30.0, True),
    "font size": ("font_size", 2.0, False),
}


# As the game's own start-up left them.
first_preferences: dict[str, Any] = {}


def reset_preferences() -> None:
    language = preferences.language
    vars(preferences).clear()
    vars(preferences).update(copy.deepcopy(first_preferences), language=language)
    renpy.change_language(language, force=True)


@public
def Preference(name: str, value: Any = None, range: float | None = None) -> Any:
    name = name.lower()
    value = value.lower() if isinstance(value, str) else value
    subject, _, kind = name.removeprefix("mixer ").rpartition(" ")
    mixer = "sfx" if subject == "sound" else subject
    if name == "reset":
        return CallbackAction(reset_preferences)
    if name == "begin skipping":
        return Skip()
    if kind == "mute":
        mixers = ["music", "sfx", "voice"] if subject == "all" else mixer
        return ToggleMute(mixers) if value == "toggle" else SetMute(mixers, value == "enable")
    if kind == "volume":
        return (
            MixerValue(mixer)
            if value is None
            else CallbackAction(
                lambda: preferences.set_volume(mixer, value),
                selected=lambda: preferences.get_volume(mixer) == value,
            )
        )
    if name in BARS:
        own, most, max_is_zero = BARS[name]
        return (
            BoundValue(field(preferences, own), range or most, max_is_zero, "slider")
            if value is None
            else setting(field(preferences, own), value)
        )
    own = SWITCHES.get(name, name.replace(" ", "_"))
    vars(preferences).setdefault(own, getattr(preferences, own, None))
    binding = field(preferences, own)
    if value is None:
        return BoundValue(binding, range or 1.0, style="slider")
    if name == "transitions":
        return (
            toggling(binding, 2, 0)
            if value == "toggle"
            else setting(binding, {"all": 2, "some": 1}.get(value, 0))
        )
    if name == "rollback side":
        return setting(field(preferences, "desktop_rollback_side"), value)
    action = (
        toggling(binding)
        if value == "toggle"
        else setting(binding, isinstance(value, str) and value not in OFF_WORDS)
    )
    return (
        CallbackAction(
            lambda: action() or send("full_screen", binding.get()), selected=action.get_selected
        )
        if name == "display"
        else action
    )


# By preference and alternative, what to set in which style.
style_choices: dict[str, dict[str, list[tuple[str, str, Any]]]] = {}


@api
def get_style_preference(preference: str) -> str:
    return vars(preferences).get(f"style {preference}") or next(iter(style_choices[preference]))


def apply_style_preferences() -> None:
    for preference, alternatives in style_choices.items():
        for style, name, value in alternatives[get_style_preference(preference)]:
            named(style).add_properties({name: value})


@api
def register_style_preference(
    preference: str, alternative: str, style: StyleLike, property: str, value: object
) -> None:
    if not style_choices:
        Setups.style_preferences.append(apply_style_preferences)
    style_choices.setdefault(preference, {}).setdefault(alternative, []).append(
        (name_of(style), property, value)
    )


@api
def set_style_preference(preference: str, alternative: str) -> None:
    if alternative not in style_choices[preference]:
        raise ValueError(
            f"The style preference {preference} has no alternative named {alternative}."
        )
    setattr(preferences, f"style {preference}", alternative)
    apply_style_preferences()


@public
def StylePreference(preference: str, alternative: str) -> Action:
    return CallbackAction(
        lambda: set_style_preference(preference, alternative),
        selected=lambda: get_style_preference(preference) == alternative,
    )
