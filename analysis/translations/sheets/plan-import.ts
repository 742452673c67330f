import {
  checkLanguageName,
  type Draft,
  isSingleLine,
  omission,
  recordSource,
  textRules,
  translateAll,
  translationFault,
} from "../../../codegen/index.ts";
import { groupBy, type Story, UserError } from "../../../graph-model/index.ts";
import type { Original } from "../entries.ts";
import type { TranslationRow } from "../report.ts";
import { cellFault, isSameSource, isSameTranslation, textOfCell } from "./cells.ts";
import { fingerprintOf, type ReadRow, rowsToTranslate, type Sheet, sheetId } from "./sheet-rows.ts";

export interface SheetChange {
  readonly row: number;
  readonly id: string;
  /** `reviewed` keeps the words, and takes the mark for review off them. */
  readonly kind: "new" | "changed" | "reviewed";
  readonly target: TranslationRow;
  readonly text: string;
  /** Something that is applied, and may not be meant. */
  readonly warning: string | null;
}

export interface SkippedRow {
  readonly row: number;
  readonly id: string;
  readonly reason: "source-changed" | "line-gone" | "markup" | "damaged" | "conflict" | "script";
  readonly message: string;
  readonly text: string;
  readonly original: Original | null;
}

/** What importing a translator's file would do to the story as it is now. */
export interface ImportPlan {
  readonly language: string;
  readonly changes: readonly SheetChange[];
  readonly skipped: readonly SkippedRow[];
  readonly unchanged: number;
  readonly empty: number;
}

interface Importing {
  readonly story: Story;
  readonly assets: readonly string[];
  readonly encoding: string;
}

function skip(read: ReadRow, target: TranslationRow | undefined) {
  return (reason: SkippedRow["reason"], message: string): SkippedRow => {
    const { row, id, translation } = read;
    return { row, id, reason, message, text: translation, original: target?.original ?? null };
  };
}

/** Null for a row that says what the game has already. */
function judge(
  { story, assets, encoding }: Importing,
  read: ReadRow,
  target: TranslationRow | undefined,
): SheetChange | SkippedRow | null {
  const { row, id, source, translation: cell } = read;
  const refuse = skip(read, target);
  if (read.damage) return refuse("damaged", read.damage);
  if (!target)
    return refuse("line-gone", "No line has this id now. Its source was changed or removed.");
  const { original, translation, state } = target;
  if (source !== null && !isSameSource(source, original.what, encoding))
    return refuse("source-changed", `Its source has changed since. It now reads: ${original.what}`);
  const earlier = translation?.text ?? "";
  if (isSameTranslation(cell, earlier, encoding))
    return state === "stale" && read.isApproved
      ? { row, id, kind: "reviewed", target, text: earlier, warning: null }
      : null;
  const isUntranslated = state === "missing" || state === "same";
  if (!isUntranslated && read.fingerprint === fingerprintOf(cell))
    return refuse("conflict", `This row was not edited, and the game now has: ${earlier}`);
  if (translation?.kind === "dialogue" && !isSingleLine(translation.block))
    return refuse("script", "Its translation is not a single line. Edit it in the script.");
  const damage = cellFault(cell, original.what, encoding);
  if (damage) return refuse("damaged", damage);
  const text = textOfCell(cell, original, original.kind === "dialogue" && textRules(story).percent);
  if (text === earlier) return null;
  const proposal = { kind: original.kind, original: original.what, earlier, text };
  const fault = translationFault(story, proposal, assets);
  if (fault) return refuse("markup", fault);
  const replacesNewer =
    !isUntranslated && read.fingerprint && read.fingerprint !== fingerprintOf(earlier);
  const warnings = [
    replacesNewer &&
      `It replaces a translation that was written after this file was exported: ${earlier}`,
    omission(proposal),
  ];
  const warning = warnings.filter(Boolean).join(" ") || null;
  return { row, id, kind: isUntranslated ? "new" : "changed", target, text, warning };
}

/**
 * Finds a row's line by its id. A renamed label changes ids, so a row whose id is gone goes to the
 * one line with its words, if no other row is for that line.
 */
function lineFinder(rows: readonly TranslationRow[], sheet: Sheet) {
  const byId = new Map(rows.map((row) => [sheetId(row.original), row]));
  const named = new Set(sheet.rows.map(({ id }) => id));
  const unnamed = rows.filter(({ original }) => !named.has(sheetId(original)));
  const bySource = groupBy(unnamed, ({ original }) => original.what);
  const digestOf = (id: string): string | undefined => /[\da-f]{8}(_\d+)?$/.exec(id)?.[0];
  return ({ id, source }: ReadRow): TranslationRow | undefined => {
    if (byId.has(id)) return byId.get(id);
    const alike = (bySource.get(source ?? "") ?? []).filter(
      ({ original }) => !id || digestOf(sheetId(original)) === digestOf(id),
    );
    return alike.length === 1 ? alike[0] : undefined;
  };
}

export function planImport(
  story: Story,
  language: string,
  sheet: Sheet,
  assets: readonly string[],
): ImportPlan {
  checkLanguageName(story, language);
  const rows = rowsToTranslate(story, language, { engineStrings: true });
  const isForAnother = sheet.language && sheet.language.toLowerCase() !== language.toLowerCase();
  if (isForAnother && rows.some(({ state }) => state === "translated"))
    throw new UserError(
      `This file was exported for ${sheet.language}, and would write over ${language}.`,
    );
  const lineOf = lineFinder(rows, sheet);
  const importing = { story, assets, encoding: sheet.encoding };
  const filled = sheet.rows.filter(({ translation }) => translation.trim() !== "");
  const judged = filled.flatMap((read) => judge(importing, read, lineOf(read)) ?? []);
  const skipped = judged.filter((one) => "reason" in one);
  const changes: SheetChange[] = [];
  const wanted = judged.filter((one) => "kind" in one);
  for (const sameLine of groupBy(wanted, ({ target }) => target).values()) {
    const [first] = sameLine;
    if (first && sameLine.every(({ text }) => text === first.text)) changes.push(first);
    else {
      const message = `Rows ${sameLine.map(({ row }) => row).join(" and ")} translate one line differently.`;
      for (const { row, id, text, target } of sameLine)
        skipped.push({ row, id, reason: "conflict", message, text, original: target.original });
    }
  }
  // In the story's order, so that a sorted sheet writes the same files.
  const places = new Map(rows.map((row, at) => [row, at]));
  return {
    language,
    changes: changes.sort((a, b) => (places.get(a.target) ?? 0) - (places.get(b.target) ?? 0)),
    skipped: skipped.sort((a, b) => a.row - b.row),
    unchanged: filled.length - changes.length - skipped.length,
    empty: sheet.rows.length - filled.length,
  };
}

/** The plan must have been made from the draft's story. */
export function applyImport(draft: Draft, { language, changes }: ImportPlan): void {
  const written = changes.flatMap(({ kind, target: { original, translation }, text }) => {
    if (kind !== "reviewed" || translation?.kind !== "dialogue" || original.kind !== "dialogue")
      return { source: original.source, text };
    recordSource(draft, translation.block, original.source);
    return [];
  });
  translateAll(draft, language, written);
}
