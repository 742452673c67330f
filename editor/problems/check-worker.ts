import * as Y from "yjs";
import { checkStory, type ImageSize } from "../../analysis/index.ts";
import { messageOf, nodeAt, ProjectDocument } from "../../graph-model/index.ts";
import { encodingProblems, LiveStory } from "../../importer/index.ts";
import type { FromChecker, ToChecker } from "./messages.ts";

/** A lone edit is checked at once. Steady typing is checked only this often, to leave the page a processor. */
const REST_MS = 400;

const project = new ProjectDocument();
const live = new LiveStory(project);
/** By the revision of a file's content. */
const sizes = new Map<string, ImageSize | undefined>();
let assets: string[] | null = null;
let scheduled = false;
let lastSent = "";
let restsUntil = 0;

const send = (message: FromChecker): void => postMessage(message);

/** Answers at once, so that no other problem waits for a download. The check runs again when the size arrives. */
async function measure(path: string): Promise<ImageSize | undefined> {
  const revision = `${path} ${project.assets.get(path)?.revision}`;
  if (!sizes.has(revision)) {
    sizes.set(revision, undefined);
    send({ measure: path, revision });
  }
  return sizes.get(revision);
}

async function check(): Promise<void> {
  scheduled = false;
  const { story, flow } = live;
  assets ??= project.assetPaths();
  const encodings = [...project.files].flatMap(([file, format]) => encodingProblems(file, format));
  const found = await checkStory({ story, flow, assets, encodingProblems: encodings, measure });
  const problems = found.map((problem) => {
    const section = problem.spot && story.sections.get(problem.spot.section);
    return { ...problem, node: (section && nodeAt(flow, { section, line: problem.spot?.line ?? 0 })?.id) ?? null };
  });
  const text = JSON.stringify(problems);
  if (text !== lastSent) send({ problems });
  lastSent = text;
  restsUntil = performance.now() + REST_MS;
}

function reportFailure(error: unknown): void {
  lastSent = "";
  send({ failure: messageOf(error) });
}

function schedule(): void {
  if (!scheduled) setTimeout(() => check().catch(reportFailure), Math.max(0, restsUntil - performance.now()));
  scheduled = true;
}

live.subscribe(schedule);
project.assets.observe(() => {
  assets = null;
  schedule();
});
addEventListener("message", ({ data }: MessageEvent<ToChecker>) => {
  if ("update" in data) Y.applyUpdate(project.doc, data.update);
  else sizes.set(data.revision, data.size);
  if (!("update" in data) || lastSent === "") schedule();
});
