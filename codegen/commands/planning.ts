import {
  type CommentBlock,
  chapterComments,
  commentsAbove,
  type ParsedSection,
  proseOf,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { characterComments, directivesWith, type FoundComment } from "../../language/index.ts";
import type { Draft } from "../draft.ts";
import { asProse, printComment } from "../text/comments.ts";
import { mainScript, openerOf, sectionsOf } from "./placement.ts";

/** What is left out stays as it is. Null or nothing but space takes it away. */
export interface PlanChange {
  readonly title?: string | null;
  readonly status?: string | null;
  readonly synopsis?: string;
}

type Fields = Readonly<Record<string, string | null | undefined>>;

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

/** Replaces only the lines that differ, so that a teammate's edit of another one merges. */
function setProse(
  draft: Draft,
  section: ParsedSection,
  block: CommentBlock,
  text: string,
  added: string,
): void {
  const old = block.lines.filter(({ kind }) => kind === "prose");
  const wanted =
    text.trim() === ""
      ? []
      : asProse(text.trim())
          .split(/\r\n?|\n/)
          .map((line) => line.trimEnd());
  let head = 0;
  while (head < wanted.length && old[head]?.text === wanted[head]) head++;
  let tail = 0;
  while (
    tail < Math.min(old.length, wanted.length) - head &&
    old.at(-1 - tail)?.text === wanted.at(-1 - tail)
  )
    tail++;
  const [first, ...others] = old.slice(head, old.length - tail);
  const printed = wanted
    .slice(head, wanted.length - tail)
    .map((line) => printComment(line, block.indent))
    .join("");
  const at = first?.from ?? old[head - 1]?.to ?? old[0]?.from ?? afterFields(block);
  const fieldsAt = afterFields(block);
  // Two edits at one place have no order, so they are made as one.
  if (at !== fieldsAt) draft.replace(section, fieldsAt, fieldsAt, added);
  draft.replace(section, at, first?.to ?? at, (at === fieldsAt ? added : "") + printed);
  for (const { from, to } of others) draft.replace(section, from, to, "");
}

const afterFields = ({ lines, from }: CommentBlock): number =>
  lines.findLast(({ kind }) => kind === "field")?.to ??
  lines.find(({ kind }) => kind === "prose")?.from ??
  lines.at(-1)?.to ??
  from;

function setComments(
  draft: Draft,
  section: ParsedSection,
  block: CommentBlock,
  fields: Fields,
  prose: string | undefined,
): void {
  let added = "";
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    const text = oneLine(value ?? "");
    // These two say whose the comments below them are, so they stay even with no text.
    const printed =
      text || name === "Chapter" || name === "About"
        ? printComment(`${name}: ${text}`, block.indent)
        : "";
    const [first, ...doubles] = block.lines.filter(({ field }) => field === name.toLowerCase());
    const other = block.lines.find(({ kind }) => kind === "field");
    if (!first && other && /^(Title|Portrait)$/.test(name))
      draft.replace(section, other.from, other.from, printed);
    else if (!first) added += printed;
    else if (first.text !== text || !printed) draft.replace(section, first.from, first.to, printed);
    for (const { from, to } of doubles) draft.replace(section, from, to, "");
  }
  if (prose !== undefined && prose.trim() !== proseOf(block))
    setProse(draft, section, block, prose, added);
  else draft.replace(section, afterFields(block), afterFields(block), added);
  draft.settle();
}

function commentsOfLabel(draft: Draft, name: string): [ParsedSection, CommentBlock] {
  const { section, statement } = draft.flow.labels.get(name) ?? {};
  if (!section || !statement) throw new UserError(`There is no label named ${name} any more.`);
  return [section, commentsAbove(section.text, statement.span.lineStart)];
}

export function setScenePlan(
  draft: Draft,
  name: string,
  { title, status, synopsis }: PlanChange,
): void {
  setComments(draft, ...commentsOfLabel(draft, name), { Title: title, Status: status }, synopsis);
}

export function addToDo(draft: Draft, name: string, text: string): void {
  const [section, { to, indent }] = commentsOfLabel(draft, name);
  draft.replace(section, to, to, printComment(`TODO: ${oneLine(text)}`, indent));
}

export function deleteComment(draft: Draft, { section, from, to }: FoundComment): void {
  // A comment after a statement goes with the space in front of it.
  const gap =
    section.text[to - 1] === "\n"
      ? 0
      : (/[ \t]*$/.exec(section.text.slice(Math.max(0, from - 40), from))?.[0].length ?? 0);
  draft.replace(section, from - gap, to, "");
}

/** Writes some lines, and a blank one, at the top of a file, where they are no label's synopsis. */
function addAtTop(draft: Draft, file: string, text: string): void {
  const [top] = sectionsOf(draft, file);
  if (top && !openerOf(top)) draft.replace(top, 0, 0, `${text}\n`);
  else draft.addSection(file, null, `${text}\n`);
  draft.settle();
}

export function setChapterPlan(
  draft: Draft,
  file: string,
  { title, status, synopsis }: PlanChange,
): void {
  const comments = (): CommentBlock | null =>
    chapterComments({ path: file, sections: sectionsOf(draft, file) });
  if (!comments()) addAtTop(draft, file, printComment("Chapter:"));
  const [top] = sectionsOf(draft, file);
  const block = comments();
  if (top && block) setComments(draft, top, block, { Chapter: title, Status: status }, synopsis);
}

export function setCharacterNotes(
  draft: Draft,
  name: string,
  { notes, portrait }: { notes?: string; portrait?: string | null },
): void {
  const character = symbolsOf(draft.story).characters.get(name);
  if (!character) throw new UserError("This character has just been renamed or deleted.");
  setComments(
    draft,
    character.section,
    characterComments(character),
    { Portrait: portrait, About: notes ? "" : undefined },
    notes,
  );
}

/** Writes the one `# forkline:` comment with a verb, or with null removes it. */
function setDirective(draft: Draft, verb: string, rest: string | null): void {
  const line = rest === null ? "" : `# forkline: ${verb} ${rest}\n`;
  const [first, ...doubles] = directivesWith(draft.story, verb);
  for (const double of doubles) deleteComment(draft, double);
  if (first && line) {
    const isAlone = first.section.text[first.to - 1] === "\n";
    draft.replace(first.section, first.from, first.to, isAlone ? line : line.trimEnd());
  } else if (first) deleteComment(draft, first);
  else if (line) {
    const file = mainScript(draft);
    const [top] = sectionsOf(draft, file);
    const chapter = top && chapterComments({ path: file, sections: [top] });
    if (top && chapter) draft.replace(top, chapter.to, chapter.to, line);
    else addAtTop(draft, file, line);
  }
}

export function setWordGoal(draft: Draft, words: number | null): void {
  if (words !== null && !(Number.isInteger(words) && words > 0 && words < 1e9))
    throw new UserError("A goal is a whole number of words, such as 50000.");
  setDirective(draft, "goal", words === null ? null : String(words));
}

/** The engine has no order of files for a story to follow, so this changes only the outline. */
export function setChapterOrder(draft: Draft, files: readonly string[]): void {
  setDirective(draft, "chapters", files.map((file) => JSON.stringify(file)).join(", "));
}
