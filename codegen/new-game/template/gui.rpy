# The look of the game. The screens in screens.rpy are drawn from these values.

init offset = -2

init python:
    gui.init(<<width>>, <<height>>)

# Colours ----------------------------------------------------------------------

define gui.accent_color = <<accent>>
define gui.text_color = <<text>>
define gui.interface_text_color = <<text>>
define gui.idle_color = <<muted>>
define gui.panel_color = <<panel>>

# Text -------------------------------------------------------------------------

define gui.text_font = <<font>>
define gui.name_text_font = <<font>>
define gui.interface_text_font = <<font>>

define gui.text_size = <<textSize>>
define gui.name_text_size = <<nameSize>>
define gui.interface_text_size = <<interfaceSize>>

# The rules for where a line may break.
define gui.language = <<lineBreaks>>

# The text box -----------------------------------------------------------------

# It grows past this height when a line needs more room.
define gui.textbox_height = <<boxHeight>>
define gui.textbox_yalign = 1.0
define gui.textbox_color = <<panel>>
define gui.textbox_opacity = 0.92
define gui.rounded_corners = <<rounded>>

# The title screen -------------------------------------------------------------

define gui.main_menu_background = <<titlePicture>>
define gui.show_name = True
define gui.title_color = <<titleColor>>
define gui.title_text_size = <<titleSize>>

# What the screens work out from the above -------------------------------------

define gui.upright = config.screen_width < config.screen_height * 1.2

init python in gui:
    from store import Color, Frame, Solid, TintMatrix, Transform

    def px(length):
        """A length that suits a 1280x720 game, made to suit this one."""
        return int(length * <<scale>>)

    def faded(color, opacity):
        return Color(color).opacity(opacity)

    def plate(color, opacity=1.0):
        """A background of one colour, with the game's corners."""
        if not rounded_corners:
            return Solid(faded(color, opacity))
        shape = Frame("gui/rounded.png", <<radius>>, <<radius>>)
        return Transform(shape, matrixcolor=TintMatrix(color), alpha=opacity)

# Small screens get larger letters.
init python:
    @gui.variant
    def small():
        gui.text_size = int(gui.text_size * 1.2)
        gui.name_text_size = int(gui.name_text_size * 1.2)
