# Dialogue ---------------------------------------------------------------------

screen say(who, what):
    window:
        id "window"
        vbox:
            spacing gui.px(8)
            if who is not None:
                text who id "who"
            text what id "what"
    add SideImage() xalign 0.0 yalign 1.0

# The bottom margin leaves room for the quick menu.
style window is default:
    background gui.plate(gui.textbox_color, gui.textbox_opacity)
    xalign 0.5
    yalign gui.textbox_yalign
    xsize gui.page_width
    yminimum gui.textbox_height + gui.px(20) + gui.quick_height
    top_margin gui.px(20)
    bottom_margin gui.quick_height
    padding (gui.px(36), gui.px(22))

style say_label is default:
    font gui.name_text_font
    size gui.name_text_size
    color gui.accent_color
    bold True

style say_dialogue is default:
    line_spacing gui.px(5)

style say_thought is say_dialogue

screen input(prompt):
    window:
        style "say_window"
        vbox:
            spacing gui.px(12)
            text prompt style "say_dialogue"
            input id "input"

style input is default:
    color gui.accent_color

screen choice(items):
    vbox:
        xalign 0.5
        ypos 0.38
        yanchor 0.5
        spacing gui.px(12)
        for item in items:
            textbutton item.caption style "choice_button" action item.action

style choice_button is default:
    background gui.plate(gui.textbox_color, gui.textbox_opacity)
    hover_background gui.plate(gui.accent_color)
    xalign 0.5
    xsize min(gui.inner_width, gui.px(680))
    padding (gui.px(28), gui.px(20 if gui.upright or renpy.variant("touch") else 13))

style choice_button_text is default:
    hover_color gui.panel_color
    insensitive_color gui.idle_color
    xalign 0.5
    text_align 0.5

# Lines that gather on a page, for a character with kind=nvl ---------------------

define config.nvl_list_length = 8 if gui.upright else 5

screen nvl(dialogue, items=None):
    window:
        style "nvl_window"
        vbox:
            xfill True
            spacing gui.px(18)
            for line in dialogue:
                window:
                    id line.window_id
                    vbox:
                        spacing gui.px(4)
                        if line.who is not None:
                            text line.who id line.who_id
                        text line.what id line.what_id
            for item in items or []:
                textbutton item.caption style "nvl_button" action item.action

style nvl_window is window clear:
    yalign 0.0
    yfill True

style nvl_entry is default clear
style nvl_label is say_label clear
style nvl_dialogue is say_dialogue clear
style nvl_thought is say_dialogue clear

style nvl_button is choice_button:
    background gui.plate(gui.text_color, 0.08)
    hover_background gui.plate(gui.accent_color)
    ypadding gui.px(8)

style nvl_button_text is choice_button_text

# The quick menu. "$ quick_menu = False" hides it. -------------------------------

default quick_menu = True
define gui.few_buttons = gui.upright or renpy.variant("touch")
define gui.quick_height = gui.px(84 if gui.few_buttons else 48)

init python:
    config.overlay_screens.append("quick_menu")

screen quick_menu():
    zorder 90
    if quick_menu:
        frame:
            style "ui_strip"
            padding (gui.px(3), gui.px(3))
            xalign 0.5
            ypos config.screen_height - gui.quick_height // 2
            yanchor 0.5
            hbox:
                textbutton _("Back") style "quick_button" action Rollback()
                textbutton _("History") style "quick_button" action ShowMenu("history")
                textbutton _("Skip") style "quick_button" action Skip() alternate Skip(fast=True, confirm=True)
                textbutton _("Auto") style "quick_button" action Preference("auto-forward", "toggle")
                if gui.few_buttons:
                    textbutton _("Menu") style "quick_button" action ShowMenu("save")
                else:
                    textbutton _("Save") style "quick_button" action ShowMenu("save")
                    textbutton _("Load") style "quick_button" action ShowMenu("load")
                    textbutton _("Quick save") style "quick_button" action QuickSave(_("Saved."))
                    textbutton _("Quick load") style "quick_button" action QuickLoad()
                    textbutton _("Preferences") style "quick_button" action ShowMenu("preferences")

style quick_button is ui_button:
    padding ((gui.px(18), gui.px(16)) if gui.few_buttons else (gui.px(11), gui.px(5)))

style quick_button_text is ui_button_text:
    size gui.px(20 if gui.few_buttons else 14)

# Messages and questions ---------------------------------------------------------

screen notify(message):
    zorder 100
    frame at ui_fade:
        style "ui_strip"
        padding (gui.px(18), gui.px(10))
        pos (gui.px(20), gui.px(20))
        text "[message!tq]" style "ui_text"
    timer 3.0 action Hide("notify")

screen skip_indicator():
    zorder 100
    frame:
        style "ui_strip"
        padding (gui.px(18), gui.px(10))
        xalign 1.0
        offset (-gui.px(20), gui.px(20))
        text _("Skipping") style "ui_heading"

# The engine's questions, in the game's own words.
define gui.questions = {
    gui.QUIT: _("Quit the game?"),
    gui.MAIN_MENU: _("Go to the title screen? What you have not saved will be lost."),
    gui.LOADING: _("Load this save? What you have not saved will be lost."),
    gui.OVERWRITE_SAVE: _("Replace this save?"),
    gui.DELETE_SAVE: _("Delete this save?"),
    gui.FAST_SKIP_SEEN: _("Skip to the next choice?"),
    gui.FAST_SKIP_UNSEEN: _("Skip to the next choice?"),
}

screen confirm(message, yes_action, no_action):
    modal True
    zorder 200
    add "#00000099"
    frame:
        style "ui_panel"
        background gui.plate(gui.panel_color)
        align (0.5, 0.5)
        xsize gui.px(600)
        ypadding gui.px(36)
        vbox:
            xalign 0.5
            spacing gui.px(28)
            text gui.questions.get(message, message) style "ui_text" xalign 0.5 text_align 0.5
            hbox:
                xalign 0.5
                spacing gui.px(24)
                textbutton _("Yes") style "confirm_button" action yes_action
                textbutton _("No") style "confirm_button" action no_action
    key "game_menu" action no_action

style confirm_button is ui_option:
    xminimum gui.px(140)

style confirm_button_text is ui_button_text
