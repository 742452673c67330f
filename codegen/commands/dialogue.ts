import {
  type ParsedSection,
  type Prose,
  type StatementOf,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { insertAt, locate, rewriteLine, slotAfter } from "../slots.ts";
import { sayClauses, sayPrefix } from "../text/print.ts";
import { escapeProse } from "../text/quote.ts";
import { indentOf } from "../text/style.ts";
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
  else if (above) {
    // With its own newline, so that what a teammate adds at its end does not join the line above.
    const shift = Number([above, part].every(({ range }) => section.text[range.to] === "\n"));
    draft.replace(section, above.range.to + shift, part.range.to + shift, "");
  } else deleteStatement(draft, section, say);
}
