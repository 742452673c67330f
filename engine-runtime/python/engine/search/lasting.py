"""What outlasts a playthrough: the fields of `persistent`, and what has been seen and heard.

Each has a key, such as `field coins` or `label cave`.
"""

import base64
import contextlib
import pickle
import sys
from collections.abc import Mapping
from typing import Any

from ..core.host import SECTION_MARK
from ..core.state import Persistent, persistent, state
from ..messages import LastingReads

reads: dict[str, set[str]] = {"story": set(), "title": set(), "loading": set()}
# The fields as the game's own start-up left them.
loaded: dict[str, str] = {}


def note_read(key: str) -> None:
    reads["title" if state.context._main_menu else "story"].add(key)


class WatchedPersistent(Persistent):
    def __getattribute__(self, name: str) -> Any:
        if name[:2] != "__" and not state.loading:
            note_read(f"field {name}")
        elif name[:2] != "__" and sys._getframe(1).f_code.co_filename.startswith(GAME_CODE):
            reads["loading"].add(f"field {name}")
        return super().__getattribute__(name)


class Seen(set[Any]):
    kind = ""

    def key_of(self, member: object) -> str:
        return f"{self.kind} {' '.join(member) if isinstance(member, tuple) else member}"

    def __contains__(self, member: object) -> bool:
        note_read(self.key_of(member))
        return super().__contains__(member)


GAME_CODE = (SECTION_MARK, "<expression>")
SEEN = {kind: Seen() for kind in ("label", "image", "audio")}
for kind, members in SEEN.items():
    members.kind = kind
state.seen_labels, state.seen_images, state.seen_audio = SEEN.values()
persistent.__class__ = WatchedPersistent


def encoded(value: object) -> str:
    """Empty for what the engine could not keep either."""
    try:
        return base64.b64encode(pickle.dumps(value)).decode()
    except Exception:
        return ""


def fields() -> dict[str, str]:
    return {f"field {name}": encoded(value) for name, value in vars(persistent).items()}


def note_loaded() -> None:
    loaded.update(fields())


def lasting_data() -> dict[str, str]:
    """Only what differs from a first launch."""
    now = {**dict.fromkeys(loaded, encoded(None)), **fields()}
    changed = {key: value for key, value in now.items() if loaded.get(key) != value}
    return changed | {seen.key_of(one): "" for seen in SEEN.values() for one in seen}


def set_lasting_data(data: Mapping[str, str]) -> None:
    before = fields()
    for key in before.keys() - loaded.keys() - data.keys():
        del vars(persistent)[key.partition(" ")[2]]
    for key, value in {**loaded, **data}.items():
        kind, _, name = key.partition(" ")
        if kind in SEEN:
            SEEN[kind].add(tuple(name.split()) if kind == "image" else name)
        elif before.get(key) != value:
            # A value whose class has since been removed from the script is dropped.
            with contextlib.suppress(Exception):
                setattr(persistent, name, pickle.loads(base64.b64decode(value)))


def lasting_reads() -> LastingReads:
    return {
        "story": sorted(reads["story"]),
        "title": sorted(reads["title"]),
        "loading": sorted(reads["loading"]),
    }
