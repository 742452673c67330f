import {
  type Block,
  type FlowEdge,
  type FlowGraph,
  type ParsedSection,
  type Point,
  type Port,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { printStatement } from "../text/print.ts";
import { connect, retarget } from "./connections.ts";
import { checkSpelling } from "./file-names.ts";
import { checkLabelName, uniqueName } from "./names.ts";
import {
  addSections,
  lastPiece,
  localLabelFollows,
  makeExitExplicit,
  openerOf,
  ownSection,
  safePlace,
  sectionsOf,
  type Where,
} from "./placement.ts";

export interface NewLabel extends Where {
  readonly name?: string | undefined;
  readonly at?: Point | undefined;
  readonly block?: Block | undefined;
}

export function freeLabelName(flow: FlowGraph, base = "new_label"): string {
  return uniqueName(base, (name) => flow.labels.has(name) || flow.nodes.has(`missing~${name}`));
}

export function claimName(draft: Draft, wanted: string | undefined): string {
  const name = wanted ?? freeLabelName(draft.flow);
  checkLabelName(name);
  if (draft.flow.labels.has(name)) throw new UserError(`There is already a label named ${name}.`);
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

/**
 * The section in the story that a port belongs with. A screen is written elsewhere, so for a screen
 * it is the section that shows it.
 */
function sectionOfPort({ nodes, incoming }: FlowGraph, port: Port): ParsedSection | undefined {
  const node = nodes.get(port.node);
  return node?.kind === "screen"
    ? nodes.get(incoming.get(node.id)?.[0]?.port.node ?? "")?.section
    : node?.section;
}

/** Adds a label, and leads a port or an edge to it. */
export function addLabelAfter(
  draft: Draft,
  source: Port | FlowEdge,
  options: NewLabel = {},
): string {
  const name = claimName(draft, options.name);
  const near = sectionOfPort(draft.flow, "port" in source ? source.port : source);
  if ("port" in source) retarget(draft, source, name);
  else connect(draft, source, name);
  draft.settle();
  return addLabel(draft, { ...options, name, near });
}

export function insertLabelOn(draft: Draft, edge: FlowEdge, options: NewLabel = {}): string {
  const { statement, label } = edge;
  const target = draft.flow.labels.get(label ?? "")?.statement;
  const hasParameters = target?.kind === "label" && target.parameters?.length;
  if (
    label === null ||
    hasParameters ||
    (statement?.kind === "call" && statement.arguments?.length)
  ) {
    throw new UserError("A label can go only on a plain connection to another label.");
  }
  return addLabelAfter(draft, edge, { ...options, block: [build.jump(label)] });
}

export function makeEntryExplicit(draft: Draft, name: string): ParsedSection {
  const section = ownSection(draft, name);
  const siblings = sectionsOf(draft, section.file);
  const above = siblings[siblings.indexOf(section) - 1];
  if (above) makeExitExplicit(draft, above);
  return ownSection(draft, name);
}

export const isGlobal = (name: string): boolean => !name.includes(".");

export function checkCanLeaveFile(name: string, { text }: ParsedSection): void {
  if (/(?<![\w"])__[a-z]\w*(?<!__)\b/i.test(text))
    throw new UserError(
      `${name} uses names that start with two underscores, which are private to its file.`,
    );
}

/** The section of a top-level label, and those of its local labels. */
export function withLocalLabels(draft: Draft, name: string): ParsedSection[] {
  const first = ownSection(draft, name);
  const siblings = sectionsOf(draft, first.file);
  const below = siblings.slice(siblings.indexOf(first));
  const count = below.findIndex((section) => !localLabelFollows(draft, section)) + 1;
  return below.slice(0, count).filter(openerOf);
}

/** Moves labels, each with its local labels, to the end of a file. */
export function moveToFile(draft: Draft, names: readonly string[], file: string): void {
  checkSpelling([...draft.project.files.keys(), ...draft.project.assetPaths()], file);
  for (const name of new Set(names.map((full) => full.split(".")[0] ?? full))) {
    if (ownSection(draft, name).file === file) continue;

    for (const section of withLocalLabels(draft, name)) checkCanLeaveFile(name, section);
    makeEntryExplicit(draft, name);
    makeExitExplicit(draft, withLocalLabels(draft, name).at(-1) ?? ownSection(draft, name));
    let after = safePlace(draft, { file }).after;
    for (const section of withLocalLabels(draft, name)) {
      draft.moveSection(section, file, lastPiece(after));
      after = section;
    }
    draft.settle();
  }
}
