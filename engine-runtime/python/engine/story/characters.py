"""Characters: who says a line, and in which words and styles."""

import types
from collections.abc import Callable
from typing import Any

from ..core.host import CallException, Signal, Suspend
from ..core.library import api, library, public, renpy
from ..core.state import config, shown
from ..core.stores import evaluate, lookup
from ..core.text import substitute
from ..display.properties import Properties
from ..display.styles import name_of
from ..screens.language import definitions
from ..screens.screen import show_screen, shown_screens, with_handlers
from . import history, say_attributes
from .character_settings import SETTINGS
from .lines import display_line

NOT_GIVEN: Any = type("NotGiven", (), {})
# A function is for a dynamic character.
type CharacterName = str | Callable[[], str] | None
# How the tags begin of the screens of lines that stay up.
RETAINED = "_retain"
PARTS = ("who", "what", "window", "show", "cb")


def with_affixes(prefix: str, text: object, suffix: str) -> str:
    return (
        substitute(prefix) + substitute(text) + substitute(suffix)
        if prefix or suffix
        else substitute(text)
    )


@api
def clear_retain(layer: str = "screens", prefix: str = RETAINED) -> None:
    for screen in shown_screens():
        if screen.layer == layer and screen.tag.startswith(prefix):
            screen.leave()


@public
class ADVCharacter:
    # For one of several who speak at once, its number and their count.
    multiple: tuple[int, int] | None = None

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

    def __repr__(self) -> str:
        return f"<Character: {self.name!r}>"

    # Games change a character through these.
    display_args = property(vars)
    properties = property(lambda self: self.parts)

    def will_interact(self) -> bool:
        return self.interact and not self.is_silent()

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def identity_in_story(self) -> Any:
        return self.name

    def is_silent(self) -> bool:
        return self.condition is not None and not evaluate(self.condition)

    def __call__(
        self,
        what: object,
        interact: bool = True,
        _call_done: bool = True,
        multiple: int | None = None,
        _mode: str | None = None,
        _with_none: bool | None = None,
        **kwargs: Any,
    ) -> None:
        if _with_none is not None:
            kwargs["with_none"] = _with_none
        if kwargs:
            return self.copy(**kwargs)(what, interact, _call_done, multiple)
        if multiple:
            shown.speakers_so_far = number = shown.speakers_so_far % multiple + 1
            return self.as_block(number, multiple)(what, interact and number == multiple)
        if self.is_silent():
            return None
        if not isinstance(what, str):
            raise TypeError(f"A character can only say text, and was given {what!r}.")
        who = self.shown_name()
        who = None if who is None else with_affixes(self.who_prefix, who, self.who_suffix)
        what = with_affixes(self.what_prefix, what, self.what_suffix)
        lasting = say_attributes.take(self, interact)
        self.do_add(who, what)
        current = history.add_current(self, who, what)
        try:
            self.do_display(who, what, interact=interact and self.interact)
        except Signal as signal:
            if not isinstance(signal, Suspend):
                history.remove_current(current)
                say_attributes.restore(self, lasting)
            if isinstance(signal, CallException) and signal.from_current:
                self.take_back()
            raise
        history.remove_current(current)
        if "{done}" in what or not _call_done:
            self.take_back()
        else:
            self.do_done(who, what)
        say_attributes.restore(self, lasting)
        return None

    def as_block(self, number: int, count: int) -> ADVCharacter:
        """One of several who speak at once. Each gets a screen and styles of its own."""
        block = f"block{number}_multiple{count}_"
        changes: Properties = {
            f"{part}_style": block + name_of(self.parts.get(part, {}).get("style", part))
            for part in ("who", "what", "window", "namebox")
        }
        if self.mode != "nvl":
            changes["show__tag"] = block + self.screen
            if renpy.has_screen(f"multiple_{self.screen}"):
                changes.update(screen=f"multiple_{self.screen}", show_multiple=(number, count))
        made = self.copy(**changes)
        made.multiple = (number, count)
        return made

    def keeps_its_scene(self) -> bool:
        """Whether the next transition starts from the picture that has this character's line."""
        return not (config.implicit_with_none if self.with_none is None else self.with_none)

    def is_only_seen(self) -> bool:
        """Whether showing and hiding this character's lines runs none of the game's own code."""
        has_callbacks = self.callback or config.character_callback or config.all_character_callbacks
        is_plain = type(self).__module__.startswith("engine.") and self.screen in definitions
        return is_plain and not (
            has_callbacks
            or self.retain
            or config.say_sustain_callbacks
            or self.screen in with_handlers
            or self.keeps_its_scene()
        )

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

    def do_display(self, who: str | None, what: str, **display_args: Any) -> None:
        display_line(self, who, what, display_args.get("interact", True))

    def do_show(self, who: str | None, what: str, **_options: object) -> None:
        scope = dict(self.show_args)
        scope.setdefault("_layer", scope.pop("layer", None) or config.say_layer)
        if self.retain and what:
            count = sum(one.tag.startswith(RETAINED) for one in shown_screens())
            scope["_tag"] = f"{RETAINED}{count}"
        show_screen(
            self.screen,
            _transient=not (self.retain and what),
            _widget_properties=self.widget_properties(),
            who=who,
            what=what,
            **scope,
        )

    def empty_window(self, multiple: int | None = None) -> None:
        self.do_show(None, "")

    def do_add(self, who: str | None, what: str, multiple: object = None) -> None:
        pass

    def take_back(self) -> None:
        """Undoes `do_add`, for a line that will be said again."""

    def add_history(
        self, kind: str, who: str | None, what: str, multiple: object = None, **fields: object
    ) -> None:
        history.add(self, kind, who, what, fields)

    def pop_history(self) -> None:
        history.remove_last()

    def do_done(self, who: str | None, what: str, multiple: object = None) -> None:
        self.add_history("adv", who, what)

    def do_extend(self) -> None:
        self.pop_history()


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


library["adv"] = ADVCharacter(
    None, who_style="say_label", what_style="say_dialogue", window_style="say_window"
)
