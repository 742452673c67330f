import { openProject } from "../../cli/open-project.ts";
import { buildFlow } from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { madeStory, quantile } from "./browser.ts";

function timed(work: () => unknown) {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/** The flow graph after a keystroke in a line, beside building all of it. Medians. */
export async function benchCatchingUp(labels: number) {
  const live = new LiveStory((await openProject(madeStory(labels))).document);
  const { text } = live.project.section(live.flow.labels.get("part_10").section.id);
  const revised = Array.from({ length: 41 }, () => {
    text.insert(text.toString().indexOf('"') + 1, "a");
    return timed(() => live.flow);
  });
  const whole = [1, 2, 3].map(() => timed(() => buildFlow(live.story)));
  return { revisedMs: quantile(revised, 0.5), wholeMs: quantile(whole, 0.5) };
}
