// The properties of styles and transforms. `name@8.1` says that no release before 8.1 has the name.

/** Each name with the first release that may have it, or null if every one since 8.0 does. */
export type DatedNames = ReadonlyMap<string, string | null>;

export function datedNames(text: string): DatedNames {
  const entries = (text.match(/\S+/g) ?? []).map((word): [string, string | null] => {
    const [name = "", since = null] = word.split("@");
    return [name, since];
  });
  return new Map(entries);
}

export const prefixed = (prefixes: string, names: string): string =>
  prefixes
    .split(" ")
    .map((prefix) => names.replace(/\S+/g, `${prefix}$&`))
    .join(" ");

const STATES =
  "insensitive_ hover_ idle_ activate_ selected_ selected_insensitive_ selected_hover_ " +
  "selected_idle_ selected_activate_";

/** Style properties, alone and with the prefix of each state, such as `hover_`. */
export const inEveryState = (names: string): string => `${names} ${prefixed(STATES, names)}`;

export const POSITION = `anchor xanchor yanchor pos xpos ypos align xalign yalign offset xoffset
  yoffset maximum xmaximum ymaximum minimum xminimum yminimum area clipping xfill yfill xcenter
  ycenter xycenter@8.1 xsize ysize xysize alt debug`;
export const TEXT = `adjust_spacing antialias axis@8.1 black_color bold color drop_shadow
  drop_shadow_color emoji_font@8.1 first_indent font font_features@8.3.5 hinting hyperlink_functions
  instance@8.1 italic justify kerning language layout line_leading line_spacing min_width minwidth
  mipmap newline_indent outline_scaling outlines prefer_emoji@8.1 rest_indent ruby_style shaper@8.1
  size slow_abortable slow_cps slow_cps_multiplier strikethrough text_align text_y_fudge
  textshader@8.1 underline vertical`;
export const MARGIN = "margin xmargin ymargin left_margin right_margin top_margin bottom_margin";
export const WINDOW = `background foreground modal size_group ${MARGIN} padding xpadding ypadding
  left_padding right_padding top_padding bottom_padding`;
export const BUTTON = "child focus_mask key_events keyboard_focus keyboard_focus_insets@8.1 mouse";
export const BAR = `bar_invert bar_resizing bar_vertical base_bar left_bar right_bar top_bar bottom_bar
  left_gutter right_gutter top_gutter bottom_gutter keyboard_focus mouse thumb thumb_align@8.3.5
  thumb_offset thumb_shadow unscrollable`;
export const BOX = `box_align@8.1 box_justify@8.1 box_layout box_reverse box_wrap box_wrap_spacing
  first_spacing fit_first order_reverse spacing xfit yfit`;

/** What a `style` statement takes. */
export const STYLE_PROPERTIES = datedNames(
  inEveryState(`${POSITION} ${TEXT} ${WINDOW} ${BUTTON} ${BAR} ${BOX} activate_sound hover_sound
    aft_bar aft_gutter fore_bar fore_gutter altruby_style box_first_spacing box_spacing caret
    enable_hover extra_alt@8.1 group_alt@8.1 focus_rect line_overlap_split reading_order@8.3.5
    ruby_line_leading@8.1 slow_speed subpixel subtitle_width textalign time_policy xspacing yspacing`),
);

export const TRANSFORM = `${prefixed("x y", "align anchor anchoraround around center offset pan pos size tile zoom")}
  additive align alignaround alpha anchor anchorangle@8.1 anchoraround@8.1 anchorradius@8.1 angle
  around blend blur corner1 corner2 crop crop_relative debug delay events fit fps@8.1 matrixanchor
  matrixcolor matrixtransform maxsize mesh mesh_pad nearest offset orientation@8.1 perspective
  point_to@8.1 pos radius rotate rotate_pad shader show_cancels_hide@8.1 size subpixel
  transform_anchor xycenter xysize xrotate@8.1 yrotate@8.1 zrotate@8.1 zoom zpos zzoom
  gl_anisotropic gl_blend_func gl_color_mask gl_cull_face@8.3.5 gl_depth gl_drawable_resolution
  gl_mipmap gl_pixel_perfect gl_texture_scaling gl_texture_wrap
  ${prefixed("gl_texture_wrap_tex", "0@8.1 1@8.1 2@8.1 3@8.1")}`;

export const TRANSFORM_PROPERTIES = datedNames(TRANSFORM);

/** A shader's uniform is a transform property too, and a game may bring its own. */
export const isUniform = (name: string): boolean => name.startsWith("u_");

export const WARPERS: ReadonlySet<string> = new Set(
  `pause linear instant ease easein easeout ${prefixed(
    "ease_ easein_ easeout_",
    "back bounce circ cubic elastic expo quad quart quint",
  )}`.split(" "),
);

const PLACING = {
  pos: "xpos ypos",
  anchor: "xanchor yanchor",
  offset: "xoffset yoffset",
  align: "xpos ypos xanchor yanchor",
  xycenter: "xpos ypos xanchor yanchor",
  xalign: "xpos xanchor",
  xcenter: "xpos xanchor",
  yalign: "ypos yanchor",
  ycenter: "ypos yanchor",
};

/** The properties that only set others. */
const SHORTHANDS = {
  style: {
    ...PLACING,
    margin: "left_margin right_margin top_margin bottom_margin",
    xmargin: "left_margin right_margin",
    ymargin: "top_margin bottom_margin",
    padding: "left_padding right_padding top_padding bottom_padding",
    xpadding: "left_padding right_padding",
    ypadding: "top_padding bottom_padding",
    maximum: "xmaximum ymaximum",
    minimum: "xminimum yminimum",
    xsize: "xminimum xmaximum",
    ysize: "yminimum ymaximum",
    xysize: "xminimum xmaximum yminimum ymaximum",
    area: "xpos ypos xanchor yanchor xfill yfill xminimum xmaximum yminimum ymaximum",
    minwidth: "min_width",
    textalign: "text_align",
    left_gutter: "fore_gutter",
    top_gutter: "fore_gutter",
    right_gutter: "aft_gutter",
    bottom_gutter: "aft_gutter",
    left_bar: "fore_bar",
    top_bar: "fore_bar",
    right_bar: "aft_bar",
    bottom_bar: "aft_bar",
    base_bar: "fore_bar aft_bar",
  },
  transform: {
    ...PLACING,
    around: "xaround yaround xanchoraround yanchoraround",
    alignaround: "xaround yaround xanchoraround yanchoraround",
    angle: "xpos ypos",
    radius: "xpos ypos",
    anchorradius: "xanchor yanchor",
    size: "xsize ysize",
    xysize: "xsize ysize",
  },
};

/** Whether two properties of one statement would set the same thing. */
export function propertiesConflict(
  kind: keyof typeof SHORTHANDS,
  first: string,
  second: string,
): boolean {
  if ([first, second].sort().join() === "angle,radius") return false;
  const table: Readonly<Record<string, string>> = SHORTHANDS[kind];
  const setBy = (name: string): string[] =>
    Object.hasOwn(table, name) ? (table[name] ?? "").split(" ") : [name];
  return [second, ...setBy(second)].some((name) => setBy(first).includes(name));
}
