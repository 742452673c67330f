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

# Games define their own `center` and `reset`, which must not move the images that are shown plainly.
define _standard_reset = reset

transform default:
    _standard_reset
    align (0.5, 1.0)

init python:
    config.default_transform = default
    _find_audio()

init offset = 0

init -1000 python hide:
    if renpy.loadable("script_version.txt"):
        import ast
        config.script_version = ast.literal_eval(renpy.open_file("script_version.txt", "utf-8-sig").read().strip())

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

screen _gallery(locked, displayables, index, count, gallery, **rest):
    if locked:
        add "#000"
        text _("Picture [index] of [count] is locked.") align (0.5, 0.5)
    else:
        for picture in displayables:
            add picture
    if gallery.slideshow:
        timer gallery.slideshow_delay action gallery.Next()
    key "game_menu" action gallery.Return()
    if gallery.navigation:
        use gallery_navigation(gallery=gallery)

screen gallery_navigation(gallery):
    hbox:
        style_prefix "gallery"
        spacing 20
        align (0.98, 0.98)
        for caption, press in [("Previous", gallery.Previous()), ("Next", gallery.Next()), ("Slideshow", gallery.ToggleSlideshow()), ("Return", gallery.Return())]:
            textbutton _(caption) action press

screen _ctc(mark):
    zorder 100
    add mark

screen _dismiss_guard(advances):
    zorder -1000
    key "dismiss" action Function(_try_to_dismiss, advances)

screen _underlay(keys):
    zorder -2000
    for name, action in keys:
        key name action action

screen _auto_choice(action):
    timer config.auto_choice_delay action action

screen _cutscene(movie):
    add "#000"
    add movie align (0.5, 0.5) fit "contain"

label _start:
    if renpy.has_label("splashscreen"):
        call _splashscreen
    $ renpy.transition(config.end_splash_transition)

label _invoke_main_menu:
    scene
    if config.main_menu_music:
        $ renpy.music.play(config.main_menu_music, if_changed=True, fadein=config.main_menu_music_fadein)
    else:
        $ renpy.music.stop()
    $ renpy.call_in_new_context(globals().pop("_menu_label", "_main_menu"))
    jump expression "start"

label _main_menu:
    $ _enter_menu(True)
    if renpy.has_label("before_main_menu"):
        call expression "before_main_menu"
    if renpy.has_label("main_menu"):
        jump expression "main_menu"
    if renpy.has_label("main_menu_screen"):
        jump expression "main_menu_screen"

label _main_menu_screen:
    $ renpy.show_screen("main_menu", _transient=True)
    $ ui.interact()
    jump _main_menu_screen

label _enter_game_menu:
    $ renpy.transition(config.enter_transition)
    if renpy.has_label("enter_game_menu"):
        call expression "enter_game_menu"
    if config.game_menu_music:
        $ renpy.music.play(config.game_menu_music, if_changed=True)
    return

label _game_menu(*_positional, _game_menu_screen=_game_menu_screen, **_named):
    if not _game_menu_screen:
        return
    $ _enter_menu()
    if config.enter_sound:
        $ renpy.play(config.enter_sound)
    call _enter_game_menu
    if renpy.has_label("game_menu"):
        jump expression "game_menu"
    if not renpy.has_screen(_menu_page(_game_menu_screen)):
        jump expression _menu_page(_game_menu_screen)
    $ renpy.show_screen(_menu_page(_game_menu_screen), *_positional, _transient=True, **_named)
    $ ui.interact()

label _noisy_return:
    if config.exit_sound:
        $ renpy.play(config.exit_sound)

label _return:
    if main_menu:
        $ renpy.transition(config.game_main_transition)
        jump expression "main_menu" if renpy.has_label("main_menu") else "main_menu_screen"
    $ renpy.transition(config.exit_transition)

label _end_context:
    $ _end_of_context()
    return

label _splashscreen:
    $ renpy.dynamic(suppress_overlay=config.splashscreen_suppress_overlay, _history=False, _game_menu_screen=None)
    jump expression "splashscreen"

label _replay(_name):
    scene
    call expression _name
    jump _end_context

label _quit:
    $ renpy.quit()

# Ren'Py 6 games reach the menus by these.

label _save_screen:
    $ _show_menu_page("save")
    jump _noisy_return

label _load_screen:
    $ _show_menu_page("load")
    jump _noisy_return

label _preferences_screen:
    $ _show_menu_page("preferences")
    jump _noisy_return

label _game_menu_save:
    call _game_menu(_game_menu_screen="save")
    return

label _game_menu_load:
    call _game_menu(_game_menu_screen="load")
    return

label _game_menu_preferences:
    call _game_menu(_game_menu_screen="preferences")
    return

label _return_skipping:
    $ Skip()()
    jump _return

label _quit_prompt:
    if layout.yesno_prompt(None, layout.QUIT):
        jump _quit
    return

label _main_menu_prompt:
    if layout.yesno_prompt(None, layout.MAIN_MENU):
        $ renpy.full_restart(config.game_main_transition)
    return

# A game that has chosen a layout or a theme gets these in place of the plain screens.
# Any game without a choice screen gets the classic one, as in the engine.

init 1899 python:
    _use_classic_screens()

screen _classic_main_menu():
    tag menu
    $ _draw_classic("main_menu")

screen _classic_save():
    tag menu
    $ _draw_classic("save")

screen _classic_load():
    tag menu
    $ _draw_classic("load")

screen _classic_preferences():
    tag menu
    $ _draw_classic("preferences")

screen _classic_yesno_prompt(message, yes_action, no_action):
    modal True
    zorder 200
    $ _draw_classic("yesno_prompt", message, yes_action, no_action)
    key "game_menu" action no_action

screen _classic_choice(items, *arguments, **options):
    window:
        style "menu_window"
        use _classic_choices(items, "menu")

screen _classic_choices(items, kind):
    vbox:
        style "menu"
        for item in items:
            if item.action is None:
                text item.caption style "menu_caption"
            else:
                $ look = kind + "_choice" + "_chosen" * item.chosen
                textbutton item.caption action item.action style (look + "_button") text_style look

screen _classic_nvl(dialogue, items=(), **options):
    window:
        style (style.nvl_window[nvl_variant] if nvl_variant else "nvl_window")
        vbox:
            style (style.nvl_vbox[nvl_variant] if nvl_variant else "nvl_vbox")
            for line in dialogue:
                window:
                    id line.window_id
                    hbox:
                        spacing 8
                        if line.who is not None:
                            text line.who id line.who_id
                        text line.what id line.what_id
            if items:
                use _classic_choices(items, "nvl_menu")

# The plain screens follow. They wait for the game's size, and give way to its own screens.
init offset = 1900
