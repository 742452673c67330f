"""What the text tag {a} does when it is clicked."""

from collections.abc import Sequence
from typing import Any

from ..core.aliases import Callback
from ..core.library import library, renpy
from ..core.state import config
from ..messages import WidgetAct
from .view import WidgetValue

HANDLERS = {
    "jump": lambda label: renpy.jump(label),
    "call": lambda label: renpy.call(label),
    "call_in_new_context": lambda label: renpy.call_in_new_context(label) and None,
    "show": lambda name: renpy.show_screen(name) and None,
    "showmenu": lambda name: library["ShowMenu"](name)(),
}


def follow(target: str) -> Any:
    target = (
        target
        if ":" in target
        else f"{config.hyperlink_protocol or 'call_in_new_context'}:{target}"
    )
    protocol, _, rest = target.partition(":")
    handler = config.hyperlink_handlers.get(protocol) or HANDLERS.get(protocol)
    return handler(rest) if handler else renpy.open_url(target)


class Link:
    """`functions` is the style property hyperlink_functions. The second handles a click."""

    def __init__(self, target: str, functions: Sequence[Callback | None] | None) -> None:
        self.target = target
        self.click = functions[1] if functions else follow

    def _act(self, _act: WidgetAct, _value: WidgetValue) -> Any:
        return self.click and self.click(self.target)


library["hyperlink_function"] = follow
