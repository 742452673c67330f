"""Remembers which widget had the focus, so that a tooltip or a list can stand next to it."""

from typing import Any

from ..core.library import api, library, public
from ..core.state import shown
from ..display.containers import Container
from ..display.view import View
from ..messages import Shape
from .behavior import Action, CallbackAction


class FocusRect(tuple[int, ...]):
    """Only the stage knows where the widget is, so this names it, and its own numbers are all 0."""

    widget: str


@api
def capture_focus(name: str = "default") -> None:
    shown.captured = {**shown.captured, name: shown.focus}


@api
def clear_capture_focus(name: str | None = "default") -> None:
    shown.captured = {
        own: widget for own, widget in shown.captured.items() if name not in (None, own)
    }


@api
def get_focus_rect(name: str = "default") -> FocusRect | None:
    if (widget := shown.captured.get(name)) is None:
        return None
    rect = FocusRect((0, 0, 0, 0))
    rect.widget = widget
    return rect


@public
def ToggleFocus(name: str = "default") -> Action:
    return CallbackAction(
        lambda: clear_capture_focus(name) if get_focus_rect(name) else capture_focus(name)
    )


class NearRect(Container):
    def _describe(self, view: View) -> Shape:
        given = self._properties
        rect: Any = get_focus_rect(given["focus"]) if given.get("focus") else given.get("rect")
        if rect is None:
            return {"kind": "null"}
        return {
            "kind": "near",
            "to": rect.widget if isinstance(rect, FocusRect) else rect,
            "side": given.get("preferred_side") or ("top" if given.get("prefer_top") else "bottom"),
            "child": view.describe(self._only_child()),
        }


library.update(
    CaptureFocus=lambda name="default": CallbackAction(lambda: capture_focus(name)),
    ClearFocus=lambda name="default": CallbackAction(lambda: clear_capture_focus(name)),
    GetFocusRect=get_focus_rect,
)
