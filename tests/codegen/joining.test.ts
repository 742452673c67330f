import { expect, test } from "vitest";
import { joinDialogue, runCommand, splitLine, translatableLines } from "../../codegen/index.ts";
import { scriptText } from "../support/games.ts";
import { projectOf } from "../support/scripts.ts";
import { french, translatedGame } from "../support/translations.ts";

const script = (...lines: string[]) =>
  `label start:\n${lines.map((line) => `    ${line}\n`).join("")}    return\n`;

const joinAt = (at: number) => (draft) => {
  const lines = translatableLines(draft.story);
  const [above, below] = lines.slice(at).map(({ say, part }) => ({ say, part: say.parts[part] }));
  joinDialogue(draft, lines[at].section, above, below);
};

test.each([
  ['e "A."', 'e happy "B." with vpunch  # Loud', 'e happy "A. B." with vpunch  # Loud'],
  ['e happy "A." # One', 'e happy @ sad "B." # Two', 'e happy @ sad "A. B." # One # Two'],
  ['e "A." with fade', 'e "B." id b_1 (what_size=9)', 'e "A. B." id b_1 (what_size=9) with fade'],
  ['"A."', '"B." nointeract', '"A. B." nointeract'],
  ['e r"A."', "e 'B \"b\"' # C", 'e "A. B \\"b\\"" # C'],
  [
    'e "A."',
    'e glad """\n    B.\n\n    C.\n    """ # D',
    'e glad "A. B."\n    e glad """\n    C.\n    """ # D',
  ],
])("%s and %s join", (above, below, joined) => {
  const { run, text } = projectOf(script(above, below));
  run(joinAt(0));
  expect(text()).toBe(script(joined));
});

test.each([
  ['e "A."', 'b "B."', "different speakers"],
  ['e happy "A."', 'e sad "B."', "different expressions, happy and sad"],
  ['e "A." with fade', 'e "B." with vpunch', "different transitions, fade and vpunch"],
  ['e "A." (x=1)', 'e "B." (x=2)', "different arguments"],
  ['e "A." id a', 'e "B." id b', "different ids"],
  ['e "A." nointeract', 'e "B."', "does not wait"],
  ['e """\n    Z.\n\n    A.\n    """', 'e "B." with fade', "every paragraph"],
  ['e "A."\n    label next:', 'e "B."', "something stands between"],
])("%s and %s stay apart, with the reason", (above, below, reason) => {
  const { run, text } = projectOf(script(above, below));
  expect(() => run(joinAt(above.includes("Z.") ? 1 : 0))).toThrow(reason);
  expect(text()).toBe(script(above, below));
});

test("a joined line keeps the first's translation, and gives up no id for it", async () => {
  const live = await translatedGame(
    script('"One."', '"Two." with fade', '"Three."', '"Four." id four'),
  );
  runCommand(live, joinAt(0));
  expect(scriptText(live)).toMatch(/"One\. Two\." with fade id start_\w+\n/);
  expect(french(live)).toEqual(["fr0", "fr2", "fr3"]);
  expect(() => runCommand(live, joinAt(1))).toThrow("an id of its own, four");
});

test.each([
  [
    'e happy @ sad "A. B." id a (x=1) with fade # C',
    'e happy @ sad "A." id a (x=1) with fade # C',
    'e @ sad "B." (x=1)',
  ],
  ['e "A. B." nointeract # C', 'e "A." # C', 'e "B." nointeract'],
  ['extend "A. B."', 'extend "A."', 'extend "B."'],
])("splitting %s loses nothing, and joining gives it back", (whole, head, tail) => {
  const { run, text } = projectOf(script(whole));
  run((draft) => {
    const [{ section, say }] = translatableLines(draft.story);
    splitLine(draft, section, say, say.parts[0], "A.", "B.");
  });
  expect(text()).toBe(script(head, tail));
  run(joinAt(0));
  expect(text()).toBe(script(whole));
});
