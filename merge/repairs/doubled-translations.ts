import type * as Y from "yjs";
import {
  blocksOf,
  newLineOf,
  pairsOf,
  recordedSource,
  saysOf,
  startWithComments,
  translationsIn,
} from "../../codegen/index.ts";
import {
  groupBy,
  type ParsedSection,
  type ProjectDocument,
  type Range,
  type Span,
  type Story,
} from "../../graph-model/index.ts";
import { conflictsIn, printConflict } from "../conflicts/conflicts.ts";
import { holderOf } from "../definitions.ts";
import type { Edit } from "../edit-log/edit.ts";
import type { StepOf } from "../edit-log/edit-log.ts";
import { isCode, linesOf } from "../lines.ts";
import type { Repair, RepairTarget } from "./repair.ts";
import { characterAt, positionOf } from "./stored-text.ts";

/** One language's version of a line or a string. The engine will not start with two of one name. */
interface Translation {
  readonly name: string;
  readonly section: ParsedSection;
  /** Its first line. */
  readonly span: Span;
  /** The lines that hold the translated words. */
  readonly body: Range;
  /** Whether it still has the original's words, as when its language was started. */
  readonly isUntouched: boolean;
  /** All those of its name in a story. */
  namesakes(story: Story): readonly { readonly section: ParsedSection }[];
}

/** The empty block that makes a language known. Two do no harm, but one is enough. */
function startsOf(section: ParsedSection): Translation[] {
  return section.statements.flatMap((statement): Translation[] => {
    if (statement.kind !== "translateSetup") return [];
    const { span, language } = statement;
    if (section.text.slice(span.lineEnd, span.blockEnd).trim() !== "pass") return [];
    const name = `${language} start`;
    const namesakes = ({ files }: Story): Translation[] =>
      (files.find(({ path }) => path === section.file)?.sections ?? [])
        .flatMap(startsOf)
        .filter((other) => other.name === name);
    const body = { from: span.lineEnd, to: span.blockEnd };
    return [{ name, section, span, body, isUntouched: true, namesakes }];
  });
}

function translationsOf(section: ParsedSection): Translation[] {
  const { blocks, pairs } = translationsIn(section);
  return [
    ...startsOf(section),
    ...blocks.map((block): Translation => {
      const { language, id, statement } = block;
      const { span } = statement;
      const [say, ...more] = saysOf(block);
      return {
        name: `${language} ${id}`,
        section,
        span,
        body: { from: statement.block[0]?.span.lineStart ?? span.blockEnd, to: span.blockEnd },
        isUntouched:
          more.length === 0 &&
          say !== undefined &&
          say.parts[0]?.value === recordedSource(block)?.what,
        namesakes: (story) => blocksOf(story, id).filter((other) => other.language === language),
      };
    }),
    ...pairs.map((pair): Translation => {
      const { lineStart, lineEnd } = newLineOf(pair);
      return {
        name: `${pair.language} old ${pair.old}`,
        section,
        span: pair.span,
        body: { from: lineStart, to: lineEnd },
        isUntouched: pair.new === pair.old,
        namesakes: (story) =>
          pairsOf(story, pair.old).filter((other) => other.language === pair.language),
      };
    }),
  ];
}

function countIn(section: ParsedSection | undefined): number {
  if (!section) return 0;
  const { blocks, pairs } = translationsIn(section);
  return blocks.length + pairs.length + startsOf(section).length;
}

/** Notes the sections in which an edit wrote translations that its author saw no others of. */
export function recordTranslations(
  { editLog, before, after, sections, added }: Edit,
  transaction: Y.Transaction,
): void {
  const since = transaction.beforeState.get(editLog.project.doc.clientID) ?? 0;
  for (const section of sections) {
    const holder = holderOf(after, section);
    if (!holder || countIn(holder) <= countIn(before.sections.get(holder.id))) continue;
    if (translationsOf(holder).every((one) => one.namesakes(after).length === 1))
      added.push({ kind: "translate", section, since });
  }
}

interface Claimed extends Translation {
  readonly claim: StepOf<"translate">;
}

/** The translations of a section that somebody wrote without seeing another of their name. */
function claimedIn({ live, editLog }: RepairTarget, section: ParsedSection): Claimed[] {
  const claims = section.pieces.flatMap(({ id }) => editLog.steps(id, "translate"));
  return (claims.length > 0 ? translationsOf(section) : []).flatMap((translation) => {
    if (translation.namesakes(live.story).length < 2) return [];
    const id = characterAt(positionOf(live.project, section, translation.span.start))?.item.id;
    const claim =
      id &&
      claims.find(
        ({ by, since, clock }) => by === id.client && since <= id.clock && id.clock < clock,
      );
    return claim ? [{ ...translation, claim }] : [];
  });
}

interface Change extends Range {
  readonly section: ParsedSection;
  readonly insert: string;
}

/**
 * Takes the second of two translations away. If it has words of its own, they replace or contest
 * the first's.
 */
function combine(kept: Claimed, lost: Claimed, keptBody: string): Change[] {
  const { section, span, body } = lost;
  const blankLines = /^\s*\n/.exec(section.text.slice(body.to))?.[0].length ?? 0;
  const removal = {
    section,
    from: startWithComments(section, { span }),
    to: body.to + blankLines,
    insert: "",
  };
  const lines = `${section.text.slice(body.from, body.to).trimEnd()}\n`;
  if (lost.isUntouched || lines.trim() === keptBody.trim()) return [removal];
  if (kept.isUntouched) return [removal, { section: kept.section, ...kept.body, insert: lines }];
  const [own = [], other = []] = [keptBody, lines].map((script) => linesOf(script).filter(isCode));
  // Blocks that differ in one line, such as a voice with its words, have a conflict about that line
  // alone.
  const differing = other.filter(({ code }, at) => code !== own[at]?.code);
  const [only] = own.length === other.length && differing.length === 1 ? differing : [];
  const standing = own[only ? other.indexOf(only) : 0];
  const people = { writer: lost.claim.author, other: kept.claim.author };
  const script = only?.code ?? other.map(({ code }) => code).join("\n");
  const at = kept.body.from + (standing?.from ?? 0);
  const insert = printConflict(only ? "rival" : "misfit", standing?.indent ?? "", script, people);
  // Its writer may have typed on, after the first keys had already made a conflict.
  const begun = conflictsIn(kept.section).find(
    (conflict) => conflict.to === at && script.startsWith(conflict.kept.replace(/"$/, "")),
  );
  return [removal, { section: kept.section, from: begun?.from ?? at, to: at, insert }];
}

/** A `strings` block that has lost all its pairs would not parse. */
function emptiedHeaders(section: ParsedSection, changes: readonly Change[]): Change[] {
  const isGone = ({ span }: { span: Span }): boolean =>
    changes.some(({ from, to }) => from <= span.start && span.start < to);
  return section.statements.flatMap((statement) => {
    if (statement.kind !== "translateStrings" || !statement.pairs.every(isGone)) return [];
    const to = Math.min(
      ...changes.flatMap(({ from }) => (from > statement.span.start ? from : [])),
    );
    return { section, from: statement.span.lineStart, to, insert: "" };
  });
}

function applyChanges(
  { live: { project } }: RepairTarget,
  section: ParsedSection,
  changes: readonly Change[],
): void {
  const ordered = [...changes, ...emptiedHeaders(section, changes)].sort((a, b) => b.from - a.from);
  const rest = ordered.reduce(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    section.text,
  );
  if (!linesOf(rest).some(isCode) && !rest.includes("#| ")) {
    for (const { id } of section.pieces) project.removeSection(id);
    return;
  }
  for (const { from, to, insert } of ordered) {
    const position = positionOf(project, section, from);
    position?.text.delete(
      position.index,
      Math.min(to - from, position.text.length - position.index),
    );
    position?.text.insert(position.index, insert, {});
  }
}

/**
 * What stands is now both people's. Placing it again keeps it there when the one who made it undoes
 * that.
 */
function adopt(project: ProjectDocument, { pieces }: ParsedSection): void {
  for (const { id, file, order } of pieces.flatMap((piece) => project.section(piece.id) ?? []))
    project.moveSection(id, { file, order });
}

/**
 * Of two translations that were written at once for one line, one stands. A whole language is
 * thousands of sections, so all are repaired in one go.
 */
export const dropDoubledTranslations: Repair = (target) => {
  const { live, editLog } = target;
  const holder =
    editLog.steps(target.section, "translate").length > 0 && holderOf(live.story, target.section);
  const suspects = holder ? claimedIn(target, holder) : [];
  if (suspects.length === 0) return undefined;
  const sections = new Set(
    editLog.everywhere("translate").flatMap(({ section }) => holderOf(live.story, section) ?? []),
  );
  const claimed = [...sections]
    .flatMap((section) => claimedIn(target, section))
    .sort((a, b) => a.claim.by - b.claim.by);
  const shared = new Set<ParsedSection>();
  const changes = [...groupBy(claimed, ({ name }) => name).values()].flatMap(
    ([kept, ...others]) => {
      const lost = others.find(({ claim }) => claim.by !== kept?.claim.by);
      if (!kept || !lost) return [];
      shared.add(kept.section);
      return combine(kept, lost, kept.section.text.slice(kept.body.from, kept.body.to));
    },
  );
  if (changes.length === 0) return undefined;
  return () => {
    for (const section of shared) adopt(live.project, section);
    for (const [section, some] of groupBy(changes, (change) => change.section))
      applyChanges(target, section, some);
  };
};
