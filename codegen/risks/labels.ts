import {
  type FlowEdge,
  type FlowGraph,
  type FlowNode,
  groupBy,
  type Parameter,
  placeOf,
  SPECIAL_LABELS,
  type Statement,
} from "../../graph-model/index.ts";
import { labelsIn, labelUses } from "../../language/index.ts";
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

/** Why a label cannot be entered with a statement's arguments, or null if it can. */
function argumentFault(
  parameters: readonly Parameter[],
  statement: Statement | null,
): string | null {
  const given = (statement?.kind === "call" && statement.arguments) || [];
  if (given.some(({ stars }) => stars)) return null;
  const plain = parameters.filter(({ marker }) => marker === "");
  const takes = (marker: string): boolean =>
    parameters.some((parameter) => parameter.marker === marker && parameter.name);
  const count = given.filter(({ keyword }) => keyword === null).length;
  const keywords = given.flatMap(({ keyword }) => keyword ?? []);
  const open = plain.slice(count);
  const isTooMany =
    (count > plain.length && !takes("*")) ||
    (!takes("**") && keywords.some((keyword) => !open.some(({ name }) => name === keyword)));
  if (isTooMany) return "with arguments that it does not take";
  const needed = open.find(({ name, fallback }) => fallback === null && !keywords.includes(name));
  return needed ? `without a value for its parameter ${needed.name}` : null;
}

function wrongArguments({ story, flow }: Version): Fault[] {
  return distinctEdges(flow).flatMap(({ label, target, kind, statement, site }) => {
    const node = flow.labels.get(label ?? "");
    const isScript = kind === "jump" || kind === "call" || kind === "fallthrough";
    if (node?.id !== target || (!isScript && statement?.kind === "call")) return [];
    const parameters = (node.statement?.kind === "label" && node.statement.parameters) || [];
    // What a screen or Python passes is not known.
    const fault = isScript ? argumentFault(parameters, statement) : null;
    const place = where(placeOf(story, site.section, site.line));
    return fault ? { key: label ?? "", ...risk(`${place} would enter ${label} ${fault}.`) } : [];
  });
}

const PASSES_AT_ONCE = new Set(["pass", "scene", "show", "hide", "audio", "jump", "pythonLine"]);

const neverWaits = ({ kind, ports }: FlowNode): boolean =>
  (kind === "label" || kind === "passage") &&
  ports.every(({ lines }) =>
    lines.every(
      (line) =>
        PASSES_AT_ONCE.has(line.kind) && !(line.kind === "pythonLine" && line.code.includes("(")),
    ),
  );

function endlessLoops({ flow }: Version): Fault[] {
  const faults: Fault[] = [];
  const enteredFrom = new Map<FlowNode, FlowNode>();
  for (const first of flow.nodes.values()) {
    let node: FlowNode | undefined = first;
    while (node && !enteredFrom.has(node) && neverWaits(node)) {
      enteredFrom.set(node, first);
      node = flow.nodes.get(flow.outgoing.get(node.id)?.at(-1)?.target ?? "");
    }
    if (node && enteredFrom.get(node) === first) {
      const name = node.name ?? node.owner ?? "";
      const reason = `${name} would lead back to itself with nothing to read, and the game would hang.`;
      faults.push({ key: name, ...risk(reason) });
    }
  }
  return faults;
}

export const labelRisks = (edit: Edit): Risk[] => [
  ...lostLabels(edit),
  ...newSpecialLabels(edit),
  ...addedFaults(edit, doubledLabels),
  // Those that led to a label which is now gone are among the uses above.
  ...addedFaults(edit, (version) => missingTargets(version, edit.before.flow)),
  ...addedFaults(edit, wrongArguments),
  ...addedFaults(edit, endlessLoops),
];
