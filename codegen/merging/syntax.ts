import { isPythonScriptPath } from "../../graph-model/index.ts";
import { reindent, styleOf } from "../text/style.ts";
import { conflictsIn, keptLines, printConflict } from "./conflicts.ts";
import { faultsOf, holderOf } from "./definitions.ts";
import { blockEnd, isCode, linesOf, opensBlock } from "./lines.ts";
import { insertLines, replaceLines, spotOf } from "./pen.ts";
import { isMergeDamage } from "./recorded-meaning.ts";
import type { Repair } from "./repair.ts";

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
  const end = blockEnd(lines, line);
  if (opensBlock(line.code) && end === line.to && /indented line/.test(fault.message) && !/^menu\b/.test(line.code))
    return () => insertLines(spot.text, line.to, `${line.indent}${styleOf(live.story, section.file).unit}pass\n`);

  const intruder = opensBlock(line.code)
    ? undefined
    : lines.find((below) => isCode(below) && line.to <= below.from && below.to <= end);
  const first = intruder ?? line;
  // A string that was left open has swallowed the lines below it, which are not at fault.
  const to = !intruder && line.code.includes("\n") ? source.indexOf("\n", line.from) + 1 : end;
  const script = reindent(source.slice(first.from, to), first.indent, "");
  const above = conflictsIn(section).find(
    ({ kind, to }) => kind === "misfit" && to === offset - spot.index + first.from,
  );
  const comment = above ? keptLines(above.indent, script) : printConflict("misfit", line.indent, script);
  return () => replaceLines(spot.text, { from: first.from, to }, comment);
};
