import type { Block, RawLine, Statement } from "../../graph-model/index.ts";
import type { Cursor } from "./cursor.ts";
import type { MonologueMode } from "./prose.ts";

/** Older engines took some empty blocks that the current one refuses; those are `outdated`. */
export type WhenEmpty = "refused" | "outdated" | "allowed";

/** What a statement's parser can ask of the block that it stands in. */
export interface BlockContext {
  readonly file: string;
  /** That of the whole section. */
  readonly text: string;
  /** The global label that local labels belong to. A change holds for the rest of this block. */
  scope: string | null;
  monologue: MonologueMode;
  /** Reports a fault that leaves the statement readable. */
  report(line: RawLine, message: string): void;
  /** Reads the colon that ends a header, and gives the lines below it. */
  body(cursor: Cursor, what: string, empty?: WhenEmpty): readonly RawLine[];
  /** Parses lines as script. */
  block(lines: readonly RawLine[]): Block;
  /** Takes the next line of this block if it starts with one of the words. */
  continuation(words: readonly string[]): { word: string; cursor: Cursor } | null;
  /** Parses the rest of a line as a statement of its own. */
  statement(cursor: Cursor): Statement;
  /** Runs a reader of one line, and reports its fault instead of passing it on. */
  guard<Value>(line: RawLine, read: (cursor: Cursor) => Value): Value | null;
}

export type StatementParser = (cursor: Cursor, context: BlockContext) => Statement;
export type ParserTable = Readonly<Record<string, StatementParser>>;
