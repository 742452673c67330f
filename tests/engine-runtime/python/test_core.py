import collections

from engine.core import compiler, snapshot
from engine.core.fingerprint import fingerprint
from engine.core.library import renpy
from engine.core.stores import bind, variables
from engine.core.text import interpolate
from support import equal, raises


def parameter(name, fallback=None, marker=""):
    return {"name": name, "fallback": fallback, "marker": marker}


def test_a_snapshot_restores_in_place_so_shared_references_hold():
    shared = [1]
    counts = collections.Counter(a=2)
    root = {"left": shared, "right": shared, "counts": counts}
    saved = snapshot.take([root])
    shared.append(2)
    counts["b"] += 1
    del root["right"]
    snapshot.restore(saved)
    equal((shared, counts), ([1], {"a": 2}))
    assert root["left"] is root["right"] is shared


def test_a_fingerprint_follows_variables_and_their_sharing_but_not_the_last_line():
    variables.update(first=[1], second=[1])
    apart = fingerprint(False, False)
    variables["_last_say_what"] = "Something else."
    equal(fingerprint(False, False), apart)
    variables["second"] = variables["first"]
    assert fingerprint(False, False) != apart


def test_a_fingerprint_counts_the_music_that_was_heard_only_when_asked():
    without = fingerprint(True, False)
    counting = fingerprint(True, True)
    renpy.music.play("theme.ogg")
    equal(fingerprint(True, False), without)
    assert fingerprint(True, True) != counting


def test_arguments_bind_to_parameters_with_defaults_and_stars():
    parameters = [parameter("a"), parameter("b", "1 + 1"), parameter("rest", marker="**")]
    equal(bind("It", parameters, [1], {"c": 3}), {"a": 1, "b": 2, "rest": {"c": 3}})
    with raises(TypeError, "needs a value for its parameter a"):
        bind("It", parameters, [], {})
    with raises(TypeError, "too many arguments"):
        bind("It", parameters, [1, 2, 3], {})


def test_interpolation_takes_formats_flags_and_both_kinds_of_index():
    scope = {"cost": 2.5, "name": "ada{", "bag": {"tea": 3}}
    text = "[cost:.2f] [name!cq] [bag['tea']] [bag[tea]] [[cost]"
    equal(interpolate(text, scope), "2.50 Ada{{ 3 3 [cost]")
    with raises(ValueError, "never closed"):
        interpolate("[cost", scope)


def test_python_2_is_rewritten_outside_of_strings():
    scope = {}
    source = "found = ('1 <> 2', 1 <> 2, 010, 5L, {1: 2}.has_key(1))"
    exec(compiler.block(source), variables, scope)
    equal(scope["found"], ("1 <> 2", True, 8, 5, True))
