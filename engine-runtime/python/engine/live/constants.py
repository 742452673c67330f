"""SDL's numbers for events and keys, which games compare with and sometimes write out."""

import string

EVENT_TYPES = dict(
    NOEVENT=0,
    QUIT=256,
    WINDOWEVENT=512,
    KEYDOWN=768,
    KEYUP=769,
    TEXTEDITING=770,
    TEXTINPUT=771,
    MOUSEMOTION=1024,
    MOUSEBUTTONDOWN=1025,
    MOUSEBUTTONUP=1026,
    MOUSEWHEEL=1027,
    JOYAXISMOTION=1536,
    JOYHATMOTION=1538,
    JOYBUTTONDOWN=1539,
    JOYBUTTONUP=1540,
    CONTROLLERAXISMOTION=1616,
    CONTROLLERBUTTONDOWN=1617,
    CONTROLLERBUTTONUP=1618,
    FINGERDOWN=1792,
    FINGERUP=1793,
    FINGERMOTION=1794,
    USEREVENT=32768,
    ACTIVEEVENT=65533,
    VIDEORESIZE=65532,
)
# The engine's own event, which `renpy.timeout` brings.
TIMEEVENT = 32769 + 1000

MODIFIERS = dict(shift=0x3, ctrl=0xC0, alt=0x300, meta=0xC00)
LEFT_MODIFIERS = 0x541
# A key that types no character has its scan code, with this bit.
NO_CHARACTER = 1 << 30


def run_of(first: int, pairs: list[tuple[str, str]]) -> dict[str, tuple[str, int]]:
    return {code: (name, first + at) for at, (code, name) in enumerate(pairs)}


def paired(text: str) -> list[tuple[str, str]]:
    """`Code=NAME`, or only `Code` where the name is the same in capitals."""
    parts = (word.partition("=") for word in text.split())
    return [(code, name or code.upper()) for code, _, name in parts]


# By the browser's code for a key: its name after `K_`, and its scan code.
KEYS = {
    **run_of(4, [(f"Key{one.upper()}", one) for one in string.ascii_lowercase]),
    **run_of(30, [(f"Digit{one}", one) for one in "1234567890"]),
    **run_of(40, paired("Enter=RETURN Escape Backspace Tab Space Minus Equal=EQUALS")),
    **run_of(47, paired("BracketLeft=LEFTBRACKET BracketRight=RIGHTBRACKET Backslash")),
    **run_of(51, paired("Semicolon Quote Backquote Comma Period Slash CapsLock")),
    **run_of(58, [(f"F{number}", f"F{number}") for number in range(1, 13)]),
    **run_of(70, paired("PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown")),
    **run_of(79, paired("ArrowRight=RIGHT ArrowLeft=LEFT ArrowDown=DOWN ArrowUp=UP")),
    **run_of(84, paired("NumpadDivide=KP_DIVIDE NumpadMultiply=KP_MULTIPLY")),
    **run_of(86, paired("NumpadSubtract=KP_MINUS NumpadAdd=KP_PLUS NumpadEnter=KP_ENTER")),
    **run_of(89, [(f"Numpad{one}", f"KP_{one}") for one in "1234567890"]),
    **run_of(99, paired("NumpadDecimal=KP_PERIOD")),
    **run_of(224, paired("ControlLeft=LCTRL ShiftLeft=LSHIFT AltLeft=LALT MetaLeft=LGUI")),
    **run_of(228, paired("ControlRight=RCTRL ShiftRight=RSHIFT AltRight=RALT MetaRight=RGUI")),
}
CHARACTERS = dict(
    zip(
        """RETURN ESCAPE BACKSPACE TAB SPACE MINUS EQUALS LEFTBRACKET RIGHTBRACKET BACKSLASH
        SEMICOLON QUOTE BACKQUOTE COMMA PERIOD SLASH DELETE PLUS""".split(),
        "\r\x1b\b\t -=[]\\;'`,./\x7f+",
    )
)
KEY_NUMBERS = {
    **{name: ord(name) if len(name) == 1 else NO_CHARACTER | scan for name, scan in KEYS.values()},
    **{name: ord(character) for name, character in CHARACTERS.items()},
}

CONSTANTS: dict[str, int] = {
    **EVENT_TYPES,
    **{f"K_{name}": number for name, number in KEY_NUMBERS.items()},
    **{f"K_KP{digit}": KEY_NUMBERS[f"KP_{digit}"] for digit in range(10)},
    **{f"KMOD_{name.upper()}": bits for name, bits in MODIFIERS.items()},
    **{f"KMOD_L{name.upper()}": bits & LEFT_MODIFIERS for name, bits in MODIFIERS.items()},
    **{f"KMOD_R{name.upper()}": bits & ~LEFT_MODIFIERS for name, bits in MODIFIERS.items()},
    **dict(KMOD_NONE=0, SRCALPHA=0x10000),
    **dict(BUTTON_LEFT=1, BUTTON_MIDDLE=2, BUTTON_RIGHT=3, BUTTON_WHEELUP=4, BUTTON_WHEELDOWN=5),
}
