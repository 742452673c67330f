# Preferences --------------------------------------------------------------------

define gui.column_width = gui.inner_width - gui.px(20) if gui.upright else (gui.inner_width - gui.px(84)) // 3

screen preferences():
    tag menu
    use scrolling_page:
        if gui.upright:
            vbox:
                spacing gui.px(32)
                use preference_groups
        else:
            hbox:
                spacing gui.px(32)
                use preference_groups

screen preference_groups():
    use preference_group(_("Reading")):
        if renpy.known_languages():
            use preference_row(_("Language")):
                for language in [None] + sorted(renpy.known_languages()):
                    textbutton gui.language_names.get(language, str(language).capitalize()) style "ui_option" action Language(language)
        use preference_row(_("Text speed")):
            bar value Preference("text speed") style "ui_slider"
        use preference_row(_("Wait before going on")):
            bar value Preference("auto-forward time") style "ui_slider"
        use preference_row(_("Also skip")):
            textbutton _("Unread text") style "ui_option" action Preference("skip", "toggle")
            textbutton _("After choices") style "ui_option" action Preference("after choices", "toggle")
        if renpy.variant("pc") or renpy.variant("web"):
            use preference_row(_("Display")):
                textbutton _("Window") style "ui_option" action Preference("display", "window")
                textbutton _("Full screen") style "ui_option" action Preference("display", "fullscreen")
    use preference_group(_("Sound")):
        use preference_row(_("Music")):
            bar value Preference("music volume") style "ui_slider"
        use preference_row(_("Effects")):
            bar value Preference("sound volume") style "ui_slider"
        use preference_row(_("Voices")):
            bar value Preference("voice volume") style "ui_slider"
        textbutton _("Mute all") style "ui_option" action Preference("all mute", "toggle")
    use preference_group(_("Accessibility")):
        use preference_row(_("Text size")):
            textbutton "100%" style "ui_option" action Preference("font size", 1.0)
            textbutton "115%" style "ui_option" action Preference("font size", 1.15)
            textbutton "130%" style "ui_option" action Preference("font size", 1.3)
        use preference_row(_("Font")):
            textbutton _("Usual") style "ui_option" action Preference("font transform", None)
            textbutton "OpenDyslexic" style "ui_option" action Preference("font transform", "opendyslexic")
        use preference_row(_("Aids")):
            textbutton _("High contrast") style "ui_option" action Preference("high contrast text", "toggle")
            textbutton _("Read aloud") style "ui_option" action Preference("self voicing", "toggle")
            textbutton _("No transitions") style "ui_option" action Preference("transitions", "toggle") selected not preferences.transitions

screen preference_group(heading):
    vbox:
        xsize gui.column_width
        spacing gui.px(16)
        text heading style "ui_heading"
        transclude

screen preference_row(caption):
    vbox:
        spacing gui.px(6)
        text caption style "ui_note"
        hbox:
            box_wrap True
            spacing gui.px(6)
            box_wrap_spacing gui.px(6)
            transclude

# About and Help -------------------------------------------------------------------

screen about():
    tag menu
    use scrolling_page:
        vbox:
            spacing gui.px(16)
            text "[config.name!tq]" style "ui_heading" size gui.interface_text_size * 2
            text _("Version [config.version!q]") style "ui_text"
            if gui.about:
                text "[gui.about!t]" style "ui_text"
            text _("Made with {a=https://www.renpy.org/}Ren'Py{/a}.") style "ui_note"
            # The licences of the engine's libraries ask for this notice.
            text "[renpy.license!t]" style "ui_note"

screen help():
    tag menu
    default device = "touch" if renpy.variant("touch") else "keys"
    use scrolling_page:
        vbox:
            spacing gui.px(14)
            hbox:
                spacing gui.px(6)
                textbutton _("Keyboard and mouse") style "ui_option" action SetScreenVariable("device", "keys")
                textbutton _("Touch") style "ui_option" action SetScreenVariable("device", "touch")
            null height gui.px(4)
            if device == "keys":
                use help_row(_("Go on"), _("Click, Enter, Space"))
                use help_row(_("Back"), _("Wheel up, Page Up"))
                use help_row(_("Menu"), _("Right click, Esc"))
                use help_row(_("Choose"), _("Arrow keys, Enter"))
                use help_row(_("Skip"), _("Hold Ctrl, or press Tab"))
                use help_row(_("Hide the text"), "H")
                use help_row(_("Screenshot"), "S")
                use help_row(_("Full screen"), "F")
                use help_row(_("Read aloud"), "V")
                use help_row(_("Delete a save"), _("Right click on it"))
            else:
                use help_row(_("Go on"), _("Tap anywhere"))
                use help_row(_("Menu"), _("The buttons under the text"))
                use help_row(_("Delete a save"), _("Touch and hold it"))

screen help_row(purpose, keys):
    hbox:
        spacing gui.px(16)
        fixed:
            xsize gui.inner_width * 2 // 5
            yfit True
            text purpose style "ui_heading"
        text keys style "ui_text"
