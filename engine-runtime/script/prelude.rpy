# What every game can count on, and the way from the title screen into the story and back.

init offset = -1900

transform reset:
    alpha 1.0 rotate None zoom 1.0 xzoom 1.0 yzoom 1.0 align (0, 0) offset (0, 0) xysize (None, None) fit None crop None
    blur None matrixcolor None

transform left:
    align (0.0, 1.0)

transform center:
    align (0.5, 1.0)

transform right:
    align (1.0, 1.0)

transform truecenter:
    align (0.5, 0.5)

transform topleft:
    align (0.0, 0.0)

transform top:
    align (0.5, 0.0)

transform topright:
    align (1.0, 0.0)

transform offscreenleft:
    xpos 0.0 xanchor 1.0 yalign 1.0

transform offscreenright:
    xpos 1.0 xanchor 0.0 yalign 1.0

transform default:
    reset
    center

init python:
    config.default_transform = default
    _find_audio()

init offset = 0

# Layered images look for their parts at priority 0.
init -1 python:
    _find_images()

screen _imagemap(ground, hover, spots, idle):
    imagemap:
        ground ground
        idle idle
        hover hover
        for x0, y0, x1, y1, result in spots:
            hotspot (x0, y0, x1 - x0, y1 - y0) action Function(renpy.end_interaction, result)

# A Ren'Py 6 game's own entries of config.preferences get a page beside the plain preferences.
init 1900 python:
    if any(config.preferences.values()):
        config.game_menu.insert(2, (None, "More Preferences", ShowMenu("_own_preferences"), "True"))

screen _own_preferences():
    tag menu
    use plain_game_menu(_("More Preferences")):
        vbox:
            box_wrap True
            for column in config.preferences.values():
                for entry in column:
                    text _(entry.name) style "plain_heading"
                    if entry.slider:
                        bar value entry.slider style "plain_slider"
                    hbox:
                        for caption, action, condition in entry.choices:
                            if eval(condition):
                                textbutton _(caption) style "plain_button" action action

screen _gallery(locked, displayables, index, count, gallery, **rest):
    add "#000"
    if locked:
        text _("Picture [index] of [count] is locked.") align (0.5, 0.5)
    else:
        for picture in displayables:
            add picture
    if gallery.navigation:
        use gallery_navigation(gallery=gallery)

screen gallery_navigation(gallery):
    frame:
        style "empty"
        background "#000a"
        padding (16, 8)
        align (1.0, 1.0)
        hbox:
            spacing 24
            for caption, press in [(_("Previous"), gallery.Previous(True)), (_("Next"), gallery.Next(True)), (_("Slideshow"), gallery.ToggleSlideshow()), (_("Return"), gallery.Return())]:
                textbutton caption action press style "empty" text_style "empty" text_color "#bbb" text_hover_color "#fff" text_selected_color "#fc6"

screen _ctc(mark):
    zorder 100
    add mark

screen _dismiss_guard(advances):
    zorder -1000
    key "dismiss" action Function(_try_to_dismiss, advances)

screen _auto_choice(action):
    timer config.auto_choice_delay action action

screen _cutscene(movie):
    add "#000"
    add movie align (0.5, 0.5) fit "contain"

label _start:
    if renpy.has_label("splashscreen"):
        call expression "splashscreen"
    $ renpy.transition(config.end_splash_transition)

label _invoke_main_menu:
    scene
    if config.main_menu_music:
        $ renpy.music.play(config.main_menu_music, if_changed=True, fadein=config.main_menu_music_fadein)
    else:
        $ renpy.music.stop()
    $ renpy.call_in_new_context("_main_menu")
    jump expression "start"

label _main_menu:
    $ _enter_menu(True)
    if renpy.has_label("before_main_menu"):
        call expression "before_main_menu"
    if renpy.has_label("main_menu"):
        jump expression "main_menu"

label _main_menu_screen:
    $ renpy.show_screen("main_menu", _transient=True)
    $ ui.interact()
    jump _main_menu_screen

label _game_menu(_name, _positional=(), _named={}):
    $ _enter_menu()
    $ renpy.transition(config.enter_transition)
    if not renpy.has_screen(_name):
        jump expression _name
    $ renpy.show_screen(_name, *_positional, _transient=True, **_named)
    $ ui.interact()

label _return:
    $ renpy.transition(config.exit_transition)
    if config.exit_sound:
        $ renpy.play(config.exit_sound)

label _end_context:
    $ _end_of_context()
    return

label _replay(_name):
    scene
    call expression _name
    jump _end_context

label _quit:
    $ renpy.quit()

# The plain screens follow. They wait for the game's size, and give way to its own screens.
init offset = 1900
