"""The arguments of `Character`."""

from ..display.properties import Properties

# The arguments of `Character` that are not style properties, with their defaults. They are grouped
# by the step of saying a line that they bear on, and alphabetical within a group.
SETTINGS: Properties = {
    # Whether the line is said, and in what words.
    "condition": None,
    "dynamic": False,
    "what_prefix": "",
    "what_suffix": "",
    "who_prefix": "",
    "who_suffix": "",
    # What is seen and heard with it.
    "callback": None,
    "image": None,
    "mode": "say",
    "screen": "say",
    "voice_tag": None,
    # The wait for the player.
    "advance": True,
    "ctc": None,
    "ctc_pause": None,
    "ctc_position": "nestled",
    "ctc_timedpause": None,
    "interact": True,
    # What is left afterwards.
    "clear": False,
    "retain": False,
}
# The manual's entry for `Character` leaves these out, but games pass them. The preview reads
# most, and keeps the rest from being taken for style properties.
SETTINGS |= {
    "afm": True,
    "all_at_once": False,
    "page_ctc": None,
    "page_ctc_position": None,
    "predict_function": None,
    "show_function": None,
    "slow": True,
    "slow_abortable": True,
    "statement_name": None,
    "type": "say",
    "with_none": None,
}
