import {
  definedLabel,
  dialogueLines,
  isDeclaration,
  opensLabel,
  type ParsedSection,
  type Statement,
  UserError,
  walk,
} from "../../graph-model/index.ts";
import { type LiveStory, lex, parseScript, type Splice } from "../../importer/index.ts";
import { Draft } from "../draft.ts";
import { type Slot, slotAfter } from "../slots.ts";
import { spliced } from "../text/spliced.ts";
import { reindent } from "../text/style.ts";
import { freeLabelName } from "./labels.ts";
import { uniqueName } from "./names.ts";
import {
  addSections,
  declarationsIn,
  makeExitExplicit,
  ownSection,
  type Where,
} from "./placement.ts";
import { codeOf, insertCode } from "./statements.ts";

/** Labels as script text that means the same wherever it is pasted. */
export function copyLabels(live: LiveStory, names: readonly string[]): string {
  const scratch = new Draft(live);
  const wanted = new Set(names);
  const isTopLevel = (name: string): boolean => {
    const node = live.flow.labels.get(name);
    return Boolean(node?.statement && node.section.statements.includes(node.statement));
  };
  const texts = [...live.flow.labels.keys()]
    .filter((name) => wanted.has(name) && isTopLevel(name))
    .map((name) => {
      makeExitExplicit(scratch, ownSection(scratch, name));
      const section = ownSection(scratch, name);
      const splices: Splice[] = [];
      walk(section.statements, (statement) => {
        for (const label of [
          definedLabel(statement),
          "target" in statement ? statement.target : null,
        ]) {
          if (
            !label ||
            !("written" in label) ||
            wanted.has(label.name.split(".")[0] ?? "") ||
            label.written[0] !== "."
          )
            continue;
          splices.push({ ...label.range, insert: label.name });
        }
      });
      return `${spliced(section.text, splices).trim()}\n`;
    });
  return texts.join("\n");
}

/** Renames the labels that the project already has, and the jumps between them. */
function withFreeNames(draft: Draft, text: string): string {
  const { statements } = parseScript(text);
  const defined = new Set<string>();
  walk(statements, (statement) => void defined.add(definedLabel(statement)?.name ?? ""));
  const renamed = new Map<string, string>();
  const isTaken = (name: string): boolean => draft.flow.labels.has(name) || defined.has(name);
  for (const name of [...defined]) {
    const [scope = "", local] = name.split(".");
    if (local && renamed.has(scope)) renamed.set(name, `${renamed.get(scope)}.${local}`);
    else if (draft.flow.labels.has(name))
      renamed.set(name, uniqueName(name.replace(".", "_"), isTaken));
    defined.add(renamed.get(name) ?? name);
  }
  const hasId = (id: string): boolean => dialogueLines(draft.story).some((line) => line.id === id);
  const splices: Splice[] = [];
  walk(statements, (statement) => {
    for (const label of [
      "target" in statement ? statement.target : null,
      definedLabel(statement),
    ]) {
      const insert =
        label && "written" in label && label.written[0] !== "." && renamed.get(label.name);
      if (insert) splices.push({ ...label.range, insert });
    }
    // Two lines cannot share a translation id.
    const id =
      statement.kind === "say" && statement.id && hasId(statement.id)
        ? ` id ${statement.id}`
        : null;
    const from = id ? text.lastIndexOf(id, statement.span.end) : -1;
    if (id && from > statement.span.start) splices.push({ from, to: from + id.length, insert: "" });
  });
  return spliced(text, splices);
}

/**
 * The engine refuses a second `default` of a name, and any other copy of a declaration would only
 * go stale.
 */
function withoutRepeats(draft: Draft, text: string): string {
  const keyOf = (source: string, statement: Statement): string =>
    statement.kind === "default"
      ? statement.name
      : source.slice(statement.span.start, statement.span.blockEnd).replace(/\s+/g, " ").trim();
  const own = declarationsIn(parseScript(text).statements);
  const sections = own.length > 0 ? [...draft.story.sections.values()] : [];
  const known = new Set(
    sections.flatMap((section) =>
      declarationsIn(section.statements).map((one) => keyOf(section.text, one)),
    ),
  );
  const repeats = own.filter((statement) => known.has(keyOf(text, statement)));
  const rest = spliced(
    text,
    repeats.map(({ span }) => ({ from: span.lineStart, to: span.blockEnd, insert: "" })),
  );
  if (rest.trim() === "") throw new UserError("The story already has all that this declares.");
  return rest;
}

/**
 * Adds script from the clipboard, and gives the ids of its sections. Lines with no label get one.
 */
export function pasteScript(draft: Draft, pasted: string, where: Where = {}): string[] {
  const plain = `${pasted
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n/, "")
    .trimEnd()
    .toWellFormed()}\n`;
  let text = reindent(plain, lex(plain).lines[0]?.indent ?? "", "");
  const first = parseScript(text).statements.find((statement) => !isDeclaration(statement));
  if (text.trim() === "") throw new UserError("There is no script on the clipboard.");
  if (first && !opensLabel(first) && first.kind !== "invalid") {
    const end = parseScript(text).statements.find(opensLabel)?.span.lineStart ?? text.length;
    const body = reindent(text.slice(0, end), "", draft.style(where.file ?? "").unit);
    text = `label ${freeLabelName(draft.flow, "pasted")}:\n${body}${text.slice(end)}`;
  }
  const ids = addSections(draft, withFreeNames(draft, withoutRepeats(draft, text)), where);
  const last = draft.story.sections.get(ids.at(-1) ?? "");
  if (last && draft.flow.runsPast.get(last.id)?.length) makeExitExplicit(draft, last, "return");
  return ids;
}

/** Writes lines that were copied, without the names and ids that only one line can have. */
export function insertCopy(draft: Draft, slot: Slot, code: string): void {
  insertCode(draft, slot, withFreeNames(draft, withoutRepeats(draft, code)));
}

/** Writes a statement again below itself. */
export function duplicateStatement(
  draft: Draft,
  section: ParsedSection,
  statement: Statement,
): void {
  insertCopy(draft, slotAfter(section, statement), `${codeOf(section, statement)}\n`);
}
