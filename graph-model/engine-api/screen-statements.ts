import { memoized } from "../collections.ts";
import {
  BAR,
  BOX,
  BUTTON,
  type DatedNames,
  datedNames,
  inEveryState,
  MARGIN,
  POSITION,
  prefixed,
  TEXT,
  TRANSFORM,
  WINDOW,
} from "./properties.ts";

/** A statement of the screen language that has properties or children. */
export interface ScreenContainer {
  /** How many values come before its properties. */
  readonly values: number;
  readonly children: "none" | "one" | "many";
  /** Its style properties, which can take the prefix of a state. */
  readonly styles: string;
  /** Its other properties. */
  readonly keywords: string;
}

const ANY = "arguments properties prefer_screen_to_id@8.1 at id";
const PLACED = `${ANY} style style_group style_prefix style_suffix focus default default_focus
  tooltip group_alt@8.1 extra_alt@8.1`;
const ACTIONS = `action clicked hovered unhovered alternate selected sensitive keysym
  alternate_keysym`;
const WORDS = `${TEXT} textalign@8.1 line_overlap_split@8.3.5`;
const PRESSED = `${WINDOW} ${BUTTON} sound`;
const BOXED = `${BOX} justify@8.1`;
const GRID = `spacing xspacing yspacing ${MARGIN}`;
const STATE_IMAGES = `auto idle hover insensitive selected_idle selected_hover
  selected_insensitive`;
const SCROLLING = `child_size mousewheel arrowkeys pagekeys draggable edgescroll xadjustment
  yadjustment xinitial yinitial scrollbars spacing transpose`;
const CAPTION = "text_style substitute text_safe@8.3.5";

/** The properties that a statement hands to one of its parts. A state's prefix follows the part's. */
const ofPart = (parts: string, styles: string): string => prefixed(parts, inEveryState(styles));

const widget = (
  values: number,
  children: ScreenContainer["children"],
  styles = "",
  keywords = "",
): ScreenContainer => ({
  values,
  children,
  styles: `${POSITION} ${styles}`,
  keywords: `${PLACED} ${keywords}`,
});

const SCROLLBARS = `${ofPart("side_ viewport_ scrollbar_ vscrollbar_", POSITION)}
  ${ofPart("side_", "spacing")} ${ofPart("scrollbar_ vscrollbar_", BAR)}`;
const CAPTIONED = `${CAPTION} ${ofPart("text_", `${POSITION} ${WORDS}`)}`;

const box = widget(0, "many", BOXED);
const frame = widget(0, "one", WINDOW);
const bar = widget(
  0,
  "none",
  BAR,
  "adjustment range value changed hovered unhovered released action@8.3.5",
);
const picture: ScreenContainer = {
  values: 1,
  children: "none",
  styles: TRANSFORM,
  keywords: `${ANY} alt`,
};

/** Each statement that makes a displayable. */
export const SCREEN_WIDGETS: ReadonlyMap<string, ScreenContainer> = new Map(
  Object.entries({
    add: picture,
    image: picture,
    transform: { values: 0, children: "one", styles: TRANSFORM, keywords: ANY },
    null: widget(0, "none", "", "width height"),
    text: widget(1, "none", WORDS, "slow slow_done substitute scope safe@8.3.5"),
    label: widget(1, "none", WINDOW, CAPTIONED),
    input: widget(
      0,
      "none",
      `${WORDS} caret`,
      `length allow exclude copypaste prefix suffix changed pixel_width value mask caret_blink
        multiline@8.1 action@8.1 arrowkeys@8.3.5 safe@8.3.5`,
    ),
    hbox: box,
    vbox: box,
    fixed: box,
    grid: widget(
      2,
      "many",
      GRID,
      "transpose allow_underfull right_to_left@8.3.5 bottom_to_top@8.3.5",
    ),
    side: widget(1, "many", "spacing"),
    window: frame,
    frame,
    viewport: widget(0, "one", "", `${SCROLLING} ${SCROLLBARS}`),
    vpgrid: widget(0, "many", GRID, `rows cols allow_underfull ${SCROLLING} ${SCROLLBARS}`),
    nearrect: widget(0, "one", "", "rect prefer_top preferred_side@8.1 invert_offsets@8.1"),
    button: widget(0, "one", PRESSED, ACTIONS),
    textbutton: widget(1, "none", PRESSED, `${ACTIONS} scope ${CAPTIONED}`),
    imagebutton: widget(0, "none", PRESSED, `${ACTIONS} ${STATE_IMAGES} image_style`),
    imagemap: widget(
      0,
      "many",
      BOXED.replace(/(\w+)\S*/g, "$1@8.3.5"),
      `${STATE_IMAGES} ground alpha cache`,
    ),
    hotspot: widget(1, "one", PRESSED, ACTIONS),
    bar,
    vbar: bar,
    hotbar: widget(1, "none", BAR, "adjustment range value"),
    key: widget(1, "none", "", "action activate_sound capture"),
    timer: widget(1, "none", "", "action repeat modal"),
    on: widget(1, "none", "", "action"),
    dismiss: widget(0, "none", "sound", "action modal keysym@8.1"),
    mousearea: widget(0, "none", "focus_mask", "hovered unhovered"),
    drag: widget(
      0,
      "one",
      "child sound",
      `activated alternate clicked drag_handle drag_joined drag_name drag_offscreen drag_raise
        draggable dragged dragging drop_allowable droppable dropped focus_mask hovered mouse_drop
        snapped@8.1 unhovered`,
    ),
    draggroup: widget(0, "many", "", "min_overlap"),
    areapicker: widget(0, "one", "", "rows cols position changed finished persist"),
  }),
);

/** The engine's own script registers these two as a game would, for its own screens. */
export const ENGINE_REGISTERED_WIDGETS: readonly string[] = ["icon", "iconbutton"];

const holder = (keywords: string): ScreenContainer => ({
  values: 0,
  children: "many",
  styles: "",
  keywords,
});

/** The statements that hold others, and make no displayable. */
export const SCREEN_HOLDERS = {
  screen: holder(
    "modal zorder variant predict style_group style_prefix layer sensitive roll_forward",
  ),
  use: holder("style_group style_prefix"),
  for: holder(""),
  showif: holder(""),
};

export const screenProperties = memoized(
  ({ styles, keywords }: ScreenContainer): DatedNames =>
    datedNames(`${inEveryState(styles)} ${keywords}`),
);

const LAYER = `${TRANSFORM} at if_all if_any if_not when@8.4`;

/** The properties of a layered image and of each of its parts. */
export const LAYER_PROPERTIES = {
  image: datedNames(`${POSITION} ${BOXED} ${TRANSFORM} at attribute_function format_function
    image_format offer_screen`),
  attribute: datedNames(`${LAYER} default variant@8.4`),
  group: datedNames(`${LAYER} auto multiple prefix variant`),
  other: datedNames(LAYER),
};
