import {
  definedLabel,
  perSection,
  placeOf,
  type Story,
  shortDigest,
  walk,
  withoutTags,
} from "../../../graph-model/index.ts";
import { speakerNames } from "../../statistics/actor-lines.ts";
import type { Original } from "../entries.ts";
import { engineStringRows, wholeReport } from "../interface-strings.ts";
import type { TranslationRow, TranslationState } from "../report.ts";

/** One line or string, with what a translator needs to know of it. */
export interface SheetRow {
  readonly id: string;
  readonly speaker: string;
  readonly scene: string;
  /** The line above it in the same scene. */
  readonly before: string;
  readonly source: string;
  readonly translation: string;
  readonly state: TranslationState;
  readonly file: string;
  readonly line: number;
  readonly fingerprint: string;
}

/** A row as it comes back. A field that the file lacks is empty, and a source is null. */
export interface ReadRow {
  /** Its row in a spreadsheet, or its place among an XLIFF file's units, from 1. */
  readonly row: number;
  readonly id: string;
  readonly source: string | null;
  readonly translation: string;
  /** The translator has marked it as done. */
  readonly isApproved: boolean;
  readonly fingerprint: string;
  /** Why its cells cannot be trusted. */
  readonly damage?: string;
}

export interface Sheet {
  readonly rows: readonly ReadRow[];
  /** The language that it was exported for, if it says. */
  readonly language: string | null;
  readonly encoding: string;
}

/** A string has no id in the engine. Two digests, since eight digits collide in a large game. */
export const sheetId = ({ kind, key }: Original): string =>
  kind === "dialogue" ? key : `string_${shortDigest(key)}${shortDigest(` ${key}`)}`;

/** Tells on the way back whether a cell was edited. The letter keeps it from being read as a number. */
export const fingerprintOf = (translation: string): string =>
  `t${shortDigest(translation.trim().normalize())}`;

const scenesIn = perSection((section) => {
  const found: { line: number; name: string }[] = [];
  walk(section.statements, (statement) => {
    const name =
      statement.kind === "screen" ? `screen ${statement.name}` : definedLabel(statement)?.name;
    if (name) found.push({ line: statement.span.line, name });
  });
  return found;
});

const sceneOf = (original: Original): string =>
  (original.kind === "dialogue"
    ? original.source.label
    : scenesIn(original.section).findLast(({ line }) => line <= original.line)?.name) ?? "";

const speakerOf = (story: Story, original: Original): string =>
  original.kind === "string" ? "" : speakerNames(story, original.source).join(" or ");

export interface SheetOptions {
  /** Leaves out what is translated and needs no review. */
  readonly onlyNew?: boolean | undefined;
  readonly engineStrings?: boolean | undefined;
}

export function rowsToTranslate(
  story: Story,
  language: string,
  { engineStrings }: SheetOptions,
): TranslationRow[] {
  const { rows } = wholeReport(story, language);
  return [...rows, ...(engineStrings ? engineStringRows(story, language) : [])];
}

export function sheetRows(story: Story, language: string, options: SheetOptions): SheetRow[] {
  let above: Original | undefined;
  const rows = rowsToTranslate(story, language, options).map((row): SheetRow => {
    const { original, state } = row;
    const before =
      above?.section === original.section
        ? `${speakerOf(story, above)}: ${withoutTags(above.what)}`
        : "";
    if (original.kind === "dialogue") above = original;
    const translation = row.translation?.text ?? "";
    return {
      id: sheetId(original),
      speaker: speakerOf(story, original),
      scene: sceneOf(original),
      before,
      source: original.what,
      translation,
      state,
      ...placeOf(story, original.section, original.line),
      fingerprint: fingerprintOf(translation),
    };
  });
  return options.onlyNew ? rows.filter(({ state }) => state !== "translated") : rows;
}
