from engine.core.state import config
from engine.display.font_groups import FontGroup
from engine.display.texts import Text
from support import described, equal

LATIN = "fonts/latin.ttf"
KANA = "fonts/kana.ttf"


def runs(text):
    """Each piece of text with the first font that the stage would try for it."""
    shape = described(text)
    fonts = [shape["fonts"]]
    found = []
    for part in shape["parts"]:
        if isinstance(part, str):
            found.append((part, fonts[-1][0]))
        elif part["tag"] == "font":
            fonts.append(part["look"]["fonts"])
        elif part["tag"] == "/font":
            fonts.pop()
    return found


def test_each_character_gets_the_font_of_the_first_range_that_has_it():
    group = FontGroup().add("kana.ttf", 0x3040, 0x30FF).add("latin.ttf", 0, 0xFFFF)
    equal(runs(Text("Hi ねこ!", font=group)), [("Hi ", LATIN), ("ねこ", KANA), ("!", LATIN)])


def test_the_default_font_takes_only_what_no_range_has():
    group = FontGroup().add("latin.ttf", None, None).add("kana.ttf", "0", "9")
    equal(runs(Text("No 12", font=group)), [("No ", LATIN), ("12", KANA)])


def test_characters_are_remapped():
    group = FontGroup().add("kana.ttf", "a", "c", "x", True).add("latin.ttf", None, None)
    equal(runs(Text("cab?", font=group.remap("?", "!"))), [("zxy", KANA), ("!", LATIN)])


def test_a_font_tag_overrides_a_group_until_it_closes():
    group = FontGroup().add("kana.ttf", "0", "9").add("latin.ttf", None, None)
    equal(runs(Text("{font=latin.ttf}1{/font}2", font=group)), [("1", LATIN), ("2", KANA)])


def test_a_font_tag_can_name_a_group():
    config.font_name_map["mixed"] = FontGroup().add("kana.ttf", "0", "9").add("latin.ttf", 0, 255)
    text = Text("{font=mixed}a1{/font}2", font="latin.ttf")
    equal(runs(text), [("a", LATIN), ("1", KANA), ("2", LATIN)])
