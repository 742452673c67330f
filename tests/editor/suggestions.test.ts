import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as Y from "yjs";
import {
  applyLineEdits,
  build,
  type Draft,
  deleteLine,
  deleteStatement,
  insertAt,
  moveStatement,
  renameLabel,
  setProse,
  setSpeaker,
  slotAfter,
  slotBefore,
  splitLine,
  spokenAt,
  targetsOf,
} from "../../codegen/index.ts";
import { applicable, place } from "../../editor/suggestions/placing.ts";
import { WorkingCopy } from "../../editor/suggestions/working-copy.ts";
import { Suggestions } from "../../graph-model/index.ts";
import { recordEdits } from "../../merge/index.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT = `define e = Character("Eve")
define b = Character("Bo")

label start:
    e "The tide is out today."
    # A note.
    b happy "We could walk."
    menu:
        e "Shall we?"
        "Walk":
            "They go."
        "Stay":
            pass
    e """
    First of all.

    Second thoughts.

    Third time.
    """
    jump island

label island:
    "Far away."
    return
`;

const allTargets = ({ story }: Pick<Draft, "story">) =>
  [...story.sections.values()].flatMap(targetsOf);
const at = (draft: Draft, words: string) =>
  allTargets(draft).find(
    ({ prose, statement }) => prose?.value.includes(words) ?? statement.kind === words,
  );
const reword = (words: string, text: string) => (draft: Draft) => {
  const { section, prose } = at(draft, words);
  setProse(draft, section, prose, text);
};
const strike = (words: string) => (draft: Draft) => {
  const { section, statement, prose } = at(draft, words);
  deleteLine(draft, section, statement, prose);
};
const addAfter =
  (words: string, text: string, who = null) =>
  (draft: Draft) => {
    const { section, statement } = at(draft, words);
    insertAt(draft, slotAfter(section, statement), [build.say(who, text)]);
  };

function team() {
  const game = projectOf(SCRIPT);
  recordEdits(game.live);
  const comments = new Y.Doc();
  const suggestions = new Suggestions(comments);
  const placed = () => suggestions.all().map((one) => place(game.live, one));
  const copyFor = (id: string) =>
    new WorkingCopy(game.live, comments, () => ({ id, name: id, color: "" }), expect.unreachable);
  const acceptAll = () => {
    const chosen = applicable(placed());
    game.run((draft) =>
      applyLineEdits(
        draft,
        chosen.map(({ edit }) => edit),
      ),
    );
    suggestions.decide(
      chosen.map(({ id }) => id),
      "accepted",
      { id: "", name: "", color: "" },
    );
  };
  return { ...game, suggestions, placed, copyFor, acceptAll, ann: copyFor("ann") };
}
const wordsOf = (live) =>
  allTargets(live)
    .filter(({ prose }) => prose)
    .map(spokenAt);

test("writing in a copy makes suggestions, and the script stays as it is until they are accepted", () => {
  const { ann, text, placed, acceptAll } = team();
  for (const typed of ["The tide is i", "The tide is in."]) ann.run(reword("The tide", typed));
  ann.run(addAfter("We could", "Or swim.", "b"));
  ann.run(addAfter("Or swim", "No."));
  ann.run(reword("Walk", "Wade"));
  ann.run(strike("They go"));
  ann.run(addAfter("pass", "They wait."));
  ann.run(strike("Second"));
  expect(text()).toBe(SCRIPT);
  expect(
    placed()
      .map(({ change, fit }) => `${change.kind} ${fit}`)
      .sort(),
  ).toEqual(["add ready", "reword ready", "reword ready", "reword ready", "strike ready"]);
  acceptAll();
  expect(text()).toBe(
    SCRIPT.replace("out today", "in")
      .replace('walk."\n', 'walk."\n    b "Or swim."\n    "No."\n')
      .replace('"Walk"', '"Wade"')
      .replace("They go", "They wait")
      .replace("    Second thoughts.\n\n", ""),
  );
});

test("typing the old words back withdraws a suggestion", () => {
  const { ann, placed } = team();
  ann.run(reword("Far", "Near."));
  ann.run(reword("Near", "Far away."));
  expect(placed()).toEqual([]);
});

test.each<[string, (draft: Draft) => unknown]>([
  [
    "a jump",
    (draft) => deleteStatement(draft, at(draft, "jump").section, at(draft, "jump").statement),
  ],
  ["a label", (draft) => renameLabel(draft, "island", "isle")],
  [
    "Python",
    (draft) =>
      insertAt(draft, slotAfter(at(draft, "Far").section, at(draft, "Far").statement), [
        build.python("x = 1"),
      ]),
  ],
  [
    "an expression",
    (draft) =>
      setSpeaker(draft, at(draft, "We could").section, at(draft, "We could").statement, "b", [
        "sad",
      ]),
  ],
])("a change to %s is refused, and says what can be suggested", (_, command) => {
  const { ann, placed, live } = team();
  expect(() => ann.run(command)).toThrow("leave a comment");
  expect([placed(), wordsOf(ann.live)]).toEqual([[], wordsOf(live)]);
});

describe("a suggestion", () => {
  test("follows its line through a rename and a move to another label", () => {
    const { ann, run, placed, acceptAll, text } = team();
    ann.run(reword("The tide", "The tide is in."));
    run((draft) => renameLabel(draft, "island", "shore"));
    run((draft) => {
      const { section, statement } = at(draft, "The tide");
      const far = at(draft, "Far");
      moveStatement(draft, section, statement, slotAfter(far.section, far.statement));
    });
    expect(placed()).toMatchObject([{ fit: "ready" }]);
    acceptAll();
    expect(text()).toContain('"Far away."\n    e "The tide is in."\n');
  });

  test("says when its line has changed, and then keeps both changes if it can", async () => {
    const { ann, run, placed, live } = team();
    ann.run(reword("The tide", "The sea is out today."));
    run(reword("The tide", "The tide is out tonight."));
    const now = { text: "The sea is out tonight." };
    expect(placed()).toMatchObject([{ fit: "changed", edit: { change: { now } } }]);
    expect(applicable(placed())).toEqual([]);
    await Promise.resolve();
    expect(wordsOf(ann.live)).toEqual(wordsOf(live));
    run(strike("The tide"));
    expect(placed()).toMatchObject([{ fit: "gone" }]);
  });

  test("to add lines outlives the line above them, and is not made twice", () => {
    const { ann, run, placed, text } = team();
    ann.run(addAfter("Far", "Gulls cry."));
    run(strike("Far"));
    run((draft) => applyLineEdits(draft, [placed()[0].edit]));
    expect(text()).toContain('label island:\n    "Gulls cry."\n    return');
    expect(applicable(placed())).toEqual([]);
  });

  test("of two people for one line leaves the second to be looked at", () => {
    const { ann, copyFor, placed, acceptAll } = team();
    ann.run(reword("Far", "Near."));
    copyFor("bo").run(reword("Far", "Close by."));
    acceptAll();
    expect(placed().filter(({ decision }) => !decision)).toMatchObject([{ fit: "changed" }]);
  });

  test("that would bring in code says so", () => {
    const { ann, placed, suggestions } = team();
    ann.run(reword("Far", "[f()]"));
    expect(placed()).toMatchObject([{ code: "[f()]" }]);
    const [{ id, author, change }] = placed();
    suggestions.revise(id, author, { ...change, now: { who: "f()", text: "Hi." } });
    expect(placed()).toMatchObject([{ fit: "unusable" }]);
  });

  test("leaves its author's copy once it is accepted or rejected", async () => {
    const { ann, live, acceptAll, suggestions, placed } = team();
    ann.run(addAfter("Far", "Gulls cry."));
    acceptAll();
    ann.run(reword("The tide", "No tide."));
    const { id, author } = placed().find(({ decision }) => !decision);
    suggestions.decide([id], "rejected", author);
    await Promise.resolve();
    expect(wordsOf(ann.live)).toEqual(wordsOf(live));
  });
});

test("whatever is written in a copy, accepting all of it gives the script the same lines", () => {
  const step = fc.tuple(
    fc.nat(4),
    fc.nat(),
    fc.constantFrom("Yes.", "Far away.", "The tide is in.", 'A "b" c'),
  );
  const law = fc.property(fc.array(step, { minLength: 1, maxLength: 8 }), (steps) => {
    const { ann, live, acceptAll, copyFor } = team();
    for (const [kind, pick, text] of steps)
      ann.run((draft) => {
        const lines = allTargets(draft).filter(({ prose }) => prose);
        const { section, statement, prose, isInMenu } = lines[pick % lines.length];
        if (kind === 0 || isInMenu) setProse(draft, section, prose, text);
        else if (kind === 1) deleteLine(draft, section, statement, prose);
        else if (kind === 2) splitLine(draft, section, statement, prose, prose.value, text);
        else
          insertAt(draft, (kind === 3 ? slotBefore : slotAfter)(section, statement), [
            build.say("e", text),
          ]);
      });
    const written = wordsOf(ann.live);
    expect(wordsOf(copyFor("ann").live)).toEqual(written);
    acceptAll();
    expect(wordsOf(live)).toEqual(written);
  });
  fc.assert(law, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 40 * Number(process.env.FUZZ ?? 1),
  });
});
