import { checkStory } from "../../analysis/checks/index.ts";
import { openProject } from "../../cli/open-project.ts";
import { addLanguage, runCommand, setProse } from "../../codegen/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { madeStory, quantile } from "./browser.ts";

async function timed(work: () => unknown) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

async function costsAt(labels: number, translated: boolean, keystrokes: number) {
  const live = new LiveStory((await openProject(madeStory(labels))).document);
  if (translated) runCommand(live, (draft) => addLanguage(draft, "french"));
  const { id } = live.flow.labels.get("part_10").section;
  const check = () =>
    checkStory({
      listArchive: async () => undefined,
      story: live.story,
      flow: live.flow,
      assets: [],
      encodingProblems: [],
      isQuick: true,
      measure: async () => undefined,
    });
  const type = () => {
    const section = live.section(id);
    const [prose] = section.statements[0].block.find(({ kind }) => kind === "say").parts;
    runCommand(live, (draft) =>
      setProse(draft, section, prose, `${prose.value.slice(-60)}a`.replace(/a{9}$/, " ")),
    );
    return live.story;
  };
  await check();
  const [story, flow, problems] = [[], [], []];
  for (let count = 0; count < keystrokes; count++) {
    story.push(await timed(type));
    flow.push(await timed(() => live.flow));
    if (count % 10 === 0) problems.push(flow.at(-1) + (await timed(check)));
  }
  return {
    storyMs: quantile(story, 0.5),
    flowMs: quantile(flow, 0.5),
    problemsMs: quantile(problems, 0.5),
  };
}

/**
 * One keystroke with no page: the command and the new story, then the new flow graph, then all the
 * problems, as the worker finds them. Medians, at 20 and 2,000 labels, and at 2,000 with every line
 * translated.
 */
export async function benchEditing({ labels = 2000, keystrokes = 200 } = {}) {
  await costsAt(20, true, keystrokes);
  return {
    small: await costsAt(20, false, keystrokes),
    large: await costsAt(labels, false, keystrokes),
    translated: await costsAt(labels, true, keystrokes),
  };
}
