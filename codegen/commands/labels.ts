import {
  type Block,
  definedLabel,
  type FlowEdge,
  type FlowGraph,
  type FlowNode,
  type ParsedSection,
  type Point,
  type Port,
  Refusal,
  type Statement,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { locate, slotBefore, slotOver, sourceOf, startWithComments, writeLines } from "../slots.ts";
import { printStatement } from "../text/print.ts";
import { indentOf, reindent } from "../text/style.ts";
import { connect, disconnect, retarget } from "./connections.ts";
import { checkLabelName, uniqueName } from "./names.ts";
import {
  addSections,
  carryBoard,
  closeEnd,
  lastPiece,
  localLabelFollows,
  nextOpener,
  openerOf,
  ownSection,
  safePlace,
  sectionsOf,
  usesLocalLabels,
  type Where,
} from "./placement.ts";
import { deleteStatement } from "./statements.ts";
import { keepingTranslations } from "./translations.ts";

export interface NewLabel extends Where {
  readonly name?: string | undefined;
  readonly at?: Point | undefined;
  readonly block?: Block | undefined;
}

export function freeLabelName(flow: FlowGraph, base = "new_label"): string {
  return uniqueName(base, (name) => flow.labels.has(name) || flow.nodes.has(`missing~${name}`));
}

function claimName(draft: Draft, wanted: string | undefined): string {
  const name = wanted ?? freeLabelName(draft.flow);
  checkLabelName(name);
  if (draft.flow.labels.has(name)) throw new Refusal(`There is already a label named ${name}.`);
  return name;
}

/** Adds a label that ends the story until it is connected, and gives its node's id. */
export function addLabel(
  draft: Draft,
  { name: wanted, at, block = [build.return()], ...where }: NewLabel = {},
): string {
  const name = claimName(draft, wanted);
  const style = draft.style(where.file ?? where.near?.file ?? "");
  const [id = ""] = addSections(draft, printStatement(build.label(name, block), style), where);
  if (at) draft.also((project) => project.positions.set(id, at));
  return id;
}

export function addLabelAfter(draft: Draft, port: Port, options: NewLabel = {}): string {
  const name = claimName(draft, options.name);
  const near = draft.flow.nodes.get(port.node)?.section;
  connect(draft, port, name);
  draft.settle();
  return addLabel(draft, { ...options, name, near });
}

export function insertLabelOn(draft: Draft, edge: FlowEdge, options: NewLabel = {}): string {
  const { statement, label } = edge;
  if (label === null || (statement?.kind === "call" && statement.arguments?.length)) {
    throw new Refusal("A label can go only on a plain connection to another label.");
  }
  const name = claimName(draft, options.name);
  const near = draft.flow.nodes.get(edge.port.node)?.section;
  retarget(draft, edge, name);
  draft.settle();
  return addLabel(draft, { ...options, name, near, block: [build.jump(label)] });
}

function closeAbove(draft: Draft, name: string): ParsedSection {
  const section = ownSection(draft, name);
  const siblings = sectionsOf(draft, section.file);
  const above = siblings[siblings.indexOf(section) - 1];
  if (above) closeEnd(draft, above);
  return ownSection(draft, name);
}

const isGlobal = (name: string): boolean => !name.includes(".");

function deleteLabel(draft: Draft, name: string): void {
  const node = draft.flow.labels.get(name);
  if (!node?.statement) return;
  if (!node.section.statements.includes(node.statement)) {
    deleteStatement(draft, node.section, node.statement);
    return;
  }
  const section = closeAbove(draft, name);
  if (isGlobal(name) && localLabelFollows(draft, section)) {
    const opener = nextOpener(draft, section);
    throw new Refusal(`${opener && definedLabel(opener)?.name} belongs to ${name}. Select it too, or delete it first.`);
  }
  draft.removeSection(section);
}

/** What becomes of jumps to a deleted label: they end the story, or stay and show as missing. */
export type Inbound = "end" | "keep";

export function deleteNodes(draft: Draft, nodes: readonly FlowNode[], inbound: Inbound = "end"): void {
  const known = new Set(draft.flow.labels.keys());
  const contains = (outer: FlowNode, { section, statement }: FlowNode): boolean =>
    outer.section === section &&
    Boolean(statement && outer.statement && outer.statement !== statement && locate([outer.statement], statement));
  const outermost = nodes.filter((node) => node.statement && !nodes.some((other) => contains(other, node)));
  for (const { kind, name, section, statement, ports } of outermost) {
    const doomed =
      kind === "passage"
        ? (ports[0]?.lines ?? [])
        : kind === "screen" || name !== null || !statement
          ? []
          : [statement];
    for (const line of doomed) deleteStatement(draft, section, line);
  }
  draft.settle();
  // From the bottom up, so that local labels go before the label that they belong to.
  const order = [...known];
  const names = outermost.flatMap(({ name }) => name ?? []).sort((a, b) => order.indexOf(b) - order.indexOf(a));
  for (const name of names) {
    deleteLabel(draft, name);
    draft.settle();
  }
  const dangling = draft.flow.edges.filter(({ label, statement }) => {
    return (
      label !== null &&
      known.has(label) &&
      !draft.flow.labels.has(label) &&
      (statement?.kind === "jump" || statement?.kind === "call")
    );
  });
  for (const edge of inbound === "end" ? new Map(dangling.map((one) => [one.statement, one])).values() : [])
    disconnect(draft, edge);
}

/** Moves labels, each with its local labels, to the end of a file. */
export function moveToFile(draft: Draft, names: readonly string[], file: string): void {
  for (const name of new Set(names.map((full) => full.split(".")[0] ?? full))) {
    if (ownSection(draft, name).file === file) continue;
    const family = (): ParsedSection[] => {
      const first = ownSection(draft, name);
      const below = sectionsOf(draft, first.file).slice(sectionsOf(draft, first.file).indexOf(first));
      const count = below.findIndex((section) => !localLabelFollows(draft, section)) + 1;
      return below.slice(0, count).filter(openerOf);
    };
    if (family().some(({ text }) => /(?<![\w"])__[a-z]\w*(?<!__)\b/i.test(text))) {
      throw new Refusal(`${name} uses names that start with two underscores, which are private to its file.`);
    }
    closeAbove(draft, name);
    closeEnd(draft, family().at(-1) ?? ownSection(draft, name));
    let after = safePlace(draft, { file }).after;
    for (const section of family()) {
      draft.moveSection(section, file, lastPiece(after));
      after = section;
    }
    draft.settle();
  }
}

/** Starts a new label at a line. The lines above it jump there. */
export function splitLabel(draft: Draft, section: ParsedSection, line: Statement, options: NewLabel = {}): string {
  const where = locate(section.statements, line);
  if (!where || (where.parent && (where.parent.kind !== "label" || !section.statements.includes(where.parent)))) {
    throw new Refusal("A label can be split only at one of its own lines, not inside a choice or a condition.");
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
  return keepingTranslations(draft, () => {
    const from = startWithComments(section, line);
    const header = `label ${staysLocal ? name.slice(scope.length) : name}:\n`;
    const id = draft.addSection(section.file, lastPiece(section), header + section.text.slice(from));
    draft.replace(section, from, section.text.length, `${slotBefore(section, line).indent}jump ${name}\n\n`);
    draft.settle();
    carryBoard(draft, nodes, [section.id, id], id);
    draft.also((project) => options.at && project.positions.set(id, options.at));
    return id;
  });
}

/** Moves a label's lines to the one place that leads to it. */
export function mergeLabel(draft: Draft, name: string): void {
  const wayIn = (): FlowEdge => {
    const edges = draft.flow.incoming.get(draft.flow.labels.get(name)?.id ?? "") ?? [];
    const [edge] = edges;
    const places = new Set(edges.map(({ statement, kind }) => statement ?? kind));
    if (edge && places.size === 1 && (edge.kind === "jump" || edge.kind === "fallthrough")) return edge;
    throw new Refusal(`${name} can merge into the label before it only if exactly one jump leads to it.`);
  };
  wayIn();
  if (name === "start") throw new Refusal("The game begins at start, so that label has to stay.");
  closeEnd(draft, closeAbove(draft, name));
  const section = ownSection(draft, name);
  const label = openerOf(section);
  const { statement: jump, site } = wayIn();
  if (label?.kind !== "label" || label.parameters || !jump || site.section === section) {
    throw new Refusal("Only a plain label can merge into another.");
  }
  if (usesLocalLabels(section.statements) || (isGlobal(name) && localLabelFollows(draft, section))) {
    throw new Refusal(`${name} has local labels, whose names would change.`);
  }
  const slot = slotOver(site.section, jump);
  const shifted = (from: number, to: number, first: Statement | undefined): string =>
    first ? reindent(sourceOf(section, from, to), indentOf(section, first.span), slot.indent) : "";
  const rest = section.statements.slice(section.statements.indexOf(label) + 1);
  const comments = reindent(section.text.slice(0, label.span.lineStart).trimStart(), "", slot.indent);
  const body =
    shifted(label.span.lineEnd, label.span.blockEnd, label.block[0]) +
    shifted(label.span.blockEnd, rest.at(-1)?.span.blockEnd ?? 0, rest[0]);
  keepingTranslations(draft, () => {
    writeLines(draft, slot, comments + body);
    draft.removeSection(section);
  });
}
