import type * as Y from "yjs";
import { cutRuns, plainText, type SavedAs, type TextRun } from "../../graph-model/index.ts";
import { countNewlines, type Splice } from "../../importer/index.ts";

/** New lines end as the line that they replace did, or else as the line above them. */
function lineEndNear(text: Y.Text, { from, to }: Splice): SavedAs {
  let start = 0;
  let found: SavedAs = {};
  for (const { insert, attributes } of text.toDelta() as TextRun[]) {
    if (insert.slice(0, Math.max(0, to - start)).includes("\n"))
      found = attributes?.eol ? { eol: attributes.eol } : {};
    start += insert.length;
    if (start >= Math.max(from, to)) break;
  }
  return found;
}

/**
 * Lines that a command moves out of a section keep the way they are saved, perhaps under one new
 * line.
 */
export function movedRuns(
  insert: string,
  sources: readonly (readonly TextRun[])[],
): TextRun[] | null {
  for (const skipped of [0, insert.indexOf("\n") + 1]) {
    const lines = insert.slice(skipped);
    for (const runs of countNewlines(lines) > 0 ? sources : []) {
      const at = plainText(runs).lastIndexOf(lines);
      if (at >= 0)
        return [
          { insert: insert.slice(0, skipped) },
          ...(cutRuns(runs, [at, lines.length])[1] ?? []),
        ];
    }
  }
  return null;
}

export function applySplice(
  shared: Y.Text,
  splice: Splice,
  sources: readonly (readonly TextRun[])[],
): void {
  const { from, to, insert } = splice;
  const moved = countNewlines(insert) > 1 ? movedRuns(insert, sources) : null;
  const runs = moved ?? [
    { insert, attributes: insert.includes("\n") ? lineEndNear(shared, splice) : {} },
  ];
  shared.delete(from, to - from);
  let at = from;
  for (const run of runs) {
    shared.insert(at, run.insert, run.attributes ?? {});
    at += run.insert.length;
  }
}
