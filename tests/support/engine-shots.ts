// The engine's screenshots of a game: its title screen, an early line and its first menu.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { forkline, hasEngine83, jsonLines, NEWER_ENGINE, ROOT, run } from "./programs.ts";

/** A game that has offered no menu by then is compared without one. */
const MOST_EVENTS = 1500;
const FIRST_LINE = 3;

export interface Shots {
  /** Why there are no pictures, if the engine cannot play the game. */
  readonly failure?: string;
  /** Which engine took them. */
  readonly release?: string;
  /** The events that lead to the last picture. */
  readonly events: readonly { event: string; what?: string; choices?: string[] }[];
  /** The pictures' files, by frame. */
  readonly files: { title?: string; line?: string; menu?: string };
  /** Words that only the early line has, among those before it. */
  readonly words: string;
}

const longestRun = (what: string): string =>
  what
    .split(/\{[^}]*\}|\n/)
    .map((words) => words.trim())
    .toSorted((a, b) => b.length - a.length)[0];

/** A line that stays up whole until a click, and that can be told from those before it. */
function earlyLine(events: Shots["events"], first: number): number {
  return events.findIndex(({ what }, at) => {
    if (at < first - 1 || !what || /\{(w|p|nw)\b/.test(what)) return false;
    const words = longestRun(what);
    const isPrompt = events[at + 1]?.event === "menu";
    const isNew = !events.slice(0, at).some((earlier) => earlier.what?.includes(words));
    return words.length >= 6 && isNew && !isPrompt;
  });
}

async function takeShots(game: string, folder: string): Promise<Shots> {
  const played = await forkline("play", game, "--json", "--steps", `${MOST_EVENTS}`);
  const all = jsonLines(played.stdout);
  const line = earlyLine(all, FIRST_LINE) + 1 || earlyLine(all, 1) + 1;
  const menu = all.findIndex(({ event }) => event === "menu") + 1;
  const last = Math.max(line, menu, 1);
  const earlier = [line, menu].filter((count) => count > 0 && count < last);
  const out = join(folder, "shot");
  const call = ["shot", game, `${out}.png`, "--title", `--steps=${last}`, `--also=${earlier}`];
  const screen = ["-a", "-s", "-screen 0 2800x1600x24", join(ROOT, "tests/tools/renpy-ref")];
  let failure = "";
  for (const root of hasEngine83 ? [NEWER_ENGINE, ""] : [""]) {
    const { stdout } = await run("xvfb-run", [...screen, ...call], { env: { RENPY_ROOT: root } });
    const events = jsonLines(stdout);
    failure = events.at(-1)?.message ?? "It ends before the last picture.";
    if (!existsSync(`${out}.png`)) continue;
    const fileOf = (count: number) => (count === last ? "shot.png" : `shot.${count}.png`);
    const named = { title: "shot.title.png", line: fileOf(line), menu: fileOf(menu) };
    const taken = Object.entries(named).filter(([, file]) => existsSync(join(folder, file)));
    const words = longestRun(all[line - 1]?.what ?? "");
    return { release: root ? "8.3.4" : "8.0.3", events, words, files: Object.fromEntries(taken) };
  }
  return { failure, events: [], files: {}, words: "" };
}

/** They are slow to take, so those that are already in `store` are used again. */
export async function engineShots(
  game: string,
  store: string,
): Promise<Shots & { folder: string }> {
  const folder = join(store, basename(game));
  const list = join(folder, "shots.json");
  mkdirSync(folder, { recursive: true });
  if (!existsSync(list)) writeFileSync(list, JSON.stringify(await takeShots(game, folder)));
  return { ...JSON.parse(readFileSync(list, "utf8")), folder };
}
