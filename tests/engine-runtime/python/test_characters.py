from engine.story.characters import Character
from support import equal


def test_a_character_has_the_defaults_that_the_manual_gives():
    ada = Character("Ada")
    equal((ada.interact, ada.advance, ada.dynamic, ada.condition), (True, True, False, None))
    equal((ada.screen, ada.mode, ada.ctc_position, ada.image), ("say", "say", "nestled", None))


def test_a_kind_hands_on_its_name_settings_and_styles():
    base = Character("Ada", what_prefix="(", what_size=30)
    whisper = Character(kind=base, what_size=10)
    equal((whisper.name, whisper.what_prefix), ("Ada", "("))
    equal((whisper.what_args["size"], base.what_args["size"]), (10, 30))


def test_other_arguments_go_to_the_part_that_their_prefix_names():
    ada = Character("Ada", color="#f00", window_xfill=False, show_mood=1, all_at_once=True)
    equal(ada.who_args, {"style": "say_label", "color": "#f00"})
    equal((ada.window_args["xfill"], ada.show_args), (False, {"mood": 1}))
