"""The picture gallery and the music room."""

from typing import Any

from ..core.library import public, renpy
from ..core.stores import evaluate
from ..display.transforms import At
from .behavior import Action, CallbackAction
from .buttons import Button


class Picture:
    def __init__(self, *images: Any) -> None:
        self.images: list[Any] = list(images)
        self.displayables = self.images
        self.conditions: list[Any] = []

    def is_unlocked(self) -> bool:
        return all(condition() for condition in self.conditions)


class Pictures(list[Picture]):
    """Those of one button. The first stands for the button itself."""

    @property
    def images(self) -> list[Picture]:
        return self[1:]


@public
class Gallery:
    transition = locked_button = hover_border = idle_border = None

    def __init__(self) -> None:
        self.buttons: dict[Any, Pictures] = {}
        self.pictures: list[Picture] = []

    def button(self, name: Any) -> None:
        self.pictures = self.buttons[name] = Pictures([Picture()])

    def image(self, *displayables: Any, **_properties: object) -> None:
        self.pictures.append(Picture(*displayables))

    display = image

    def transform(self, *transforms: Any) -> None:
        images = self.pictures[-1].images
        images[: len(transforms)] = [
            At(one, at) if at else one for one, at in zip(images, transforms)
        ]

    def condition(self, expression: str) -> None:
        self.pictures[-1].conditions.append(lambda: evaluate(expression))

    def unlock(self, *images: Any) -> None:
        self.pictures[-1].conditions.append(lambda: all(map(renpy.seen_image, images)))

    def unlock_image(self, *images: Any, **_properties: object) -> None:
        self.image(*images)
        self.unlock(*images)

    def allprior(self) -> None:
        earlier = self.pictures[:-1]
        self.pictures[-1].conditions.append(lambda: all(one.is_unlocked() for one in earlier))

    def unlocked(self, name: Any) -> list[Picture]:
        own, *pictures = self.buttons[name]
        return [one for one in pictures if own.is_unlocked() and one.is_unlocked()]

    def get_fraction(self, name: Any, format: str = "{seen}/{total}") -> str:
        names = list(self.buttons) if name is None else [name]
        seen, total = (
            sum(len(self.unlocked(one)) for one in names),
            sum(len(self.buttons[one]) - 1 for one in names),
        )
        return format.format(seen=seen, total=total, locked=total - seen)

    def look_through(self, name: Any) -> None:
        for picture in self.unlocked(name):
            renpy.show_screen("_gallery", picture.images, _transient=True)
            renpy.transition(self.transition)
            renpy.pause()

    def Action(self, name: Any) -> Any:
        return (
            CallbackAction(lambda: renpy.invoke_in_new_context(self.look_through, name))
            if self.unlocked(name)
            else None
        )

    def make_button(
        self,
        name: Any,
        unlocked: Any,
        locked: Any = None,
        hover_border: Any = None,
        idle_border: Any = None,
        **properties: Any,
    ) -> Button:
        looks = {
            "insensitive_child": locked or self.locked_button,
            "hover_foreground": hover_border or self.hover_border,
            "idle_foreground": idle_border or self.idle_border,
        }
        return Button(unlocked, self.Action(name), **{"style": "empty", **looks, **properties})


@public
class MusicRoom:
    """Every track counts as unlocked."""

    def __init__(
        self, channel: str = "music", fadeout: float = 0.0, fadein: float = 0.0, **_options: object
    ) -> None:
        self.channel, self.fades = channel, {"fadeout": fadeout, "fadein": fadein}
        self.playlist: list[str] = []

    def add(self, filename: str, always_unlocked: bool = False, action: Any = None) -> None:
        self.playlist.append(filename)

    def is_unlocked(self, filename: str) -> bool:
        return filename in self.playlist

    def playing(self) -> Any:
        return renpy.music.get_playing(self.channel)

    def play(self, filename: Any = None, offset: int = 0) -> None:
        name = filename or self.playing()
        at = ((self.playlist.index(name) if name in self.playlist else 0) + offset) % len(
            self.playlist
        )
        renpy.music.play(self.playlist[at:] + self.playlist[:at], self.channel, **self.fades)

    def Play(self, filename: Any = None) -> Action:
        return CallbackAction(
            lambda: self.play(filename), selected=lambda: self.playing() == filename
        )

    def Next(self) -> Action:
        return CallbackAction(lambda: self.play(offset=1))

    def Previous(self) -> Action:
        return CallbackAction(lambda: self.play(offset=-1))

    def Stop(self) -> Action:
        return CallbackAction(
            lambda: renpy.music.stop(self.channel), selected=lambda: not self.playing()
        )

    def TogglePlay(self) -> Action:
        return CallbackAction(
            lambda: self.Stop()() if self.playing() else self.play(), selected=self.playing
        )

    RandomPlay, TogglePause = Next, TogglePlay

    def __getattr__(self, name: str) -> Any:
        if name.startswith(("Set", "Toggle")):
            return lambda *_args: Action()
        raise AttributeError(name)
