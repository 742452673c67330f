// What the Python layer's `display/view.py` makes of each kind of displayable. Shapes, the steps
// of ATL and transitions hold each other, so they share a file.
import type { Box, Length, Placement, Sides, Size } from "./lengths.ts";
import type { Link, TextLook } from "./text-look.ts";
import type { TransformState, Warper } from "./transform-state.ts";

interface Sizing extends Placement {
  readonly xminimum?: Length;
  readonly yminimum?: Length;
  readonly xmaximum?: Length;
  readonly ymaximum?: Length;
  readonly xfill?: boolean;
  readonly yfill?: boolean;
  /** On what stands directly on a layer. */
  readonly tag?: string;
  readonly modal?: boolean;
}

export interface BarLook {
  readonly fore_bar: Shape | null;
  readonly aft_bar: Shape | null;
  readonly thumb: Shape | null;
  readonly thumb_shadow: Shape | null;
  readonly fore_gutter?: number;
  readonly aft_gutter?: number;
  readonly thumb_offset?: number;
  readonly thumb_align?: number;
  readonly bar_vertical?: boolean;
  readonly bar_invert?: boolean;
  readonly bar_resizing?: boolean;
  readonly unscrollable?: string;
}

/** `key` stays the same for as long as the widget is shown. `widget` names it in an answer. */
interface Widget {
  key: string;
  widget: number;
}

interface Pressable extends Widget {
  idle: Shape;
  hover: Shape | null;
  enabled: boolean;
  hearsHover: boolean;
  hasAlternate: boolean;
  opaqueOnly: boolean;
}

interface BoxFields {
  children: readonly Shape[];
  spacing?: number;
  first_spacing?: number;
  box_wrap?: boolean;
  box_wrap_spacing?: number;
  box_reverse?: boolean;
  box_align?: number;
  box_justify?: boolean | "first" | "all";
  order_reverse?: boolean;
  xfit?: boolean;
  yfit?: boolean;
  fit_first?: boolean | "width" | "height";
}

/** Something that a game's `render` has put at a place. */
export interface RenderPart {
  readonly shape: Shape;
  readonly x: number;
  readonly y: number;
  readonly room: Size;
  /** It stands within that room by its own position and anchor. */
  readonly isPlaced: boolean;
}

/** A line through some points. With a width of 0, what it encloses is filled. */
export interface Stroke {
  readonly color: string;
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly width: number;
  readonly isClosed: boolean;
}

interface Fields {
  /** Ticks bring its picture. One that only takes events has a `child`. */
  custom: { key: string; listens: boolean; child: Shape | null; isPlacedByPicture?: boolean };
  /** Without a size, it has that of its first part. */
  render: { size: Size | null; parts: readonly RenderPart[]; zoom: Size; clips: boolean };
  canvas: { strokes: readonly Stroke[] };
  null: { width?: number; height?: number; hidden?: boolean };
  missing: { label: string };
  image: { path: string; scale: number };
  movie: {
    path: string;
    volume: number;
    loop: boolean;
    size: readonly [number, number] | null;
    key: string;
  };
  thumbnail: { slot: string | null; width: number; height: number };
  solid: { color: string };
  frame: { child: Shape; borders: Sides; tile: boolean };
  mask: { child: Shape; mask: Shape };
  text: TextLook & {
    parts: readonly TextPart[];
    key: string;
    speed: number;
    spoken: boolean;
    /** The click-to-continue marks that follow the last glyph. */
    marks?: readonly [atEnd: Shape | null, atPause: Shape | null, atTimedPause: Shape | null];
  };
  link: Widget;
  showif: { key: string; child: Shape; hidden?: boolean };
  prompt: { child: Shape };
  /** `to` is a rectangle, or the name of a button. */
  near: { to: string | Box; side: "left" | "top" | "right" | "bottom"; child: Shape };
  fixed: BoxFields;
  hbox: BoxFields;
  vbox: BoxFields;
  layer: { name: string; children: readonly Shape[] };
  /** Stands for one of the two scenes in a transition that is written in ATL. */
  scene: { which: "old" | "new" };
  grid: BoxFields & {
    cols: number;
    rows: number;
    transpose: boolean;
    xspacing?: number;
    yspacing?: number;
  };
  side: BoxFields & { places: readonly string[] };
  window: {
    child?: Shape | null;
    background?: Shape | null;
    foreground?: Shape | null;
    margin: Sides;
    padding: Sides;
    size_group?: string;
    /** It keeps clicks from what lies behind it. */
    shields?: boolean;
  };
  transform: {
    key: string;
    steps: readonly Step[];
    child: Shape | null;
    base?: TransformState;
    replaces?: boolean;
  };
  button: Pressable & {
    name: string | null;
    selected: boolean;
    pick: number | null;
    keys: readonly string[];
    alt: string | null;
    mask: Shape | null;
    skipsKeyboard: boolean;
    sounds: readonly [hover: string | null, press: string | null];
  };
  mousearea: Widget & { child: Shape };
  bar: Widget & {
    idle: BarLook;
    hover: BarLook;
    enabled: boolean;
    share: number;
    scrolls: string | null;
    glide: { seconds: number; from: number | null } | null;
    alt: string | null;
  };
  viewport: {
    key: string;
    child: Shape;
    scrolls: readonly [x: string, y: string];
    initial: readonly [number, number];
    initialIsShare: readonly [boolean, boolean];
    child_size?: readonly [number | null, number | null];
    mousewheel?: boolean | string;
    draggable?: boolean;
    arrowkeys?: boolean;
    pagekeys?: boolean;
    edgescroll: readonly [reach: number, speed: number] | null;
  };
  input: Widget &
    TextLook & {
      text: string;
      editable: boolean;
      reports: boolean;
      length?: number;
      allow?: string;
      exclude?: string;
      prefix?: string;
      suffix?: string;
      mask?: string;
      caret: Shape | null;
    };
  drag: Pressable & {
    held: Shape;
    draggable: boolean;
    staysInside: boolean;
    handle: readonly Length[];
  };
  key: Widget & { keys: readonly string[] };
  timer: Widget & { seconds: number; repeat: boolean };
}

export type ShapeOf<Kind extends keyof Fields> = { readonly kind: Kind } & Sizing &
  Readonly<Fields[Kind]>;
export type Shape = { [Kind in keyof Fields]: ShapeOf<Kind> }[keyof Fields];

export type TextPart =
  string | { tag: string; value: string; look?: Partial<TextLook>; link?: Link } | { image: Shape };

export interface Move {
  readonly kind: "move";
  readonly seconds: number;
  readonly warper?: Warper;
  readonly to: TransformState;
  readonly knots?: Readonly<Record<string, readonly unknown[]>>;
  readonly turns?: readonly [direction: number, circles: number];
  readonly child?: Shape;
  /** From the last child to this one. */
  readonly effect?: Transition;
}

export interface StepBranch {
  readonly steps: readonly Step[];
  readonly chance: number;
  readonly events: readonly string[];
}

export type Step =
  | Move
  | { readonly kind: "block"; readonly steps: readonly Step[] }
  | {
      readonly kind: "parallel" | "choice" | "on" | "contains";
      readonly branches: readonly StepBranch[];
    }
  | { readonly kind: "repeat" | "time"; readonly value: number | null }
  | { readonly kind: "event"; readonly value: string };

export type Transition = { readonly seconds: number; readonly warper?: Warper } & (
  | { readonly kind: "dissolve" | "pause" }
  | {
      readonly kind: "fade";
      readonly times: readonly [number, number, number];
      readonly image: Shape;
    }
  | { readonly kind: "pixellate"; readonly steps: number }
  | {
      readonly kind: "imageDissolve";
      readonly image?: Shape;
      readonly pattern?: string;
      readonly ramp: number;
      readonly reverse?: boolean;
    }
  | {
      readonly kind: "crop";
      readonly ends: readonly [readonly number[], readonly number[]];
      readonly newOnTop: boolean;
    }
  | { readonly kind: "push"; readonly direction: readonly [number, number] }
  | {
      readonly kind: "move";
      readonly enter: TransformState | null;
      readonly leave: TransformState | null;
    }
  | {
      readonly kind: "multiple";
      readonly scenes: readonly (boolean | Shape)[];
      readonly parts: readonly Transition[];
    }
  | {
      readonly kind: "composed";
      readonly parts: readonly [Transition, Transition | null, Transition | null];
    }
  | { readonly kind: "masked"; readonly image: Shape; readonly reverse: boolean }
  | { readonly kind: "swing"; readonly image: Shape; readonly vertical: boolean }
  /** By the name of a layer. The empty name stands for all of them. */
  | { readonly kind: "layers"; readonly layers: Readonly<Record<string, Transition>> }
  | { readonly kind: "atl"; readonly image: Shape }
);
