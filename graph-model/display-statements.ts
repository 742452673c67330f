// The trees of ATL, screens and layered images. `importer` makes them on demand from a statement's
// raw lines.
import type { EmbeddedPython } from "./python/embedded.ts";
import type { Refusal } from "./releases.ts";
import type { Argument } from "./source.ts";

/** A line with a syntax error. */
export interface InvalidLine {
  readonly kind: "fault";
  readonly message: string;
  readonly line: number;
}

/** Values are Python source. */
export type AtlStatement =
  | InvalidLine
  | {
      kind: "move";
      warper: string | null;
      warp: string | null;
      seconds: string;
      properties: [name: string, value: string, knots: string[]][];
      expressions: string[];
      circles: string | null;
      turn: string | null;
      effect: string | null;
    }
  | { kind: "block" | "parallel" | "contains"; block: AtlStatement[] }
  | { kind: "choice"; value: string; block: AtlStatement[] }
  | { kind: "on"; events: string[]; block: AtlStatement[] }
  | { kind: "repeat" | "time" | "function" | "event"; value: string | null };

export type ScreenStatement =
  | InvalidLine
  | { kind: "property"; name: string; value: string; line: number }
  | { kind: "transform"; atl: AtlStatement[] }
  | {
      kind: "widget";
      name: string;
      positional: string[];
      body: ScreenStatement[];
      line: number;
      has?: true;
    }
  | {
      kind: "if";
      word: string;
      branches: [condition: string | null, ScreenStatement[]][];
      line: number;
    }
  | { kind: "for"; target: string; items: string; body: ScreenStatement[]; line: number }
  | { kind: "python"; code: string; line: number }
  | { kind: "default"; name: string; value: string; line: number }
  | {
      kind: "use";
      screen: string;
      arguments: Argument[] | null;
      body: ScreenStatement[];
      line: number;
    }
  | { kind: "transclude" | "break" | "continue" };

export interface ImageLayer {
  readonly kind: "image" | "attribute" | "group" | "always" | "if" | "elif" | "else";
  readonly name: string;
  readonly image: string | null;
  readonly atl: AtlStatement[] | null;
  /** Its `at transform` block. */
  readonly transform: AtlStatement[] | null;
  readonly properties: Record<string, string>;
  readonly layers: (ImageLayer | InvalidLine)[];
}

export interface ParsedScreen {
  readonly body: ScreenStatement[];
  /** In source order. */
  readonly python: readonly EmbeddedPython[];
  readonly refusals: readonly Refusal[];
}

export function walkScreen(
  body: readonly ScreenStatement[],
  visit: (statement: ScreenStatement) => void,
): void {
  for (const statement of body) {
    visit(statement);
    if (statement.kind === "if")
      for (const [, branch] of statement.branches) walkScreen(branch, visit);
    else if ("body" in statement) walkScreen(statement.body, visit);
  }
}
