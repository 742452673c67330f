import type { Argument, Choice, RawLine, StatementOf } from "../../graph-model/index.ts";
import { readArguments, readImageWords } from "./clauses.ts";
import type { BlockContext } from "./context.ts";
import { type Cursor, RESERVED_WORDS, SyntaxFault } from "./cursor.ts";
import { readCondition, readDeclaredLabel } from "./flow-statements.ts";
import { readProse } from "./prose.ts";

const QUOTE = /^r?["'`]/;

function hasSpeaker(cursor: Cursor): boolean {
  const start = cursor.skipSpace();
  if (!readProse(cursor, null)) return true;
  const rest = cursor.rest();
  cursor.at = start;
  return rest !== "" && !/^(?:[(:]|(?:with|id|nointeract|if)\b)/.test(rest);
}

const PLAIN_SAY = /^(?:[a-zA-Z_]\w* )?"[^"\\\n]*"$/;
const NO_WORDS: readonly string[] = [];

/**
 * Reads `who "what"` and no other form, as `readSay` would. Most of a story is such lines, so they
 * skip the cursor.
 */
export function readPlainSay(
  { text, span }: RawLine,
  isStatement: (word: string) => boolean,
): StatementOf<"say"> | null {
  if (!PLAIN_SAY.test(text)) return null;
  const quote = text.indexOf('"');
  const who = quote > 0 ? text.slice(0, quote - 1) : null;
  if ((who !== null && (RESERVED_WORDS.has(who) || isStatement(who))) || text.includes("  "))
    return null;
  const range = { from: span.start + quote + 1, to: span.end - 1 };
  return {
    kind: "say",
    span,
    who,
    attributes: NO_WORDS,
    temporaryAttributes: NO_WORDS,
    parts: [{ value: text.slice(quote + 1, -1), range, quote: '"', raw: false }],
    interact: true,
    id: null,
    arguments: null,
    transition: null,
  };
}

export function readSay(cursor: Cursor, context: BlockContext): StatementOf<"say"> {
  const who = hasSpeaker(cursor)
    ? (cursor.expression({ operators: false }) ?? cursor.fail("a statement"))
    : null;
  const attributes = who === null ? [] : readImageWords(cursor);
  const temporaryAttributes = who !== null && cursor.symbol("@") ? readImageWords(cursor) : [];
  const parts = readProse(cursor, context.monologue);
  if (!parts) {
    if (QUOTE.test(who ?? ""))
      throw new SyntaxFault('Text follows the closing quote. Write a quote inside a line as \\".');
    throw new SyntaxFault(
      `"${who}" is not a statement, and no quoted line follows it to make it a speaker.`,
    );
  }
  let interact = true;
  let id: string | null = null;
  let transition: string | null = null;
  let passed: Argument[] | null = null;
  while (!cursor.done) {
    if (cursor.keyword("nointeract")) interact = false;
    else if (transition === null && cursor.keyword("with"))
      transition = cursor.needExpression("with");
    else if (cursor.keyword("id")) id = cursor.name() ?? cursor.fail('a name after "id"');
    else
      passed =
        (passed === null && readArguments(cursor)) ||
        cursor.fail("the end of the line after the closing quote");
  }
  const { span } = cursor.line;
  return {
    kind: "say",
    span,
    who,
    attributes,
    temporaryAttributes,
    parts,
    interact,
    id,
    arguments: passed,
    transition,
  };
}

function readChoice(cursor: Cursor, context: BlockContext): Choice {
  const { span, children } = cursor.line;
  const text = readProse(cursor, null)?.[0] ?? cursor.fail("a choice in quotes");
  if (cursor.done && children.length === 0)
    return { span, text, arguments: null, condition: null, block: null };
  const passed = readArguments(cursor);
  const condition = cursor.keyword("if") ? readCondition(cursor, "if") : null;
  return {
    span,
    text,
    arguments: passed,
    condition,
    block: context.block(context.body(cursor, "This choice")),
  };
}

export function readMenu(header: Cursor, context: BlockContext): StatementOf<"menu"> {
  const label = readDeclaredLabel(header, context);
  const passed = readArguments(header);
  const lines = context.body(header, "This menu");
  const choices: Choice[] = [];
  const found: {
    set: string | null;
    transition: string | null;
    prompt: StatementOf<"say"> | null;
  } = {
    set: null,
    transition: null,
    prompt: null,
  };
  const readItem = (cursor: Cursor): true => {
    const clause = cursor.oneOf(["with", "set"]);
    if (clause) found[clause === "with" ? "transition" : "set"] = cursor.needExpression(clause);
    else if (!hasSpeaker(cursor)) {
      choices.push(readChoice(cursor, context));
      return true;
    } else if (found.prompt) throw new SyntaxFault("A menu can have only one spoken line.");
    else found.prompt = { ...readSay(cursor, context), interact: false };
    cursor.finish();
    if (cursor.line.children.length > 0)
      throw new SyntaxFault("Only a choice can have a block inside a menu.");
    return true;
  };
  const allRead = lines.map((line: RawLine) => context.guard(line, readItem)).every(Boolean);
  if (allRead && lines.length > 0 && !choices.some((choice) => choice.block)) {
    context.report(header.line, "This menu has no choices.");
  }
  if (found.prompt && choices.some((choice) => !choice.block)) {
    context.report(header.line, "A menu can have a spoken line or captions, but not both.");
  }
  return { kind: "menu", span: header.line.span, label, arguments: passed, ...found, choices };
}
