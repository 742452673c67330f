"""The actions that steer the story, its screens, its menus and its sound."""

from typing import Any

from ..core.host import tell
from ..core.library import api, library, nothing, public, renpy
from ..core.state import config, preferences, shown, state
from ..core.stores import named_store, variables
from .behavior import Action, Doing, is_selected, is_sensitive, run
from .screen import Current, get_screen, hide_screen, show_screen


@public
def Jump(label: str) -> Action:
    return Doing(lambda: renpy.jump(label))


@public
def Call(label: str, *args: Any, **kwargs: Any) -> Action:
    return Doing(lambda: renpy.call(label, *args, **kwargs))


@public
def NullAction() -> Action:
    return Action()


@public
def Return(value: Any = None) -> Action:
    def give() -> Any:
        if state.context._main_menu and value is None:
            return ShowMenu("main_menu")()
        return True if value is None else value

    return Doing(give)


def with_effect(effect: Any) -> None:
    if effect is not None:
        renpy.transition(effect)


@public
class Show(Action):
    def __init__(self, screen: str, transition: Any = None, *args: Any, **kwargs: Any) -> None:
        self.screen, self.transition, self.args, self.kwargs = screen, transition, args, kwargs

    def __call__(self) -> None:
        show_screen(self.screen, *self.args, **self.kwargs)
        with_effect(self.transition)

    def get_selected(self) -> bool:
        return get_screen(self.screen) is not None


@public
def ShowTransient(screen: str, transition: Any = None, *args: Any, **kwargs: Any) -> Action:
    return Show(screen, transition, *args, _transient=True, **kwargs)


@public
class ToggleScreen(Show):
    def __call__(self) -> None:
        Hide(self.screen, self.transition)() if self.get_selected() else super().__call__()


@public
def Hide(
    screen: str | None = None, transition: Any = None, _layer: str | None = None, **_options: Any
) -> Action:
    def hide() -> None:
        hide_screen(screen or (Current.screen.tag if Current.screen else ""), _layer)
        with_effect(transition)

    return Doing(hide)


@public
def Function(callable: Any, *args: Any, _update_screens: bool = True, **kwargs: Any) -> Action:
    return Doing(lambda: callable(*args, **kwargs))


@public
def If(expression: Any, true: Any = None, false: Any = None) -> Any:
    return true if expression else false


@public
def InvertSelected(action: Any) -> Action:
    return Doing(lambda: run(action), lambda: is_sensitive(action), lambda: not is_selected(action))


@public
def ShowMenu(
    screen: str | None = None, *args: Any, _transition: Any = None, **kwargs: Any
) -> Action:
    def named() -> Any:
        name = screen or variables.get("_game_menu_screen")
        return name and (
            name
            if renpy.has_screen(name) or renpy.has_label(name)
            else name.removesuffix("_screen")
        )

    def show() -> None:
        if not state.context._menu:
            renpy.call_in_new_context("_game_menu", named(), args, kwargs)
        elif renpy.has_screen(named()):
            Show(
                named(), _transition or config.intra_transition, *args, _transient=True, **kwargs
            )()
        else:
            renpy.jump(named())

    def is_open() -> bool:
        found = get_screen(named())
        return bool(found and found.name == named())

    return Doing(
        show,
        lambda: (
            bool(named())
            and not (named() == "save" and (state.context._main_menu or variables["_in_replay"]))
        ),
        is_open,
    )


@public
def Start(label: str = "start") -> Action:
    return Doing(lambda: renpy.jump_out_of_context(label))


@public
def Confirm(prompt: str, yes: Any, no: Any = None, confirm_selected: bool = False) -> Action:
    def ask() -> Any:
        if is_selected(yes) and not confirm_selected:
            return run(yes)
        name = "yesno_prompt" if renpy.has_screen("yesno_prompt") else "confirm"
        leave = Hide(name, config.exit_yesno_transition)
        show_screen(name, message=prompt, yes_action=[leave, yes], no_action=[leave, no])
        with_effect(config.enter_yesno_transition)
        return None

    return Doing(ask, lambda: yes is not None and is_sensitive(yes), lambda: is_selected(yes))


def confirmed(is_asked: Any, question: str, action: Action) -> Action:
    return Confirm(getattr(named_store("gui"), question), action) if is_asked else action


@public
def MainMenu(confirm: bool = True, save: bool = True) -> Action:
    return confirmed(
        confirm, "MAIN_MENU", Doing(renpy.full_restart, lambda: not state.context._main_menu)
    )


@public
def Quit(confirm: Any = None) -> Action:
    return confirmed(
        not state.context._main_menu if confirm is None else confirm, "QUIT", Doing(renpy.quit)
    )


@public
def Replay(label: str, scope: Any = None, locked: Any = None) -> Action:
    return Doing(
        lambda: renpy.call_replay(label, scope),
        lambda: renpy.seen_label(label) if locked is None else not locked,
    )


@public
def EndReplay(confirm: bool = True) -> Action:
    return confirmed(
        confirm, "END_REPLAY", Doing(renpy.end_replay, lambda: bool(variables["_in_replay"]))
    )


@api
def can_rollback() -> bool:
    return bool(
        config.rollback_enabled
        and variables.get("_rollback")
        and shown.events > shown.rollback_floor
    )


@api
def block_rollback(purge: bool = False) -> None:
    shown.rollback_floor = shown.events


@public
def Rollback(*_args: Any, **_kwargs: Any) -> Action:
    return Doing(lambda: tell("rollback"), can_rollback)


@public
def Skip(fast: bool = False, confirm: bool = False) -> Action:
    return Doing(
        lambda: tell("skip") or state.context._menu or None,
        lambda: config.allow_skipping and not state.context._main_menu,
    )


@api
def notify(message: Any) -> None:
    show_screen("notify", message=message) if config.notify in (None, notify) else config.notify(
        message
    )


@public
def Play(channel: str, file: Any, selected: Any = None, **options: Any) -> Action:
    return Doing(
        lambda: renpy.music.play(file, channel, **options),
        None,
        lambda: renpy.music.get_playing(channel) == file if selected is None else selected,
    )


@public
def PauseAudio(channel: str, value: Any = True) -> Action:
    def is_paused() -> bool:
        return renpy.music.get_pause(channel)

    return Doing(
        lambda: renpy.music.set_pause(not is_paused() if value == "toggle" else value, channel),
        None,
        lambda: is_paused() == bool(value),
    )


@public
def SetMute(mixer: Any, mute: bool) -> Action:
    mixers = [mixer] if isinstance(mixer, str) else mixer
    return Doing(
        lambda: preferences.mute.update(dict.fromkeys(mixers, mute)),
        None,
        lambda: all(preferences.get_mute(one) == mute for one in mixers),
    )


@public
def ToggleMute(mixer: Any) -> Action:
    is_muted = SetMute(mixer, True).get_selected
    return Doing(lambda: SetMute(mixer, not is_muted())(), None, is_muted)


@public
class Tooltip:
    def __init__(self, default: Any) -> None:
        self.value = self.default = default

    def Action(self, value: Any) -> Any:
        action = Doing(lambda: setattr(self, "value", value))
        vars(action)["unhovered"] = lambda: setattr(self, "value", self.default)
        return action

    action = Action


library.update(
    Notify=lambda message: Function(notify, message),
    With=lambda transition: Function(with_effect, transition),
    Queue=lambda channel, file, **options: Function(renpy.music.queue, file, channel, **options),
    Stop=lambda channel, **options: Function(renpy.music.stop, channel, **options),
    SetMixer=lambda mixer, volume: Doing(
        lambda: preferences.set_volume(mixer, volume),
        None,
        lambda: preferences.get_volume(mixer) == volume,
    ),
    Language=lambda language: Doing(
        lambda: renpy.change_language(language), None, lambda: preferences.language == language
    ),
    RollForward=lambda: Function(tell, "roll_forward"),
    HideInterface=lambda: Function(tell, "hide_interface"),
    Scroll=lambda id, direction, *_args, **_kwargs: Doing(
        lambda: tell("scroll", [f"{Current.screen and Current.screen.serial}:{id}", direction])
    ),
    RestartStatement=NullAction,
    toggle_skipping=nothing,
    RollbackToIdentifier=lambda identifier: Doing(
        lambda: tell("rollback", identifier),
        lambda: can_rollback() and (identifier or 0) > shown.rollback_floor,
    ),
)
vars(renpy).update(
    display_notify=lambda message: show_screen("notify", message=message),
    fix_rollback=block_rollback,
    rollback=lambda *_args, **_kwargs: tell("rollback"),
    game_menu=lambda screen=None: ShowMenu(screen)(),
    confirm=lambda message: renpy.call_screen(
        "confirm", message=message, yes_action=Return(True), no_action=Return(False)
    ),
)
