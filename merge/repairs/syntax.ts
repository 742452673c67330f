import { reindent, styleOf } from "../../codegen/index.ts";
import { isPythonScriptPath } from "../../graph-model/index.ts";
import { conflictsIn, keptLines, printConflict } from "../conflicts/conflicts.ts";
import { holderOf } from "../definitions.ts";
import { faultsOf, isMergeDamage } from "../edit-log/record-errors.ts";
import { blockEnd, isCode, type Line, linesOf, opensBlock } from "../lines.ts";
import type { Repair } from "./repair.ts";
import { insertLines, positionOf, replaceLines } from "./stored-text.ts";

/**
 * The first lines, at or just around a fault, that are indented deeper than the block that they
 * stand in.
 */
function overIndentedIn(
  code: readonly Line[],
  faulty: Line,
): { first: Line; last: Line; indent: string } | undefined {
  const parent = code.findLast(
    ({ from, indent }) => from < faulty.from && indent.length < faulty.indent.length,
  );
  for (const owner of parent ? [parent, faulty] : [faulty]) {
    const end = blockEnd(code, owner);
    const block = code.filter(({ from }) => owner.from < from && from < end);
    const shallowest = block.reduce(
      (best, one) => (one.indent.length < best.indent.length ? one : best),
      block[0] ?? owner,
    );
    const isOpen = opensBlock(owner.code);
    const leading = isOpen ? block.slice(0, block.indexOf(shallowest)) : block;
    const first = leading[0];
    const last = leading.at(-1);
    if (first && last) return { first, last, indent: (isOpen ? shallowest : owner).indent };
  }
  return undefined;
}

/**
 * The last resort, for edits that are each valid and together are not: an emptied block gets a
 * `pass`, and any other faulty line becomes a conflict. It leaves alone a section in which
 * someone's own typing is unfinished.
 */
export const repairSyntax: Repair = ({ live, editLog, section: stored }) => {
  const section = holderOf(live.story, stored);
  const [fault] = faultsOf(section).toSorted((a, b) => a.line - b.line);
  if (!section || !fault || isPythonScriptPath(section.file) || !isMergeDamage(editLog, section))
    return undefined;

  const offset = section.text
    .split("\n", fault.line)
    .reduce((sum, line) => sum + line.length + 1, 0);
  const position = positionOf(live.project, section, offset);
  if (!position) return undefined;
  const source = position.text.toString();
  const lines = linesOf(source);
  const line = lines.find(({ to }) => position.index < to);
  if (!line || !isCode(line)) return undefined;
  const setAside = (first: Line, to: number, indent: string) => {
    const script = reindent(source.slice(first.from, to), first.indent, "");
    const start = offset - position.index + first.from;
    const above = conflictsIn(section).find(
      (conflict) => conflict.kind === "misfit" && conflict.to === start,
    );
    const comment = above
      ? keptLines(above.indent, script)
      : printConflict("misfit", indent, script);
    return () =>
      replaceLines(
        position.text,
        { from: first.from, to },
        script.trim() === "pass" ? "" : comment,
      );
  };
  const overIndented = overIndentedIn(lines.filter(isCode), line);
  if (overIndented) return setAside(overIndented.first, overIndented.last.to, overIndented.indent);
  const end = blockEnd(lines, line);
  if (end === line.to && /indented line/.test(fault.message) && !/^menu\b/.test(line.code))
    return () =>
      insertLines(
        position.text,
        line.to,
        `${line.indent}${styleOf(live.story, section.file).unit}pass\n`,
      );
  // A string that was left open has swallowed the lines below it, which are not at fault.
  const hasSwallowed = line.code.includes("\n") && !/("""|''').*\1/s.test(line.code);
  return setAside(line, hasSwallowed ? source.indexOf("\n", line.from) + 1 : end, line.indent);
};
