# Plain screens that need no image files. Every size follows the size of the game's window.

# The look ---------------------------------------------------------------------

style plain_text is default:
    size config.screen_height // 28
    color "#f3efe6"

style plain_small is plain_text:
    size config.screen_height // 40
    color "#b4bac8"

style plain_heading is plain_text:
    color "#f2c879"

style plain_title is plain_text:
    size config.screen_height // 14

style plain_backdrop is default:
    background "#131826"
    xfill True
    yfill True

style plain_panel is default:
    background "#1d2438f5"
    padding (config.screen_height // 24, config.screen_height // 36)

style plain_button is default:
    padding (config.screen_height // 60, config.screen_height // 90)
    hover_background "#ffffff1a"

style plain_button_text is plain_text:
    color "#c9cedb"
    hover_color "#ffffff"
    selected_color "#f2c879"
    insensitive_color "#69718a"

style plain_small_button is plain_button

style plain_small_button_text is plain_button_text:
    size config.screen_height // 42

style plain_choice is default:
    background "#131826e6"
    hover_background "#f2c879"
    xsize config.screen_width // 2
    xalign 0.5
    padding (config.screen_height // 30, config.screen_height // 50)

style plain_choice_text is plain_text:
    hover_color "#131826"
    insensitive_color "#69718a"
    xalign 0.5
    text_align 0.5

style plain_slider is default:
    xsize config.screen_width * 7 // 25
    ysize config.screen_height // 40
    left_bar "#c9a35c"
    hover_left_bar "#f2c879"
    right_bar "#ffffff26"

# A character chooses the styles of what it says. A game takes the next four with
# "style say_window is plain_dialogue_window" and the like.

style plain_dialogue_window is default:
    background "#131826e6"
    xfill True
    yalign 1.0
    yminimum config.screen_height // 4
    padding (config.screen_width // 7, config.screen_height // 36, config.screen_width // 7, config.screen_height // 18)

style plain_dialogue is plain_text:
    line_spacing config.screen_height // 180

style plain_speaker is plain_heading:
    bold True

style plain_page is default:
    background "#131826e6"
    xfill True
    yfill True
    padding (config.screen_width // 7, config.screen_height // 14)

transform plain_fade:
    on show:
        alpha 0.0
        easein 0.2 alpha 1.0
    on hide:
        easeout 0.4 alpha 0.0

# In the story -----------------------------------------------------------------

screen say(who, what, **options):
    window:
        id "window"
        vbox:
            spacing config.screen_height // 90
            if who:
                text who id "who"
            text what id "what"
    add SideImage() xalign 0.0 yalign 1.0

screen choice(items, *arguments, **options):
    vbox:
        xalign 0.5
        ypos 0.42
        yanchor 0.5
        use plain_choices(items)

screen plain_choices(items):
    vbox:
        xalign 0.5
        spacing config.screen_height // 50
        for item in items:
            textbutton item.caption style "plain_choice" action item.action

screen input(prompt):
    window:
        style "plain_dialogue_window"
        vbox:
            spacing config.screen_height // 60
            text prompt style "plain_heading"
            input id "input" style "plain_text"

screen nvl(dialogue, items=None):
    window:
        style "nvl_window"
        vbox:
            xfill True
            spacing config.screen_height // 40
            for line in dialogue:
                window:
                    id line.window_id
                    vbox:
                        if line.who is not None:
                            text line.who id line.who_id
                        text line.what id line.what_id
            if items:
                use plain_choices(items)

screen notify(message):
    zorder 100
    frame at plain_fade:
        style "plain_panel"
        pos (config.screen_height // 36, config.screen_height // 36)
        text "[message!tq]" style "plain_small"
    timer 3.0 action Hide("notify")

screen skip_indicator():
    zorder 100
    frame:
        style "plain_panel"
        align (0.98, 0.03)
        text _("Skipping") style "plain_small"

screen quick_menu():
    zorder 90
    hbox:
        align (0.5, 1.0)
        textbutton _("Back") style "plain_small_button" action Rollback()
        textbutton _("History") style "plain_small_button" action ShowMenu("history")
        textbutton _("Skip") style "plain_small_button" action Skip()
        textbutton _("Auto") style "plain_small_button" action Preference("auto-forward", "toggle")
        textbutton _("Save") style "plain_small_button" action ShowMenu("save")
        textbutton _("Load") style "plain_small_button" action ShowMenu("load")
        textbutton _("Preferences") style "plain_small_button" action ShowMenu("preferences")

screen confirm(message, yes_action, no_action):
    modal True
    zorder 200
    add "#000000b3"
    frame:
        style "plain_panel"
        align (0.5, 0.5)
        xmaximum config.screen_width * 2 // 3
        vbox:
            spacing config.screen_height // 24
            text _(message) style "plain_text" xalign 0.5 text_align 0.5
            hbox:
                xalign 0.5
                spacing config.screen_height // 12
                textbutton _("Yes") style "plain_button" action yes_action
                textbutton _("No") style "plain_button" action no_action
    key "game_menu" action no_action

# Menus ------------------------------------------------------------------------

screen main_menu():
    tag menu
    window style "plain_backdrop"
    if renpy.has_image("main_menu_background", exact=True):
        add "main_menu_background"
        add "#13182699"
    vbox:
        xpos 0.1
        yalign 0.5
        xmaximum config.screen_width * 4 // 5
        $ title = config.name or config.window_title or ""
        text "[title!q]" style "plain_title" xoffset config.screen_height // 60
        null height config.screen_height // 18
        textbutton _("Start") style "plain_button" action Start()
        textbutton _("Load") style "plain_button" action ShowMenu("load")
        textbutton _("Preferences") style "plain_button" action ShowMenu("preferences")
        textbutton _("Quit") style "plain_button" action Quit(confirm=False)

screen plain_navigation():
    vbox:
        xpos 0.04
        ypos 0.2
        textbutton _("Return") style "plain_button" action Return()
        if not main_menu:
            textbutton _("History") style "plain_button" action ShowMenu("history")
            textbutton _("Save") style "plain_button" action ShowMenu("save")
        textbutton _("Load") style "plain_button" action ShowMenu("load")
        textbutton _("Preferences") style "plain_button" action ShowMenu("preferences")
        if not main_menu:
            textbutton _("Main Menu") style "plain_button" action MainMenu()
        textbutton _("Quit") style "plain_button" action Quit(confirm=not main_menu)

screen plain_game_menu(title):
    window style "plain_backdrop"
    add "#1d2438" xsize config.screen_width // 4
    use plain_navigation
    text title style "plain_title" xpos 0.3 ypos 0.07
    fixed:
        xpos 0.3
        ypos 0.21
        xysize (config.screen_width * 13 // 20, config.screen_height * 37 // 50)
        transclude
    if main_menu:
        key "game_menu" action ShowMenu("main_menu")

screen save():
    tag menu
    use plain_slots(_("Save"))

screen load():
    tag menu
    use plain_slots(_("Load"))

screen plain_slots(title):
    $ picture = (config.screen_width // 5, config.screen_height // 5)
    use plain_game_menu(title):
        grid 3 2:
            spacing config.screen_width // 45
            for slot in range(1, 7):
                button:
                    style "plain_button"
                    padding (0, 0)
                    xysize (picture[0], config.screen_height * 27 // 100)
                    action FileAction(slot)
                    vbox:
                        spacing config.screen_height // 90
                        fixed:
                            xysize picture
                            add "#ffffff14"
                            add FileScreenshot(slot) xysize picture
                        text FileTime(slot, format="%Y-%m-%d %H:%M", empty=_("Empty")) style "plain_small" xalign 0.5
                    key "save_delete" action FileDelete(slot)
        hbox:
            align (0.5, 1.0)
            textbutton _("Auto") style "plain_button" action FilePage("auto")
            for page in range(1, 10):
                textbutton str(page) style "plain_button" action FilePage(page)

screen preferences():
    tag menu
    use plain_game_menu(_("Preferences")):
        hbox:
            spacing config.screen_width // 25
            vbox:
                xsize config.screen_width * 3 // 10
                text _("Display") style "plain_heading"
                textbutton _("Window") style "plain_button" action Preference("display", "window")
                textbutton _("Full screen") style "plain_button" action Preference("display", "fullscreen")
                null height config.screen_height // 24
                text _("Skip") style "plain_heading"
                textbutton _("Unseen text") style "plain_button" action Preference("skip", "toggle")
                textbutton _("After choices") style "plain_button" action Preference("after choices", "toggle")
            vbox:
                spacing config.screen_height // 30
                use plain_setting(_("Text speed"), Preference("text speed"))
                use plain_setting(_("Auto-forward time"), Preference("auto-forward time"))
                use plain_setting(_("Music"), Preference("music volume"))
                use plain_setting(_("Sound"), Preference("sound volume"))
                use plain_setting(_("Voice"), Preference("voice volume"))

screen plain_setting(caption, setting):
    vbox:
        spacing config.screen_height // 72
        text caption style "plain_heading"
        bar value setting style "plain_slider"

screen history():
    tag menu
    predict False
    use plain_game_menu(_("History")):
        viewport:
            mousewheel True
            draggable True
            pagekeys True
            yinitial 1.0
            vbox:
                spacing config.screen_height // 30
                for line in _history_list:
                    vbox:
                        if line.who:
                            text line.who style "plain_speaker" substitute False
                        text renpy.filter_text_tags(line.what, allow=["b", "i", "u", "s"]) style "plain_text" substitute False
                if not _history_list:
                    text _("Nothing has been said yet.") style "plain_small"
