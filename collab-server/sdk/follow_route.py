"""Runs inside the real Ren'Py: plays a route unseen, then hands the game to the player.

Every statement on the way runs as it would for a player. Only the waiting is taken out.
"""

import ast
import json
import os
import random
import sys
from collections.abc import Iterator
from typing import Any, Optional

import renpy

MOST_WAITS = 500_000
MOST_TICKS = 3000
DECISIONS = ("menu", "screen", "input")
QUIET_SETTINGS = {
    "autosave_on_choice": False,
    "autosave_on_input": False,
    "autosave_frequency": None,
}


class Astray(Exception):
    """The route cannot be followed any further. The text says why."""


def widgets_of(screen: Any) -> list[Any]:
    renpy.display.screen.updated_screens.clear()
    screen.update()
    widgets: list[Any] = []
    screen.visit_all(widgets.append)
    return widgets


def in_screen(screen: Any, function: Any, *arguments: Any) -> Any:
    renpy.display.screen.push_current_screen(screen)
    try:
        return function(*arguments)
    finally:
        renpy.display.screen.pop_current_screen()


def buttons_of(screen: Any) -> list[Any]:
    return [
        one
        for one in widgets_of(screen)
        if isinstance(one, renpy.display.behavior.Button)
        and one.action is not None
        and in_screen(screen, one.is_sensitive)
    ]


def caption_of(button: Any) -> str:
    inner: list[Any] = []
    button.visit_all(inner.append)
    texts = [one for one in inner if isinstance(one, renpy.text.text.Text)]
    words = [part for one in texts for part in one.text if isinstance(part, str)]
    return " ".join(words) or button._get_tooltip() or "(a button with no text)"


def shown_screens() -> Iterator[Any]:
    layers = renpy.game.context().scene_lists.layers
    for layer in reversed([*renpy.config.layers, *renpy.config.top_layers]):
        for entry in reversed(layers.get(layer, ())):
            if isinstance(entry.displayable, renpy.display.screen.ScreenDisplayable):
                yield entry.displayable


def press(name: str) -> Any:
    """`name` is as the route search gives it: "screen: caption", and " (2)" for a second alike."""
    renpy.display.screen.show_overlay_screens(False)
    counts: dict[str, int] = {}
    for screen in shown_screens():
        controls = [(caption_of(one), one.action) for one in buttons_of(screen)]
        for one in widgets_of(screen):
            if isinstance(one, renpy.display.behavior.Keymap):
                controls += [(f"the key {key}", action) for key, action in one.keymap.items()]
        for caption, action in controls:
            own = f"{screen.screen_name[0]}: {caption}"
            counts[own] = counts.get(own, 0) + 1
            if name == (own if counts[own] == 1 else f"{own} ({counts[own]})"):
                return in_screen(screen, renpy.display.behavior.run, action)
    raise Astray(f'the route presses "{name}", which Ren\'Py does not show here')


def let_time_pass() -> Any:
    """Runs timers in their order, until the wait ends or other buttons are on offer."""
    ticks: dict[tuple[int, int], int] = {}
    offered = sum(len(buttons_of(screen)) for screen in shown_screens())
    for _ in range(MOST_TICKS):
        due = []
        for screen in shown_screens():
            timers = [w for w in widgets_of(screen) if isinstance(w, renpy.display.behavior.Timer)]
            for timer in timers:
                key = (id(screen), timer._location)
                if timer.repeat or key not in ticks:
                    due.append((timer.delay * (ticks.get(key, 0) + 1), key, screen, timer))
        if not due:
            return None
        _, key, screen, timer = min(due, key=lambda one: one[0])
        ticks[key] = ticks.get(key, 0) + 1
        result = in_screen(screen, renpy.display.behavior.run, timer.function)
        if result is not None or offered != sum(len(buttons_of(one)) for one in shown_screens()):
            return result
    return None


def seed(number: int) -> None:
    renpy.exports.random.reset()
    renpy.exports.random.seed(number)
    random.seed(number)


def place_now() -> dict[str, Any]:
    file, line = renpy.exports.get_filename_line()
    return {"file": file.replace("\\", "/").removeprefix("game/"), "line": line}


def is_here(place: dict[str, Any]) -> bool:
    return place_now() == {"file": place["file"], "line": place["line"]}


class Follower:
    def __init__(self, folder: str) -> None:
        with open(os.path.join(folder, "route.json"), encoding="utf-8") as file:
            self.route = json.load(file)
        self.folder = folder
        self.steps = list(self.route["steps"])
        self.has_begun = False
        self.uses_title = self.route["fromTitle"]
        self.is_done = False
        self.waits = 0
        # The type of the interaction that is about to start, and the frame that asked for it.
        self.asked: tuple[Optional[str], Any] = (None, None)
        self.interact = renpy.display.core.Interface.interact
        self.ui_interact = renpy.ui.interact
        self.settings = {name: getattr(renpy.config, name) for name in QUIET_SETTINGS}

    def install(self) -> None:
        def ui_interact(type: str = "misc", *arguments: Any, **options: Any) -> Any:
            self.asked = (type, sys._getframe(1))
            return self.ui_interact(type, *arguments, **options)

        def interact(interface: Any, *arguments: Any, **options: Any) -> Any:
            result = self.skip(interface)
            return self.interact(interface, *arguments, **options) if result is None else result

        renpy.ui.interact = ui_interact
        renpy.display.core.Interface.interact = interact
        renpy.config.statement_callbacks.append(self.on_statement)
        vars(renpy.config).update(QUIET_SETTINGS)
        seed(self.route["seed"])

    def on_statement(self, name: str) -> None:
        if self.is_done or renpy.game.context().init_phase:
            return
        label = renpy.game.context().current if name == "label" else None
        if label == "start" and not self.has_begun:
            self.begin()
        elif label == "_start" and self.has_begun:
            self.begin_again()
        if self.is_done or not (self.has_begun or self.uses_title):
            return
        if not self.steps and is_here(self.route["target"]):
            self.finish(None)
        elif self.steps and self.steps[0]["event"] == "assumption" and is_here(self.steps[0]):
            self.finish("the route rests on an assumption here, which only you can play")

    def begin(self) -> None:
        self.has_begun = True
        # An ending leads to the title screen, as it does for any player.
        os.environ.pop("RENPY_SKIP_MAIN_MENU", None)
        if not self.uses_title:
            seed(self.route["seed"])

    def begin_again(self) -> None:
        if self.steps and "again" in self.steps[0]["answer"]:
            self.uses_title = self.steps.pop(0)["answer"]["again"] == "title"
        else:
            self.finish("the story ended before it got there")

    def skip(self, interface: Any) -> Any:
        """Gives an interaction's result, or None if it is the player's to give."""
        kind, asker = self.asked
        self.asked = (None, None)
        renpy.exports.not_infinite_loop(60)
        interface.start()
        try:
            result = self.answer(kind, asker)
        except Astray as reason:
            self.finish(str(reason))
            return None
        except BaseException:
            self.clear(interface)
            raise
        self.clear(interface)
        return result

    def clear(self, interface: Any) -> None:
        interface.transition.clear()
        renpy.game.context().scene_lists.replace_transient()
        renpy.ui.reset()

    def answer(self, kind: Optional[str], asker: Any) -> Any:
        self.waits += 1
        if self.waits > MOST_WAITS:
            raise Astray("the story went on and on without getting there")
        if kind is None or kind == "with":
            return True
        if getattr(renpy.exports.context(), "_main_menu", False):
            if not self.uses_title:
                renpy.exports.jump_out_of_context("start")
            if kind == "misc":
                return self.use_title()
        event = "menu" if asker.f_code.co_name == "display_menu" else kind
        while True:
            step = self.step_for(event)
            if step is None:
                return True
            result = self.perform(step, asker.f_locals)
            if result is not None:
                return result

    def use_title(self) -> Any:
        if not (self.steps and "press" in self.steps[0]["answer"]):
            raise Astray("the title screen waits for a press that the route does not have")
        while self.steps and "press" in self.steps[0]["answer"]:
            result = press(self.steps.pop(0)["answer"]["press"])
            if result is not None:
                return result
        return True

    def step_for(self, event: Optional[str]) -> Optional[dict[str, Any]]:
        step = self.steps[0] if self.steps else None
        if event in DECISIONS:
            if step is None or step["event"] != event or not is_here(step):
                raise Astray("Ren'Py asks for a choice here that the route does not have")
        elif step is None or step["event"] not in ("say", "wait") or not is_here(step):
            return None
        elif step["passes"] > 0:
            step["passes"] -= 1
            return None
        return self.steps.pop(0)

    def perform(self, step: dict[str, Any], asker: dict[str, Any]) -> Any:
        answer = step["answer"]
        if "luck" in answer:
            return seed(answer["luck"])
        if "text" in answer:
            return answer["text"]
        if "timers" in answer:
            return let_time_pass()
        if "press" in answer and "typed" not in answer:
            return press(answer["press"])
        if "pick" not in answer:
            raise Astray("the route does something here that only you can do")
        if step["event"] == "menu":
            values = [value for _, value in asker["items"] if value is not None]
            offers = [one for one in values if getattr(one, "sensitive", True)]
        else:
            screen = renpy.display.screen.get_screen(asker["_screen_name"])
            offers = buttons_of(screen) if screen else []
        if len(offers) != step["offered"]:
            raise Astray(
                f"Ren'Py offers {len(offers)} choices here, and the preview {step['offered']}"
            )
        picked = offers[answer["pick"]]
        if step["event"] == "screen":
            return in_screen(screen, renpy.display.behavior.run, picked.action)
        return (
            picked()
            if isinstance(picked, renpy.ui.ChoiceReturn)
            else getattr(picked, "value", picked)
        )

    def finish(self, obstacle: Optional[str]) -> None:
        self.is_done = True
        renpy.ui.interact = self.ui_interact
        renpy.display.core.Interface.interact = self.interact
        vars(renpy.config).update(self.settings)
        for channel in ("sound", "voice"):
            renpy.audio.music.stop(channel=channel)
        variables, differing = ({}, []) if obstacle else self.compare_variables()
        report = {
            **place_now(),
            "obstacle": obstacle,
            "variables": variables,
            "differing": differing,
        }
        path = os.path.join(self.folder, "arrival.json")
        with open(f"{path}.new", "w", encoding="utf-8") as file:
            json.dump(report, file)
        os.replace(f"{path}.new", path)

    def compare_variables(self) -> tuple[dict[str, str], list[str]]:
        variables, differing = {}, []
        for name, source in self.route["variables"].items():
            value = renpy.store
            for part in name.split("."):
                value = getattr(value, part, None)
            variables[name] = repr(value)
            try:
                if value != ast.literal_eval(source):
                    differing.append(name)
            except (ValueError, SyntaxError):
                pass  # The preview has a value that no literal spells, such as an empty set.
        return variables, differing


# Taken out of the environment, so that a reload with Shift+R does not play the route again.
Follower(os.environ.pop("FORKLINE_ROUTE")).install()
