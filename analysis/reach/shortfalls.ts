// Why no player meets a condition, and the best that one can do.
import { type Expression, type Site, sourceOf } from "../../graph-model/index.ts";
import { choiceAround, type Line, lineOf } from "./lines.ts";
import type { Node } from "./model/graph.ts";
import { conjunctsOf } from "./python/conditions.ts";
import { type Formula, partOf } from "./python/formula.ts";
import { boundsOf, isExact, printValue, type Value } from "./python/values.ts";
import { extremesAt } from "./solve/extremes.ts";
import type { Budget, Reasoning } from "./solve/follow.ts";
import { Approach } from "./solve/slice.ts";
import type { Solver } from "./solve/solver.ts";
import { type Read, UNKNOWN_ID } from "./solve/variables.ts";

/** A line that brings a condition nearer to holding. */
export interface Help extends Line {
  readonly code: string;
  /** The words of the choice that it is in. */
  readonly choice: string | null;
}

export interface Shortfall {
  /** The part of the condition that is never met. */
  readonly needs: string;
  /** Such as "with `has_letter`, `love` is at most 51". Code is between backticks. */
  readonly best: string;
  readonly helps: readonly Help[];
}

const written = (part: Formula): string => sourceOf(part.source, part.tree);

function readerOf(solver: Solver, values: ReadonlyMap<string, Value>): Read {
  const variables = solver.variables("proof");
  return (slot) => {
    const value = values.get(variables.names[slot] as string);
    return value ? variables.idOf(value) : UNKNOWN_ID;
  };
}

/** Of a range, only the end that is nearer to the condition is worth telling. */
function describe(solver: Solver, part: Formula, values: ReadonlyMap<string, Value>): string {
  const { distance } = solver.variables("proof").testOf(part);
  const told = [...values].map(([name, value]) => {
    if (isExact(value)) return `\`${name}\` is always ${printValue(value)} here`;
    const bounds = values.size === 1 ? boundsOf(value) : null;
    if (!bounds) return `\`${name}\` is ${printValue(value)}`;
    const at = (number: number): number => distance(readerOf(solver, new Map([[name, [number]]])));
    const getsNearer = (end: number, step: number): boolean =>
      Number.isFinite(end) && at(end + step) < at(end) && at(end + 2 * step) <= at(end + step);
    if (getsNearer(bounds.max, 1)) return `\`${name}\` is at most ${bounds.max}`;
    if (getsNearer(bounds.min, -1)) return `\`${name}\` is at least ${bounds.min}`;
    return `\`${name}\` is ${printValue(value)}`;
  });
  return told.join(" and ");
}

/** Tries each change on the way on the variables as a game starts with them. */
function helpsOf(solver: Solver, nodes: readonly Node[], part: Formula): Help[] {
  const { model, bounds } = solver;
  const variables = solver.variables("proof");
  const { slots, distance } = variables.testOf(part);
  const initial: Read = (slot) => variables.initial[slot] as number;
  const sites = new Set<Site>();
  for (const node of new Approach(model.graph, nodes).nodes.toSorted((a, b) => a.order - b.order)) {
    const here = bounds.at(node);
    for (const setter of here ? variables.settersOf(node.step) : []) {
      if (!here || !slots.includes(setter.slot) || !node.step.site) continue;
      const id = setter.value((slot) => (slots.includes(slot) ? initial(slot) : here(slot)));
      if (distance((slot) => (slot === setter.slot ? id : initial(slot))) < distance(initial))
        sites.add(node.step.site);
    }
  }
  return [...sites].map((site) => ({
    ...lineOf(model.story, site),
    code:
      site.section.text
        .split("\n", site.line + 1)
        .at(-1)
        ?.trim() ?? "",
    choice: choiceAround(site),
  }));
}

/** `nodes` are where a guard is tested. Empty if no one part of it is to blame. */
export function* shortfallsOf(
  solver: Solver,
  nodes: readonly Node[],
  guard: Formula,
  budget: Budget,
): Reasoning<Shortfall[]> {
  const variables = solver.variables("proof");
  const parts = conjunctsOf(guard.tree).map((node: Expression) => partOf(guard, node));
  const found: (Shortfall & { restsOnOthers: boolean })[] = [];
  const isComparison = ({ tree }: Formula): number => Number(tree.kind === "operation");
  for (const part of parts.toSorted((a, b) => isComparison(b) - isComparison(a))) {
    const names = part.reads.filter((name) => !solver.model.declared.isDefined(name));
    const others = parts.filter((other) => other !== part);
    // Two parts that exclude each other are told once, from the side of a number.
    const isTold = others.length === 0 || found.some(({ restsOnOthers }) => restsOnOthers);
    for (const given of names.length === 0 ? [] : isTold ? [[]] : [others, []]) {
      const extremes = yield* extremesAt(solver, nodes, names, budget, given);
      const values = new Map([...extremes].map(([name, { value }]) => [name, value]));
      if ([...values.values()].some(({ length }) => length === 0)) continue;
      if (variables.testOf(part).pass(readerOf(solver, values))) break;
      const among = given.length > 0 ? `with \`${given.map(written).join(" and ")}\`, ` : "";
      const best = among + describe(solver, part, values);
      const helps = helpsOf(solver, nodes, part);
      found.push({ needs: written(part), best, helps, restsOnOthers: given.length > 0 });
      break;
    }
  }
  return found.map(({ needs, best, helps }) => ({ needs, best, helps }));
}
