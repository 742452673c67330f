"""The picture gallery. Its screens are `_gallery` and `gallery_navigation` in `prelude.rpy`."""

from collections.abc import Callable, Hashable
from typing import Any

from ..core.aliases import Callback, ImageName, TransitionLike
from ..core.library import public, renpy
from ..core.state import config
from ..core.stores import evaluate, lookup
from ..display.properties import Properties, split_off
from ..display.transforms import At
from ..display.view import DisplayableLike
from ..story.waits import wait
from .behavior import CallbackAction
from .buttons import Button

# What the navigation buttons return: a direction, and whether to skip locked pictures.
type Navigation = tuple[int, bool]


class Lockable:
    def __init__(self) -> None:
        self.conditions: list[Callable[[], object]] = []

    def is_unlocked(self) -> bool:
        return all(condition() for condition in self.conditions)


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

    def unlocked_images(self) -> list[Picture]:
        return [image for image in self.images if self.is_unlocked() and image.is_unlocked()]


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
        self._button = GalleryButton()

    def _add_condition(self, condition: Callable[[], object]) -> None:
        """It locks the last picture, or the whole button if that has none yet."""
        (self._button.images or [self._button])[-1].conditions.append(condition)

    def button(self, name: Hashable) -> None:
        self._button = self.buttons[name] = GalleryButton()

    def image(self, *displayables: DisplayableLike, **properties: Any) -> None:
        self._button.images.append(Picture(displayables, split_off(properties, "show_")))

    display = image

    def transform(self, *transforms: Callback | None) -> None:
        if self._button.images:
            self._button.images[-1].transforms = transforms

    def condition(self, expression: str) -> None:
        self._add_condition(lambda: evaluate(expression))

    def unlock(self, *images: ImageName) -> None:
        self._add_condition(lambda: all(map(renpy.seen_image, images)))

    def unlock_image(self, *images: str, **properties: Any) -> None:
        self.image(*images, **properties)
        self.unlock(*images)

    def allprior(self) -> None:
        earlier = self._button.images[:-1]
        self._add_condition(lambda: all(image.is_unlocked() for image in earlier))

    def get_fraction(self, name: Hashable, format: str = "{seen}/{total}") -> str:
        buttons = list(self.buttons.values()) if name is None else [self.buttons[name]]
        seen = sum(len(button.unlocked_images()) for button in buttons)
        total = sum(len(button.images) for button in buttons)
        return format.format(seen=seen, total=total, locked=total - seen)

    def _show(self, button: GalleryButton, picture: Picture, is_locked: bool) -> Navigation | None:
        """Waits on one picture. Returns None when the player leaves the gallery."""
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
        renpy.transition(self.transition)
        result = wait(self.slideshow_delay if self.slideshow else None)
        return None if result is False else result if isinstance(result, tuple) else (1, False)

    def _browse(self, first: GalleryButton) -> None:
        buttons = self.buttons.values() if self.span_buttons else [first]
        pictures = [(button, picture) for button in buttons for picture in button.images]
        at = pictures.index((first, first.images[0]))
        direction = 1
        skips_locked = False
        self.slideshow = False
        while 0 <= at < len(pictures):
            button, picture = pictures[at]
            is_locked = picture not in button.unlocked_images()
            if not (is_locked and (skips_locked or self.unlocked_advance)):
                chosen = self._show(button, picture, is_locked)
                if chosen is None:
                    return
                direction, skips_locked = chosen
            at += direction

    def Action(self, name: Hashable) -> CallbackAction | None:
        button = self.buttons[name]
        if not button.unlocked_images():
            return None
        return CallbackAction(lambda: renpy.invoke_in_new_context(self._browse, button))

    def Return(self) -> CallbackAction:
        return CallbackAction(lambda: False)

    def Next(self, unlocked: bool = False) -> CallbackAction:
        return CallbackAction(lambda: (1, unlocked))

    def Previous(self, unlocked: bool = False) -> CallbackAction:
        return CallbackAction(lambda: (-1, unlocked))

    def ToggleSlideshow(self) -> CallbackAction:
        def toggle() -> Navigation:
            self.slideshow = not self.slideshow
            # The same picture is shown again, since the wait's length has changed.
            return 0, False

        return CallbackAction(toggle, selected=lambda: self.slideshow)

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
