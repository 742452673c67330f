import type { Instruction, Program, SourceLocation } from "../../engine-runtime/index.ts";
import { loadedFiles, type Place, placeOf, SPECIAL_LABELS } from "../../graph-model/index.ts";

/** Something that a player either gets to or does not. */
export interface Part extends Place {
  readonly kind: "label" | "choice" | "branch";
  readonly text: string;
  readonly spot: SourceLocation;
}

export interface PartStart {
  readonly part: Part;
  readonly first: Instruction;
  /** Where `first` stands. */
  readonly inside: SourceLocation;
}

/** The engine enters these by itself, outside of a playthrough. */
const isOutsideTheStory = (label: string): boolean =>
  label.startsWith("_") || (SPECIAL_LABELS.has(label) && label !== "start");

/** Every label, and the choices and branches of the menus and conditions that were played. */
export function partsOf(program: Program, ran: ReadonlySet<Instruction>): PartStart[] {
  const found: PartStart[] = [];
  for (const section of loadedFiles(program.story).flatMap(({ sections }) => sections)) {
    if (section.file.startsWith("tl/")) continue;
    const { instructions, labels } = program.code(section);
    const add = (kind: Part["kind"], text: string, line: number, index = -1): void => {
      const first = instructions[index];
      const spot = { section: section.id, line };
      const part = { kind, text, spot, ...placeOf(program.story, section, line) };
      if (first) found.push({ part, first, inside: { ...spot, line: Math.max(line, first.line) } });
    };
    for (const [name, index] of labels) {
      const { statement, line } = instructions[index] as Instruction;
      const isInit = "init" in statement && statement.init;
      if (statement.kind !== "call" && !isOutsideTheStory(name) && !isInit)
        add("label", name, line, index);
    }
    instructions.forEach((instruction, index) => {
      const { statement, operation, targets, line } = instruction;
      if (statement.kind === "menu" && operation?.[0] === "menu" && ran.has(instruction)) {
        for (const [at, { text, span, block }] of statement.choices.entries())
          if (block) add("choice", text.value, span.line, targets[at]);
      }
      if (statement.kind !== "if" || targets.length === 0) return;
      const first = instructions.find((one) => one.statement === statement) as Instruction;
      const branch = statement.branches.find(({ span }) => span.line === line);
      if (branch && ran.has(first)) add("branch", branch.condition ?? "else", line, index + 1);
    });
  }
  return found;
}
