"""The actions that steer the story, its screens, its menus and its sound."""

from collections.abc import Sequence
from typing import Any

from ..core.aliases import ActionLike, AudioFiles, Callback, TransitionLike
from ..core.host import send, unsupported
from ..core.library import api, library, nothing, public, renpy
from ..core.state import config, preferences, shown, state
from ..core.stores import Scope, evaluate, named_store, variables
from .behavior import Action, CallbackAction, is_selected, is_sensitive, run
from .screen import Current, get_screen, hide_screen, is_games_screen, show_screen


@public
def Jump(label: str) -> Action:
    return CallbackAction(lambda: renpy.jump(label))


@public
def Call(label: str, *args: Any, **kwargs: Any) -> Action:
    return CallbackAction(lambda: renpy.call(label, *args, **kwargs))


@public
def CallInNewContext(label: str, *args: object, **kwargs: object) -> Action:
    def call() -> None:
        renpy.call_in_new_context(label, *args, **kwargs)

    return CallbackAction(call)


@public
def NullAction() -> Action:
    return Action()


@public
def Return(value: object = None) -> Action:
    def give() -> Any:
        if state.context._main_menu and value is None:
            return ShowMenu("main_menu")()
        return True if value is None else value

    return CallbackAction(give)


def with_effect(effect: TransitionLike) -> None:
    if effect is not None:
        renpy.transition(effect)


@public
class Show(Action):
    def __init__(
        self, screen: str, transition: TransitionLike = None, *args: Any, **kwargs: Any
    ) -> None:
        self.screen = screen
        self.transition = transition
        self.args = args
        self.kwargs = kwargs

    def __call__(self) -> None:
        show_screen(self.screen, *self.args, **self.kwargs)
        with_effect(self.transition)

    def get_selected(self) -> bool:
        return get_screen(self.screen) is not None


@public
def ShowTransient(
    screen: str, transition: TransitionLike = None, *args: Any, **kwargs: Any
) -> Action:
    return Show(screen, transition, *args, _transient=True, **kwargs)


@public
class ToggleScreen(Show):
    def __call__(self) -> None:
        Hide(self.screen, self.transition)() if self.get_selected() else super().__call__()


@public
def Hide(
    screen: str | None = None,
    transition: TransitionLike = None,
    _layer: str | None = None,
    immediately: bool = False,
) -> Action:
    def hide() -> None:
        hide_screen(screen or (Current.screen.tag if Current.screen else ""), _layer, immediately)
        with_effect(transition)

    return CallbackAction(hide)


@public
def Function(callable: Callback, *args: Any, _update_screens: bool = True, **kwargs: Any) -> Action:
    return CallbackAction(lambda: callable(*args, **kwargs))


@public
def If(expression: object, true: ActionLike = None, false: ActionLike = None) -> Any:
    return true if expression else false


@public
def InvertSelected(action: ActionLike) -> Action:
    return CallbackAction(
        lambda: run(action),
        sensitive=lambda: is_sensitive(action),
        selected=lambda: not is_selected(action),
    )


def menu_page(name: str | None) -> str | None:
    """The screen or label that a name means. The game's own come before the preview's screens."""
    if not name:
        return None
    plain = name.removesuffix("_screen")
    if is_games_screen(name):
        return name
    if is_games_screen(f"{name}_screen") and not renpy.has_label(name):
        return f"{name}_screen"
    label = next((one for one in (name, f"{plain}_screen") if renpy.has_label(one)), None)
    return label or (plain if renpy.has_screen(plain) else name)


@public
def ShowMenu(
    screen: str | None = None, *args: Any, _transition: TransitionLike = None, **kwargs: Any
) -> Action:
    def named() -> Any:
        return menu_page(screen or variables.get("_game_menu_screen"))

    def show() -> None:
        effect = _transition or config.intra_transition
        if not state.context._menu:
            renpy.call_in_new_context("_game_menu", *args, _game_menu_screen=named(), **kwargs)
        elif renpy.has_screen(named()):
            Show(named(), effect, *args, _transient=True, **kwargs)()
        else:
            with_effect(effect)
            renpy.jump(named())

    def is_open() -> bool:
        found = get_screen(named())
        return bool(found and found.name == named())

    return CallbackAction(
        show,
        sensitive=lambda: bool(named()) and evaluate(config.show_menu_enable.get(named(), "True")),
        selected=is_open,
    )


@public
def Start(label: str = "start") -> Action:
    return CallbackAction(lambda: renpy.jump_out_of_context(label))


def confirm_screen() -> str:
    has_new = config.confirm_screen and is_games_screen("confirm")
    return "yesno_prompt" if renpy.has_screen("yesno_prompt") and not has_new else "confirm"


@api
def confirm(message: str, screen: str | None = None, **kwargs: Any) -> Any:
    def ask() -> Any:
        with_effect(config.enter_yesno_transition)
        answers = {"yes_action": Return(True), "no_action": Return(False)}
        return renpy.call_screen(screen or confirm_screen(), message=message, **answers, **kwargs)

    answer = renpy.invoke_in_new_context(ask)
    with_effect(config.exit_yesno_transition)
    return answer


@public
def Confirm(
    prompt: str,
    yes: ActionLike,
    no: ActionLike = None,
    confirm_selected: bool = False,
    screen: str | None = None,
    **kwargs: Any,
) -> Action:
    def ask() -> Any:
        if is_selected(yes) and not confirm_selected:
            return run(yes)
        name = screen or confirm_screen()
        leave = Hide(name, config.exit_yesno_transition)
        show_screen(name, message=prompt, yes_action=[leave, yes], no_action=[leave, no], **kwargs)
        with_effect(config.enter_yesno_transition)
        return None

    return CallbackAction(
        ask,
        sensitive=lambda: yes is not None and is_sensitive(yes),
        selected=lambda: is_selected(yes),
    )


def confirmed(is_asked: object, question: str, action: Action) -> Action:
    return Confirm(getattr(named_store("gui"), question), action) if is_asked else action


@public
def MainMenu(confirm: bool = True, save: bool = True) -> Action:
    return confirmed(
        confirm,
        "MAIN_MENU",
        CallbackAction(
            lambda: renpy.full_restart(config.game_main_transition),
            sensitive=lambda: not state.context._main_menu,
        ),
    )


@public
def Help(help: str | None = None) -> Action:
    def show() -> None:
        wanted = help or config.help
        if not help and config.help_screen and renpy.has_screen(config.help_screen):
            ShowMenu(config.help_screen)()
        elif wanted and renpy.has_label(wanted):
            renpy.call_in_new_context(wanted)
        elif wanted:
            unsupported(f"opening {wanted}")

    return CallbackAction(show)


@api
def quit_event() -> None:
    Quit()()


@public
def Quit(confirm: bool | None = None) -> Action:
    return confirmed(
        not state.context._main_menu if confirm is None else confirm,
        "QUIT",
        CallbackAction(renpy.quit),
    )


@public
def Replay(label: str, scope: Scope | None = None, locked: bool | None = None) -> Action:
    return CallbackAction(
        lambda: renpy.call_replay(label, scope),
        sensitive=lambda: renpy.seen_label(label) if locked is None else not locked,
    )


@public
def EndReplay(confirm: bool = True) -> Action:
    return confirmed(
        confirm,
        "END_REPLAY",
        CallbackAction(renpy.end_replay, sensitive=lambda: bool(variables["_in_replay"])),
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
def Rollback(*_args: object, **_kwargs: object) -> Action:
    return CallbackAction(lambda: send("rollback", None), sensitive=can_rollback)


@public
def Skip(fast: bool = False, confirm: bool = False) -> Action:
    return CallbackAction(
        lambda: send("skip") or state.context._menu or None,
        sensitive=lambda: config.allow_skipping and not state.context._main_menu,
    )


@api
def notify(message: object) -> None:
    if config.notify in (None, notify):
        show_screen("notify", message=message)
    else:
        config.notify(message)


@public
def Play(channel: str, file: AudioFiles, selected: bool | None = None, **options: Any) -> Action:
    return CallbackAction(
        lambda: renpy.music.play(file, channel, **options),
        selected=lambda: renpy.music.get_playing(channel) == file if selected is None else selected,
    )


@public
def PauseAudio(channel: str, value: bool | str = True) -> Action:
    def is_paused() -> bool:
        return renpy.music.get_pause(channel)

    return CallbackAction(
        lambda: renpy.music.set_pause(not is_paused() if value == "toggle" else value, channel),
        selected=lambda: is_paused() == bool(value),
    )


@public
def SetMute(mixer: str | Sequence[str], mute: bool) -> Action:
    mixers = [mixer] if isinstance(mixer, str) else mixer
    return CallbackAction(
        lambda: preferences.mute.update(dict.fromkeys(mixers, mute)),
        selected=lambda: all(preferences.get_mute(one) == mute for one in mixers),
    )


@public
def ToggleMute(mixer: str | Sequence[str]) -> Action:
    is_muted = SetMute(mixer, True).get_selected
    return CallbackAction(lambda: SetMute(mixer, not is_muted())(), selected=is_muted)


@public
class Tooltip:
    def __init__(self, default: object) -> None:
        self.value = self.default = default

    def Action(self, value: object) -> Any:
        action = CallbackAction(lambda: setattr(self, "value", value))
        vars(action)["unhovered"] = lambda: setattr(self, "value", self.default)
        return action

    action = Action


library.update(
    Notify=lambda message: Function(notify, message),
    With=lambda transition: Function(with_effect, transition),
    Queue=lambda channel, file, **options: Function(renpy.music.queue, file, channel, **options),
    Stop=lambda channel, **options: Function(renpy.music.stop, channel, **options),
    SetMixer=lambda mixer, volume: CallbackAction(
        lambda: preferences.set_volume(mixer, volume),
        selected=lambda: preferences.get_volume(mixer) == volume,
    ),
    Language=lambda language: CallbackAction(
        lambda: renpy.change_language(language), selected=lambda: preferences.language == language
    ),
    RollForward=lambda: CallbackAction(lambda: send("roll_forward")),
    HideInterface=lambda: CallbackAction(lambda: send("hide_interface")),
    Scroll=lambda id, direction, *_args, **_kwargs: CallbackAction(
        lambda: send("scroll", f"{Current.screen and Current.screen.serial}:{id}", direction)
    ),
    _menu_page=menu_page,
    RestartStatement=NullAction,
    toggle_skipping=nothing,
    RollbackToIdentifier=lambda identifier: CallbackAction(
        lambda: send("rollback", identifier),
        sensitive=lambda: can_rollback() and (identifier or 0) > shown.rollback_floor,
    ),
)
vars(renpy).update(
    display_notify=lambda message: show_screen("notify", message=message),
    fix_rollback=block_rollback,
    rollback=lambda *_args, **_kwargs: send("rollback", None),
    game_menu=lambda screen=None: ShowMenu(screen)(),
)
config.notify = renpy.display_notify
