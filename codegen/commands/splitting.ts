import {
  definedLabel,
  type FlowEdge,
  type FlowNode,
  isDeclaration,
  opensLabel,
  type ParsedSection,
  SPECIAL_LABELS,
  type Statement,
  UserError,
} from "../../graph-model/index.ts";
import { labelUses, type Use } from "../../language/index.ts";
import type { Draft } from "../draft.ts";
import { where as placeText } from "../risks/risk.ts";
import { locate, slotBefore, slotOver, sourceOf, startWithComments, writeLines } from "../slots.ts";
import { indentOf, reindent } from "../text/style.ts";
import {
  checkCanLeaveFile,
  claimName,
  freeLabelName,
  isGlobal,
  makeEntryExplicit,
  type NewLabel,
} from "./labels.ts";
import {
  lastPiece,
  localLabelFollows,
  makeExitExplicit,
  openerOf,
  ownSection,
  transferMapData,
  usesLocalLabels,
} from "./placement.ts";

/** The lines of a label at which it can be split: its own, after the first. */
export function splitPoints({ statement, section }: FlowNode): Statement[] {
  if (statement?.kind !== "label" || !section.statements.includes(statement)) return [];
  const below = section.statements.slice(section.statements.indexOf(statement) + 1);
  const end = below.findIndex(opensLabel);
  const lines = [...statement.block, ...below.slice(0, end < 0 ? undefined : end)];
  return lines.filter((line) => !isDeclaration(line) && line.kind !== "label").slice(1);
}

/** Starts a new label at a line. The lines above it jump there. */
export function splitLabel(
  draft: Draft,
  section: ParsedSection,
  line: Statement,
  options: NewLabel = {},
): string {
  const where = locate(section.statements, line);
  if (
    !where ||
    (where.parent && (where.parent.kind !== "label" || !section.statements.includes(where.parent)))
  ) {
    throw new UserError(
      "A label can be split only at one of its own lines, not inside a choice or a condition.",
    );
  }
  const owner = section.statements.findLast(
    (statement) => statement.span.start < line.span.start && definedLabel(statement),
  );
  const scope = (owner && definedLabel(owner)?.name.split(".")[0]) ?? "";
  const staysLocal = usesLocalLabels(section.statements) || localLabelFollows(draft, section);
  const base = (staysLocal ? `${scope}.part` : `${scope}_2`) || "new_label";
  const name = claimName(
    draft,
    options.name === undefined
      ? freeLabelName(draft.flow, base)
      : staysLocal
        ? `${scope}.${options.name}`
        : options.name,
  );
  const nodes = [...draft.flow.nodes.values()].filter(
    (node) => node.section === section && node.statement && node.kind !== "screen",
  );
  const from = startWithComments(section, line);
  const header = `label ${staysLocal ? name.slice(scope.length) : name}:\n`;
  const id = draft.addSection(section.file, lastPiece(section), header + section.text.slice(from));
  draft.replace(
    section,
    from,
    section.text.length,
    `${slotBefore(section, line).indent}jump ${name}\n\n`,
  );
  draft.settle();
  transferMapData(draft, nodes, [section.id, id], id);
  draft.also((project) => options.at && project.positions.set(id, options.at));
  return id;
}

/** Moves a label's lines to the one place that leads to it. */
export function mergeLabel(draft: Draft, name: string): void {
  const onlyIncomingEdge = (): FlowEdge => {
    const edges = draft.flow.incoming.get(draft.flow.labels.get(name)?.id ?? "") ?? [];
    const [edge] = edges;
    const places = new Set(edges.map(({ statement, kind }) => statement ?? kind));
    if (edge && places.size === 1 && (edge.kind === "jump" || edge.kind === "fallthrough"))
      return edge;
    throw new UserError(
      `${name} can merge into the label before it only if exactly one jump leads to it.`,
    );
  };
  onlyIncomingEdge();
  if (name === "start") throw new UserError("The game begins at start, so that label has to stay.");
  if (SPECIAL_LABELS.has(name))
    throw new UserError(`Ren'Py itself runs ${name}, so that label has to stay.`);
  makeExitExplicit(draft, makeEntryExplicit(draft, name));
  const section = ownSection(draft, name);
  const label = openerOf(section);
  const { statement: jump, site } = onlyIncomingEdge();
  if (label?.kind !== "label" || label.parameters || !jump || site.section === section) {
    throw new UserError("Only a plain label can merge into another.");
  }
  if (
    usesLocalLabels(section.statements) ||
    (isGlobal(name) && localLabelFollows(draft, section))
  ) {
    throw new UserError(`${name} has local labels, whose names would change.`);
  }
  const isMerged = (use: Use): boolean =>
    use.role === "defines" ||
    (use.section === site.section && jump.span.start <= use.from && use.to <= jump.span.end);
  const other = labelUses(draft.story, name).find((use) => use.doubt === null && !isMerged(use));
  if (other)
    throw new UserError(`${name} has to stay, since ${placeText(other)} names it: ${other.text}`);
  if (site.section.file !== section.file) checkCanLeaveFile(name, section);
  const slot = slotOver(site.section, jump);
  const shifted = (from: number, to: number, first: Statement | undefined): string =>
    first ? reindent(sourceOf(section, from, to), indentOf(section, first.span), slot.indent) : "";
  const rest = section.statements.slice(section.statements.indexOf(label) + 1);
  const comments = reindent(
    section.text.slice(0, label.span.lineStart).trimStart(),
    "",
    slot.indent,
  );
  const body =
    shifted(label.span.lineEnd, label.span.blockEnd, label.block[0]) +
    shifted(label.span.blockEnd, rest.at(-1)?.span.blockEnd ?? 0, rest[0]);
  writeLines(draft, slot, comments + body);
  draft.removeSection(section);
}
