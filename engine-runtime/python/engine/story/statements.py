"""What each statement of the story does. The names and arguments are those of `program/compile.ts`."""

from typing import Any

from ..core import compiler
from ..core.host import CallException, JumpException, ReturnException, query
from ..core.library import renpy
from ..core.state import config, shown, state
from ..core.stores import bind, evaluate, evaluate_arguments, lookup, named_store, shadow, variables
from ..core.text import with_percent_fields
from ..display import scene as stage
from ..display.transforms import atl_transform
from . import audio as sound
from . import characters, interaction
from . import voice as voices
from .menus import ChoiceReturn, run_menu


def label(name: str, parameters: Any) -> None:
    passed, state.passed = state.passed, None
    state.seen_labels.add(name)
    if parameters is not None or passed:
        for own, value in bind(
            f"The label {name}", parameters or [], *(passed or ((), {}))
        ).items():
            shadow(own)
            variables[own] = value
    for callback in (
        *([config.label_callback] if config.label_callback else ()),
        *config.label_callbacks,
    ):
        callback(name, True)


def unless(condition: str) -> int | None:
    return None if evaluate(condition) else 0


def name_of(target: Any) -> Any:
    if "name" in target:
        return target["name"]
    name = evaluate(target["expression"])
    return (
        (target["scope"] or "") + name if isinstance(name, str) and name.startswith(".") else name
    )


def jump(target: Any) -> None:
    raise JumpException(name_of(target))


def call(target: Any, passed: Any) -> None:
    raise CallException(name_of(target), *evaluate_arguments(passed))


def leave(value: str | None) -> None:
    raise ReturnException(value and evaluate(value))


def set_window(is_shown: bool, effect: Any) -> None:
    if variables.get("_window") == is_shown:
        return
    if effect is not None:
        interaction.with_statement(None)
    variables["_window"] = is_shown
    if effect is not None:
        interaction.with_statement(effect)


def starting(statement: str) -> None:
    """With `window auto`, some statements bring up the textbox or take it away."""
    shown.statement = statement
    for callback in config.statement_callbacks:
        callback(statement)
    if variables.get("_window_auto") and statement in config.window_auto_hide:
        set_window(False, config.window_hide_transition)
    elif variables.get("_window_auto") and statement in config.window_auto_show:
        set_window(True, config.window_show_transition)


def filtered(text: str) -> str:
    for change in (
        *([config.say_menu_text_filter] if config.say_menu_text_filter else ()),
        *config.say_menu_text_filters,
    ):
        text = change(text)
    return text


def say(
    who: str | None,
    what: str,
    attributes: Any,
    temporary: Any,
    interact: bool,
    passed: Any,
    effect: str | None,
) -> None:
    speaker, what = characters.eval_who(who), filtered(what)
    starting(getattr(speaker, "statement_name", None) or "say")
    args, kwargs = evaluate_arguments(passed)
    if speaker is not characters.extend:
        variables.update(_last_say_who=who, _last_say_what=what)
    if effect:
        interaction.transition(evaluate(effect))
    state.say_attributes = (attributes, temporary)
    renpy.say(speaker, what, *args, **{"interact": interact, **kwargs})
    state.say_attributes = ((), ())


def menu(items: Any, chosen_set: str | None, passed: Any, effect: str | None) -> int | None:
    has_caption = any(not has_block for _, _, has_block, _ in items) or renpy.get_screen(
        ["say", "nvl"]
    )
    starting("menu-with-caption" if has_caption else "menu")
    args, kwargs = evaluate_arguments(passed)
    if config.menu_arguments_callback:
        args, kwargs = config.menu_arguments_callback(*args, **kwargs)
    is_nvl, used, location = kwargs.pop("nvl", False), evaluate(chosen_set or "None"), query("here")
    offered: list[tuple[str, Any]] = []
    for index, (text, condition, has_block, own) in enumerate(items):
        caption, holds = with_percent_fields(filtered(text)), bool(evaluate(condition or "True"))
        if (used and caption in used) or not (
            holds or (has_block and config.menu_include_disabled)
        ):
            continue
        choice = (
            ChoiceReturn(caption, index, location, holds, *evaluate_arguments(own))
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
    interaction.with_statement(evaluate(source))


def show(spec: Any, atl: Any) -> None:
    name, what = tuple(spec["name"]), None
    if spec["expression"]:
        what = evaluate(spec["expression"])
        name = (
            (spec["expression"],)
            if not isinstance(what, str) or spec["alias"]
            else tuple(what.split())
        )
        what = what if isinstance(what, str) and renpy.has_image(what) else renpy.displayable(what)
    at, zorder = [evaluate(one) for one in spec["at"]], spec["zorder"] and evaluate(spec["zorder"])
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


def scene(spec: Any, layer: str | None, atl: Any) -> None:
    starting("scene")
    (config.scene or stage.scene)(layer or (spec and spec["layer"]) or "master")
    if spec:
        show({**spec, "layer": spec["layer"] or layer}, atl)


def hide(spec: Any) -> None:
    name = spec["alias"] or tuple(spec["name"]) or evaluate(spec["expression"])
    (config.hide or stage.hide)(
        name if isinstance(name, (str, tuple)) else spec["expression"], spec["layer"]
    )


def camera(keyword: str, layer: str | None, at: list[str], atl: Any) -> None:
    stage.show_layer_at(
        [*map(evaluate, at), *([atl_transform(atl)] if atl else ())],
        layer or "master",
        camera=keyword == "camera",
    )


def audio(action: str, channel: str, file: str | None, clauses: dict[str, str | None]) -> None:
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
    voices.voice_sustain() if file is None else voices.voice(
        evaluate(file, vars(named_store("audio")))
    )


def pause(seconds: str | None) -> None:
    starting("pause")
    interaction.pause(evaluate(seconds or "None"))


def window(action: str, value: str | None) -> None:
    variables["_window_auto"] = action.startswith("auto") and (
        action != "auto" or value is None or bool(evaluate(value))
    )
    if action != "auto":
        is_shown = action.endswith("show")
        set_window(
            is_shown,
            evaluate(value)
            if value
            else config.window_show_transition
            if is_shown
            else config.window_hide_transition,
        )


def nvl(action: str, value: str | None) -> None:
    lookup("nvl_clear")() if action == "clear" else lookup(f"nvl_{action}")(
        value and evaluate(value)
    )


def use_screen(action: str, name_source: str, passed: Any, clauses: dict[str, str | None]) -> None:
    name, (args, kwargs) = evaluate(name_source), evaluate_arguments(passed)
    effect = evaluate(clauses.get("with") or "None")
    kwargs |= {
        own: clauses[word]
        for word, own in (("onlayer", "_layer"), ("as", "_tag"))
        if word in clauses
    }
    kwargs |= {"_zorder": evaluate(clauses["zorder"])} if clauses.get("zorder") else {}  # type: ignore
    starting(f"{action} screen")
    if action == "call":
        interaction.transition(effect) if effect else None
        variables["_return"] = renpy.call_screen(name, *args, **kwargs)
        return
    if effect:
        interaction.with_statement(None)
    renpy.show_screen(name, *args, **kwargs) if action == "show" else renpy.hide_screen(
        name, kwargs.get("_layer")
    )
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
