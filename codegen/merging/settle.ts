import { type FlowGraph, nodesOfSection, Refusal } from "../../graph-model/index.ts";
import { parseScript } from "../../importer/index.ts";
import { deleteNodes } from "../commands/deleting.ts";
import { renameLabel, renameName } from "../commands/renaming.ts";
import type { Draft } from "../draft.ts";
import { quoteProse } from "../text/quote.ts";
import { reindent } from "../text/style.ts";
import { textRules, toEngineText } from "../text/writer-text.ts";
import type { Conflict } from "./conflicts.ts";
import { definitionsIn, ownPart } from "./definitions.ts";
import { isCode, isExit, linesOf, literalsIn, opensBlock } from "./lines.ts";

/**
 * `dismiss` keeps the script as it stands, `swap` puts the other version in place of the line, `restore` writes the
 * kept lines back into the script, and `delete` deletes the label after all.
 */
export type Settlement = "dismiss" | "swap" | "restore" | "delete";

const DEFINED_NAME = /^(?:label|menu|define|default)\s+(?:-?\d+\s+)?([^\s(:=]+)/;

/** The label under a conflict. */
function labelOf(flow: FlowGraph, { section, standing }: Conflict) {
  return nodesOfSection(flow, section.id).find(
    ({ name, statement }) => name && statement?.span.lineStart === standing?.from,
  );
}

/** The ways to settle a conflict, the likeliest first. */
export function settlementsFor(flow: FlowGraph, conflict: Conflict): Settlement[] {
  const { kind, kept, standing } = conflict;
  if (kind === "revived" && labelOf(flow, conflict)) return ["dismiss", "delete"];
  if (kept.trim() === "") return ["dismiss"];
  if (kind !== "rival" || standing?.indent !== conflict.indent || opensBlock(standing.code) !== opensBlock(kept))
    return ["restore", "dismiss"];
  const excludes = [kept, standing.code].some((code) => isExit(code) || opensBlock(code) || DEFINED_NAME.test(code));
  return excludes ? ["dismiss", "swap"] : ["dismiss", "swap", "restore"];
}

/** The kept lines as script that is valid where they stand. Failing that, their words as narration. */
function restored(draft: Draft, { section, from, to, indent, kept, standing }: Conflict): string {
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
    return line.trim() ? `${words ?? quoteProse(toEngineText(line.trim(), textRules(draft.story)))}\n` : [];
  });
  const above = linesOf(text.slice(0, from)).findLast(isCode);
  const indents = [indent, standing?.indent, above?.indent, `${above?.indent ?? ""}${unit}`];
  const candidates = [filled, spoken.join("")].flatMap((lines) =>
    indents.flatMap((margin) => (margin === undefined ? [] : reindent(lines, "", margin))),
  );
  const valid = candidates.find((lines) => faults(lines) <= faults(""));
  if (valid === undefined) throw new Refusal("These lines do not fit here. Move them in the Script tab.");
  return valid;
}

/** Two versions of a definition may differ in its name, and then every use has to change with it. */
function swap(draft: Draft, { section, from, to, kept, standing }: Conflict): void {
  if (!standing) throw new Refusal("The line that this conflict is about is gone.");
  const defined = definitionsIn(section).find(({ span }) => span.lineStart === standing.from);
  const [, wanted] = DEFINED_NAME.exec(kept) ?? [];
  const [, present = ""] = DEFINED_NAME.exec(standing.code) ?? [];
  const isRenamed = defined && wanted && present && ownPart(wanted) !== ownPart(defined.name);
  const code = isRenamed ? kept.replace(DEFINED_NAME, (start) => start.slice(0, -wanted.length) + present) : kept;
  draft.replace(section, from, to, "");
  if (code !== standing.code) draft.replace(section, standing.from, standing.to, `${standing.indent}${code}\n`);
  draft.settle();
  if (isRenamed) (defined.space === "label" ? renameLabel : renameName)(draft, defined.name, ownPart(wanted));
}

export function settleConflict(draft: Draft, conflict: Conflict, settlement: Settlement): void {
  const { section, from, to } = conflict;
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
