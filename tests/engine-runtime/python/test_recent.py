from engine.core.library import library, renpy
from engine.core.state import config
from engine.display.texts import TAG, TEXT, tokens_of
from support import described, equal


def test_lenticular_brackets_are_short_for_the_ruby_tags():
    equal(tokens_of("a【東｜とう】b"), tokens_of("a{rb}東{/rb}{rt}とう{/rt}b"))
    equal(tokens_of("【東|とう】")[0], (TAG, "rb"))
    equal(tokens_of("【【a|b】 【plain】"), [(TEXT, "【a|b】 【plain】")])


def test_a_detached_layer_is_drawn_only_where_a_layer_displayable_is():
    config.detached_layers.append("telly")
    renpy.show("news", what=library["Solid"]("#123456"), layer="telly")
    assert "#123456" in repr(described(library["Layer"]("telly")))
    equal(renpy.default_layer(None, "news"), "telly")
    renpy.scene("telly")
    equal(renpy.default_layer(None, "news"), "master")


def test_properties_are_split_by_their_prefixes():
    given = {"text_size": 3, "xalign": 1.0}
    equal(renpy.split_properties(given, "text_", ""), [{"size": 3}, {"xalign": 1.0}])
