"""What each statement of the story does. `machine/messages.ts` lists them as `Operations`."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..core import compiler
from ..core.host import CallException, JumpException, ReturnException, query
from ..core.library import renpy
from ..core.state import config, preferences, shown, state
from ..core.stores import bind, evaluate, evaluate_arguments, lookup, named_store, shadow, variables
from ..core.text import filtered, with_percent_fields
from ..display import scene as stage
from ..display.transforms import as_list, atl_transform
from ..messages import Arguments, Atl, ImageSpec, MenuItem, ParameterList, Target
from . import audio as sound
from . import speakers, waits
from . import voice as voices
from .menus import ChoiceReturn, run_menu
from .window import announce, starting


def label(name: str, parameters: ParameterList) -> None:
    announce("label")
    passed = state.passed
    state.passed = None
    state.seen_labels.add(name)
    if parameters is not None or passed:
        bound = bind(f"The label {name}", parameters or [], *(passed or ((), {})))
        for parameter, value in bound.items():
            shadow(parameter)
            variables[parameter] = value
    callbacks = [*as_list(config.label_callback), *config.label_callbacks]
    was_sent_here = shown.arrival == name
    shown.arrival = None
    for callback in callbacks:
        callback(name, was_sent_here)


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
    announce("jump")
    raise JumpException(name_of(target))


def call(target: Target, passed: Arguments) -> None:
    announce("call")
    raise CallException(name_of(target), *evaluate_arguments(passed))


def leave(value: str | None) -> None:
    announce("return")
    raise ReturnException(value and evaluate(value))


def bring_in_with(source: str | None) -> None:
    if source:
        waits.transition(evaluate(source))
    elif (usual := variables.get("default_transition")) and preferences.transitions == 2:
        waits.transition(usual)


def say(
    who: str | None,
    what: str,
    attributes: Sequence[str],
    temporary: Sequence[str],
    interact: bool,
    passed: Arguments,
    effect: str | None,
) -> None:
    speaker = speakers.eval_who(who)
    starting(speakers.statement_name_of(speaker))
    what = filtered(what)
    args, kwargs = evaluate_arguments(passed)
    if speaker is not speakers.extend:
        variables.update(_last_say_who=who, _last_say_what=what)
        shown.say_arguments = (args, {"interact": interact, **kwargs})
    bring_in_with(effect)
    state.say_attributes = (attributes, temporary)
    renpy.say(speaker, what, *args, **{"interact": interact, **kwargs})
    state.say_attributes = ((), ())


def menu(
    items: Sequence[MenuItem], chosen_set: str | None, passed: Arguments, effect: str | None
) -> int | None:
    has_caption = any(text and not has_block for text, _, has_block, _ in items)
    has_prompt = has_caption or config.choice_empty_window or renpy.get_screen(["say", "nvl"])
    args, kwargs = evaluate_arguments(passed)
    is_nvl = kwargs.pop("nvl", False)
    starting("menu" + "-nvl" * bool(is_nvl) + "-with-caption" * bool(has_prompt))
    if config.menu_arguments_callback:
        args, kwargs = config.menu_arguments_callback(*args, **kwargs)
    used = evaluate(chosen_set) if chosen_set else None
    location = query("here")
    offered: list[tuple[str, ChoiceReturn | None]] = []
    for index, (text, condition, has_block, choice_arguments) in enumerate(items):
        caption = with_percent_fields(filtered(text) if config.use_menu_text_filter else text)
        holds = not condition or bool(evaluate(condition))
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
    bring_in_with(effect)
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
    waits.with_statement(evaluate(source))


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
    cleared = layer or (spec and spec["layer"])
    tag = spec and (spec["alias"] or next(iter(spec["name"]), None))
    if tag and config.scene_uses_tag_layer:
        cleared = stage.default_layer(cleared, tag)
    (config.scene or stage.scene)(cleared or "master")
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
    announce(f"{action} {channel}" if channel in ("music", "sound") else action)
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
    announce("voice sustain" if file is None else "voice")
    if file is None:
        voices.voice_sustain()
    else:
        voices.voice(evaluate(file, vars(named_store("audio"))))


def pause(seconds: str | None) -> None:
    starting("pause")
    delay = evaluate(seconds or "None")
    if delay is not None and config.pause_with_transition:
        waits.with_statement(lookup("Pause")(delay))
    else:
        waits.pause(delay)


def nvl(action: str, value: str | None) -> None:
    announce(f"nvl {action}")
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
            waits.transition(effect)
        variables["_return"] = renpy.call_screen(name, *args, **kwargs)
        return
    if effect:
        waits.with_statement(None)
    if action == "show":
        renpy.show_screen(name, *args, **kwargs)
    else:
        renpy.hide_screen(name, kwargs.get("_layer"))
    if effect:
        waits.with_statement(effect)


def python(code: str, section: str, line: int, store: str | None, hide: bool) -> None:
    if not state.loading:
        announce("python")
    exec(
        compiler.block(code, section, line, hide), vars(named_store(store)) if store else variables
    )
    for callback in () if state.loading else config.python_callbacks:
        callback()


def invalid(message: str) -> None:
    raise SyntaxError(message)
