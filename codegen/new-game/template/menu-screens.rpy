# The title screen -------------------------------------------------------------

screen title_picture():
    add gui.panel_color
    add gui.main_menu_background fit "cover" xysize (config.screen_width, config.screen_height) align (0.5, 0.5)

screen main_menu():
    tag menu
    use title_picture
    if gui.show_name:
        text "[config.name!tq]" style "title_text"
    frame:
        style "ui_strip"
        xalign 0.5
        yalign 0.9
        if gui.upright:
            vbox:
                use title_buttons
        else:
            hbox:
                use title_buttons
    frame:
        style "ui_strip"
        padding (gui.px(10), gui.px(4))
        align (1.0, 1.0)
        offset (-gui.px(12), -gui.px(12))
        text "[config.version!q]" style "ui_note"

screen title_buttons():
    $ newest = renpy.newest_slot(r"[^_]")
    if newest:
        textbutton _("Continue") style "title_button" action FileLoad(newest, slot=True) selected False
    textbutton _("Start") style "title_button" action Start()
    textbutton _("Load") style "title_button" action ShowMenu("load")
    textbutton _("Preferences") style "title_button" action ShowMenu("preferences")
    textbutton _("About") style "title_button" action ShowMenu("about")
    textbutton _("Help") style "title_button" action ShowMenu("help")
    if renpy.variant("pc"):
        textbutton _("Quit") style "title_button" action Quit(confirm=False)

style title_text is ui_text:
    size gui.title_text_size
    color gui.title_color
    xalign 0.5
    ypos 0.25
    yanchor 0.5
    xmaximum gui.inner_width
    text_align 0.5
    layout "subtitle"

style title_button is ui_button:
    xminimum gui.px(380 if gui.upright else 110)

style title_button_text is ui_button_text

# The frame of every other page: tabs above, and the ways out below --------------

define gui.bar_height = gui.px(104 if gui.upright else 84)

screen game_menu():
    if main_menu:
        use title_picture
    add gui.faded(gui.panel_color, 0.35)
    frame:
        style "ui_panel"
        align (0.5, 0.5)
        xysize (gui.page_width, config.screen_height - gui.px(48))
        ypadding 0
        fixed:
            hbox:
                xalign 0.5
                ypos gui.bar_height // 2
                yanchor 0.5
                if not main_menu:
                    textbutton _("History") style "tab_button" action ShowMenu("history")
                    textbutton _("Save") style "tab_button" action ShowMenu("save")
                textbutton _("Load") style "tab_button" action ShowMenu("load")
                textbutton _("Preferences") style "tab_button" action ShowMenu("preferences")
                textbutton _("About") style "tab_button" action ShowMenu("about")
                textbutton _("Help") style "tab_button" action ShowMenu("help")
            frame:
                style "empty"
                ypadding gui.bar_height
                xfill True
                yfill True
                transclude
            textbutton _("Return") style "ui_option" action Return() ypos 1.0 yanchor 0.5 yoffset -gui.bar_height // 2
            hbox:
                xalign 1.0
                ypos 1.0
                yanchor 0.5
                yoffset -gui.bar_height // 2
                spacing gui.px(8)
                if _in_replay:
                    textbutton _("End the replay") style "ui_option" action EndReplay(confirm=False)
                elif not main_menu:
                    textbutton _("Title screen") style "ui_option" action MainMenu()
                if renpy.variant("pc"):
                    textbutton _("Quit") style "ui_option" action Quit(confirm=not main_menu)
    if main_menu:
        key "game_menu" action ShowMenu("main_menu")

style tab_button is ui_button:
    xpadding gui.px(10 if gui.upright else 18)

style tab_button_text is ui_button_text:
    size (gui.interface_text_size * 4 // 5 if gui.upright else gui.interface_text_size)

# A page that scrolls when it is too long. With start=1.0 it opens at its end.
screen scrolling_page(start=0.0):
    use game_menu:
        viewport:
            id "page"
            xsize gui.inner_width - gui.px(20)
            yinitial start
            mousewheel True
            draggable True
            pagekeys True
            transclude
        vbar value YScrollValue("page") style "ui_scrollbar" xalign 1.0

# Saving and loading -------------------------------------------------------------

define gui.slot_columns = 3
define config.thumbnail_width = min(gui.inner_width // gui.slot_columns - gui.px(32), (config.screen_height - gui.px(420 if gui.upright else 400)) // 2 * config.screen_width // config.screen_height)
define config.thumbnail_height = config.thumbnail_width * config.screen_height // config.screen_width

screen save():
    tag menu
    use file_slots

screen load():
    tag menu
    use file_slots

screen file_slots():
    use game_menu:
        vbox:
            align (0.5, 0.5)
            spacing gui.px(14)
            grid gui.slot_columns 2:
                xalign 0.5
                spacing gui.px(12)
                for slot in range(1, gui.slot_columns * 2 + 1):
                    use file_slot(slot)
            hbox:
                xalign 0.5
                textbutton _("Automatic") style "page_button" action FilePage("auto")
                textbutton _("Quick") style "page_button" action FilePage("quick")
                for page in range(1, 7 if gui.upright else 10):
                    textbutton "[page]" style "page_button" action FilePage(page)

screen file_slot(slot):
    button:
        style "slot_button"
        action FileAction(slot)
        alternate FileDelete(slot)
        vbox:
            spacing gui.px(8)
            fixed:
                xysize (config.thumbnail_width, config.thumbnail_height)
                add gui.faded(gui.interface_text_color, 0.06)
                add FileScreenshot(slot)
                key "save_delete" action FileDelete(slot)
            text FileTime(slot, format="%Y-%m-%d %H:%M", empty=_("Empty")) style "ui_note" size gui.px(16) xalign 0.5

style slot_button is default:
    padding (gui.px(9), gui.px(9))
    background gui.plate(gui.interface_text_color, 0.06)
    selected_idle_background gui.plate(gui.accent_color, 0.2)
    hover_background gui.plate(gui.accent_color, 0.34)

style page_button is ui_button:
    padding (gui.px(14), gui.px(12 if gui.upright else 6))

style page_button_text is ui_button_text:
    size gui.interface_text_size * 4 // 5

# History ------------------------------------------------------------------------

screen history():
    tag menu
    predict False
    use scrolling_page(1.0):
        vbox:
            spacing gui.px(20)
            for line in _history_list:
                vbox:
                    spacing gui.px(4)
                    if line.who:
                        text line.who style "say_label" substitute False color line.who_args.get("color", gui.accent_color)
                    text renpy.filter_text_tags(line.what, allow=["b", "i", "u", "s", "rb", "rt"]) substitute False color gui.interface_text_color
            if not _history_list:
                text _("Nothing has been said yet.") style "ui_note"
