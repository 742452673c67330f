// What Game settings offers. A game shows those that it defines: Forkline's template and Ren'Py's
// share most names, and each has a few of its own.

/** What the preview beside the settings can show. */
export type SampleName = "title" | "dialogue" | "choice";

export interface Setting {
  readonly name: string;
  readonly label: string;
  readonly kind: "text" | "color" | "font" | "picture" | "pixels" | "share" | "place" | "switch";
  /** Where a change to it can be seen, if that is not everywhere. */
  readonly shownIn?: SampleName;
  /** Offered even if the game has no such line yet. */
  readonly isStandard?: true;
}

type Row = readonly [name: string, label: string, kind: Setting["kind"], shownIn?: SampleName];

const rows = (...given: Row[]): Setting[] =>
  given.map(([name, label, kind, shownIn]) => ({ name, label, kind, shownIn }));

export const SETTING_GROUPS: Readonly<Record<string, readonly Setting[]>> = {
  Game: [
    { name: "config.name", label: "Title", kind: "text", shownIn: "title", isStandard: true },
    { name: "config.version", label: "Version", kind: "text", shownIn: "title", isStandard: true },
  ],
  "Title screen": rows(
    ["gui.main_menu_background", "Title picture", "picture", "title"],
    ["gui.game_menu_background", "Picture behind the menus", "picture"],
    ["gui.title_text_size", "Size of the title", "pixels", "title"],
    ["gui.title_color", "Colour of the title", "color", "title"],
    ["gui.show_name", "Write the title over the picture", "switch", "title"],
  ),
  Colours: rows(
    ["gui.accent_color", "Accent", "color"],
    ["gui.text_color", "Dialogue", "color", "dialogue"],
    ["gui.interface_text_color", "Text of menus", "color"],
    ["gui.idle_color", "Quiet text", "color"],
    ["gui.hover_color", "Under the pointer", "color"],
    ["gui.panel_color", "Panels", "color"],
    ["gui.choice_button_text_idle_color", "Choices", "color", "choice"],
  ),
  Fonts: rows(
    ["gui.text_font", "Font of dialogue", "font", "dialogue"],
    ["gui.name_text_font", "Font of names", "font", "dialogue"],
    ["gui.interface_text_font", "Font of menus", "font"],
    ["gui.text_size", "Size of dialogue", "pixels", "dialogue"],
    ["gui.name_text_size", "Size of names", "pixels", "dialogue"],
    ["gui.interface_text_size", "Size of menus", "pixels"],
  ),
  "Text box": rows(
    ["gui.textbox_height", "Height", "pixels", "dialogue"],
    ["gui.textbox_yalign", "Place", "place", "dialogue"],
    ["gui.textbox_color", "Colour of the box", "color", "dialogue"],
    ["gui.textbox_opacity", "Opacity", "share", "dialogue"],
    ["gui.dialogue_width", "Width of the lines", "pixels", "dialogue"],
    ["gui.rounded_corners", "Rounded corners", "switch"],
  ),
};

/** In Ren'Py's template the text box is this picture, which no setting names. */
export const TEXT_BOX_PICTURE = "gui/textbox.png";
