import type { Draft } from "../../codegen/index.ts";
import {
  deleteNodes,
  quoteProse,
  reindent,
  renameLabel,
  renameName,
  textRules,
  toEngineText,
} from "../../codegen/index.ts";
import { type FlowGraph, groupBy, nodesOfSection, UserError } from "../../graph-model/index.ts";
import { parseScript } from "../../importer/index.ts";
import { definitionsIn, ownPart } from "../definitions.ts";
import { EditLog } from "../edit-log/edit-log.ts";
import { isCode, isExit, linesOf, literalsIn, opensBlock } from "../lines.ts";
import { outdatedUses } from "../repairs/names.ts";
import type { Conflict, MarkedConflict } from "./conflicts.ts";
import type { Extent, GitConflict } from "./git-conflicts.ts";

/**
 * `dismiss` keeps the script as it stands, `swap` puts the other version in place of the line,
 * `restore` writes the kept lines back into the script, and `delete` deletes the label after all.
 * Of git's two sides, `dismiss` keeps the first, `swap` the second, and `restore` both.
 */
export type Settlement = "dismiss" | "swap" | "restore" | "delete";

const DEFINED_NAME = /^(?:label|menu|define|default)\s+(?:-?\d+\s+)?([^\s(:=]+)/;

/** The label under a conflict. */
function labelOf(flow: FlowGraph, { section, standing }: MarkedConflict) {
  return nodesOfSection(flow, section.id).find(
    ({ name, statement }) => name && statement?.span.lineStart === standing?.from,
  );
}

/**
 * Whether only one of two pieces of script can stand, since each leaves the block or they define
 * one name.
 */
function areExclusive(one: string, other: string): boolean {
  const [first = [], second = []] = [one, other].map((script) => linesOf(script).filter(isCode));
  const names = new Set(first.flatMap(({ code }) => DEFINED_NAME.exec(code)?.[1] ?? []));
  const last = first.at(-1);
  const endsBlock = last !== undefined && (isExit(last.code) || opensBlock(last.code));
  return (
    (endsBlock && last.indent === second[0]?.indent) ||
    second.some(({ code }) => names.has(DEFINED_NAME.exec(code)?.[1] ?? ""))
  );
}

/** The ways to settle a conflict, the likeliest first. */
export function settlementsFor(flow: FlowGraph, conflict: Conflict): Settlement[] {
  if (conflict.kind === "git") {
    const sides = [conflict.ours.script, conflict.theirs.script] as const;
    const canHaveBoth = sides.every((script) => script.trim() !== "") && !areExclusive(...sides);
    return canHaveBoth ? ["dismiss", "swap", "restore"] : ["dismiss", "swap"];
  }
  const { kind, kept, standing, counterpart } = conflict;
  if (kind === "revived" && labelOf(flow, conflict)) return ["dismiss", "delete"];
  if (kept.trim() === "") return ["dismiss"];
  if (kind === "disk" && counterpart)
    return areExclusive(kept, counterpart.script)
      ? ["dismiss", "swap"]
      : ["dismiss", "swap", "restore"];
  if (
    kind !== "rival" ||
    standing?.indent !== conflict.indent ||
    opensBlock(standing.code) !== opensBlock(kept)
  )
    return ["restore", "dismiss"];
  const excludes = [kept, standing.code].some(
    (code) => isExit(code) || opensBlock(code) || DEFINED_NAME.test(code) || /^new\s/.test(code),
  );
  return excludes ? ["dismiss", "swap"] : ["dismiss", "swap", "restore"];
}

/**
 * The kept lines as script that is valid where they stand. Failing that, their words as narration.
 */
function restored(
  draft: Draft,
  { section, from, to, indent, kept, standing }: MarkedConflict,
): string {
  const { text, file } = section;
  const faults = (lines: string): number =>
    parseScript(text.slice(0, from) + lines + text.slice(to), { file }).problems.length;
  const { unit } = draft.style(file);
  const script = reindent(`${kept}\n`, linesOf(kept).find(isCode)?.indent ?? "", "");
  const last = linesOf(script).findLast(isCode);
  const filled = last && opensBlock(last.code) ? `${script}${last.indent}${unit}pass\n` : script;
  const spoken = script.split("\n").flatMap((line) => {
    const isWhole = /^\s*([\p{L}_][^"]*)?"(?:\\.|[^"\\])*"[^"]*$/u.test(line);
    const words = isWhole ? literalsIn(line)[0]?.[0] : undefined;
    return line.trim()
      ? `${words ?? quoteProse(toEngineText(line.trim(), textRules(draft.story)))}\n`
      : [];
  });
  const above = linesOf(text.slice(0, from)).findLast(isCode);
  const indents = [indent, standing?.indent, above?.indent, `${above?.indent ?? ""}${unit}`];
  const candidates = [filled, spoken.join("")].flatMap((lines) =>
    indents.flatMap((margin) => (margin === undefined ? [] : reindent(lines, "", margin))),
  );
  const valid = candidates.find((lines) => faults(lines) <= faults(""));
  if (valid === undefined)
    throw new UserError("These lines do not fit here. Move them in the Script tab.");
  return valid;
}

/**
 * Two versions of a definition may differ in its name, and then every use has to change with it.
 */
function swap(draft: Draft, { section, from, to, kept, standing }: MarkedConflict): void {
  if (!standing) throw new UserError("The line that this conflict is about is gone.");
  const defined = definitionsIn(section).find(({ span }) => span.lineStart === standing.from);
  const [, wanted] = DEFINED_NAME.exec(kept) ?? [];
  const [, present = ""] = DEFINED_NAME.exec(standing.code) ?? [];
  const isRenamed = defined && wanted && present && ownPart(wanted) !== ownPart(defined.name);
  const code = isRenamed
    ? kept.replace(DEFINED_NAME, (start) => start.slice(0, -wanted.length) + present)
    : kept;
  draft.replace(section, from, to, "");
  if (code !== standing.code)
    draft.replace(section, standing.from, standing.to, `${standing.indent}${code}\n`);
  draft.settle();
  if (isRenamed)
    (defined.space === "label" ? renameLabel : renameName)(draft, defined.name, ownPart(wanted));
}

/** Takes git's markers away, and the side that is not wanted. */
function settleMarkers(
  draft: Draft,
  { markers, ours, theirs }: GitConflict,
  settlement: Settlement,
): void {
  const unwanted =
    settlement === "dismiss" ? theirs.extents : settlement === "swap" ? ours.extents : [];
  const length = (extents: readonly Extent[]): number =>
    extents.reduce((sum, { from, to }) => sum + to - from, 0);
  for (const [section, extents] of groupBy([...markers, ...unwanted], (extent) => extent.section)) {
    if (length(extents) === section.text.length) draft.removeSection(section);
    else for (const { from, to } of extents) draft.replace(section, from, to, "");
  }
}

/**
 * A rename does not look into comments, so lines that come out of one may still have an old name.
 */
function updateNames(draft: Draft, { section, from, to, counterpart }: MarkedConflict): void {
  draft.settle();
  const now = draft.story.sections.get(section.id);
  if (!now) return;
  const end = now.text.length - (section.text.length - (counterpart?.to ?? to));
  const uses = [...outdatedUses(EditLog.of(draft.project), draft.story, now)];
  for (const [use, name] of new Map(uses.map((found) => [found[0].from, found])).values())
    if (use.from >= from && use.to <= end) draft.replace(now, use.from, use.to, name);
}

export function settleConflict(draft: Draft, conflict: Conflict, settlement: Settlement): void {
  if (conflict.kind === "git") settleMarkers(draft, conflict, settlement);
  else {
    settleComment(draft, conflict, settlement);
    if (settlement === "swap" || settlement === "restore") updateNames(draft, conflict);
  }
}

function settleComment(draft: Draft, conflict: MarkedConflict, settlement: Settlement): void {
  const { kind, section, from, to, indent, kept, counterpart } = conflict;
  if (settlement === "swap" && kind === "disk" && counterpart) {
    draft.replace(section, from, counterpart.to, `${kept.replace(/^(?=.)/gm, indent)}\n`);
    return;
  }
  if (settlement === "swap") {
    swap(draft, conflict);
    return;
  }
  const name = settlement === "delete" ? labelOf(draft.flow, conflict)?.name : undefined;
  draft.replace(section, from, to, settlement === "restore" ? restored(draft, conflict) : "");
  draft.settle();
  const label = name && draft.flow.labels.get(name);
  if (label) deleteNodes(draft, [label]);
}
