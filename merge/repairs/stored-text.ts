import type * as Y from "yjs";
import { needsNewline, type ParsedSection, type ProjectDocument } from "../../graph-model/index.ts";
import { type Character, itemsOf, keyOf, storedText } from "../edit-log/characters.ts";
import { type Line, lineAt } from "../lines.ts";

/** A place in a stored section. */
export interface TextPosition {
  readonly section: string;
  readonly text: Y.Text;
  readonly index: number;
}

/** Where an offset of a parsed section is stored. */
export function positionOf(
  project: ProjectDocument,
  { pieces }: ParsedSection,
  offset: number,
): TextPosition | null {
  const piece = pieces.findLast(({ start }) => start <= offset);
  const text = piece && storedText(project, piece.id);
  return text
    ? { section: piece.id, text, index: Math.min(offset - piece.start, text.length) }
    : null;
}

export function characterAt(
  position: TextPosition | null,
): Pick<Character, "key" | "item"> | undefined {
  let left = position?.index ?? 0;
  for (const item of position ? itemsOf(position.text) : []) {
    const length = item.deleted || !item.countable ? 0 : item.length;
    if (left < length) return { key: keyOf(item.id) + left, item };
    left -= length;
  }
  return undefined;
}

export const lineOf = ({ text, index }: TextPosition): Line | undefined =>
  lineAt(text.toString(), index);

/**
 * Writes whole lines at the first start of a line from an offset on, and gives that. Any earlier
 * could be inside a cut.
 */
export function insertLines(text: Y.Text, offset: number, lines: string): number {
  const source = text.toString();
  const line = lineAt(source, offset);
  const at = line?.from === offset ? offset : (line?.to ?? source.length);
  const opening = at === source.length && needsNewline(source) ? "\n" : "";
  text.insert(at, opening + lines, {});
  return at + opening.length;
}

export function replaceLines(
  text: Y.Text,
  { from, to }: Pick<Line, "from" | "to">,
  lines: string,
): void {
  text.delete(from, to - from);
  text.insert(from, lines, {});
}

/**
 * Replaces some characters along with their whole line, as commands do, so that no edit can blend
 * into them.
 */
export function rewriteAt(position: TextPosition, length: number, insert: string): void {
  const line = lineOf(position);
  const source = position.text.toString();
  if (!line) return;
  replaceLines(
    position.text,
    line,
    source.slice(line.from, position.index) +
      insert +
      source.slice(position.index + length, line.to),
  );
}
