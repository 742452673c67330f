import {
  type ParsedSection,
  type Prose,
  type StatementOf,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { insertAt, locate, rewriteLine, type Slot, slotAfter } from "../slots.ts";
import { sayClauses, sayPrefix } from "../text/print.ts";
import { escapeProse } from "../text/quote.ts";
import { indentOf } from "../text/style.ts";
import { textRules, toEngineText } from "../text/writer-text.ts";
import { addCharacter, freeCharacterName } from "./characters.ts";
import { deleteStatement, setProse, storedValue } from "./statements.ts";

/** Where a line's opening quote is. */
export function openingOf(section: ParsedSection, { quote, range, raw }: Prose): number {
  return section.text.lastIndexOf(quote, range.from - quote.length) - Number(raw);
}

/**
 * Gives a line another speaker, or with null the narrator. `attributes` are the speaker's
 * expression.
 */
export function setSpeaker(
  draft: Draft,
  section: ParsedSection,
  say: StatementOf<"say">,
  who: string | null,
  attributes: readonly string[] = who === say.who ? say.attributes : [],
): void {
  const [first] = say.parts;
  if (!first || (who === say.who && attributes === say.attributes)) return;
  // In a menu, a line with no speaker would be a caption, and could not keep its clauses.
  const isPrompt = locate(section.statements, say) === null;
  const temporaryAttributes = who === say.who ? say.temporaryAttributes : [];
  const prefix = sayPrefix({
    ...say,
    who: who ?? (isPrompt ? "narrator" : null),
    attributes,
    temporaryAttributes,
  });
  rewriteLine(
    draft,
    section,
    say.span,
    (prefix && `${prefix} `) + section.text.slice(openingOf(section, first), say.span.end),
  );
}

/** Takes `nointeract` off a line, which players would otherwise never get to read. */
function startWaiting(
  draft: Draft,
  section: ParsedSection,
  say: StatementOf<"say">,
  { range, quote }: Prose,
): void {
  const clauses = sayClauses({ ...say, interact: true });
  const from = section.text.indexOf(quote, range.to) + quote.length;
  draft.replace(section, from, say.span.end, clauses && ` ${clauses}`);
}

/** Ends a line of dialogue with `head`, and starts the next, by the same speaker, with `tail`. */
export function splitLine(
  draft: Draft,
  section: ParsedSection,
  say: StatementOf<"say">,
  part: Prose,
  head: string,
  tail: string,
): void {
  if (locate(section.statements, say) === null)
    throw new UserError("A menu has only one spoken line.");
  setProse(draft, section, part, head);
  if (part === say.parts.at(-1)) {
    // The new line repeats what applies to one line only. Attributes persist by themselves, and a
    // transition is repeated only in a monologue, where every paragraph has it.
    const { temporaryAttributes, arguments: passed, interact } = say;
    const transition = say.parts.length > 1 ? say.transition : null;
    const next = {
      ...build.say(say.who, tail),
      temporaryAttributes,
      arguments: passed,
      interact,
      transition,
    };
    insertAt(draft, slotAfter(section, say), [next]);
    if (!interact && say.parts.length === 1) startWaiting(draft, section, say, part);
    return;
  }
  const gap = section.text.slice(part.range.to, say.parts[say.parts.indexOf(part) + 1]?.range.from);
  const separator = /\n *\n/.test(gap) ? `\n\n${indentOf(section, say.span)}` : gap;
  draft.replace(
    section,
    part.range.to,
    part.range.to,
    separator + escapeProse(storedValue(part, tail), part.quote),
  );
}

/** Deletes a line of dialogue, or one paragraph of a monologue. */
export function deleteLine(
  draft: Draft,
  section: ParsedSection,
  say: StatementOf<"say">,
  part: Prose,
): void {
  const index = say.parts.indexOf(part);
  const above = say.parts[index - 1];
  const below = say.parts[index + 1];
  if (below) draft.replace(section, part.range.from, below.range.from, "");
  else if (above) draft.replace(section, above.range.to, part.range.to, "");
  else deleteStatement(draft, section, say);
}

const SPOKEN = /^([\p{L}?][\p{L}\p{M}\p{N}.'’? _-]{0,39}?)\s*(?::\s+|：\s*)(.+)$/u;

/** "Mr. Grey" and "OLD MAN" are names. "There was one rule" is a sentence. */
function looksLikeName(text: string): boolean {
  const words = text.split(/\s+/);
  return words.length <= 3 && !/^\p{Ll}/u.test(words.length > 1 ? (words.at(-1) ?? "") : "");
}

/** Whether pasted text is more than words for the line that the caret is in. */
export const isScreenplay = (text: string): boolean =>
  /[\n\r]/.test(text.trim()) || looksLikeName(SPOKEN.exec(text.trim())?.[1] ?? "no name here");

/**
 * Turns text into dialogue, a line for each line. `Name: words` has a speaker, who is defined if
 * new.
 */
export function pasteDialogue(
  draft: Draft,
  slot: Slot,
  text: string,
): { lines: number; newCharacters: string[] } {
  const characters = [...symbolsOf(draft.story).characters.values()];
  const known = new Map<string, string | null>([["narrator", null]]);
  for (const { name } of characters) known.set(name.toLowerCase(), name);
  for (const { name, shownName } of characters.toReversed())
    if (shownName) known.set(shownName.toLowerCase(), name);
  const added = new Map<string, string>();
  const rules = textRules(draft.story);
  const lines = text.split(/[\n\r\u2028\u2029]+/).flatMap((padded) => {
    const line = padded.trim();
    const [, name = "", words = ""] = SPOKEN.exec(line) ?? [];
    if (name && !known.has(name.toLowerCase()) && looksLikeName(name)) {
      const free = freeCharacterName(draft, name, added);
      added.set(free, name);
      known.set(name.toLowerCase(), free);
    }
    const who = known.get(name.toLowerCase());
    const spoken = who === undefined ? line : words.replace(/^["“]([^"“”]*)["”]$/, "$1");
    return line ? [build.say(who ?? null, toEngineText(spoken, rules))] : [];
  });
  if (lines.length === 0) throw new UserError("There is no text on the clipboard.");
  insertAt(draft, slot, lines);
  draft.settle();
  for (const [name, shownName] of added) addCharacter(draft, { shownName }, name);
  return { lines: lines.length, newCharacters: [...added.values()] };
}
