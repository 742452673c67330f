// Small games whose problems are marked as in `reports`. The long suite also asks the real engine
// whether each one fails or plays.
import { join } from "node:path";
import { expect, test } from "vitest";
import { gameFolder } from "../../../support/games.ts";
import { hasEngine, jsonLines, ROOT, run } from "../../../support/programs.ts";
import { reports } from "../reports.ts";
import { dedent } from "../support.ts";

interface Options {
  /** The game's other files. A script among them may have marks too. */
  readonly files?: Record<string, string>;
  readonly language?: string;
  /** The engine finds the fault only when it draws the last of this many lines. */
  readonly drawn?: number;
  /** It needs an engine newer than Debian 12's, which RENPY_ROOT names. */
  readonly isRecent?: boolean;
}

async function engineError(script: string, { files = {}, language, drawn }: Options) {
  const texts = Object.entries({ "script.rpy": script, ...files });
  const game = gameFolder(Object.fromEntries(texts.map(([path, text]) => [path, dedent(text)])));
  const tool = join(ROOT, "tests/tools/renpy-ref");
  const flags = language ? ["--language", language] : [];
  const shot = ["shot", game, join(game, "shot.png"), "--steps", `${drawn}`];
  // The engine that get-renpy unpacks cannot draw text.
  const { stdout } = await (drawn
    ? run("env", ["-u", "RENPY_ROOT", "xvfb-run", "-a", tool, ...shot, ...flags])
    : run(tool, ["play", game, ...flags]));
  const last = jsonLines(stdout.replace(/^[^{].*/gm, "")).at(-1);
  expect(last).toBeDefined();
  return last.event === "error" ? last.message : null;
}

const judged =
  (doesFail: boolean) =>
  (name: string, script: string, options: Options = {}) => {
    reports(name, script, options.files);
    const canAsk = hasEngine && (!options.isRecent || process.env.RENPY_ROOT);
    if (canAsk && process.env.ASK_ENGINE)
      test(`the engine agrees: ${name}`, async () => {
        expect(await engineError(script, options)).toEqual(doesFail ? expect.any(String) : null);
      });
  };

export const fails = judged(true);
export const plays = judged(false);
