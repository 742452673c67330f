"""What each statement of the story does. `machine/messages.ts` lists them as `Operations`."""

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from ..core import compiler
from ..core.aliases import TransitionLike
from ..core.host import CallException, JumpException, ReturnException, query
from ..core.library import public, renpy
from ..core.state import config, shown, state
from ..core.stores import bind, evaluate, evaluate_arguments, lookup, named_store, shadow, variables
from ..core.text import filtered, with_percent_fields
from ..display import scene as stage
from ..display.transforms import atl_transform
from ..messages import Arguments, Atl, ImageSpec, MenuItem, ParameterList, Target
from . import audio as sound
from . import characters, interaction
from . import voice as voices
from .menus import ChoiceReturn, run_menu

IMAGE_STATEMENTS = ("scene", "show", "hide")


def label(name: str, parameters: ParameterList) -> None:
    passed = state.passed
    state.passed = None
    state.seen_labels.add(name)
    if parameters is not None or passed:
        bound = bind(f"The label {name}", parameters or [], *(passed or ((), {})))
        for parameter, value in bound.items():
            shadow(parameter)
            variables[parameter] = value
    for callback in (
        *([config.label_callback] if config.label_callback else ()),
        *config.label_callbacks,
    ):
        callback(name, True)


def unless(condition: str) -> int | None:
    return None if evaluate(condition) else 0


def name_of(target: Target) -> Any:
    if "name" in target:
        return target["name"]
    name = evaluate(target["expression"])
    return (
        (target["scope"] or "") + name if isinstance(name, str) and name.startswith(".") else name
    )


def jump(target: Target) -> None:
    raise JumpException(name_of(target))


def call(target: Target, passed: Arguments) -> None:
    raise CallException(name_of(target), *evaluate_arguments(passed))


def leave(value: str | None) -> None:
    raise ReturnException(value and evaluate(value))


def set_window(is_shown: bool, effect: TransitionLike) -> None:
    if variables.get("_window") == is_shown:
        return
    if effect is not None:
        interaction.with_statement(None)
    variables["_window"] = is_shown
    if effect is not None:
        interaction.with_statement(effect)


@public
def _window_show(trans: TransitionLike | Literal[False] = False, auto: bool = False) -> None:
    set_window(True, config.window_show_transition if trans is False else trans)


@public
def _window_hide(trans: TransitionLike | Literal[False] = False, auto: bool = False) -> None:
    set_window(False, config.window_hide_transition if trans is False else trans)


def starting(statement: str) -> None:
    """With `window auto`, some statements bring up the textbox or take it away."""
    shown.statement = statement
    if shown.has_new_images and statement not in IMAGE_STATEMENTS:
        shown.has_new_images = False
        if statement != "with" and not statement.startswith("window"):
            interaction.with_statement(variables.get("_scene_show_hide_transition"))
    elif statement in IMAGE_STATEMENTS and variables.get("_scene_show_hide_transition"):
        shown.has_new_images = not state.context._menu
    for callback in config.statement_callbacks:
        callback(statement)
    if variables.get("_window_auto") and statement in config.window_auto_hide:
        set_window(False, config.window_hide_transition)
    elif variables.get("_window_auto") and statement in config.window_auto_show:
        set_window(True, config.window_show_transition)


def say(
    who: str | None,
    what: str,
    attributes: Sequence[str],
    temporary: Sequence[str],
    interact: bool,
    passed: Arguments,
    effect: str | None,
) -> None:
    speaker = characters.eval_who(who)
    what = filtered(what)
    starting(getattr(speaker, "statement_name", None) or "say")
    args, kwargs = evaluate_arguments(passed)
    if speaker is not characters.extend:
        variables.update(_last_say_who=who, _last_say_what=what)
    if effect:
        interaction.transition(evaluate(effect))
    state.say_attributes = (attributes, temporary)
    renpy.say(speaker, what, *args, **{"interact": interact, **kwargs})
    state.say_attributes = ((), ())


def menu(
    items: Sequence[MenuItem], chosen_set: str | None, passed: Arguments, effect: str | None
) -> int | None:
    has_caption = any(not has_block for _, _, has_block, _ in items)
    has_prompt = has_caption or renpy.get_screen(["say", "nvl"])
    starting("menu-with-caption" if has_prompt else "menu")
    args, kwargs = evaluate_arguments(passed)
    if config.menu_arguments_callback:
        args, kwargs = config.menu_arguments_callback(*args, **kwargs)
    is_nvl = kwargs.pop("nvl", False)
    used = evaluate(chosen_set or "None")
    location = query("here")
    offered: list[tuple[str, ChoiceReturn | None]] = []
    for index, (text, condition, has_block, choice_arguments) in enumerate(items):
        caption = with_percent_fields(filtered(text) if config.use_menu_text_filter else text)
        holds = bool(evaluate(condition or "True"))
        if (used and caption in used) or not (
            holds or (has_block and config.menu_include_disabled)
        ):
            continue
        choice = (
            ChoiceReturn(caption, index, location, holds, *evaluate_arguments(choice_arguments))
            if has_block
            else None
        )
        if choice:
            vars(choice)["index"] = index
        offered.append((caption, choice))
    if effect:
        interaction.transition(evaluate(effect))
    state.menu_arguments = (args, kwargs)
    picked = run_menu(offered, is_nvl)
    state.menu_arguments = (None, None)
    picked = picked.value if isinstance(picked, ChoiceReturn) else picked
    if picked is not None and used is not None:
        caption = next(text for text, choice in offered if choice and choice.value == picked)
        used.append(caption) if isinstance(used, list) else used.add(caption)
    return None if picked is None else int(picked)


def transition(source: str) -> None:
    starting("with")
    interaction.with_statement(evaluate(source))


def expression_name(source: str, value: object) -> tuple[str, ...]:
    """Since 8.4 a string is an image's name. Before, the expression's own text was the tag.

    For a game of no known release, a string counts as a name only if an image has that name.
    """
    is_old = vars(config).get("old_show_expression")
    if is_old is None and config.script_version:
        is_old = tuple(config.script_version) < (8, 4)
    if is_old or not isinstance(value, str) or (is_old is None and not renpy.has_image(value)):
        return (source,)
    return tuple(value.split())


def show(spec: ImageSpec, atl: Atl | None) -> None:
    starting("show")
    show_image(spec, atl)


def show_image(spec: ImageSpec, atl: Atl | None) -> None:
    name = tuple(spec["name"])
    what = None
    if spec["expression"]:
        what = evaluate(spec["expression"])
        name = expression_name(spec["expression"], None if spec["alias"] else what)
        is_named = isinstance(what, str) and name == tuple(what.split()) and renpy.has_image(what)
        what = what if is_named else renpy.displayable(what)
    at = [evaluate(source) for source in spec["at"]]
    zorder = evaluate(spec["zorder"]) if spec["zorder"] else None
    (config.show or stage.show)(
        name,
        at_list=at,
        layer=spec["layer"],
        what=what,
        zorder=zorder,
        tag=spec["alias"],
        behind=spec["behind"],
        atl=atl,
    )


def scene(spec: ImageSpec | None, layer: str | None, atl: Atl | None) -> None:
    starting("scene")
    (config.scene or stage.scene)(layer or (spec and spec["layer"]) or "master")
    if spec:
        show_image({**spec, "layer": spec["layer"] or layer}, atl)


def hide(spec: ImageSpec) -> None:
    starting("hide")
    name = spec["alias"] or tuple(spec["name"])
    if not name and (source := spec["expression"]):
        value = evaluate(source)
        name = value if isinstance(value, tuple) else expression_name(source, value)
    (config.hide or stage.hide)(name, spec["layer"])


def camera(keyword: str, layer: str | None, at: Sequence[str], atl: Atl | None) -> None:
    stage.show_layer_at(
        [*map(evaluate, at), *([atl_transform(atl)] if atl else ())],
        layer or "master",
        camera=keyword == "camera",
    )


def audio(action: str, channel: str, file: str | None, clauses: Mapping[str, str | None]) -> None:
    given = {name: True if source is None else evaluate(source) for name, source in clauses.items()}
    channel = str(given.pop("channel", channel))
    if action == "stop" or file is None:
        return sound.stop(channel, given.get("fadeout"))
    try:
        names = evaluate(file, vars(named_store("audio")))
    except NameError:
        names = file
    options = {
        "loop": False if given.get("noloop") else given.get("loop"),
        "fadein": given.get("fadein", 0),
        "relative_volume": given.get("volume", 1.0),
    }
    if action == "queue":
        return sound.queue(names, channel, **options)
    sound.play(
        names,
        channel,
        fadeout=given.get("fadeout"),
        if_changed=given.get("if_changed", False),
        **options,
    )


def voice(file: str | None) -> None:
    if file is None:
        voices.voice_sustain()
    else:
        voices.voice(evaluate(file, vars(named_store("audio"))))


def pause(seconds: str | None) -> None:
    starting("pause")
    interaction.pause(evaluate(seconds or "None"))


def window(action: str, value: str | None) -> None:
    starting(f"window {action.split()[0]}")
    variables["_window_auto"] = action.startswith("auto") and (
        action != "auto" or value is None or bool(evaluate(value))
    )
    if action != "auto":
        is_shown = action.endswith("show")
        usual = config.window_show_transition if is_shown else config.window_hide_transition
        set_window(is_shown, evaluate(value) if value else usual)


def nvl(action: str, value: str | None) -> None:
    if action == "clear":
        lookup("nvl_clear")()
    else:
        lookup(f"nvl_{action}")(value and evaluate(value))


def use_screen(
    action: str, name_source: str, passed: Arguments, clauses: Mapping[str, str | None]
) -> None:
    name = evaluate(name_source)
    args, kwargs = evaluate_arguments(passed)
    effect = evaluate(clauses.get("with") or "None")
    kwargs |= {
        keyword: clauses[word]
        for word, keyword in (("onlayer", "_layer"), ("as", "_tag"))
        if word in clauses
    }
    if zorder := clauses.get("zorder"):
        kwargs["_zorder"] = evaluate(zorder)
    starting(f"{action} screen")
    if action == "call":
        if effect:
            interaction.transition(effect)
        variables["_return"] = renpy.call_screen(name, *args, **kwargs)
        return
    if effect:
        interaction.with_statement(None)
    if action == "show":
        renpy.show_screen(name, *args, **kwargs)
    else:
        renpy.hide_screen(name, kwargs.get("_layer"))
    if effect:
        interaction.with_statement(effect)


def python(code: str, section: str, line: int, store: str | None, hide: bool) -> None:
    exec(
        compiler.block(code, section, line, hide), vars(named_store(store)) if store else variables
    )
    for callback in () if state.loading else config.python_callbacks:
        callback()


def invalid(message: str) -> None:
    raise SyntaxError(message)
