import fc from "fast-check";
import { expect, test } from "vitest";
import {
  build,
  engineOffsets,
  insertAt,
  setProse,
  slotAfter,
  textRules,
  toEngineText,
  toWriterText,
} from "../../codegen/index.ts";
import { gameFolder } from "../support/games.ts";
import { hasEngine, jsonLines, NEEDS_ENGINE, renpyRef } from "../support/programs.ts";
import { projectOf } from "../support/scripts.ts";

const GAME = 'default name = "Kit"\n\nlabel start:\n    "First."\n';
const rules = textRules(projectOf(GAME).live.story);
const typing = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });
const PLAIN = [..." \"'`\\%[]{}#:\n\t\u3000\u00a0é😀", "zz", "%(zz)s", "\\n", "\\u0041"];
const firstLine = ({ story }) => {
  const section = story.files[0].sections.at(-1);
  return [section, section.statements[0].block[0]];
};

test.each([
  ["[name] and {b}bold{/b}", "[name] and {b}bold{/b}"],
  ["[nobody] {laughs} [name: aside]", "[[nobody] {{laughs} [[name: aside]"],
  ["a {/b} b { [", "a {{/b} b {{ [["],
  ["[[link]] {{x}}", "[[[[link]] {{{{x}}"],
  ["[[name] {{b}", "[[name] {{b}"],
  ["{size=huge} {color=#f00}red", "{{size=huge} {color=#f00}red"],
  ["{a=https://x/%20[}go{/a}", "{a=https://x/%%20[[}go{/a}"],
  ["100% %% [name!u]", "100%% %%%% [name!u]"],
])("%s is stored as %s, and shown as typed", (typed, value) => {
  expect(toEngineText(typed, rules)).toBe(value);
  expect(toWriterText(value, rules)).toBe(typed);
});

test("markup that a line already had keeps its meaning when the line is edited", () => {
  const earlier = "{wave}[a + b]{/wave} %(old)s {b}{i}x{/b}{/i}";
  expect(toEngineText(`${earlier}!`, { ...rules, earlier })).toBe(`${earlier}!`);
});

test("showing a line and typing it again changes nothing, and every offset has its place", () => {
  const property = fc.property(
    typing(...PLAIN, "[name]", "name]", "{b}", "{/b}", "b}"),
    (typed) => {
      const value = toEngineText(typed, rules);
      expect(toEngineText(toWriterText(value, rules), { ...rules, earlier: value })).toBe(value);
      expect(engineOffsets(typed, value).at(-1)).toBe(value.length);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

test.each([
  '"One\n        two."',
  "'One.'",
  '"""\n    One\n    two.\n\n    Next.\n    """',
  'r"One."',
])("any typing in %j leaves a line that holds it", (source) => {
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(), fc.nat(3), typing(...PLAIN)), { maxLength: 8 }),
    (edits) => {
      const { live, run } = projectOf(`label start:\n    ${source} with fade\n`);
      for (const [place, removed, insert] of edits) {
        const [section, { parts }] = firstLine(live);
        const old = [...parts[0].value];
        const at = place % (old.length + 1);
        const value = old.toSpliced(at, removed, insert).join("") || "x";
        run((draft) =>
          setProse(draft, section, parts[0], value, old.slice(at + removed).join("").length),
        );
        expect(firstLine(live)[1].parts.map((part) => part.value)).toEqual([
          value,
          ...parts.slice(1).map((part) => part.value),
        ]);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 250 });
});

test("a word typed into a line that is wrapped in the file changes only that word", () => {
  const { live, run, text } = projectOf('label start:\n    "One two\n     three."\n');
  for (const value of ["One  two three.", "One a two three."]) {
    const [section, say] = firstLine(live);
    run((draft) => setProse(draft, section, say.parts[0], value, " two three.".length));
  }
  expect(text()).toBe('label start:\n    "One a two\n     three."\n');
});

test.skipIf(!hasEngine)(`the real engine shows what was typed (${NEEDS_ENGINE})`, async () => {
  const typed = fc
    .sample(typing(...PLAIN), { seed: 1, numRuns: 150 })
    .filter((line) => line !== "" && !/\{#[^{}]*\}/.test(line));
  const { live, run, text } = projectOf(GAME);
  const [section, say] = firstLine(live);
  run((draft) =>
    insertAt(
      draft,
      slotAfter(section, say),
      typed.map((line) => build.say(null, toEngineText(line, rules))),
    ),
  );
  const game = gameFolder({ "script.rpy": text() });
  expect(await renpyRef("lint", game)).toMatchObject({
    status: 0,
    stdout: expect.not.stringMatching(/script\.rpy:\d+/),
  });
  const said = jsonLines((await renpyRef("play", game)).stdout).filter((event) => "what" in event);
  // Its record still has the braces doubled, since tags are read only when a line is drawn.
  expect(said.slice(1).map(({ what }) => what.replaceAll("{{", "{"))).toEqual(typed);
});
