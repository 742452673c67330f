import {
  type FlowEdge,
  type FlowGraph,
  groupBy,
  placeOf,
  SPECIAL_LABELS,
} from "../../graph-model/index.ts";
import { argumentMismatch, labelsIn, labelUses } from "../../language/index.ts";
import {
  addedFaults,
  type Edit,
  type Fault,
  type Risk,
  risk,
  stillNamed,
  type Version,
  where,
} from "./risk.ts";

const namesOf = ({ changed }: Version): string[] =>
  changed.flatMap(labelsIn).map(({ name }) => name);

function lostLabels({ before, after }: Edit): Risk[] {
  const lost = namesOf(before).filter((name) => !after.flow.labels.has(name));
  return lost.flatMap((name) => {
    const uses = labelUses(after.story, name).map((use) => stillNamed(name, use, "missing label"));
    if (name === "start")
      return [risk("The game begins at start. Without that label, it cannot be played."), ...uses];
    return SPECIAL_LABELS.has(name)
      ? [risk(`Ren'Py itself runs ${name}, and the game will do without it.`), ...uses]
      : uses;
  });
}

function newSpecialLabels({ before, after }: Edit): Risk[] {
  return namesOf(after)
    .filter((name) => name !== "start" && SPECIAL_LABELS.has(name) && !before.flow.labels.has(name))
    .map((name) =>
      risk(`Ren'Py runs a label named ${name} by itself, whether or not the story leads there.`),
    );
}

function doubledLabels({ story }: Version): Fault[] {
  const labels = [...story.sections.values()].flatMap(labelsIn);
  return [...groupBy(labels, ({ name }) => name)].flatMap(([name, all]) =>
    all.slice(1).map(() => ({
      key: name,
      ...risk(`Two labels would be named ${name}, and the game would not start.`),
    })),
  );
}

/** One edge for each place that makes one, though several choices may share it. */
const distinctEdges = ({ edges }: FlowGraph): FlowEdge[] => [
  ...new Map(
    edges
      .filter(({ label }) => label !== null)
      .map((edge) => [`${edge.site.section.id} ${edge.site.line} ${edge.label}`, edge]),
  ).values(),
];

function missingTargets({ story, flow }: Version, known: FlowGraph): Fault[] {
  return distinctEdges(flow)
    .filter(({ target }) => flow.nodes.get(target)?.kind === "missing")
    .filter(({ label }) => !known.labels.has(label ?? ""))
    .map(({ label, site }) => ({
      key: label ?? "",
      ...risk(
        `${where(placeOf(story, site.section, site.line))} would lead to ${label}, and no label has that name.`,
        "missing label",
      ),
    }));
}

/** Such an edge is no fault until the line that keeps the story from it is deleted. */
const mayNotBeTaken = (flow: FlowGraph, { kind, port }: FlowEdge): boolean =>
  Boolean(flow.nodes.get(port.node)?.unreachable) ||
  (kind === "fallthrough" && port.lines.at(-1)?.kind === "custom");

function wrongArguments({ story, flow }: Version): Fault[] {
  const edges = distinctEdges(flow).filter((edge) => !mayNotBeTaken(flow, edge));
  return edges.flatMap(({ label, target, kind, statement, site }) => {
    const node = flow.labels.get(label ?? "");
    const isScript = kind === "jump" || kind === "call" || kind === "fallthrough";
    if (node?.id !== target || (!isScript && statement?.kind === "call")) return [];
    const parameters = (node.statement?.kind === "label" && node.statement.parameters) || [];
    // What a screen or Python passes is not known.
    const passed = (statement?.kind === "call" && statement.arguments) || [];
    const fault = isScript ? argumentMismatch(parameters, passed) : null;
    const place = where(placeOf(story, site.section, site.line));
    return fault
      ? { key: label ?? "", ...risk(`${place} would enter ${label}, which ${fault}.`) }
      : [];
  });
}

export const labelRisks = (edit: Edit): Risk[] => [
  ...lostLabels(edit),
  ...newSpecialLabels(edit),
  ...addedFaults(edit, doubledLabels),
  // Those that led to a label which is now gone are among the uses above.
  ...addedFaults(edit, (version) => missingTargets(version, edit.before.flow)),
  ...addedFaults(edit, wrongArguments),
];
