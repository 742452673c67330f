import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { exportScripts } from "../../../codegen/index.ts";
import { Interpreter, isStep, Playthrough, Program } from "../../../engine-runtime/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import { folderOf } from "../../support/games.ts";
import { jsonLines, renpyRef } from "../../support/programs.ts";
import { newPython } from "../../support/python.ts";
import { seededRandom } from "../../support/random-commands.ts";

/** The seed of a player's picks, and the language that they play in. */
export interface Route {
  seed: number;
  language?: string;
}

export interface Played {
  route: Route;
  /** As `forkline play --json` prints them. The last is the end, or an error. */
  events: { event: string; [field: string]: unknown }[];
  /** For each line or label that was reached, how many events came before its first time. */
  reached: Map<string, number>;
}

export type Player = (live: LiveStory, routes: readonly Route[]) => Promise<Played[]>;

export const lineKey = (section: string, line: number) => `${section}:${line}`;

const PREVIEW_STEPS = 40;
const MOST_STATEMENTS = 2000;
let python: ReturnType<typeof newPython> | undefined;

function playRoute(interpreter: Interpreter, live: LiveStory, route: Route): Played {
  const events = [];
  const reached = new Map<string, number>();
  if (interpreter.loadError) return { route, events: [interpreter.loadError], reached };
  let statements = 0;
  const random = seededRandom(route.seed);
  const start = { seed: 0, language: route.language ?? null, at: "start" as const };
  const playthrough = new Playthrough(interpreter, start, () => live.flow);
  playthrough.run({
    answer(event) {
      const count = event.choices?.length ?? event.buttons;
      if (event.event === "error" || count === 0 || events.length >= PREVIEW_STEPS)
        return undefined;
      if (isStep(event)) events.push(event);
      if (count) return { pick: Math.floor(random() * count) };
      return event.event === "input" ? { text: "Alex" } : null;
    },
    stopsAt({ line }, { code }) {
      const key = lineKey(code.section.id, line);
      if (!reached.has(key)) reached.set(key, events.length);
      return ++statements > MOST_STATEMENTS;
    },
  });
  const hang = { event: "error", message: "It hangs." };
  const last = statements > MOST_STATEMENTS ? hang : playthrough.event;
  events.push(/end|error/.test(last.event) ? last : { event: "end", reason: "steps" });
  playthrough.close();
  return { route, events, reached };
}

/** Forkline's own interpreter, which is quick enough to judge every edit. */
export const preview: Player = async (live, routes) => {
  python ??= newPython();
  const data = { paths: live.project.assetPaths(), contents: new Map() };
  const interpreter = new Interpreter(await python, new Program(live.story), data);
  return routes.map((route) => playRoute(interpreter, live, route));
};

const ENGINE_STEPS = "400";

/** The real engine. Each asset's revision has to be the path of its file. */
export const engine: Player = async ({ project }, routes) => {
  const folder = folderOf(Object.fromEntries(exportScripts(project)));
  for (const [path, { revision }] of project.assets) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    symlinkSync(revision, join(folder, path));
  }
  const all: Played[] = [];
  for (const route of routes) {
    const { stdout, stderr } = await renpyRef(
      ...["play", folder, "--labels", "--steps", ENGINE_STEPS, "--wander", String(route.seed)],
      ...(route.language ? ["--language", route.language] : []),
    );
    const events = [];
    const reached = new Map<string, number>();
    for (const event of jsonLines(stdout))
      if (event.event !== "label") events.push(event);
      else if (!reached.has(event.name)) reached.set(event.name, events.length);
    if (!/end|error/.test(events.at(-1)?.event))
      events.push({ event: "error", message: `The game does not load. ${stderr.slice(-600)}` });
    all.push({ route, events, reached });
  }
  rmSync(folder, { recursive: true });
  return all;
};
