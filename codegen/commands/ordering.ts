import {
  definedLabel,
  type FlowEdge,
  type FlowGraph,
  type ParsedSection,
  type Port,
  UserError,
} from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { isFreeLabel, nameFromTitle } from "../drafts/draft-names.ts";
import {
  addLabel,
  addLabelAfter,
  checkCanLeaveFile,
  insertLabelOn,
  makeEntryExplicit,
  withLocalLabels,
} from "./labels.ts";
import { scriptPathFrom, uniqueName } from "./names.ts";
import { lastPiece, makeExitExplicit, openerOf, ownSection, sectionsOf } from "./placement.ts";
import { type PlanChange, setChapterPlan, setScenePlan } from "./planning.ts";

/** A place in the outline: in front of a scene, or with null at the end of a file. */
export interface OutlinePlace {
  readonly file: string;
  readonly before: string | null;
}

/** The scene that is written after one, in its file. */
function sceneAfter(draft: Draft, name: string): string | null {
  const last = withLocalLabels(draft, name).at(-1) as ParsedSection;
  const siblings = sectionsOf(draft, last.file);
  const opener = siblings
    .slice(siblings.indexOf(last) + 1)
    .map(openerOf)
    .find(Boolean);
  return (opener && definedLabel(opener)?.name) ?? null;
}

/** Sets a section off from the next, whose comments would otherwise run on from its own. */
function endWithBlankLine(draft: Draft, id: string | undefined): void {
  const section = draft.story.sections.get(id ?? "");
  const siblings = sectionsOf(draft, section?.file ?? "");
  if (!section || section === siblings.at(-1) || /\n[ \t]*\n$/.test(section.text)) return;
  if (siblings[siblings.indexOf(section) + 1]?.text.startsWith("\n")) return;
  draft.replace(
    section,
    section.text.length,
    section.text.length,
    section.text.endsWith("\n") ? "\n" : "\n\n",
  );
}

/**
 * Moves a scene, with its local labels and its comments. Wherever the story ran on from one label
 * into the next and no longer would, it gets a jump, so it plays as before.
 */
export function moveScene(draft: Draft, name: string, { file, before }: OutlinePlace): void {
  const from = ownSection(draft, name).file;
  if (before === name || (from === file && before === sceneAfter(draft, name))) return;
  if (from !== file)
    for (const section of withLocalLabels(draft, name)) checkCanLeaveFile(name, section);
  makeEntryExplicit(draft, name);
  makeExitExplicit(draft, withLocalLabels(draft, name).at(-1) as ParsedSection);
  const end = sectionsOf(draft, file).at(-1);
  if (before !== null) makeEntryExplicit(draft, before);
  else if (end) makeExitExplicit(draft, end);
  const next = before === null ? undefined : ownSection(draft, before);
  if (next && next.file !== file) throw new UserError(`${before} has just moved. Try again.`);
  const moving = withLocalLabels(draft, name);
  const staying = sectionsOf(draft, file).filter((section) => !moving.includes(section));
  const above = next ? staying[staying.indexOf(next) - 1] : staying.at(-1);
  let after = above;
  for (const section of moving) {
    draft.moveSection(section, file, lastPiece(after));
    after = section;
  }
  draft.settle();
  const first = ownSection(draft, name);
  // The blank line that set it off from the scene above does not come along.
  if (first.text.startsWith("\n")) draft.replace(first, 0, 1, "");
  draft.settle();
  endWithBlankLine(draft, above?.id);
  endWithBlankLine(draft, after?.id);
  draft.settle();
}

/** The only way by which the story leaves a scene, if a new scene can be put on it. */
export function onlyWayOut(flow: FlowGraph, name: string): Port | FlowEdge | null {
  const isOwn = (owner: string | null | undefined): boolean => owner?.split(".")[0] === name;
  const nodes = [...flow.nodes.values()].filter(
    (node) => node.kind !== "screen" && isOwn(node.name ?? node.owner),
  );
  const own = new Set(nodes.map(({ id }) => id));
  const edges = nodes
    .flatMap(({ id }) => flow.outgoing.get(id) ?? [])
    .filter(({ returns, target }) => !returns && !own.has(target));
  const stops = nodes.flatMap(({ ports }) => ports.filter(({ stop }) => stop));
  const [edge] = edges;
  if (edges.length + stops.length !== 1) return null;
  if (edge)
    return edge.label !== null && (edge.kind === "jump" || edge.kind === "fallthrough")
      ? edge
      : null;
  return (
    stops.find(
      (port) => flow.endings.has(port) && !(port.exit?.kind === "return" && port.exit.value),
    ) ?? null
  );
}

export interface NewScene extends PlanChange {
  readonly title: string;
  readonly file: string;
  /** The scene that it is written below. Without one it goes at the end of the file. */
  readonly after?: string | undefined;
  /** Whether the story is to play it between that scene and what followed. */
  readonly playsNext?: boolean;
}

/** Adds a scene that has a plan and no lines yet, and gives its label. */
export function planScene(draft: Draft, { file, after, playsNext, ...plan }: NewScene): string {
  if (plan.title.trim() === "") throw new UserError("Give the scene a title.");
  const base = nameFromTitle(plan.title, "untitled");
  const name = isFreeLabel(draft, base)
    ? base
    : uniqueName(`${base}_2`, (one) => !isFreeLabel(draft, one));
  const way = after && playsNext ? onlyWayOut(draft.flow, after) : null;
  const before = after ? sceneAfter(draft, after) : null;
  if (!way) addLabel(draft, { name, file });
  else if ("port" in way) insertLabelOn(draft, way, { name });
  else addLabelAfter(draft, way, { name });
  moveScene(draft, name, { file, before });
  setScenePlan(draft, name, { status: "planned", ...plan });
  return name;
}

/** Adds a file for a chapter, beside another, and gives its path. */
export function planChapter(
  draft: Draft,
  plan: PlanChange & { title: string },
  beside = "",
): string {
  if (plan.title.trim() === "") throw new UserError("Give the chapter a title.");
  const folder = beside.slice(0, beside.lastIndexOf("/") + 1);
  const used = new Set(
    [...draft.project.files.keys(), ...draft.assetPaths()].map((path) =>
      path.toLowerCase().replace(/(_ren)?\.\w+$/, ""),
    ),
  );
  const file = scriptPathFrom(
    folder +
      uniqueName(nameFromTitle(plan.title, "chapter"), (stem) =>
        used.has((folder + stem).toLowerCase()),
      ),
  );
  setChapterPlan(draft, file, plan);
  return file;
}
