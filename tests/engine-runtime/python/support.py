import contextlib
import importlib
import json
import traceback

from engine.core.host import host
from engine.display.view import View


def run(module, name):
    try:
        getattr(importlib.import_module(module), name)()
    except Exception:
        raise AssertionError(traceback.format_exc()) from None


def described(displayable):
    """The shape that the stage would get."""
    return json.loads(json.dumps(View().describe(displayable, "key")))


def equal(actual, expected):
    assert actual == expected, f"{actual!r} is not {expected!r}"


@contextlib.contextmanager
def raises(kind, words):
    try:
        yield
    except kind as error:
        assert words in str(error), f"{error} does not say {words!r}"
    else:
        raise AssertionError(f"No {kind.__name__} was raised.")


@contextlib.contextmanager
def notices():
    """Collects what the preview says that it cannot do."""
    messages = []
    notify = host.notify
    host.notify = lambda notification: messages.append(json.loads(notification)[1])
    try:
        yield messages
    finally:
        host.notify = notify
