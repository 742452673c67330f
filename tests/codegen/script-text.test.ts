import fc from "fast-check";
import { expect, test } from "vitest";
import { ScriptText } from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT =
  'define a = 1\nlabel one:\n    "A."\n\nlabel two:\n    "B."\nlabel three:\n    return';
const spliced = (text, splices) =>
  splices.reduceRight(
    (whole, { from, to, insert }) => whole.slice(0, from) + insert + whole.slice(to),
    text,
  );

function open() {
  const game = projectOf(SCRIPT);
  const ids = game.project
    .scripts()
    .get("script.rpy")
    .map(({ id }) => id);
  return { ...game, ids, script: new ScriptText(game.project, ids) };
}

const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(30), fc.constantFrom("", "x", "\n", "y\nz", "label n:\n")),
  {
    maxLength: 8,
  },
);

test("any typing across sections gives the file that was typed, and a second view follows it", () => {
  const property = fc.property(edits, (steps) => {
    const { project, ids, script, text } = open();
    const other = new ScriptText(project, ids);
    let [typed, followed] = [SCRIPT, SCRIPT];
    project.sections.observeDeep((events) => {
      followed = spliced(followed, other.follow(events));
    });
    for (const [place, length, insert] of steps) {
      const from = place % (typed.length + 1);
      const splices = [{ from, to: Math.min(typed.length, from + length), insert }];
      script.edit(splices, null);
      typed = spliced(typed, splices);
      // Sections that were emptied still follow the last line, and so end it.
      if (script.pieces.at(-1).length === 0 && script.text === `${typed}\n`) typed += "\n";
      expect([script.text, followed, text()]).toEqual([typed, typed, typed]);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a line opened above a label goes to the section before, so the label keeps its node", () => {
  const { project, ids, script } = open();
  const at = SCRIPT.indexOf("label two");
  script.edit([{ from: at, to: at, insert: "\n" }], null);
  expect(project.section(ids[2]).text.toString()).toBe('label two:\n    "B."\n');
});
