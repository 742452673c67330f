# What the game is called, how it behaves, and what goes into a release.

define config.name = <<title>>
define config.version = "1.0"

# Shown on the About page: who made the game, and whose work it uses.
define gui.about = ""

# The languages on the Preferences page. None is the story's own, and a translation is listed
# by the name of its folder in tl/ until it is given a name here.
define gui.language_names = {None: <<languageName>>}

# Where players' saves are kept. Changing it after a release hides their saves.
define config.save_directory = <<saveDirectory>>

define config.history_length = 250
define config.window = "auto"
define config.window_show_transition = Dissolve(0.2)
define config.window_hide_transition = Dissolve(0.2)
define config.enter_transition = Dissolve(0.2)
define config.exit_transition = Dissolve(0.2)
define config.intra_transition = Dissolve(0.15)
define config.end_game_transition = Dissolve(0.5)

# Letters a second. With 0, each line appears at once.
default preferences.text_cps = 0
default preferences.afm_time = 15

# Catches two properties that set one thing, such as xalign and xpos. Ren'Py 8.0 cannot.
init python:
    if renpy.version_tuple >= (8, 1):
        config.check_conflicting_properties = True

# The start of the names of the release's files. It may hold no spaces.
define build.name = <<buildName>>

# A file that is classified as None stays out of a release.
init python:
    build.classify("**/.**", None)
    build.classify("**forkline.layout.json", None)
    build.classify("**.forkline", None)
    build.classify("**.routes.json", None)
    build.classify("**~", None)
    build.classify("**.bak", None)
    build.classify("**/thumbs.db", None)
