import { diffArrays } from "diff";
import { memoized, type ParsedSection } from "../../graph-model/index.ts";

function pairedLines(from: string, to: string): number[] {
  const lines: number[] = [];
  let next = 0;
  const parts = diffArrays(from.split("\n"), to.split("\n"));
  for (const [index, { added, removed, count }] of parts.entries()) {
    const following = parts[index + 1];
    // A changed line is one that goes and one that comes. A new one belongs with the line above.
    const room = removed ? (following?.added ? following.count : 0) : count;
    for (let at = 0; at < count && !added; at++)
      lines.push(Math.max(0, next + Math.min(at, room - 1)));
    if (!removed) next += count;
  }
  return lines;
}

const linesBetween = memoized((from: ParsedSection) =>
  memoized((to: ParsedSection) => pairedLines(from.text, to.text)),
);

/** The number that a line of one version of a section has in another. */
export function lineIn(
  to: ParsedSection | undefined,
  from: ParsedSection | undefined,
  line: number,
): number {
  return !from || !to || from.text === to.text ? line : (linesBetween(from)(to)[line] ?? line);
}
