import {
  compareText,
  groupBy,
  isTranslationPath,
  loadedFiles,
  perSection,
  placeOf,
  type Story,
  withoutTags,
} from "../../graph-model/index.ts";
import {
  amountAdded,
  type ChoiceEffect,
  type ChoiceEffects,
  choiceEffectsIn,
  printEffect,
} from "../../language/index.ts";
import { csvOf } from "./csv.ts";

export interface ChoiceRow extends ChoiceEffects {
  /** It lasts while the choice keeps its words and its label. */
  readonly id: string;
  readonly text: string;
  /** By variable. */
  readonly cells: ReadonlyMap<string, readonly ChoiceEffect[]>;
}

export type ChoiceColumn =
  { readonly kind: "choice" | "condition" } | { readonly kind: "variable"; readonly name: string };

const rowsIn = perSection((section): ChoiceRow[] => {
  const counts = new Map<string, number>();
  return choiceEffectsIn(section).map((one) => {
    const text = withoutTags(one.choice.text.value);
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    const cells = groupBy(one.effects, ({ name }) => name);
    return { ...one, id: `${section.id} ${count} ${text}`, text, cells };
  });
});

/** Every choice of a story, in script order. */
export const choiceRows = (story: Story): ChoiceRow[] =>
  loadedFiles(story).flatMap(({ path, sections }) =>
    isTranslationPath(path) ? [] : sections.flatMap(rowsIn),
  );

/** Those that the most choices change come first. */
export function changedVariables(rows: readonly ChoiceRow[]): string[] {
  const names = rows.flatMap(({ cells }) => [...cells.keys()]);
  return [...groupBy(names, (name) => name)]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))
    .map(([name]) => name);
}

/** A change that the choice may not always make is in brackets. */
export function cellText(row: ChoiceRow, column: ChoiceColumn): string {
  if (column.kind !== "variable")
    return column.kind === "choice" ? row.text : (row.choice.condition ?? "");
  return (row.cells.get(column.name) ?? [])
    .map((effect) => (effect.isNested ? `(${printEffect(effect)})` : printEffect(effect)))
    .join("; ");
}

const words = new Intl.Collator("en", { numeric: true });

/** Amounts come before other text, and empty cells last, whichever way it goes. */
export function sortedChoices(
  rows: readonly ChoiceRow[],
  column: ChoiceColumn,
  isDescending: boolean,
): ChoiceRow[] {
  const keyed = rows.map((row) => {
    const text = cellText(row, column);
    const [first] = (column.kind === "variable" && row.cells.get(column.name)) || [];
    const amount = first ? amountAdded(first) : null;
    return { row, text, amount: amount ?? 0, group: amount !== null ? 0 : text ? 1 : 2 };
  });
  const way = isDescending ? -1 : 1;
  return keyed
    .sort(
      (a, b) => a.group - b.group || way * (a.amount - b.amount || words.compare(a.text, b.text)),
    )
    .map(({ row }) => row);
}

export function choicesCsv(
  story: Story,
  rows: readonly ChoiceRow[],
  variables: readonly string[],
): string {
  const lines = rows.map((row) => {
    const { section, choice, label, text } = row;
    const { file, line } = placeOf(story, section, choice.span.line);
    const changes = variables.map((name) => cellText(row, { kind: "variable", name }));
    return [text, label, file, line, choice.condition ?? "", ...changes];
  });
  return csvOf([["Choice", "Label", "File", "Line", "Condition", ...variables], ...lines]);
}
