import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildFlow, type FlowGraph, patchedKeys } from "../../graph-model/index.ts";
import { STORIES } from "../support/programs.ts";
import { SAGA } from "../support/saga.ts";
import { projectOf, scriptsIn } from "../support/scripts.ts";

/** Everything in a graph, with the sections, statements and ports told apart by identity. */
function contents(flow: FlowGraph, ids: Map<unknown, number>) {
  const id = (value: unknown) => ids.get(value) ?? ids.set(value, ids.size).size - 1;
  const site = ({ section, line }) => [id(section), line];
  const port = (one) => (one.node.startsWith("screen~") ? one.node + one.id : id(one));
  const node = (one) =>
    one.ports.length > 0 && one.kind !== "screen" ? id(one) : [one.id, id(one.section)];
  const edge = (one) => ({
    ...one,
    port: port(one.port),
    site: site(one.site),
    namedAt: one.namedAt?.map(site),
    statement: id(one.statement),
  });
  const lists = (map, each) => [...map].map(([key, items]) => [key, items.map(each)]);
  return JSON.stringify([
    [flow.nodes, flow.labels].map((map) => [...map].map(([key, one]) => [key, node(one)])),
    [flow.edges.map(edge), lists(flow.outgoing, edge), lists(flow.incoming, edge)],
    [lists(flow.runsPast, port), [...flow.endings].map(port)],
  ]);
}

const TYPED = [
  "x",
  " ",
  "\n",
  '"',
  '\n    "More."',
  "\n    return",
  "\n    jump start",
  "\n\n",
  "#",
];

test.for(["saga", ...readdirSync(STORIES)])(
  "in %s, a revised graph is the one that a fresh build gives",
  (name) => {
    const { project, live } = projectOf(
      name === "saga" ? SAGA : scriptsIn(join(STORIES, name, "game")),
    );
    let seed = 7;
    const below = (limit: number) => {
      seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
      return Math.floor((seed / 2 ** 32) * limit);
    };
    const texts = [...project.scripts().values()].flat().map(({ text }) => text);
    let revisions = 0;
    for (let edit = 0; edit < 60; edit++) {
      const text = texts[below(texts.length)];
      const ends = [...text.toString().matchAll(/"?$/gm)].map(({ index }) => index);
      const at = ends[below(ends.length)];
      const typed = TYPED[below(TYPED.length)];
      for (const change of [() => text.insert(at, typed), () => text.delete(at, typed.length)]) {
        const earlier = live.flow;
        change();
        const { flow } = live;
        if (patchedKeys(earlier.nodes, flow.nodes)?.length) revisions++;
        const ids = new Map();
        expect(contents(flow, ids)).toBe(contents(buildFlow(live.story), ids));
      }
    }
    expect(revisions).toBeGreaterThan(0);
  },
);
