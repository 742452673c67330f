import {
  engineEntry,
  type FlowGraph,
  type FlowNode,
  findCalls,
  type Statement,
} from "../../graph-model/index.ts";
import { addedFaults, type Edit, type Fault, type Risk, risk, type Version } from "./risk.ts";

const PASSES_AT_ONCE = new Set(["pass", "scene", "show", "hide", "audio", "jump", "label"]);
const CHANGES_COLLECTION = /\.(append|extend|insert|remove|pop|add|discard|update|clear)$/;

/** Any function of the game's or the engine's may wait for the player. */
function passesAtOnce(statement: Statement): boolean {
  if (statement.kind !== "pythonLine") return PASSES_AT_ONCE.has(statement.kind);
  return findCalls(statement.code).every(
    ({ name }) => CHANGES_COLLECTION.test(name) || engineEntry(name)?.kind === "built-in",
  );
}

/** The nodes that the story can go on to from one, without stopping for the player. */
function silentlyAfter(flow: FlowGraph, { id, kind }: FlowNode): FlowNode[] {
  if (kind === "menu" || kind === "screen") return [];
  return (flow.outgoing.get(id) ?? [])
    .filter(({ port, returns }) => !returns && port.lines.every(passesAtOnce))
    .flatMap(({ target }) => flow.nodes.get(target) ?? []);
}

/** One for each edge that closes such a loop, in a depth-first walk. Any branch counts as possible. */
function silentLoops({ flow }: Version): Fault[] {
  const faults: Fault[] = [];
  const states = new Map<FlowNode, "entered" | "left">();
  const path: { node: FlowNode; ahead: FlowNode[] }[] = [];
  const enter = (node: FlowNode): void => {
    states.set(node, "entered");
    path.push({ node, ahead: silentlyAfter(flow, node) });
  };
  for (const first of flow.nodes.values()) {
    if (!states.has(first)) enter(first);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.ahead.pop();
      if (!next) {
        states.set(step.node, "left");
        path.pop();
      } else if (!states.has(next)) enter(next);
      else if (states.get(next) === "entered") {
        const name = next.name ?? next.owner ?? "";
        const reason = `${name} could lead back to itself with nothing to read, and the game would hang.`;
        faults.push({ key: name, ...risk(reason) });
      }
    }
  }
  return faults;
}

export const loopRisks = (edit: Edit): Risk[] => addedFaults(edit, silentLoops);
