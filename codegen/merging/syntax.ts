import { isPythonScriptPath } from "../../graph-model/index.ts";
import { reindent, styleOf } from "../text/style.ts";
import { conflictsIn, keptLines, printConflict } from "./conflicts.ts";
import { holderOf } from "./definitions.ts";
import { blockEnd, isCode, type Line, linesOf, opensBlock } from "./lines.ts";
import { insertLines, replaceLines, spotOf } from "./pen.ts";
import type { Repair } from "./repair.ts";
import { faultsOf, isMergeDamage } from "./soundness.ts";

/** The first lines, at or just around a fault, that are indented deeper than the block that they stand in. */
function intrudersIn(code: readonly Line[], faulty: Line): { first: Line; last: Line; indent: string } | undefined {
  const parent = code.findLast(({ from, indent }) => from < faulty.from && indent.length < faulty.indent.length);
  for (const owner of parent ? [parent, faulty] : [faulty]) {
    const end = blockEnd(code, owner);
    const block = code.filter(({ from }) => owner.from < from && from < end);
    const shallowest = block.reduce(
      (best, one) => (one.indent.length < best.indent.length ? one : best),
      block[0] ?? owner,
    );
    const isOpen = opensBlock(owner.code);
    const leading = isOpen ? block.slice(0, block.indexOf(shallowest)) : block;
    const [first, last] = [leading[0], leading.at(-1)];
    if (first && last) return { first, last, indent: (isOpen ? shallowest : owner).indent };
  }
  return undefined;
}

/**
 * The last resort, for edits that are each valid and together are not: an emptied block gets a `pass`, and any other
 * faulty line becomes a conflict. It leaves alone a section in which someone's own typing is unfinished.
 */
export const mendSyntax: Repair = ({ live, trail, section: stored }) => {
  const section = holderOf(live.story, stored);
  const [fault] = faultsOf(section).toSorted((a, b) => a.line - b.line);
  if (!section || !fault || isPythonScriptPath(section.file) || !isMergeDamage(trail, section)) return undefined;

  const offset = section.text.split("\n", fault.line).reduce((sum, line) => sum + line.length + 1, 0);
  const spot = spotOf(live.project, section, offset);
  if (!spot) return undefined;
  const source = spot.text.toString();
  const lines = linesOf(source);
  const line = lines.find(({ to }) => spot.index < to);
  if (!line || !isCode(line)) return undefined;
  const setAside = (first: Line, to: number, indent: string) => {
    const script = reindent(source.slice(first.from, to), first.indent, "");
    const start = offset - spot.index + first.from;
    const above = conflictsIn(section).find((conflict) => conflict.kind === "misfit" && conflict.to === start);
    const comment = above ? keptLines(above.indent, script) : printConflict("misfit", indent, script);
    return () => replaceLines(spot.text, { from: first.from, to }, script.trim() === "pass" ? "" : comment);
  };
  const intruders = intrudersIn(lines.filter(isCode), line);
  if (intruders) return setAside(intruders.first, intruders.last.to, intruders.indent);
  const end = blockEnd(lines, line);
  if (end === line.to && /indented line/.test(fault.message) && !/^menu\b/.test(line.code))
    return () => insertLines(spot.text, line.to, `${line.indent}${styleOf(live.story, section.file).unit}pass\n`);
  // A string that was left open has swallowed the lines below it, which are not at fault.
  const hasSwallowed = line.code.includes("\n") && !/("""|''').*\1/s.test(line.code);
  return setAside(line, hasSwallowed ? source.indexOf("\n", line.from) + 1 : end, line.indent);
};
