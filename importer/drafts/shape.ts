import type { Point } from "../../graph-model/index.ts";

/** Named as the engine's text tags are. */
export type Emphasis = "i" | "b" | "u" | "s";

/** A stretch of words in one style. Nothing in `text` is markup. */
export interface Run {
  readonly text: string;
  readonly emphasis?: readonly Emphasis[] | undefined;
  /** The variable whose value is shown here. `text` is then how the draft spells it. */
  readonly variable?: string | undefined;
}

export type Words = readonly Run[];

/** Python source in parts, with the variables still under the draft's names. */
export type Formula = readonly (string | { readonly variable: string })[];

/** What the name in front of some words turns out to be. */
export type Role = "character" | "narration" | "note";

/** A paragraph that may be somebody's. The writer has the last word on whether it is. */
export interface Speech {
  readonly kind: "speech";
  readonly speaker: string;
  readonly likely: Role;
  /** What it becomes if the speaker is a character. */
  readonly parts: readonly ({ readonly kind: "said"; readonly words: Words } | Narration | Aside)[];
  /** The whole paragraph, for when the speaker is not one. */
  readonly written: Words;
}

export interface Narration {
  readonly kind: "narration";
  readonly words: Words;
}

/** A direction, or a note to oneself: for the writer, and not for players. */
export interface Aside {
  readonly kind: "note";
  readonly text: string;
}

export interface Unconverted {
  readonly kind: "unconverted";
  /** What it is, as in "a table". */
  readonly what: string;
  readonly text: string;
}

export interface DraftChoice {
  readonly words: Words;
  readonly condition: Formula | null;
  readonly pieces: readonly Piece[];
}

export interface Assignment {
  readonly kind: "set";
  readonly variable: string;
  readonly operator: string;
  readonly value: Formula;
}

export type Piece =
  | Speech
  | Narration
  | Aside
  | Unconverted
  | Assignment
  | { readonly kind: "jump" | "call"; readonly scene: string }
  | { readonly kind: "menu"; readonly choices: readonly DraftChoice[] }
  | {
      readonly kind: "if";
      readonly branches: readonly {
        readonly condition: Formula | null;
        readonly pieces: readonly Piece[];
      }[];
    };

/** It ends the story, or goes back to its caller, unless it jumps. */
export interface Scene {
  /** What jumps and calls know it by. */
  readonly id: string;
  readonly title: string;
  readonly synopsis: readonly string[];
  readonly pieces: readonly Piece[];
  /** The title of the chapter that starts with it. */
  readonly chapter?: string | undefined;
  readonly tags?: readonly string[] | undefined;
  readonly position?: Point | undefined;
}

/** What every format of draft is read into. It knows nothing of any project's names. */
export interface StoryDraft {
  readonly title: string | null;
  /** What plays first. It leads on to the scenes. */
  readonly opening: readonly Piece[];
  readonly scenes: readonly Scene[];
  /** The value that each variable starts with. */
  readonly variables: ReadonlyMap<string, Formula>;
  /** What belongs to no scene, such as a style sheet. */
  readonly leftovers: readonly Unconverted[];
}

export const note = (text: string): Aside => ({ kind: "note", text });
export const narration = (words: Words): Narration => ({ kind: "narration", words });
export const unconverted = (what: string, text: string): Unconverted => ({
  kind: "unconverted",
  what,
  text,
});

/** Every piece in order, those inside choices and branches included. */
export function allPieces(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) => {
    const inner = piece.kind === "menu" ? piece.choices : piece.kind === "if" ? piece.branches : [];
    return [piece, ...inner.flatMap((one) => allPieces(one.pieces))];
  });
}

export const piecesOfDraft = ({ opening, scenes }: StoryDraft): Piece[] =>
  allPieces([...opening, ...scenes.flatMap(({ pieces }) => pieces)]);
