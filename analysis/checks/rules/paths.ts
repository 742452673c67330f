import {
  type FlowEdge,
  type FlowGraph,
  type FlowNode,
  findCalls,
  isDeclaration,
  memoized,
  type Port,
  type Statement,
} from "../../../graph-model/index.ts";
import { storyNames, usesAny } from "../../../language/index.ts";
import { type Context, editFix, type Finding, type Fix, type Rule } from "../finding.ts";
import { nodeSite, reachedNodes } from "./reached.ts";

/** The ports from which control runs past the last line of a file. */
const fileEnds = memoized(({ story, flow }: Context): Port[] =>
  story.files.flatMap(({ sections }) => flow.runsPast.get(sections.at(-1)?.id ?? "") ?? []),
);

/** Adds a line at the end of the label that a section holds. */
function appendFix(title: string, { section }: FlowNode, code: string): Fix[] {
  const last = section.statements.findLast((statement) => !isDeclaration(statement));
  const inner: Statement | undefined = last?.kind === "label" ? (last.block.at(-1) ?? last) : last;
  if (!last || !inner) return [];
  const indent =
    section.text.slice(inner.span.lineStart, inner.span.start) ||
    (inner.kind === "label" ? "    " : "");
  const { blockEnd } = last.span;
  const line = section.text[blockEnd - 1] === "\n" ? `${indent}${code}\n` : `\n${indent}${code}`;
  const from = section.text.lastIndexOf("\n", blockEnd - 2) + 1;
  return [editFix(title, section, from, blockEnd, section.text.slice(from, blockEnd) + line)];
}

/**
 * Whether a port's last line may leave for good, through a screen, Python or a label that never
 * comes back.
 */
export function mayLeave(context: Context, port: Port): boolean {
  const last = port.lines.at(-1);
  const edges =
    context.flow.outgoing.get(port.node)?.filter(({ statement }) => statement === last) ?? [];
  if (edges.some(({ returns, target }) => !returns || !returningNodes(context).has(target)))
    return true;
  const called =
    last?.kind === "pythonLine"
      ? findCalls(last.code).find(({ start }) => start === 0)?.name
      : undefined;
  if (
    called &&
    storyNames(context.story).writes.has(called) &&
    usesAny(context.story, "return_statement", "jump")
  )
    return true;
  return (
    last?.kind === "custom" ||
    last?.kind === "invalid" ||
    (last?.kind === "useScreen" && last.action === "call")
  );
}

const ownerOf = (flow: FlowGraph, port: Port): FlowNode | undefined =>
  flow.labels.get(flow.nodes.get(port.node)?.owner ?? "");

export const runsOffEnd: Rule = (context) => {
  const { flow } = context;
  return fileEnds(context).flatMap((port): Finding[] => {
    const owner = ownerOf(flow, port);
    if (!owner || !reachedNodes(context).has(port.node) || mayLeave(context, port)) return [];
    const isCalled = flow.incoming.get(owner.id)?.some(({ returns }) => returns);
    const message = `${owner.name} runs off the end of its file, which ${isCalled ? "returns" : "ends the game"} without saying so.`;
    const fixes = appendFix("Add return", flow.nodes.get(port.node) ?? owner, "return");
    return [
      {
        code: "runs-off-end",
        severity: isCalled ? "hint" : "warning",
        message,
        at: nodeSite(owner),
        fixes,
      },
    ];
  });
};

/** Why it looks like a mistake that one label runs into another, if it does. */
function slipIn(flow: FlowGraph, from: FlowNode, to: FlowNode): string | null {
  const named = ({ id }: FlowNode): FlowEdge[] =>
    flow.incoming.get(id)?.filter(({ kind }) => kind !== "fallthrough") ?? [];
  const ours = named(from);
  const theirs = named(to);
  if (ours.some(({ returns }) => returns) && theirs.some(({ returns }) => returns))
    return "Both are called, so it may lack a return.";
  const forks = new Set(
    theirs.filter(({ port }) => port.role !== "end").map(({ port }) => port.node),
  );
  const areAlternatives = ours.some(({ port }) => forks.has(port.node));
  return areAlternatives
    ? "They are alternatives of one choice, so a player would see both."
    : null;
}

export const accidentalFallthrough: Rule = (context) => {
  const { flow } = context;
  return flow.edges.flatMap(({ kind, port, target }): Finding[] => {
    const [from, to] = kind === "fallthrough" ? [ownerOf(flow, port), flow.nodes.get(target)] : [];
    const home = flow.nodes.get(port.node);
    if (
      !from ||
      !home ||
      to?.kind !== "label" ||
      to.section === home.section ||
      to.name?.includes(".")
    )
      return [];
    const isAlias = home === from && port.lines.every((line) => line.kind === "pass");
    const reason =
      !isAlias &&
      !mayLeave(context, port) &&
      reachedNodes(context).has(port.node) &&
      slipIn(flow, from, to);
    if (!reason) return [];
    const fixes = [
      ...appendFix(`Add jump ${to.name}`, home, `jump ${to.name}`),
      ...appendFix("Add return", home, "return"),
    ];
    const message = `${from.name} runs on into ${to.name}. ${reason}`;
    // A choice that skips ahead looks just the same, so nothing here is proved.
    return [
      { code: "accidental-fallthrough", severity: "hint", message, at: nodeSite(from), fixes },
    ];
  });
};

/** The nodes from which control can get to one of some nodes. */
function leadingTo(
  flow: FlowGraph,
  goals: Iterable<string>,
  through: (edge: FlowEdge) => boolean,
): Set<string> {
  const found = new Set(goals);
  for (const id of found)
    for (const edge of flow.incoming.get(id) ?? []) if (through(edge)) found.add(edge.port.node);
  return found;
}

const UNKNOWN_KINDS: ReadonlySet<FlowNode["kind"]> = new Set(["missing", "computed", "engine"]);

/** The nodes where a path stops in one of some ways, or goes where the graph cannot follow. */
function exits(context: Context, stops: (port: Port) => boolean): string[] {
  const isOpaque = ({ lines }: Port): boolean =>
    lines.some(({ kind }) => kind === "custom" || kind === "invalid");
  const nodes = [...context.flow.nodes.values()].filter(
    ({ kind, ports }) =>
      UNKNOWN_KINDS.has(kind) || ports.some((port) => stops(port) || isOpaque(port)),
  );
  return nodes.map(({ id }) => id);
}

const returningNodes = memoized((context: Context): Set<string> => {
  const ends = [
    ...exits(context, ({ stop }) => stop === "return"),
    ...fileEnds(context).map(({ node }) => node),
  ];
  return leadingTo(context.flow, ends, ({ returns }) => !returns);
});

export const callsThatNeverReturn: Rule = (context) => {
  const { flow } = context;
  const calls = flow.edges.filter(({ kind }) => kind === "call");
  if (usesAny(context.story, "pop_call", "set_return_stack")) return [];
  return calls.flatMap(({ target, label, site }): Finding[] => {
    if (returningNodes(context).has(target)) return [];
    const message = `${label} never returns, so the lines after this call never play. Use jump, or add a return.`;
    return [{ code: "call-never-returns", severity: "warning", message, at: site }];
  });
};

/** A loop may idle on one of these until a screen that is already showing moves the story. */
const WAITING = /^(pause|useScreen|python|pythonLine)$/;

export const endlessLoops: Rule = (context) => {
  const { flow } = context;
  // A call can end the game or jump away, but its plain return is no way out for the caller.
  const stopping = leadingTo(
    flow,
    exits(context, ({ stop }) => stop === "quit"),
    () => true,
  );
  const free = new Set([...stopping, ...returningNodes(context)]);
  const hasScreens = [...flow.nodes.values()].some(({ kind }) => kind === "screen");
  const seen = new Set<string>();
  const findings: Finding[] = [];
  for (const start of reachedNodes(context)) {
    const visited = new Set<string>();
    let id: string | undefined = start;
    while (id !== undefined && !free.has(id) && !seen.has(id)) {
      seen.add(id);
      visited.add(id);
      id = flow.outgoing.get(id)?.findLast(({ returns }) => !returns)?.target;
    }
    const node = id !== undefined && visited.has(id) ? flow.nodes.get(id) : undefined;
    if (!node) continue;
    const members = new Set([node.id]);
    for (const member of members)
      for (const { target, returns } of flow.outgoing.get(member) ?? [])
        if (!returns) members.add(target);
    for (const member of leadingTo(flow, members, ({ returns }) => !returns)) seen.add(member);
    const waits = (member: string): boolean | undefined =>
      flow.nodes
        .get(member)
        ?.ports.some(({ lines }) => lines.some(({ kind }) => WAITING.test(kind)));
    if (hasScreens && [...members].some(waits)) continue;
    const first =
      [...members]
        .map((member) => flow.nodes.get(member))
        .find((member) => member?.kind !== "screen") ?? node;
    const message = `Once the story gets to ${first.owner ?? first.title}, it goes round for ever: no path from here ends or returns.`;
    findings.push({
      code: "endless-loop",
      severity: hasScreens ? "hint" : "warning",
      message,
      at: nodeSite(first),
    });
  }
  return findings;
};
