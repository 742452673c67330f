define config.name = "Untitled"
define config.version = "1.0"
define config.window_title = config.name

# Where players' saves are kept. Changing it after a release hides their saves.
define config.save_directory = "untitled"

define config.screen_width = 1280
define config.screen_height = 720
define config.history_length = 250
define config.enter_transition = Dissolve(0.2)
define config.exit_transition = Dissolve(0.2)

# With these empty, the menus in screens.rpy list their own buttons.
define config.main_menu = []
define config.game_menu = []

init python:
    config.overlay_screens.append("quick_menu")

# Dialogue takes its look from the styles in screens.rpy.
style say_window is plain_dialogue_window
style say_label is plain_speaker
style say_dialogue is plain_dialogue
style say_thought is plain_dialogue
style nvl_window is plain_page clear
style nvl_label is plain_speaker clear
style nvl_dialogue is plain_dialogue clear
style nvl_thought is plain_dialogue clear
