"""`config.automatic_images`, by which old games name each picture after its whole path."""

import itertools
import re

from ..core.library import renpy
from ..core.state import config
from .images import has_image, image


def define_images_by_path() -> None:
    given = config.automatic_images
    if not given:
        return
    separators = "|".join(map(re.escape, " /_" if given is True else given))
    for path in renpy.list_files():
        if path.lower().endswith((".png", ".jpg")) and not path.startswith("_"):
            parts = re.split(separators, path[:-4])
            name = tuple(itertools.dropwhile(config.automatic_images_strip.__contains__, parts))
            is_long_enough = len(name) >= config.automatic_images_minimum_components
            if is_long_enough and not has_image(name, exact=True):
                image(name, path)
