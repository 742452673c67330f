from engine.display.properties import in_state
from support import equal


def test_a_property_wins_over_its_shorthand_in_either_order():
    wanted = {"xpos": -124, "xanchor": 0.5}
    equal(in_state({"xpos": -124, "xalign": 0.5}, "idle_"), wanted)
    equal(in_state({"xalign": 0.5, "xpos": -124}, "idle_"), wanted)
    equal(in_state({"left_padding": 9, "padding": (1, 2)}, "idle_")["left_padding"], 9)


def test_a_shorthand_for_a_state_wins_over_a_plain_property():
    equal(in_state({"hover_xalign": 1.0, "xpos": 5}, "hover_")["xpos"], 1.0)
