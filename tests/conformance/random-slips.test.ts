import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT, STORIES } from "../support/programs.ts";
import { seededRandom } from "../support/random-commands.ts";
import { scriptsIn } from "../support/scripts.ts";
import { slipMaker, topLevelStatements } from "../support/slips.ts";
import { ENGINES, judge, SYNTAX_FIXTURES, syntaxErrors } from "../support/syntax-judge.ts";

const SLIP_COUNT = process.env.FUZZ ? 1000 * Number(process.env.FUZZ) : 300;
const SEED = Number(process.env.SEED ?? 1);

const folders = process.env.FUZZ_GAMES?.split(":") ?? [
  SYNTAX_FIXTURES,
  STORIES,
  join(ROOT, "examples"),
];
const statements = folders
  .flatMap((folder) =>
    Object.values(scriptsIn(folder, (path) => path.endsWith(".rpy") && !/tl\/|judge/.test(path))),
  )
  .flatMap((bytes) => topLevelStatements(bytes.toString().replace(/^\ufeff|\r/g, "")));

/**
 * The engine's parser lets these through, and they cannot do what was meant. `check` calls them
 * errors all the same.
 */
const MEANINGLESS = [
  // Python is left out, so the statement fails when it runs.
  /^Expected (an argument|a condition|Python after "default"|a value after "\w+", but (the line ends|found ":"))/,
  // No code could read a variable that is named after a keyword.
  /^Expected a name, but found "(as|if|in|return|while|with)\b/,
  // The engine drops these words or lines unread.
  /^"init" cannot follow "init"|^Expected a new line after the colon/,
];

describe.each(ENGINES)("against Ren'Py $release", (engine) => {
  test.skipIf(!engine.isPresent)(
    `a slip is a syntax error exactly when the engine refuses it (${engine.needs})`,
    async () => {
      const slips = Array.from(
        { length: SLIP_COUNT },
        slipMaker([...new Set(statements)], seededRandom(SEED)),
      );
      const { verdicts } = await judge(
        engine,
        slips.map(({ script }) => script),
      );
      const disagreements = [];
      let stricter = 0;
      for (const [at, { kind, was, line, script }] of slips.entries()) {
        const [error] = await syntaxErrors(script, engine.release);
        // The engine's second try at bad Python reads `0 0` as one number.
        const isMeaningless =
          /\b0 0\b/.test(line) || MEANINGLESS.some((kind) => kind.test(error?.message));
        if (error && !verdicts[at] && isMeaningless) stricter++;
        else if (Boolean(error) !== Boolean(verdicts[at]))
          disagreements.push({ kind, was, line, engine: verdicts[at], check: error?.message });
      }
      const refused = verdicts.filter(Boolean).length;
      console.info(
        `${engine.release}: ${slips.length} slips, ${refused} refused, ${stricter} meaningless, ${disagreements.length} disagreements`,
      );
      expect(refused / slips.length).toBeGreaterThan(0.3);
      expect(refused / slips.length).toBeLessThan(0.9);
      expect(disagreements).toEqual([]);
    },
  );
});
