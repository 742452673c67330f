"""The picture gallery. Its screens are `_gallery` and `gallery_navigation` in `prelude.rpy`."""

from collections.abc import Callable, Hashable, Iterable
from typing import Any

from ..core.aliases import Callback, ImageName, TransitionLike
from ..core.host import mark_certain
from ..core.library import public, renpy
from ..core.state import config
from ..core.stores import evaluate, lookup
from ..display.properties import Properties, split_off
from ..display.transforms import At
from ..display.view import DisplayableLike
from ..story.waits import wait
from .behavior import CallbackAction
from .buttons import Button


class Lockable:
    def __init__(self) -> None:
        # Each is told whether all the pictures before this one are unlocked.
        self.conditions: list[Callable[[bool], object]] = []

    def is_unlocked(self, all_prior: bool) -> bool:
        return all(condition(all_prior) for condition in self.conditions)


class Picture(Lockable):
    def __init__(self, displayables: tuple[DisplayableLike, ...], screen_args: Properties) -> None:
        super().__init__()
        self.displayables = list(displayables)
        self.transforms: tuple[Callback | None, ...] = ()
        self.screen_args = screen_args

    def transformed(self) -> list[DisplayableLike]:
        given = dict(enumerate(self.transforms))
        usual = config.default_transform or lookup("default")
        return [At(child, given.get(at) or usual) for at, child in enumerate(self.displayables)]


class GalleryButton(Lockable):
    def __init__(self) -> None:
        super().__init__()
        self.images: list[Picture] = []

    def can_open(self) -> bool:
        return self.is_unlocked(True) and any(image.is_unlocked(False) for image in self.images)


def unlocked_among(pictures: Iterable[Picture]) -> list[Picture]:
    found: list[Picture] = []
    for count, picture in enumerate(pictures):
        if picture.is_unlocked(len(found) == count):
            found.append(picture)
    return found


@public
class Gallery:
    transition: TransitionLike = None
    locked_button: DisplayableLike = None
    hover_border: DisplayableLike = None
    idle_border: DisplayableLike = None
    navigation = span_buttons = unlocked_advance = slideshow = False
    slideshow_delay = 5.0
    image_screen = "_gallery"

    def __init__(self) -> None:
        self.buttons: dict[Hashable, GalleryButton] = {}
        self.button_list: list[GalleryButton] = []
        self._button = GalleryButton()

    def _add_condition(self, condition: Callable[[bool], object]) -> None:
        """It locks the last picture, or the whole button if that has none yet."""
        (self._button.images or [self._button])[-1].conditions.append(condition)

    def button(self, name: Hashable) -> None:
        self._button = self.buttons[name] = GalleryButton()
        self.button_list.append(self._button)

    def image(self, *displayables: DisplayableLike, **properties: Any) -> None:
        self._button.images.append(Picture(displayables, split_off(properties, "show_")))

    display = image

    def transform(self, *transforms: Callback | None) -> None:
        if self._button.images:
            self._button.images[-1].transforms = transforms

    def condition(self, expression: str) -> None:
        self._add_condition(lambda _: evaluate(expression))

    def unlock(self, *images: ImageName) -> None:
        self._add_condition(lambda _: all(map(renpy.seen_image, images)))

    def unlock_image(self, *images: str, **properties: Any) -> None:
        self.image(*images, **properties)
        self.unlock(*images)

    def allprior(self) -> None:
        self._add_condition(lambda all_prior: all_prior)

    def get_fraction(self, name: Hashable, format: str = "{seen}/{total}") -> str:
        buttons = self.button_list if name is None else [self.buttons[name]]
        pictures = [picture for button in buttons for picture in button.images]
        seen = len(unlocked_among(pictures))
        return format.format(seen=seen, total=len(pictures), locked=len(pictures) - seen)

    def _wait_on(self, button: GalleryButton, picture: Picture, is_locked: bool) -> str:
        renpy.show_screen(
            self.image_screen,
            _transient=True,
            locked=is_locked,
            displayables=picture.transformed(),
            index=button.images.index(picture) + 1,
            count=len(button.images),
            gallery=self,
            **picture.screen_args,
        )
        return str(wait())

    def show(self, button: int = 0, image: int = 0) -> None:
        first = self.button_list[button]
        buttons = self.button_list if self.span_buttons else [first]
        unlocked = [picture for one in buttons for picture in unlocked_among(one.images)]
        pages = [
            (one, picture)
            for one in buttons
            for picture in one.images
            if picture in unlocked or not self.unlocked_advance
        ]
        wanted = first.images[image:]
        at = next((at for at, (_, picture) in enumerate(pages) if picture in wanted), -1)
        self.slideshow = False
        effect = getattr(self, "enter_transition", self.transition)
        while 0 <= at < len(pages):
            renpy.transition(effect)
            effect = getattr(self, "intra_transition", self.transition)
            owner, picture = pages[at]
            chosen = self._wait_on(owner, picture, picture not in unlocked)
            if chosen == "return":
                break
            at += -1 if chosen.startswith("previous") else 1
        renpy.transition(getattr(self, "exit_transition", self.transition))

    def Action(self, name: Hashable) -> CallbackAction | None:
        if name not in self.buttons:
            raise mark_certain(Exception(f"This gallery has no button named {name!r}."))
        button = self.buttons[name]
        if not button.can_open():
            return None
        index = self.button_list.index(button)
        return CallbackAction(lambda: renpy.invoke_in_new_context(self.show, index))

    def Return(self) -> CallbackAction:
        return CallbackAction(lambda: "return")

    def Next(self, unlocked: bool = False) -> CallbackAction:
        return CallbackAction(lambda: "next")

    def Previous(self, unlocked: bool = False) -> CallbackAction:
        return CallbackAction(lambda: "previous")

    def ToggleSlideshow(self) -> CallbackAction:
        return CallbackAction(
            lambda: setattr(self, "slideshow", not self.slideshow), selected=lambda: self.slideshow
        )

    def make_button(
        self,
        name: Hashable,
        unlocked: DisplayableLike,
        locked: DisplayableLike = None,
        hover_border: DisplayableLike = None,
        idle_border: DisplayableLike = None,
        style: str | None = None,
        **properties: Any,
    ) -> Button:
        by_state: Properties = {
            "insensitive_child": locked or self.locked_button,
            "hover_foreground": hover_border or self.hover_border,
            "idle_foreground": idle_border or self.idle_border,
        }
        return Button(unlocked, self.Action(name), style=style or "empty", **by_state | properties)
