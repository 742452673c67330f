import * as Y from "yjs";
import { choicesOf, explain, onStageAt, type Target, valuesAt } from "../../analysis/index.ts";
import { messageOf, ProjectDocument } from "../../graph-model/index.ts";
import { archivePaths, LiveStory } from "../../importer/index.ts";
import type { FromReasoner, ToReasoner } from "./messages.ts";

const project = new ProjectDocument();
const live = new LiveStory(project);
let latest: Target | undefined;

const send = (message: FromReasoner): void => postMessage(message);

/** Lets messages in as it goes. Null if a newer question has come. */
async function finish<Result>(
  target: Target,
  work: Generator<number, Result>,
): Promise<Result | null> {
  for (let step = work.next(); target === latest; step = work.next()) {
    if (step.done) return step.value;
    await new Promise((resolve) => setTimeout(resolve));
  }
  return null;
}

async function answer(target: Target): Promise<void> {
  const assets = project.assetPaths();
  const game = { story: live.story, assets, hasHiddenScripts: archivePaths(assets).length > 0 };
  const explanation = await finish(target, explain(game, target));
  if (!explanation) return;
  const { plans, ...verdict } = explanation;
  const { isImpossible } = verdict;
  const choices = plans[0] ? choicesOf(plans[0]) : null;
  const first = { ...verdict, choices, stage: onStageAt(game, target) };
  send({ target, answer: { ...first, values: isImpossible ? [] : null } });
  const values = isImpossible ? null : await finish(target, valuesAt(game, target));
  if (values)
    send({ target, answer: { ...first, values: values.map(({ plans: _, ...rest }) => rest) } });
}

addEventListener("message", ({ data }: MessageEvent<ToReasoner>) => {
  if ("update" in data) Y.applyUpdate(project.doc, data.update);
  else {
    latest = data.target;
    answer(latest).catch((error) => send({ failure: messageOf(error) }));
  }
});
