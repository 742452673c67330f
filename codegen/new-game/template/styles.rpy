# The game's screens. Their colours, fonts and sizes are in gui.rpy.

init offset = -1

# Styles that several screens share --------------------------------------------

define gui.page_width = min(config.screen_width - gui.px(48), gui.px(1060))
define gui.inner_width = gui.page_width - gui.px(72)

style default:
    font gui.text_font
    size gui.text_size
    color gui.text_color
    language gui.language

style hyperlink_text:
    color gui.accent_color
    hover_underline True

style ui_text is default:
    font gui.interface_text_font
    size gui.interface_text_size
    color gui.interface_text_color

style ui_note is ui_text:
    size gui.interface_text_size * 4 // 5
    color gui.idle_color

style ui_heading is ui_text:
    color gui.accent_color

style ui_panel is default:
    background gui.plate(gui.panel_color, 0.98)
    padding (gui.px(36), gui.px(24))

style ui_strip is default:
    background gui.plate(gui.panel_color, 0.92)
    padding (gui.px(6), gui.px(6))

style ui_button is default:
    padding (gui.px(16), gui.px(14 if gui.upright or renpy.variant("touch") else 9))
    hover_background gui.plate(gui.interface_text_color, 0.12)
    selected_idle_background gui.plate(gui.accent_color, 0.16)
    selected_hover_background gui.plate(gui.accent_color, 0.26)

style ui_button_text is ui_text:
    selected_color gui.accent_color
    insensitive_color gui.faded(gui.idle_color, 0.55)
    xalign 0.5

# A button that is on or off. When it is on, it is filled, so that colour is not the only sign.
style ui_option is ui_button:
    padding (gui.px(14), gui.px(12 if gui.upright or renpy.variant("touch") else 7))
    background gui.plate(gui.interface_text_color, 0.07)
    hover_background gui.plate(gui.interface_text_color, 0.18)
    selected_idle_background gui.plate(gui.accent_color, 0.9)
    selected_hover_background gui.plate(gui.accent_color)

style ui_option_text is ui_button_text:
    size gui.interface_text_size * 4 // 5
    selected_color gui.panel_color

style ui_slider is default:
    ysize gui.px(28 if renpy.variant("touch") else 16)
    left_bar Solid(gui.faded(gui.accent_color, 0.8))
    hover_left_bar Solid(gui.accent_color)
    right_bar Solid(gui.faded(gui.interface_text_color, 0.14))

style ui_scrollbar is default:
    xsize gui.px(8)
    bar_vertical True
    bar_invert True
    unscrollable "hide"
    base_bar Solid(gui.faded(gui.interface_text_color, 0.1))
    thumb Solid(gui.idle_color)
    hover_thumb Solid(gui.accent_color)

# The engine's own screens, such as the one that Shift+A opens, use these.
style frame:
    background Solid(gui.panel_color)
    padding (gui.px(12), gui.px(12))

style button_text is ui_button_text:
    hover_color gui.accent_color

style bar is ui_slider
style slider is ui_slider
style vscrollbar is ui_scrollbar

transform ui_fade:
    on show:
        alpha 0.0
        easein 0.2 alpha 1.0
    on hide:
        easeout 0.4 alpha 0.0
