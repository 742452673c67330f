"""The game's files, found as the engine finds them: in any case, and under its search prefixes."""

import functools
import io
import re
from typing import Any

from .host import mark_certain, query, unsupported
from .library import api, library, module, renpy
from .state import config, preferences


@functools.cache
def by_lower_case() -> dict[str, str]:
    return {path.lower(): path for path in query("files")}


def find(name: object, *folders: str, tl: bool = True) -> str | None:
    if not isinstance(name, str):
        return None
    name = str(config.renamed_files.get(name.lower(), name))
    wanted = re.sub(r"/+", "/", name.replace("\\", "/")).removeprefix("./").lstrip("/").lower()
    translated = [f"tl/{preferences.language}/".lower()] if tl and preferences.language else []
    known = by_lower_case()
    special = config.special_directory_map
    folders = tuple(f"{one}/" for own in folders for one in special.get(own[:-1], [own[:-1]]))
    for root in (*translated, ""):
        for folder in (*config.search_prefixes, *folders):
            if path := known.get(root + folder + wanted):
                return path
    return None


@api
def loadable(filename: str, directory: str | None = None, tl: bool = True) -> bool:
    if find(filename, *([f"{directory}/"] if directory else []), tl=tl) is not None:
        return True
    return bool(config.loadable_callback and config.loadable_callback(filename))


@api
def list_files(common: bool = False) -> list[str]:
    return sorted(by_lower_case().values())


@api
def open_file(filename: str, encoding: str | None = None, directory: str | None = None) -> Any:
    encoding = encoding or config.open_file_encoding
    if config.file_open_callback and (own := config.file_open_callback(filename)) is not None:
        return io.TextIOWrapper(io.BytesIO(own.read()), encoding) if encoding else own
    path = find(filename, *([f"{directory}/"] if directory else []))
    if path is None:
        raise OSError(f"The game has no file named {filename!r}.")
    try:
        with open(f"/project/game/{path}", "rb") as source:
            content = source.read()
    except OSError:
        unsupported(f"reading {path} from Python")
        content = b""
    opened = io.BufferedReader(io.BytesIO(content))
    return io.TextIOWrapper(opened, encoding) if encoding else opened


def archive_names() -> list[str]:
    paths = by_lower_case().values()
    return sorted((path[:-4] for path in paths if path.endswith(".rpa")), reverse=True)


def check_archives() -> None:
    present = archive_names()
    if [name for name in dict.fromkeys(config.archives) if name in present] != present:
        unsupported("another order of config.archives, and reads every archive in the usual one")


@api
def image_size(im: object) -> tuple[int, int]:
    name = getattr(renpy.displayable(im), "filename", None)
    if not isinstance(name, str):
        raise mark_certain(Exception("renpy.image_size needs the name of a file, or an Image."))
    if (path := find(name, "images/")) is None:
        raise OSError(f"The game has no file named {name!r}.")
    if size := query("image_size", path):
        return int(size[0]), int(size[1])
    unsupported(f"measuring {path}, and gives it the screen's size")
    return config.screen_width, config.screen_height


vars(renpy).update(file=open_file, notl_file=open_file, exists=loadable)
module(
    "renpy.loader",
    load=open_file,
    loadable=loadable,
    transfn=lambda name: f"/project/game/{find(name) or name}",
)
library["file"] = io.IOBase
