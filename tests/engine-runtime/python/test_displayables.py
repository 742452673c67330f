from engine.core.library import library, renpy
from engine.core.state import config, story_random
from engine.display.containers import AlphaMask, Movie
from engine.display.particles import SnowBlossom
from support import described, equal, notices


def loop_of(flake):
    """The two ends of a flake's repeated fall."""
    start, end, repeat = flake["steps"][-1]["steps"]
    equal(repeat, {"kind": "repeat", "value": None})
    return start, end


def test_snow_falls_across_the_screen_and_its_border_at_the_given_speed():
    snow = described(SnowBlossom("flake", count=3, border=20, xspeed=0, yspeed=160))
    equal([flake["child"]["path"] for flake in snow["children"]], ["images/flake.png"] * 3)
    for start, end in map(loop_of, snow["children"]):
        equal((start["to"]["ypos"], end["to"]["ypos"]), ([-20, 0], [620, 0]))
        equal(end["seconds"], 4)
        equal(start["to"]["xpos"], end["to"]["xpos"])
    equal(len({loop_of(flake)[0]["to"]["xpos"][0] for flake in snow["children"]}), 3)


def test_horizontal_snow_with_a_negative_speed_goes_from_right_to_left():
    snow = SnowBlossom("flake", count=1, border=0, xspeed=-100, yspeed=0, horizontal=True)
    start, end = loop_of(described(snow)["children"][0])
    equal((start["to"]["xpos"], end["to"]["xpos"], end["seconds"]), ([800, 0], [0, 0], 8))


def test_fast_snow_starts_on_the_screen_and_other_snow_at_its_edge():
    def first_heights(fast):
        flakes = described(SnowBlossom("flake", fast=fast))["children"]
        return {flake["steps"][0]["to"]["ypos"][0] for flake in flakes}

    equal(first_heights(False), {-50})
    assert any(0 < height < config.screen_height for height in first_heights(True))


def test_snow_is_the_same_in_each_frame_and_draws_none_of_the_storys_random_numbers():
    before = story_random.getstate()
    equal(described(SnowBlossom("flake")), described(SnowBlossom("flake")))
    equal(story_random.getstate(), before)


def test_an_alpha_mask_has_its_child_its_mask_and_its_place():
    shape = described(AlphaMask("#f00", "hole", xpos=10))
    equal(shape["kind"], "mask")
    equal(shape["child"], {"kind": "solid", "color": "#ff0000"})
    equal(shape["mask"]["path"], "images/hole.png")
    equal(shape["xpos"], [10, 0])


def test_masks_that_the_stage_draws_differently_say_so():
    with notices() as said:
        described(AlphaMask("#f00", "hole"))
        equal(said, [])
        described(AlphaMask("#f00", "hole", invert=True))
        equal(described(library["im"].AlphaMask("flake.png", "hole.png"))["kind"], "mask")
    equal(len(said), 2)
    assert "invert" in said[0] and "red channel" in said[1], said


def test_a_movie_plays_its_file_with_its_size_and_looping():
    shape = described(Movie(play="<from 1>rain.webm", size=(320, 180), loop=False))
    expected = {"kind": "movie", "path": "rain.webm", "loop": False, "size": [320, 180]}
    equal(shape, {**expected, "volume": 1.0, "key": "key"})


def test_a_movie_without_a_file_shows_what_plays_on_its_channel():
    equal(described(Movie()), {"kind": "null"})
    renpy.music.play("rain.webm", channel="movie")
    equal(described(Movie())["path"], "rain.webm")


def test_a_missing_movie_shows_its_image_or_else_a_placeholder():
    equal(described(Movie(play="gone.webm", image="flake"))["path"], "images/flake.png")
    equal(described(Movie(play="gone.webm")), {"kind": "missing", "label": "gone.webm"})


def test_a_movie_says_what_of_it_is_not_played():
    with notices() as said:
        described(Movie(play=["rain.webm"]))
        equal(said, [])
        shape = described(Movie(play=["rain.webm", "b.webm"], side_mask=True, play_callback=print))
    equal(shape["path"], "rain.webm")
    equal(
        said,
        [
            "The preview does not support the mask of a Movie.",
            "The preview does not support the play_callback of a Movie.",
            "The preview does not support a Movie of several files, and plays the first.",
        ],
    )
