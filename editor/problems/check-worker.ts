import * as Y from "yjs";
import {
  type CheckedProblem,
  checkStory,
  inFileOrder,
  PROVED_CODES,
} from "../../analysis/index.ts";
import {
  messageOf,
  nodeAt,
  ProjectDocument,
  statedRelease,
  VERSION_FILE,
} from "../../graph-model/index.ts";
import { encodingProblems, LiveStory } from "../../importer/index.ts";
import type { FileFacts, FromChecker, ToChecker } from "./messages.ts";

/**
 * A lone edit is checked at once. Steady typing is checked only this often, to leave the page a
 * processor.
 */
const REST_MS = 400;

/** Proofs take long, so they wait for a pause in the typing. */
const PAUSE_MS = 1500;

const project = new ProjectDocument();
const live = new LiveStory(project);
/** By the revision of a file's content. */
const answers = new Map<string, unknown>();
let assets: string[] | null = null;
let scheduled = false;
let lastSent = "";
let restsUntil = 0;
let pause: ReturnType<typeof setTimeout> | undefined;
/** What the last proofs found. It stays listed until the next ones, so that rows do not flicker. */
let proved: CheckedProblem[] = [];

const send = (message: FromChecker): void => postMessage(message);

/**
 * Answers at once, so that no other problem waits for a download. The check runs again when the
 * page has answered.
 */
async function factFromPage<Fact extends keyof FileFacts>(
  ask: Fact,
  path: string,
): Promise<FileFacts[Fact]> {
  const key = `${ask} ${path} ${project.assets.get(path)?.revision}`;
  if (!answers.has(key)) {
    answers.set(key, undefined);
    send({ ask, path, key });
  }
  return answers.get(key) as FileFacts[Fact];
}

async function check(isQuick: boolean): Promise<void> {
  if (isQuick) scheduled = false;
  const hasVersion = project.assets.has(VERSION_FILE);
  live.stateRelease(
    statedRelease(hasVersion ? await factFromPage("text", VERSION_FILE) : undefined),
  );
  const { story, flow } = live;
  assets ??= project.assetPaths();
  const encodings = [...project.files].flatMap(([file, format]) => encodingProblems(file, format));
  let unproved: string | null = null;
  const found = await checkStory({
    story,
    flow,
    assets,
    encodingProblems: encodings,
    isQuick,
    onUnproved(message) {
      unproved = message;
    },
    measure: (path) => factFromPage("imageSize", path),
    readFont: (path) => factFromPage("fontCharacters", path),
    listArchive: (path) => factFromPage("archivedPaths", path),
  });
  if (!isQuick) send({ unproved });
  if (!isQuick) proved = found.filter(({ code }) => PROVED_CODES.includes(code));
  const kept = proved.filter(({ spot }) => isQuick && story.sections.has(spot?.section ?? ""));
  const problems = inFileOrder([...found, ...kept]).map((problem) => {
    const section = problem.spot && story.sections.get(problem.spot.section);
    return {
      ...problem,
      node: (section && nodeAt(flow, { section, line: problem.spot?.line ?? 0 })?.id) ?? null,
    };
  });
  const text = JSON.stringify(problems);
  if (text !== lastSent) send({ problems });
  lastSent = text;
  if (!isQuick) return;
  restsUntil = performance.now() + REST_MS;
  if (!scheduled) pause = setTimeout(() => check(false).catch(reportFailure), PAUSE_MS);
}

function reportFailure(error: unknown): void {
  lastSent = "";
  send({ failure: messageOf(error) });
}

function schedule(): void {
  clearTimeout(pause);
  if (!scheduled)
    setTimeout(() => check(true).catch(reportFailure), Math.max(0, restsUntil - performance.now()));
  scheduled = true;
}

live.subscribe(schedule);
project.assets.observe(() => {
  assets = null;
  schedule();
});
addEventListener("message", ({ data }: MessageEvent<ToChecker>) => {
  if ("update" in data) Y.applyUpdate(project.doc, data.update);
  else answers.set(data.key, data.answer);
  if (!("update" in data) || lastSent === "") schedule();
});
