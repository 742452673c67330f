import type { Instruction } from "../program/compile.ts";
import type { Address, Program } from "../program/program.ts";
import type { SourceLocation } from "../program/source-location.ts";

export interface CursorState {
  at: Address | null;
  /** Where the story goes on after the translation that is playing. */
  afterTranslation: Address | null;
  language: string | null;
}

/** A place in a program, and the ways in which it moves. */
export class Cursor implements CursorState {
  at: Address | null = null;
  afterTranslation: Address | null = null;
  language: string | null = null;

  constructor(public program: Program) {}

  get state(): CursorState {
    return { at: this.at, afterTranslation: this.afterTranslation, language: this.language };
  }

  set state({ at, afterTranslation, language }: CursorState) {
    this.at = at;
    this.afterTranslation = afterTranslation;
    this.language = language;
  }

  get instruction(): Instruction | undefined {
    return this.at?.code.instructions[this.at.index];
  }

  /** While a translation plays, this is the line that it stands for. */
  get source(): Address | null {
    const { at, afterTranslation } = this;
    return afterTranslation ? { ...afterTranslation, index: afterTranslation.index - 1 } : at;
  }

  get here(): SourceLocation | null {
    const { source } = this;
    const line = source?.code.instructions[source.index]?.line;
    return source && line !== undefined ? { section: source.code.section.id, line } : null;
  }

  /** Leaves any translation that is playing. */
  jump(at: Address | null): void {
    this.at = at;
    this.afterTranslation = null;
  }

  /** Returns whether the line has a translation to play in its place. */
  enterTranslation(instruction: Instruction, { code, index }: Address): boolean {
    const { language, afterTranslation } = this;
    if (language === null || afterTranslation || instruction.statement.kind !== "say") return false;
    const at = this.program.translationOf(instruction, language);
    if (!at) return false;
    this.at = at;
    this.afterTranslation = { code, index: index + 1 };
    return true;
  }

  /** Goes past an instruction, or into one of its branches. */
  advance({ code, index }: Address, branch?: number): void {
    const instruction = code.instructions[index];
    const target = branch === undefined ? undefined : instruction?.targets[branch];
    const next = target ?? instruction?.next ?? index + 1;
    if (next === "leave") this.jump(this.afterTranslation);
    else this.at = instruction ? { code, index: next } : null;
  }

  /** Goes into an instruction's first branch at or below a line. */
  advanceToLine(at: Address, line: number): void {
    const { instructions } = at.code;
    const targets = instructions[at.index]?.targets ?? [];
    const branch = targets.findIndex((target) => (instructions[target]?.line ?? -1) >= line);
    this.advance(at, branch < 0 ? undefined : branch);
  }
}
