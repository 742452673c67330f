import {
  ENGINE_NAMES,
  type FlowNode,
  groupBy,
  type ParsedSection,
  type Port,
  perSection,
  placeOf,
  type Site,
  type Statement,
  type Story,
  symbolsOf,
  walk,
} from "../../graph-model/index.ts";
import type { Write } from "../../language/index.ts";
import { needsOf, startsOf } from "./names.ts";
import {
  addedFaults,
  type Edit,
  type Fault,
  type Risk,
  risk,
  type Version,
  where,
} from "./risk.ts";

/** A label's parameter has its value only until that label returns. */
const isParameter = ({ reference }: Write): boolean => reference?.snippet.clause === "label";

/** The names that have no value until the story passes a line that sets them. */
function namesWithoutDefault(story: Story): Set<string> {
  const starts = groupBy([...story.sections.values()].flatMap(startsOf), ({ name }) => name);
  const isLate = (write: Write): boolean => write.how === "story" || isParameter(write);
  const { variables, characters } = symbolsOf(story);
  // The others are set by a function or a screen, which may run at any time.
  const isSetByLine = (name: string, writes: Write[]): boolean =>
    variables.has(name) || characters.has(name) || writes.every(isParameter);
  return new Set(
    [...starts]
      .filter(([name, writes]) => writes.every(isLate) && isSetByLine(name, writes))
      .map(([name]) => name)
      .filter((name) => !name.includes(".") && !name.startsWith("_") && !ENGINE_NAMES.has(name)),
  );
}

interface Access extends Site {
  readonly name: string;
  readonly sets: boolean;
}

/** By the statement that makes them. Within a line, reading comes first, as in `x = x + 1`. */
const accessesIn = perSection((section) => {
  const all: Access[] = [
    ...needsOf(section).map(({ name, line }) => ({ section, line, name, sets: false })),
    ...startsOf(section).map(({ name, line }) => ({ section, line, name, sets: true })),
  ].sort((a, b) => a.line - b.line);
  const owners: { line: number; statement: Statement }[] = [];
  walk(section.statements, (statement) => {
    const clauses =
      statement.kind === "menu"
        ? statement.choices
        : statement.kind === "if"
          ? statement.branches
          : [];
    for (const { span } of [statement, ...clauses]) owners.push({ line: span.line, statement });
  });
  owners.sort((a, b) => a.line - b.line);
  const found = new Map<Statement, Access[]>();
  for (const access of all) {
    const owner = owners.findLast(({ line }) => line <= access.line)?.statement;
    if (owner) found.set(owner, [...(found.get(owner) ?? []), access]);
  }
  return found;
});

/**
 * The places that a route from `start` can reach before it has set a name that they read. Any
 * branch counts as possible, so only the difference that an edit makes is worth telling.
 */
function earlyReads({ story, flow }: Version): Fault[] {
  const names = namesWithoutDefault(story);
  const start = flow.labels.get("start");
  if (!start || names.size === 0) return [];
  const early = new Set<Access>();
  const pass = (section: ParsedSection, statement: Statement, unset: Set<string>): void => {
    for (const access of accessesIn(section).get(statement) ?? []) {
      if (access.sets) unset.delete(access.name);
      else if (unset.has(access.name)) early.add(access);
    }
  };
  const unsetAt = new Map<FlowNode, Set<string>>([[start, names]]);
  const waiting = new Set([start]);
  const reach = (id: string, unset: ReadonlySet<string>): void => {
    const node = flow.nodes.get(id);
    const known = node && unsetAt.get(node);
    if (!node || (known && [...unset].every((name) => known.has(name)))) return;
    unsetAt.set(node, new Set([...(known ?? []), ...unset]));
    waiting.add(node);
  };
  const setByCall = new Map<string, Set<string>>();
  const namesSetFrom = (id: string): Set<string> => {
    if (!setByCall.has(id)) {
      const ids = new Set([id]);
      for (const next of ids)
        for (const { target } of flow.outgoing.get(next) ?? []) ids.add(target);
      const sections = new Set([...ids].flatMap((next) => flow.nodes.get(next)?.section ?? []));
      const lasting = [...sections].flatMap(startsOf).filter((write) => !isParameter(write));
      setByCall.set(id, new Set(lasting.map(({ name }) => name)));
    }
    return setByCall.get(id) ?? new Set();
  };
  const follow = ({ id, section }: FlowNode, port: Port, unset: Set<string>): void => {
    const edges = new Set(flow.outgoing.get(id)?.filter((edge) => edge.port === port));
    const passLine = (line: Statement): void => {
      pass(section, line, unset);
      for (const edge of edges) {
        if (edge.statement !== line) continue;
        edges.delete(edge);
        reach(edge.target, unset);
        if (edge.returns) for (const name of namesSetFrom(edge.target)) unset.delete(name);
      }
    };
    walk(port.exit ? [...port.lines, port.exit] : port.lines, passLine);
    for (const { target } of edges) reach(target, unset);
  };
  for (const node of waiting) {
    waiting.delete(node);
    const unset = new Set(unsetAt.get(node));
    const { kind, section, statement } = node;
    if (statement && kind !== "passage") pass(section, statement, unset);
    if (statement?.kind === "menu" && statement.prompt) pass(section, statement.prompt, unset);
    for (const port of node.ports) follow(node, port, new Set(unset));
  }
  return [...early].map(({ name, section, line }) => ({
    key: name,
    ...risk(
      `${name} has no default, and players could reach ${where(placeOf(story, section, line))} before it is set.`,
    ),
  }));
}

export const unsetNameRisks = (edit: Edit): Risk[] => addedFaults(edit, earlyReads);
