// The parts that the trees of script, screens and Python are all made of.

/** Where a statement stands. Offsets and `line` (from 0) count from the start of its section. */
export interface Span {
  readonly line: number;
  readonly lineStart: number;
  /** The first character after the indentation. */
  readonly start: number;
  /** Just past the code, before any trailing comment. */
  readonly end: number;
  /** Just past the newline that ends the logical line. */
  readonly lineEnd: number;
  /** Just past the last line of the block, or `lineEnd` without one. */
  readonly blockEnd: number;
}

export interface Range {
  readonly from: number;
  readonly to: number;
}

/**
 * A logical line and its block, uninterpreted. Comments inside `text` are blanked, so offsets still
 * hold.
 */
export interface RawLine {
  readonly text: string;
  readonly span: Span;
  readonly children: readonly RawLine[];
}

export interface Argument {
  readonly keyword: string | null;
  readonly stars: "" | "*" | "**";
  readonly value: string;
}
