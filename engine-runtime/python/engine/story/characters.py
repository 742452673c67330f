"""Characters, and the saying of a line."""

import types
from collections.abc import Callable, Sequence
from typing import Any

from ..core.aliases import TransitionLike
from ..core.host import query, unsupported
from ..core.library import api, library, module, public, renpy
from ..core.state import Record, config, shown, state
from ..core.stores import evaluate, lookup, stores, variables
from ..core.text import substitute, with_percent_fields
from ..display import scene
from ..display.images import ImageReference, Null, choose_image
from ..display.properties import Properties
from ..display.styles import name_of
from ..messages import SayStoryEvent
from ..screens.language import definitions
from ..screens.screen import show_screen, with_handlers
from .interaction import Interaction, ask, read_line, with_statement
from .interaction import interact as wait_for
from .voice import speak

NOT_GIVEN: Any = type("NotGiven", (), {})
# The arguments of `Character` that are not style properties, with their defaults. They are grouped
# by the step of saying a line that they bear on, and alphabetical within a group.
SETTINGS: Properties = {
    # Whether the line is said, and in what words.
    "condition": None,
    "dynamic": False,
    "what_prefix": "",
    "what_suffix": "",
    "who_prefix": "",
    "who_suffix": "",
    # What is seen and heard with it.
    "callback": None,
    "image": None,
    "mode": "say",
    "screen": "say",
    "voice_tag": None,
    # The wait for the player.
    "advance": True,
    "ctc": None,
    "ctc_pause": None,
    "ctc_position": "nestled",
    "ctc_timedpause": None,
    "interact": True,
    # What is left afterwards.
    "clear": False,
    "retain": False,
}
# The manual's entry for `Character` leaves these out, but games pass them. The preview reads
# `slow`, `statement_name` and `type`, and keeps the rest from being taken for style properties.
SETTINGS |= {
    "afm": True,
    "all_at_once": False,
    "predict_function": None,
    "show_function": None,
    "slow": True,
    "slow_abortable": True,
    "statement_name": None,
    "type": "say",
    "with_none": None,
}
# A function is for a dynamic character.
type CharacterName = str | Callable[[], str] | None
# The flag of a function that has `**kwargs`.
VARIABLE_KEYWORDS = 0x08
PARTS = ("who", "what", "window", "show", "cb")


def with_affixes(prefix: str, text: object, suffix: str) -> str:
    return (
        substitute(prefix) + substitute(text) + substitute(suffix)
        if prefix or suffix
        else substitute(text)
    )


def takes_any_keyword(callback: object) -> bool:
    code = getattr(callback, "__code__", None)
    return code is None or bool(code.co_flags & VARIABLE_KEYWORDS)


@public
class HistoryEntry(Record):
    who = what = multiple = None


@public
class ADVCharacter:
    def __init__(
        self, name: CharacterName = NOT_GIVEN, kind: ADVCharacter | None = None, **properties: Any
    ) -> None:
        kind = kind or lookup("adv")
        self.name = (kind and kind.name) if name is NOT_GIVEN else name
        vars(self).update(
            {own: properties.pop(own, getattr(kind, own, usual)) for own, usual in SETTINGS.items()}
        )
        self.image_tag = self.image
        self.parts: dict[str, Properties] = (
            {part: dict(own) for part, own in kind.parts.items()}
            if kind
            else {part: {} for part in PARTS}
        )
        for written, value in properties.items():
            part, _, rest = written.partition("_")
            part, rest = (
                (part, rest)
                if rest and part in (*PARTS, "namebox", *config.character_id_prefixes)
                else ("who", written)
            )
            self.parts.setdefault(part, {})[rest] = value
        vars(self).update({f"{part}_args": own for part, own in self.parts.items()})

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"A character has no field named {name!r}")

    def copy(self, name: CharacterName = NOT_GIVEN, **properties: Any) -> ADVCharacter:
        return type(self)(name, kind=self, **properties)

    def shown_name(self) -> Any:
        if self.dynamic and self.name is not None:
            return self.name() if callable(self.name) else evaluate(self.name)
        return self.name

    def __str__(self) -> str:
        return substitute(self.shown_name() or "")

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def identity_in_story(self) -> Any:
        return self.name

    def __call__(
        self,
        what: object,
        interact: bool = True,
        _call_done: bool = True,
        multiple: int | None = None,
        **kwargs: Any,
    ) -> None:
        if kwargs:
            return self.copy(**kwargs)(what, interact, multiple=multiple)
        if multiple and self.mode != "nvl":
            shown.speakers_so_far = number = shown.speakers_so_far % multiple + 1
            return self.as_block(number, multiple)(what, interact and number == multiple)
        if self.condition is not None and not evaluate(self.condition):
            return None
        if not isinstance(what, str):
            raise TypeError(f"A character can only say text, and was given {what!r}.")
        who = self.shown_name()
        who = None if who is None else with_affixes(self.who_prefix, who, self.who_suffix)
        what = with_affixes(self.what_prefix, what, self.what_suffix)
        before = self.take_attributes()
        self.do_add(who, what)
        # Only someone who is watching can open the history during a line.
        is_listed = state.is_watched and config.history_current_dialogue
        current = is_listed and self.add_history("current", who, what)
        self.display(who, what, interact and self.interact)
        if current and variables["_history_list"][-1:] == [current]:
            variables["_history_list"].pop()
        self.do_done(who, what)
        if before is not None:
            self.apply_attributes(before, config.say_attribute_transition, exactly=True)
        return None

    def as_block(self, number: int, count: int) -> ADVCharacter:
        """One of several who speak at once. Each gets a screen and styles of its own."""
        block = f"block{number}_multiple{count}_"
        styles = {
            f"{part}_style": block + name_of(self.parts.get(part, {}).get("style", part))
            for part in ("who", "what", "window", "namebox")
        }
        own = (
            {"screen": "multiple_say", "show_multiple": (number, count)}
            if renpy.has_screen("multiple_say")
            else {}
        )
        return self.copy(**styles, **own, show__tag=f"{block}say")

    def take_attributes(self) -> Any:
        """Applies the line's image attributes. If some are temporary, returns those to restore."""
        lasting, temporary = state.say_attributes
        state.say_attributes = ((), ())
        if self.image_tag is None:
            if lasting or temporary:
                raise ValueError(
                    f"This line has image attributes, but {self.name} has no image tag."
                )
            shown.speaker = None
            return None
        speaking = [config.speaking_attribute] * bool(config.speaking_attribute)
        if lasting:
            self.apply_attributes(lasting, None if temporary else config.say_attribute_transition)
        before = renpy.get_attributes(self.image_tag) or () if temporary or speaking else None
        if before is not None:
            self.apply_attributes((*speaking, *temporary), config.say_attribute_transition)
        shown.speaker = (self.image_tag, *(renpy.get_attributes(self.image_tag) or ()))
        return before

    def apply_attributes(
        self, attributes: Sequence[str], transition: TransitionLike, exactly: bool = False
    ) -> None:
        tag = self.image_tag
        layer = scene.default_layer(None, tag)
        old = state.context.attributes.get((layer, tag), ())
        name = (tag, *attributes, *(f"-{one}" for one in old if exactly and one not in attributes))
        found = scene.with_shown_attributes(layer, tag, name)
        if not scene.entry_of(layer, tag):
            side = choose_image(
                config.side_image_prefix_tag,
                (tag, *(one for one in attributes if one[0] != "-")),
                old,
            )
            kept = (
                found[1:]
                if found
                else [one for one in side[1:] if one != tag]
                if side
                else attributes
            )
            state.context.attributes[layer, tag] = tuple(kept)
        elif not found or found[1:] != old:
            scene.show(name)
            if transition is not None:
                own = config.say_attribute_transition_layer
                with_statement({own: transition} if own else transition)

    def callbacks(self, event: str, what: str, waits: bool, **details: object) -> None:
        own = self.callback or config.character_callback
        for callback in (
            *config.all_character_callbacks,
            *(own if isinstance(own, list) else [own] if own else ()),
        ):
            # Before 8.3 a callback got no more than these two, and some take no more.
            given = {"type": self.type, "interact": waits}
            if takes_any_keyword(callback):
                given |= {"what": what, **details}
            callback(event, **{**given, **self.cb_args})

    def display(self, who: str | None, what: str, waits: bool) -> None:
        event: SayStoryEvent = {
            "event": "say",
            "who": who or None,
            "what": what,
            "images": scene.master_images(),
        }
        if shown.in_nvl != (self.mode == "nvl") and shown.transition is None:
            shown.transition = (
                config.nvl_adv_transition if shown.in_nvl else config.adv_nvl_transition
            )
        shown.in_nvl = self.mode == "nvl"
        if waits and what and self.is_only_seen():
            speak(self.voice_tag)
            return read_line(event, lambda: self.show_line(who, what))
        segment = {"start": 0, "end": len(what), "last_segment": True}
        self.callbacks("begin", what, waits)
        self.callbacks("show", what, waits, **segment)
        self.show_line(who, what, waits)
        self.callbacks("show_done", what, waits, **segment)
        self.callbacks("slow_done", what, waits, **segment)
        if who or what:
            speak(self.voice_tag)
        if waits:
            wait_for(
                Interaction(
                    event if who or what else {"event": "wait", "seconds": None, "hard": False}
                )
            )
        elif who or what:
            ask({**event, "passing": True})
        self.callbacks("end", what, waits)

    def is_only_seen(self) -> bool:
        """Whether showing and hiding this character's lines runs none of the game's own code."""
        has_callbacks = self.callback or config.character_callback or config.all_character_callbacks
        is_plain = type(self).__module__.startswith("engine.") and self.screen in definitions
        return is_plain and not has_callbacks and self.screen not in with_handlers

    def show_line(self, who: str | None, what: str, waits: bool = True) -> None:
        """With its click-to-continue mark, unless that is a part of the text."""
        self.do_show(who, what)
        if not waits or not state.is_watched:
            return
        if renpy.has_screen("ctc"):
            show_screen(
                "ctc",
                *[self.ctc] * (self.ctc is not None),
                _transient=True,
                ctc_kind="last",
                ctc_last=self.ctc,
            )
        elif self.ctc is not None and not self.ctc_position.startswith("nestled"):
            show_screen("_ctc", self.ctc, _transient=True)

    def widget_properties(self) -> dict[str, Properties]:
        is_nestled = self.ctc_position.startswith("nestled")
        marks = (
            (self.ctc, self.ctc_pause, self.ctc_timedpause or self.ctc_pause) if is_nestled else ()
        )
        return {
            **self.parts,
            "what": {
                **self.what_args,
                "slow": bool(self.slow),
                "substitute": False,
                "_marks": marks,
            },
            "who": {**self.who_args, "substitute": False},
        }

    def do_show(self, who: str | None, what: str) -> None:
        scope = dict(self.show_args)
        scope.setdefault("_layer", scope.pop("layer", None) or config.say_layer)
        show_screen(
            self.screen,
            _transient=True,
            _widget_properties=self.widget_properties(),
            who=who,
            what=what,
            **scope,
        )

    def show_empty(self) -> None:
        self.do_show(None, "")

    def do_add(self, who: str | None, what: str) -> None:
        pass

    def add_history(self, kind: str, who: str | None, what: str) -> HistoryEntry | None:
        if not (config.history_length and variables.get("_history") and what):
            return None
        looks = {f"{part}_args": self.parts[part] for part in ("who", "what", "window", "show")}
        entry = HistoryEntry(
            kind=kind,
            who=who,
            what=what,
            image_tag=self.image_tag,
            voice=None,
            rollback_identifier=shown.events,
            **looks,
        )
        variables["_history_list"].append(entry)
        return entry

    def do_done(self, who: str | None, what: str) -> None:
        if entry := self.add_history(self.mode, who, what):
            for callback in config.history_callbacks:
                callback(entry)
            del variables["_history_list"][: -config.history_length]

    def do_extend(self) -> None:
        del variables["_history_list"][-1:]


@public
def Character(
    name: CharacterName = NOT_GIVEN, kind: ADVCharacter | None = None, **properties: Any
) -> Any:
    # A namespace, such as `bubble`, stands for its `character`.
    base: Any = kind.character if isinstance(kind, types.ModuleType) else kind or lookup("adv")
    return type(base)(name, kind=base, **properties)


@public
def DynamicCharacter(name_expr: str, **properties: Any) -> Any:
    return Character(name_expr, dynamic=True, **properties)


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


@api
def say(who: Any, what: str, *args: Any, **kwargs: Any) -> None:
    what = with_percent_fields(what)
    if who is None:
        who = lookup("narrator")
    elif isinstance(who, str):
        who = Character(who, kind=lookup("name_only"))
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
    who = eval_who(variables["_last_say_who"])
    character = (
        lookup("narrator") if who is None else lookup("name_only") if isinstance(who, str) else who
    )
    if hasattr(character, "do_extend"):
        character.do_extend()
    whole = (
        (variables["_last_say_what"] or "") + config.extend_interjection + what.replace("%", "%%")
    )
    say(who, whole, *args, **kwargs)
    variables["_last_say_what"] = whole


@api
def get_side_image(prefix_tag: str | None = None, *_args: object, **_options: object) -> Any:
    tag = lookup("_side_image_tag") or config.side_image_tag
    speaker = (tag, *(renpy.get_attributes(tag) or ())) if tag else shown.speaker
    if not speaker or (config.side_image_only_not_showing and renpy.showing(speaker[0])):
        return None
    prefix_tag = prefix_tag or lookup("_side_image_prefix_tag") or config.side_image_prefix_tag
    return choose_image(str(prefix_tag), speaker[:1], speaker[1:])


@public
def SideImage(prefix_tag: str | None = None) -> Any:
    found = get_side_image(prefix_tag)
    return ImageReference(found) if found else config.side_image_null or Null()


adv = library["adv"] = ADVCharacter(
    None, who_style="say_label", what_style="say_dialogue", window_style="say_window"
)
library.update(
    narrator=Character(None, what_style="say_thought"),
    name_only=adv,
    HasSideImage=lambda prefix_tag=None: get_side_image(prefix_tag) is not None,
    Speaker=Character,
    ADVSpeaker=ADVCharacter,
    centered=Character(
        None,
        what_style="centered_text",
        window_style="centered_window",
        statement_name="say-centered",
    ),
    vcentered=Character(
        None,
        what_style="centered_vtext",
        window_style="centered_window",
        statement_name="say-centered",
    ),
    say=lambda who, what, interact=True: Character(who, kind=lookup("name_only"))(
        what, interact=interact
    ),
)


class BubbleCharacter(ADVCharacter):
    def do_add(self, who: str | None, what: str) -> None:
        unsupported("speech bubbles, and shows their lines in the textbox")


library["bubble"] = module(
    "renpy.bubble", "bubble", BubbleCharacter=BubbleCharacter, character=BubbleCharacter(None)
)
library["adv_narrator"] = library["_narrator"] = library["narrator"]
vars(renpy).update(
    last_say=lambda: Record(
        who=eval_who(variables["_last_say_who"]), what=variables["_last_say_what"]
    ),
    get_statement_name=lambda: shown.statement,
    get_translation_identifier=lambda: query("line_id"),
    get_say_image_tag=lambda: shown.speaker and shown.speaker[0],
    get_say_attributes=lambda: state.say_attributes[0] or None,
)
