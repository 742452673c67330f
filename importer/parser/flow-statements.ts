import {
  type Branch,
  expandPrivateNames,
  type LabelName,
  type StatementOf,
  type Target,
} from "../../graph-model/index.ts";
import { readArguments, readParameters } from "./clauses.ts";
import type { BlockContext, ParserTable } from "./context.ts";
import { type Cursor, SyntaxFault } from "./cursor.ts";

function readLabelName(cursor: Cursor, context: BlockContext): LabelName | null {
  const from = cursor.offset;
  const global = cursor.name();
  let end = cursor.at;
  let written = global ?? "";
  if (cursor.symbol(".")) {
    written += `.${cursor.name() ?? cursor.fail("a local label's name after the dot")}`;
    end = cursor.at;
  }
  if (!written) return null;
  if (global === null && context.scope === null) {
    throw new SyntaxFault(`The local label ${written} needs an ordinary label above it.`);
  }
  const name = expandPrivateNames(
    global === null ? context.scope + written : written,
    context.file,
  );
  return { name, written, range: { from, to: cursor.line.span.start + end } };
}

export function readDeclaredLabel(cursor: Cursor, context: BlockContext): LabelName | null {
  const label = readLabelName(cursor, context);
  if (label) context.scope = label.name.split(".")[0] ?? null;
  return label;
}

function readTarget(cursor: Cursor, context: BlockContext): Target {
  if (cursor.keyword("expression"))
    return { expression: cursor.needExpression("expression"), scope: context.scope };
  return readLabelName(cursor, context) ?? cursor.fail("a label's name");
}

export const readCondition = (cursor: Cursor, after: string): string =>
  cursor.until(":").trim() || cursor.fail(`a condition after "${after}"`);

export function readLabel(
  cursor: Cursor,
  context: BlockContext,
  init = false,
): StatementOf<"label"> {
  const label =
    readDeclaredLabel(cursor, context) ?? cursor.fail("a label's name, which starts with a letter");
  const parameters = readParameters(cursor);
  const hide = cursor.keyword("hide");
  const block = context.block(context.body(cursor, "This label", "allowed"));
  return { kind: "label", span: cursor.line.span, label, parameters, hide, init, block };
}

function readIf(first: Cursor, context: BlockContext, compileTime: boolean): StatementOf<"if"> {
  const branchOf = (cursor: Cursor, word: string): Branch => {
    const condition = /^else$/i.test(word) ? null : readCondition(cursor, word);
    return {
      span: cursor.line.span,
      condition,
      block: context.block(context.body(cursor, `This "${word}"`)),
    };
  };
  const branches = [branchOf(first, "if")];
  let { blockEnd } = first.line.span;
  while (branches.at(-1)?.condition !== null) {
    const next = context.continuation(compileTime ? ["ELIF", "ELSE"] : ["elif", "else"]);
    if (!next) break;
    const branch = context.guard(next.cursor.line, () => branchOf(next.cursor, next.word));
    if (branch) branches.push(branch);
    blockEnd = next.cursor.line.span.blockEnd;
  }
  return { kind: "if", span: { ...first.line.span, blockEnd }, branches, compileTime };
}

function strayBranch(): never {
  throw new SyntaxFault('This branch has no "if" before it at the same indentation.');
}

export const FLOW_PARSERS: ParserTable = {
  label: readLabel,
  if: (cursor, context) => readIf(cursor, context, false),
  IF: (cursor, context) => readIf(cursor, context, true),
  elif: strayBranch,
  else: strayBranch,
  while(cursor, context) {
    const condition = readCondition(cursor, "while");
    return {
      kind: "while",
      span: cursor.line.span,
      condition,
      block: context.block(context.body(cursor, "This loop")),
    };
  },
  pass: ({ line }) => ({ kind: "pass", span: line.span }),
  return: (cursor) => ({ kind: "return", span: cursor.line.span, value: cursor.rest() || null }),
  jump: (cursor, context) => ({
    kind: "jump",
    span: cursor.line.span,
    target: readTarget(cursor, context),
  }),
  call(cursor, context) {
    const target = readTarget(cursor, context);
    cursor.keyword("pass");
    const passed = readArguments(cursor);
    const from = cursor.keyword("from")
      ? (readLabelName(cursor, context) ?? cursor.fail('a name after "from"'))
      : null;
    return { kind: "call", span: cursor.line.span, target, arguments: passed, from };
  },
};
