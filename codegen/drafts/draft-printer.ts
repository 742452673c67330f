import type { Statement } from "../../graph-model/index.ts";
import {
  type Formula,
  type Piece,
  type Scene,
  type Speech,
  speakerKey,
  spelled,
  type Unconverted,
  type Words,
} from "../../importer/index.ts";
import { build } from "../build.ts";
import { asProse, printComment } from "../text/comments.ts";
import { printChoice, printHeader, printStatement } from "../text/print.ts";
import type { Style } from "../text/style.ts";
import type { DraftNames } from "./draft-names.ts";
import { boxfuls, engineTextOf } from "./draft-text.ts";

/** What starts the comment that keeps something which could not be converted. */
export const NOT_CONVERTED = "TODO not converted";

const leaves = (pieces: readonly Piece[]): boolean => {
  const last = pieces.findLast(({ kind }) => kind !== "note" && kind !== "unconverted");
  if (last?.kind !== "menu" && last?.kind !== "if") return last?.kind === "jump";
  const ways = last.kind === "menu" ? last.choices : last.branches;
  return ways.some(({ condition }) => !condition) && ways.every((way) => leaves(way.pieces));
};

const isComment = (text: string): boolean => !/^ *[^#\s]/m.test(text);

/** Prints the pieces of a draft as script, under the names that they have been given. */
export class DraftPrinter {
  /** How many lines of dialogue and narration have been printed. */
  lines = 0;

  constructor(
    private readonly names: DraftNames,
    private readonly style: Style,
    /** Escapes words for the engine. */
    private readonly literal: (text: string) => string,
    /** The flags with which a variable is shown. */
    private readonly flags = "",
  ) {}

  formula(formula: Formula): string {
    const parts = formula.map((part) =>
      typeof part === "string" ? part : this.variable(part.variable),
    );
    return parts.reduce((source, part, at) => {
      const before = parts[at - 1] ?? "(";
      const isSign =
        before === "-" && /^(?:[-+*/%(,<>]|[=!<>]=|and|or|not)$|[([]$/.test(parts[at - 2] ?? "(");
      return /[([]$/.test(before) || /^[)\],]/.test(part) || isSign
        ? source + part
        : `${source} ${part}`;
    }, "");
  }

  pieces(pieces: readonly Piece[], indent: string): string {
    return pieces.map((piece) => this.piece(piece, indent)).join("");
  }

  /** A label's block, which ends the story unless the pieces lead on. */
  body(pieces: readonly Piece[]): string {
    const { unit } = this.style;
    return this.pieces(pieces, unit) + (leaves(pieces) ? "" : this.statement(build.return(), unit));
  }

  /** A scene's title and synopsis, and its `label` line. */
  header({ title, synopsis }: Pick<Scene, "title" | "synopsis">, name: string): string {
    const comments = [...(title ? [`Title: ${title}`] : []), ...synopsis.map(asProse)];
    return `${comments.map((line) => printComment(line)).join("")}${printHeader(build.label(name, []))}\n`;
  }

  unconverted({ what, text }: Unconverted, indent = ""): string {
    return printComment(
      `${NOT_CONVERTED}, ${what}:${text.includes("\n") ? "\n" : " "}${text}`,
      indent,
    );
  }

  private variable(name: string): string {
    return this.names.variables.get(name) ?? name;
  }

  private text(words: Words): string {
    return engineTextOf(words, this.literal, (name) => `[${this.variable(name)}${this.flags}]`);
  }

  private statement(statement: Statement, indent: string): string {
    return printStatement(statement, this.style, indent);
  }

  private say(who: string | null, words: Words, indent: string): string {
    const parts = boxfuls(words).filter((part) => part.length > 0);
    this.lines += parts.length;
    return parts.map((part) => this.statement(build.say(who, this.text(part)), indent)).join("");
  }

  private speech({ speaker, parts, written }: Speech, indent: string): string {
    const key = speakerKey(speaker);
    const role = this.names.roles.get(key);
    if (role === "note") return printComment(spelled(written), indent);
    if (role === "narration") return this.say(null, written, indent);
    const who = this.names.speakers.get(key) ?? null;
    return parts
      .map((part) =>
        part.kind === "said" ? this.say(who, part.words, indent) : this.piece(part, indent),
      )
      .join("");
  }

  private block(pieces: readonly Piece[], outer: string): string {
    const indent = outer + this.style.unit;
    const text = this.pieces(pieces, indent);
    return isComment(text) ? text + this.statement(build.pass(), indent) : text;
  }

  private piece(piece: Piece, indent: string): string {
    switch (piece.kind) {
      case "speech":
        return this.speech(piece, indent);
      case "narration":
        return this.say(null, piece.words, indent);
      case "note":
        return piece.text ? printComment(piece.text, indent) : "";
      case "unconverted":
        return this.unconverted(piece, indent);
      case "set": {
        const code = `${this.variable(piece.variable)} ${piece.operator} ${this.formula(piece.value)}`;
        return this.statement(build.python(code), indent);
      }
      case "jump":
      case "call":
        return this.statement(build[piece.kind](this.names.labels.get(piece.scene) ?? ""), indent);
      case "if":
        return piece.branches
          .map(({ condition, pieces }, at) => {
            const header = condition
              ? `${at > 0 ? "elif" : "if"} ${this.formula(condition)}`
              : "else";
            return `${indent}${header}:\n${this.block(pieces, indent)}`;
          })
          .join("");
      case "menu": {
        const inner = indent + this.style.unit;
        const choices = piece.choices.map(({ words, condition, pieces }) => {
          const choice = build.choice(this.text(words), [], condition && this.formula(condition));
          return printChoice(choice, this.style, inner) + this.block(pieces, inner);
        });
        return this.statement(build.menu([]), indent) + choices.join("");
      }
    }
  }
}
