import type * as Y from "yjs";
import { needsNewline, type ParsedSection, type ProjectDocument } from "../../graph-model/index.ts";
import { type Character, itemsOf, keyOf, storedText } from "./characters.ts";
import { type Line, lineAt } from "./lines.ts";

/** A place in a stored section. */
export interface Spot {
  readonly section: string;
  readonly text: Y.Text;
  readonly index: number;
}

/** Where an offset of a parsed section is stored. */
export function spotOf(project: ProjectDocument, { pieces }: ParsedSection, offset: number): Spot | null {
  const piece = pieces.findLast(({ start }) => start <= offset);
  const text = piece && storedText(project, piece.id);
  return text ? { section: piece.id, text, index: Math.min(offset - piece.start, text.length) } : null;
}

export function characterAt(spot: Spot | null): Pick<Character, "key" | "item"> | undefined {
  let left = spot?.index ?? 0;
  for (const item of spot ? itemsOf(spot.text) : []) {
    const length = item.deleted || !item.countable ? 0 : item.length;
    if (left < length) return { key: keyOf(item.id) + left, item };
    left -= length;
  }
  return undefined;
}

export const lineOf = ({ text, index }: Spot): Line | undefined => lineAt(text.toString(), index);

/** Writes whole lines at the first start of a line from an offset on, and gives that. Any earlier could be inside a cut. */
export function insertLines(text: Y.Text, offset: number, lines: string): number {
  const source = text.toString();
  const line = lineAt(source, offset);
  const at = line?.from === offset ? offset : (line?.to ?? source.length);
  const opening = at === source.length && needsNewline(source) ? "\n" : "";
  text.insert(at, opening + lines, {});
  return at + opening.length;
}

export function replaceLines(text: Y.Text, { from, to }: Pick<Line, "from" | "to">, lines: string): void {
  text.delete(from, to - from);
  text.insert(from, lines, {});
}

/** Replaces some characters along with their whole line, as commands do, so that no edit can blend into them. */
export function rewriteAt(spot: Spot, length: number, insert: string): void {
  const [line, source] = [lineOf(spot), spot.text.toString()];
  if (!line) return;
  replaceLines(
    spot.text,
    line,
    source.slice(line.from, spot.index) + insert + source.slice(spot.index + length, line.to),
  );
}
