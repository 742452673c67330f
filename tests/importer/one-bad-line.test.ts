import { describe, expect, test } from "vitest";
import { collectFacts, syntaxProblems } from "../../graph-model/index.ts";
import { readScripts } from "../../importer/index.ts";
import { BAD_LINES, SOUND, withBadLine } from "../support/bad-lines.ts";
import { gameFolder } from "../support/games.ts";
import { hasEngine, NEEDS_ENGINE, renpyRef } from "../support/programs.ts";
import { projectOf } from "../support/scripts.ts";

const storyOf = (text: string) => readScripts([["script.rpy", text]]);

function outline(text: string) {
  const { labels, jumps, dialogue, menus } = collectFacts(storyOf(text));
  return {
    labels: labels.map(({ name }) => name),
    jumps: jumps.map(({ target }) => target),
    choices: menus.flatMap(({ choices }) => choices).length,
    said: dialogue.map(({ what }) => what).filter((what) => !what.includes("Slip")),
  };
}

describe.each([0, 1, 2, 3])("a bad line in place %i costs only its own statement", (place) => {
  test.each(BAD_LINES)("%s", (_, bad) => {
    const { text, line } = withBadLine(bad, place);
    expect(outline(text)).toEqual(outline(SOUND));
    // An over-indented first line of a block is only seen to be wrong at the next.
    const problems = syntaxProblems(storyOf(text)).map((problem) => problem.line - line);
    expect([[0], [1]]).toContainEqual(problems);
    expect(projectOf(text).text()).toBe(text);
  });
});

const VALID = `define e = Character("E")
define tip = _p("""
    jump nowhere
    e "Not said."
    """)
define pair = ("a",
"b", [
1, 2])

init python:
    def f():
        """
        return
        """
        return '''
label fake:
    "Not said."
'''

label start:
    e "One line
    e on two."
    'It is over
    #1 of them'
    e \\
        "Joined."
    e """
    return

    jump start

    Quoted, she said. The end """ with None
    e '''
label inside:
    e "In a string."
'''
    jump last

label last:
    "Done."
    return
`;

test("a bad line below leaves strings that are meant to hold script as they are", () => {
  expect(syntaxProblems(storyOf(VALID))).toEqual([]);
  expect(outline(`${VALID}    e "Slip\n`).labels).toEqual(["start", "last"]);
  expect(outline(`${VALID}    e """Slip\n`).labels).toEqual(["start", "last"]);
});

test.skipIf(!hasEngine)(
  `strings and brackets that span lines read as in the engine (${NEEDS_ENGINE})`,
  async () => {
    const engine = JSON.parse(
      (await renpyRef("facts", gameFolder({ "script.rpy": VALID }))).stdout,
    );
    const { labels, said } = outline(VALID);
    expect(labels.toSorted()).toEqual(engine.labels.map(({ name }) => name).toSorted());
    expect(said.toSorted()).toEqual(engine.dialogue.map(({ what }) => what).toSorted());
  },
);
