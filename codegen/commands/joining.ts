import {
  dialogueLinesNear,
  formatArguments,
  type ParsedSection,
  type Prose,
  type StatementOf,
  UserError,
  walk,
} from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { locate, writeLines } from "../slots.ts";
import { sayClauses, sayPrefix } from "../text/print.ts";
import { indentOf } from "../text/style.ts";
import { blocksOf } from "../translations/blocks.ts";
import { hasVoiceFile } from "../translations/id-clause.ts";
import { deleteLine, openingOf } from "./dialogue.ts";
import { setProse } from "./statements.ts";

type Say = StatementOf<"say">;

/** A line of dialogue, or one paragraph of a monologue. */
export interface SaidLine {
  readonly say: Say;
  readonly part: Prose;
}

/** What a line can have only one of, each as it is written, or "" if the line has none. */
const CLAUSES = {
  attributes: { plural: "expressions", of: (say: Say) => say.attributes.join(" ") },
  temporaryAttributes: {
    plural: "expressions",
    of: (say: Say) => say.temporaryAttributes.join(" "),
  },
  transition: { plural: "transitions", of: (say: Say) => say.transition ?? "" },
  arguments: {
    plural: "arguments",
    of: (say: Say) => (say.arguments?.length ? formatArguments(say.arguments) : ""),
  },
  id: { plural: "ids for their translations and voices", of: (say: Say) => say.id ?? "" },
};

const refuse = (reason: string): UserError =>
  new UserError(`These lines cannot be joined: ${reason}.`);

const commentOf = ({ text }: ParsedSection, { span }: Say): string =>
  text.slice(span.end, span.lineEnd).trimEnd();

function isTranslatedOrVoiced(draft: Draft, section: ParsedSection, say: Say): boolean {
  return dialogueLinesNear(draft.story, [section.id]).some(
    (line) =>
      line.say === say &&
      (blocksOf(draft.story, line.id).length > 0 || hasVoiceFile(draft, line.id)),
  );
}

/** The first line with whatever only the second has. */
function withClausesOf(first: Say, second: Say): Say {
  if (first.who !== second.who) throw refuse("they have different speakers");
  if (!first.interact && second.interact)
    throw refuse("the first does not wait for the player, and the second does");
  let joined = first.interact === second.interact ? first : { ...first, interact: false };
  for (const [field, { plural, of }] of Object.entries(CLAUSES)) {
    if (of(second) === "" || of(second) === of(first)) continue;
    if (of(first) !== "")
      throw refuse(`they have different ${plural}, ${of(first)} and ${of(second)}`);
    joined = { ...joined, [field]: second[field as keyof typeof CLAUSES] };
  }
  if (joined !== first && first.parts.length > 1)
    throw refuse(
      "the second has an expression or a clause, which would apply to every paragraph above",
    );
  return joined;
}

/** Writes a line anew around its words, as they are in the draft. */
function rewriteAround(draft: Draft, id: string, old: Say, joined: Say, comment: string): void {
  draft.settle();
  const section = draft.story.sections.get(id);
  walk(section?.statements ?? [], (say) => {
    if (!section || say.kind !== "say" || say.span.start !== old.span.start) return;
    const { span, parts } = say;
    const first = parts[0];
    const last = parts.at(-1);
    if (!first || !last) return;
    const end = section.text.indexOf(last.quote, last.range.to) + last.quote.length;
    const code = [
      sayPrefix(joined),
      section.text.slice(openingOf(section, first), end),
      sayClauses(joined),
    ];
    const line =
      indentOf(section, span) + code.filter(Boolean).join(" ") + commentOf(section, say) + comment;
    writeLines(draft, { section, from: span.lineStart, to: span.lineEnd, indent: "" }, `${line}\n`);
  });
}

/**
 * Joins a line to the one above it, along with its expression, clauses and comment. It is refused
 * where the two disagree, since one would be lost. Gives what it put between their words.
 */
export function joinDialogue(
  draft: Draft,
  section: ParsedSection,
  above: SaidLine,
  below: SaidLine,
): string {
  const head = above.part.value;
  const tail = below.part.value;
  const gap =
    /\S$/.test(head) && /^\S/.test(tail) && !/[\u3000-\u9fff\uff00-\uffef]$/.test(head) ? " " : "";
  const isApart = above.say !== below.say;
  const where = locate(section.statements, above.say);
  if (isApart && where?.block[where.index + 1] !== below.say)
    throw refuse("something stands between them");
  // A monologue that gives up one paragraph stays, with its id and its comment.
  const goesWhole = below.say.parts.length === 1;
  const joined = isApart
    ? withClausesOf(above.say, goesWhole ? below.say : { ...below.say, id: null })
    : above.say;
  if (joined.id !== above.say.id && isTranslatedOrVoiced(draft, section, above.say))
    throw refuse(
      `the first is translated or voiced, and the second has an id of its own, ${joined.id}`,
    );
  const comment = goesWhole ? commentOf(section, below.say) : "";
  setProse(draft, section, above.part, head + gap + tail);
  deleteLine(draft, section, below.say, below.part);
  if (joined !== above.say || comment) rewriteAround(draft, section.id, above.say, joined, comment);
  return gap;
}
