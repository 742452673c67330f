import { readFileSync } from "node:fs";
import { join } from "node:path";
import { statedRelease } from "../../graph-model/index.ts";
import { problemsOf } from "../analysis/checks/support.ts";
import { gameFolder, liveGame } from "./games.ts";
import {
  hasEngine,
  hasEngine83,
  NEEDS_ENGINE,
  NEEDS_ENGINE_83,
  ROOT,
  renpyRef83,
  run,
} from "./programs.ts";

export const SYNTAX_FIXTURES = join(ROOT, "tests/fixtures/syntax");

/** Asks the installed engine, whatever `RENPY_ROOT` says. */
const renpyRef80 = (...args: string[]) =>
  run(join(ROOT, "tests/tools/renpy-ref"), args, { env: { RENPY_ROOT: "" } });

export const ENGINES = [
  { release: "8.0.3", ask: renpyRef80, isPresent: hasEngine, needs: NEEDS_ENGINE },
  { release: "8.3.4", ask: renpyRef83, isPresent: hasEngine83, needs: NEEDS_ENGINE_83 },
];
type Engine = (typeof ENGINES)[number];

/** The script that is loaded before each one that is judged. */
const EARLIER = `define config.check_conflicting_properties = True
python early:
    renpy.register_sl_displayable("dial", Text, "text", 0).add_positional("text").add_property("needle")

    @renpy.atl_warper
    def wobble(t):
        return t
`;

/** Why the engine refuses each script, or null, and the names that its parsers know. */
export async function judge(engine: Engine, scripts: readonly string[]) {
  const game = gameFolder({
    "00earlier.rpy": EARLIER,
    "judge.rpy": readFileSync(join(SYNTAX_FIXTURES, "judge.rpy")),
    "scripts.json": JSON.stringify(scripts),
  });
  const { stdout, stderr } = await engine.ask("lint", game);
  const printed = (title: string) => {
    const json = new RegExp(`^${title} (.*)`, "m").exec(stdout)?.[1];
    if (!json) throw new Error(`The engine gave no ${title}:\n${stdout}\n${stderr}`);
    return JSON.parse(json);
  };
  return { verdicts: printed("verdicts") as (string | null)[], names: printed("names") };
}

const REFUSALS = ["syntax", "python-syntax", "empty-block", "tab", "nesting"];

/** What `check` says would keep a script from loading, in a game that may state its release. */
export async function syntaxFindings(script: string, release?: string) {
  const live = await liveGame({ "00earlier.rpy": EARLIER, "script.rpy": script });
  live.stateRelease(statedRelease(release));
  return (await problemsOf(live)).filter(({ code }) => REFUSALS.includes(code));
}

export const syntaxErrors = async (script: string, release?: string) =>
  (await syntaxFindings(script, release)).filter(({ severity }) => severity === "error");
