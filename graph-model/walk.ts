import type { Block, LabelName, RawLine, Statement, StatementKind } from "./statements.ts";

const NO_BLOCKS: readonly Block[] = [];

export function childBlocks(statement: Statement): readonly Block[] {
  switch (statement.kind) {
    case "label":
    case "while":
    case "init":
    case "translate":
    case "invalid":
      return [statement.block];
    case "if":
      return statement.branches.map((branch) => branch.block);
    case "menu":
      // Every walk comes here, and `flatMap` is several times slower.
      return statement.choices.map((choice) => choice.block).filter((block) => block !== null);
    case "custom":
      return statement.blocks;
    default:
      return NO_BLOCKS;
  }
}

/** Visits every statement in source order, a menu's spoken prompt included. */
export function walk(block: Block, visit: (statement: Statement) => void): void {
  for (const statement of block) {
    visit(statement);
    if (statement.kind === "say") continue;
    if (statement.kind === "menu" && statement.prompt) visit(statement.prompt);
    for (const child of childBlocks(statement)) walk(child, visit);
  }
}

export function walkLines(lines: readonly RawLine[], visit: (line: RawLine) => void): void {
  for (const line of lines) {
    visit(line);
    walkLines(line.children, visit);
  }
}

/** The label that a statement defines: a label's, a named menu's, or a call's `from` clause. */
export function definedLabel(statement: Statement): LabelName | null {
  if (statement.kind === "label" || statement.kind === "menu") return statement.label;
  return statement.kind === "call" ? statement.from : null;
}

export function opensLabel(statement: Statement): boolean {
  return statement.kind === "label" || (statement.kind === "menu" && statement.label !== null);
}

const DECLARATIONS: ReadonlySet<StatementKind> = new Set([
  "define",
  "default",
  "transform",
  "image",
  "layeredimage",
  "screen",
  "style",
  "init",
  "initOffset",
  "translate",
  "translateStrings",
  "translateSetup",
  "test",
  "rpy",
]);

/** A declaration acts while the game loads; the story passes over it. */
export function isDeclaration(statement: Statement): boolean {
  if (statement.kind === "python") return statement.early;
  return statement.kind === "custom" ? statement.init : DECLARATIONS.has(statement.kind);
}
