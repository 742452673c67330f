"""Ren'Py 6's preferences: columns of entries, to which a game adds its own."""

from collections.abc import Iterable
from typing import Any

from ...core.library import library, public
from ...core.state import config, preferences
from ...core.stores import evaluate
from ...display.styles import named
from ..actions import Play, ShowMenu, Skip
from ..behavior import is_selected
from ..bindings import field as bound
from ..data_actions import setting
from ..values import BoundValue, MixerValue
from .menus import draw_page, maps
from .parts import button, label, ui


class Entry:
    """`choices` have a caption, an action and a condition, which is Python source."""

    def __init__(
        self,
        name: str,
        choices: Iterable[tuple[str, Any, str | None]] = (),
        slider: BoundValue | Any = None,
        condition: str = "True",
    ) -> None:
        self.name = name
        self.choices = list(choices)
        self.slider = slider
        self.condition = condition
        config.all_preferences[name] = self

    def actions(self) -> dict[str, Any]:
        if not evaluate(self.condition):
            return {}
        found = {text: action for text, action, test in self.choices if evaluate(test or "True")}
        return {self.name: self.slider, **found} if self.slider else found

    def render(self) -> None:
        if not (actions := self.actions()):
            return
        ui.window(style=named("prefs_pref_frame")[self.name])
        ui.vbox(style=named("prefs_pref_box")[self.name])
        if self.slider or self.name not in actions:
            label(self.name, "prefs")
        for caption, action in actions.items():
            if action is self.slider:
                ui.bar(value=action, style=named("prefs_slider")[self.name], alt=self.name)
            else:
                button(caption, "prefs", is_selected(action), clicked=action)
        ui.close()


@public
def _Preference(
    name: str,
    field: str,
    values: Iterable[tuple[str, object, str | None]],
    base: object = preferences,
) -> Entry:
    binding = bound(base, field)
    return Entry(name, [(text, setting(binding, value), test) for text, value, test in values])


@public
def _SliderPreference(
    name: str, field: str, range: float, enable: str = "True", base: object = preferences
) -> Entry:
    return Entry(name, (), BoundValue(bound(base, field), range, max_is_zero=True), enable)


@public
def _VolumePreference(
    name: str, mixer: str, enable: str = "True", sound: str = "None", channel: str = "sound"
) -> Entry:
    test = ("Test", lambda: Play(channel, evaluate(sound))(), sound)
    return Entry(name, [test], MixerValue(mixer), enable)


@public
def _JumpPreference(name: str, target: str, condition: str = "True", show: str = "True") -> Entry:
    return Entry(name, [(name, ShowMenu(target), condition)], None, show)


@public
def _remove_preference(name: str) -> None:
    for column in config.preferences.values():
        column[:] = [entry for entry in column if entry.name != name]


def switch(name: str, field: str, off: str, on: str, condition: str | None) -> Entry:
    return _Preference(name, field, [(off, False, condition), (on, True, condition)])


def fill_columns(*columns: str) -> None:
    """The usual entries come in three groups, and go to the columns that are named for each."""
    skips = "config.allow_skipping and config.has_skipping"
    asks = "config.allow_skipping and config.has_skip_after_choice"
    effects = [("All", 2, "config.has_transitions"), ("None", 0, "config.has_transitions")]
    groups = [
        [
            switch("Display", "fullscreen", "Window", "Fullscreen", None),
            _Preference("Transitions", "transitions", effects),
            _SliderPreference("Text Speed", "text_cps", 150, "config.has_cps"),
            # The preview has no joystick, but games move and remove this entry.
            Entry("Joystick..."),
        ],
        [
            switch("Skip", "skip_unseen", "Seen Messages", "All Messages", skips),
            Entry("Begin Skipping", [("Begin Skipping", Skip(), skips)]),
            switch("After Choices", "skip_after_choices", "Stop Skipping", "Keep Skipping", asks),
            _SliderPreference("Auto-Forward Time", "afm_time", 40, "config.has_afm"),
        ],
        [
            _VolumePreference("Music Volume", "music", "config.has_music"),
            _VolumePreference("Sound Volume", "sfx", "config.has_sound", "config.sample_sound"),
            _VolumePreference(
                "Voice Volume", "voice", "config.has_voice", "config.sample_voice", "voice"
            ),
        ],
    ]
    for column, entries in zip(columns, groups):
        config.preferences[column].extend(entries)


def draw() -> None:
    if own := maps.get("preferences"):
        actions = {}
        for entry in config.all_preferences.values():
            for caption, action in entry.actions().items():
                is_test = caption == "Test"
                actions[entry.name.replace("Volume", "Test") if is_test else caption] = action
        return draw_page(own, "preferences", actions)
    library["layout"].navigation("preferences")
    ui.window(style="prefs_frame")
    ui.fixed()
    for style, entries in config.preferences.items():
        ui.vbox(style=style)
        for entry in entries:
            entry.render()
        ui.close()
    ui.close()
