import {
  buildFlow,
  collectFacts,
  type Level,
  labelGraph,
  mapAsDot,
  mapAsMermaid,
  mapAsSvg,
} from "../../graph-model/index.ts";
import type { ImportOptions } from "../../importer/index.ts";
import { openStory } from "../open-story.ts";
import { printJsonLists, reportLoadProblems } from "../output.ts";

export interface GraphOptions extends ImportOptions {
  readonly format: "json" | "dot" | "mermaid" | "svg";
  readonly detail: Level;
}

export async function graph(game: string, options: GraphOptions): Promise<number> {
  const opened = await openStory(game, options);
  const { story } = opened;
  const flow = buildFlow(story);
  if (options.format === "json")
    printJsonLists({ ...collectFacts(story), ...labelGraph(story, flow) });
  else if (options.format === "svg") process.stdout.write(mapAsSvg(flow, options.detail));
  else process.stdout.write(options.format === "dot" ? mapAsDot(flow) : mapAsMermaid(flow));
  return reportLoadProblems(opened);
}
