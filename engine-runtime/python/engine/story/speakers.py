"""Finds who says a line, and has the speakers that every game starts with."""

from typing import Any

from ..core.host import query
from ..core.library import api, library, public, renpy
from ..core.state import Record, config, shown, state
from ..core.stores import evaluate, lookup, stores, variables
from ..core.text import with_percent_fields
from .characters import ADVCharacter, Character


@api
def eval_who(who: str | None, fast: bool | None = None) -> Any:
    if who is None:
        return None
    own = vars(stores["store.character"]).get(who) if "store.character" in stores else None
    try:
        # A speaker of one word is looked up by name, so it can be a keyword of Python's.
        own = variables.get(who) if own is None else own
        return evaluate(who) if own is None else own
    except NameError:
        raise NameError(f"The character {who} is not defined.") from None


def as_character(who: Any) -> Any:
    if who is None:
        return lookup("narrator")
    return Character(who, kind=lookup("name_only")) if isinstance(who, str) else who


def statement_name_of(who: Any) -> str:
    """What `config.statement_callbacks` and `window auto` take this speaker's line for."""
    speaker = eval_who(variables["_last_say_who"]) if who is extend else who
    if speaker is None:
        speaker = lookup("narrator")
    if isinstance(speaker, ADVCharacter) and speaker.is_silent():
        return "say-condition-false"
    name: Any = getattr(speaker, "statement_name", None) or "say"
    return str(name()) if callable(name) else name


@api
def say(who: Any, what: str, *args: Any, **kwargs: Any) -> None:
    what = with_percent_fields(what)
    who = as_character(who)
    if not callable(who):
        raise TypeError(
            f"The speaker of this line is {who!r}, not a character. "
            "A variable may have taken its name."
        )
    if config.say_arguments_callback:
        args, kwargs = config.say_arguments_callback(who, *args, **kwargs)
    who(what, *args, **kwargs)


@public
def extend(what: str, *args: Any, **kwargs: Any) -> None:
    who = as_character(eval_who(variables["_last_say_who"]))
    if hasattr(who, "do_extend"):
        who.do_extend()
    whole = (
        (variables["_last_say_what"] or "") + config.extend_interjection + what.replace("%", "%%")
    )
    earlier_args, earlier_kwargs = shown.say_arguments
    say(who, whole, *args, *earlier_args, **{**earlier_kwargs, **kwargs})
    variables["_last_say_what"] = whole


@api
def last_say() -> Record:
    args, kwargs = shown.say_arguments
    who = eval_who(variables["_last_say_who"])
    return Record(who=who, what=variables["_last_say_what"], args=args, kwargs=kwargs)


def centered(what_style: str) -> Any:
    return Character(
        None, what_style=what_style, window_style="centered_window", statement_name="say-centered"
    )


narrator = Character(None, what_style="say_thought")
library.update(
    narrator=narrator,
    adv_narrator=narrator,
    _narrator=narrator,
    name_only=library["adv"],
    Speaker=Character,
    ADVSpeaker=ADVCharacter,
    centered=centered("centered_text"),
    vcentered=centered("centered_vtext"),
    say=lambda who, what, interact=True, *args, **kwargs: Character(who, kind=lookup("name_only"))(
        what, interact, *args, **kwargs
    ),
)
vars(renpy).update(
    get_statement_name=lambda: shown.statement,
    get_translation_identifier=lambda: query("line_id"),
    get_say_image_tag=lambda: shown.speaker and shown.speaker[0],
    get_say_attributes=lambda: state.say_attributes[0] or None,
)
