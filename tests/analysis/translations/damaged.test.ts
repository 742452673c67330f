import fc from "fast-check";
import { expect, test } from "vitest";
import { applyImport, planImport, readSheet, writeSheet } from "../../../analysis/index.ts";
import { exportScripts, runCommand } from "../../../codegen/index.ts";
import { syntaxProblems, UserError } from "../../../graph-model/index.ts";
import { LIMITS } from "../../../importer/index.ts";
import { projectOf } from "../../support/scripts.ts";
import { SCRIPT, translatedGame } from "../../support/translations.ts";

const PIECES = ['"', ",", ";", "\n", "\r", "\0", "<", ">", "&", "</target>", "[", "{", "%", "\\"];
const damage = fc.array(
  fc.record({
    at: fc.nat(),
    cut: fc.oneof(fc.nat(3), fc.nat(400)),
    insert: fc.oneof(
      fc.constantFrom(...PIECES).map((piece) => Buffer.from(piece)),
      fc.uint8Array({ maxLength: 4 }),
    ),
  }),
  { minLength: 1, maxLength: 4 },
);

test.each(["csv", "xliff"] as const)(
  "a damaged %s file is refused with a reason, or changes only its language and leaves it valid",
  async (format) => {
    const { text } = await writeSheet((await translatedGame()).story, "french", format);
    let taken = 0;
    const law = fc.asyncProperty(damage, async (hits) => {
      const bytes = hits.reduce((file, { at, cut, insert }) => {
        const from = at % (file.length + 1);
        return Buffer.concat([file.subarray(0, from), insert, file.subarray(from + cut)]);
      }, Buffer.from(text));
      const game = projectOf(SCRIPT);
      const { story } = game.live;
      const plan = await readSheet(bytes, story)
        .then((sheet) => planImport(story, "french", sheet, []))
        .catch((error) => void expect(error).toBeInstanceOf(UserError));
      if (!plan) return;
      runCommand(game.live, (draft) => applyImport(draft, plan));
      taken += plan.changes.length;
      expect(syntaxProblems(game.live.story)).toEqual([]);
      expect(game.text()).toBe(SCRIPT);
      for (const path of exportScripts(game.project).keys())
        expect(path).toMatch(/^(tl\/french\/)?script\.rpy$/);
    });
    const seed = Number(process.env.SEED ?? 1);
    await fc.assert(law, { seed, numRuns: 200 * Number(process.env.FUZZ ?? 1) });
    expect(taken).toBeGreaterThan(0);
  },
);

test.each([
  ["lines", `id,translation${"\n".repeat(LIMITS.sheetLines + 1)}`],
  ["cells", `id,translation\n${",".repeat(LIMITS.sheetCells)}`],
  ["tags", `<xliff>${"<a/>".repeat(LIMITS.sheetTags)}</xliff>`],
  ["nested", `<xliff>${"<a>".repeat(50_000)}${"</a>".repeat(50_000)}</xliff>`],
])("a file past the limit on %s is refused", async (what, text) => {
  const error = await readSheet(Buffer.from(text), projectOf(SCRIPT).live.story).catch(
    (one) => one,
  );
  expect(error).toBeInstanceOf(UserError);
  expect(error.message).toContain(what);
});
