import { join } from "node:path";
import { type Query, searchStory } from "../../codegen/index.ts";
import { projectOf, scriptsIn } from "../support/scripts.ts";
import { madeStory, medianOf } from "./browser.ts";

const QUERIES: Record<string, Query> = {
  "a rare phrase": { text: "lamp keeps her", scope: "dialogue" },
  "a letter in every line": { text: "e", scope: "dialogue" },
  "a whole word": { text: "storm", scope: "dialogue", wholeWord: true },
  "a pattern in all of the script": { text: "part_\\d+5\\b", scope: "script", regex: true },
};

/**
 * The time to find every line of a project that holds a query. The first search of a project also
 * lists its lines.
 */
export async function benchSearch({ labels = 2000, runs = 9 } = {}) {
  const { story } = projectOf(scriptsIn(join(madeStory(labels), "game"))).live;
  const timed = (query: Query) => {
    const start = performance.now();
    const lines = searchStory(story, query).length;
    return { ms: performance.now() - start, lines };
  };
  const firstMs = timed(QUERIES["a letter in every line"]).ms;
  const byQuery = Object.entries(QUERIES).map(([name, query]) => {
    const results = Array.from({ length: runs }, () => timed(query));
    return {
      name,
      lines: results[0].lines,
      medianMs: medianOf(results, "ms"),
    };
  });
  return {
    labels,
    firstMs,
    slowestMedianMs: Math.max(...byQuery.map(({ medianMs }) => medianMs)),
    byQuery,
  };
}
