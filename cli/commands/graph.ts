import { layOut, mapAsDot, mapAsMermaid, mapAsSvg } from "../../analysis/index.ts";
import { buildFlow, collectFacts, labelGraph } from "../../graph-model/index.ts";
import type { ImportOptions } from "../../importer/index.ts";
import { openStory } from "../open-game.ts";
import { printJson, reportReading } from "../output.ts";

export interface GraphOptions extends ImportOptions {
  readonly format: "json" | "dot" | "mermaid" | "svg";
}

export async function graph(game: string, options: GraphOptions): Promise<number> {
  const opened = await openStory(game, options);
  const { story } = opened;
  const flow = buildFlow(story);
  if (options.format === "json") printJson({ ...collectFacts(story), ...labelGraph(story, flow) });
  else if (options.format === "svg") process.stdout.write(mapAsSvg(flow, layOut(flow)));
  else process.stdout.write(options.format === "dot" ? mapAsDot(flow) : mapAsMermaid(flow));
  return reportReading(opened);
}
