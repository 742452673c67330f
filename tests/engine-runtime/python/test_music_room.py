from engine.core.library import renpy
from engine.core.state import shown
from engine.screens.music_room import MusicRoom
from engine.story.audio import note_finished
from support import equal, raises


def room_of(tracks, **settings):
    room = MusicRoom(**settings)
    for track in tracks:
        room.add(track, always_unlocked=True)
    return room


def playlist():
    """What plays once, and what then repeats."""
    return "".join(shown.channels["music"].queue), "".join(shown.channels["music"].loop)


def test_a_track_is_locked_until_the_story_has_played_it():
    room = room_of("a")
    room.add("b")
    assert not room.is_unlocked("b") and not room.Play("b").get_sensitive()
    room.Play()()
    equal(playlist(), ("a", "a"))
    renpy.music.play("<loop 2>b")
    assert room.is_unlocked("b") and room.Play("b").get_sensitive() and renpy.seen_audio("b")


def test_next_and_previous_go_round_the_playlist():
    room = room_of("abc")
    room.Play("c")()
    equal(playlist(), ("cab", "cab"))
    assert room.Play("c").get_selected() and not room.Play("a").get_selected()
    room.Next()()
    equal(playlist(), ("abc", "abc"))
    room.Previous()()
    equal(playlist(), ("cab", "cab"))


def test_settings_change_what_follows_without_restarting_the_track():
    room = room_of("abc")
    room.Play("b")()
    serial = shown.channels["music"].serial
    room.ToggleLoop()()
    equal(playlist(), ("bc", ""))
    room.SetLoop(True)()
    room.SetSingleTrack(True)()
    equal(playlist(), ("b", "b"))
    assert room.ToggleSingleTrack().get_selected() and not room.SetLoop(False).get_selected()
    equal(shown.channels["music"].serial, serial)


def test_shuffle_and_random_play_keep_to_the_unlocked_tracks():
    room = room_of("abcdefgh", shuffle=True)
    room.add("z")
    room.Play("a")()
    equal(sorted(playlist()[0]), list("abcdefgh"))
    assert playlist()[0] != "abcdefgh"
    firsts = {room.RandomPlay()() or playlist()[0][0] for _ in range(20)}
    assert len(firsts) > 2 and "z" not in firsts, firsts


def test_pausing_keeps_the_track_and_stopping_runs_the_stop_action():
    log = []
    room = MusicRoom(stop_action=lambda: log.append("stopped"))
    room.add("a", always_unlocked=True, action=lambda: log.append("a"))
    room.TogglePlay()()
    room.TogglePause()()
    assert room.TogglePause().get_selected() and renpy.music.get_playing() == "a"
    room.TogglePlay()()
    equal((renpy.music.get_playing(), log), (None, ["a", "stopped"]))


def test_an_empty_room_plays_nothing_and_an_unknown_track_is_an_error():
    MusicRoom().Next()()
    MusicRoom().RandomPlay()()
    equal(renpy.music.get_playing(), None)
    with raises(ValueError, "has not been added"):
        MusicRoom().Play("a")


def test_the_room_follows_the_playlist_as_the_stage_ends_each_track():
    log = []
    room = MusicRoom(loop=False, stop_action=lambda: log.append("over"))
    for track in "ab":
        room.add(track, always_unlocked=True, action=lambda track=track: log.append(track))
    room.Play("a")()
    note_finished("music", 1)
    assert room.Play("b").get_selected() and not room.Play("a").get_selected()
    note_finished("music", 2)
    equal((log, room.Stop().get_selected()), (["a", "b", "over"], True))


def test_shuffle_and_single_track_turn_each_other_off():
    room = room_of("ab", single_track=True)
    room.ToggleShuffle()()
    equal((room.shuffle, room.single_track), (True, False))
