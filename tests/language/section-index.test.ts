import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readScripts, StoryReader } from "../../importer/index.ts";
import {
  dottedPath,
  initOrder,
  labelUses,
  mayComeBefore,
  nameUses,
  sectionIndex,
  storyNames,
} from "../../language/index.ts";
import { runs, scriptLike } from "../importer/support.ts";

const storyOf = (text) => readScripts([["script.rpy", text]]);

/** The script with each sure use of a name in capitals. */
function marked(text, name) {
  const story = storyOf(text);
  const uses = nameUses(story, name).filter(({ doubt }) => doubt === null);
  const mark = (section) =>
    uses
      .filter((use) => use.section === section)
      .reduce(
        (all, { from, to }) =>
          all.slice(0, from) + all.slice(from, to).toUpperCase() + all.slice(to),
        section.text,
      );
  return [...story.sections.values()].map(mark).join("");
}

test.each([
  [
    "a clause",
    'label a:\n    show x x at X, X zorder X with X\n    e x "with x [X]" (x=X) with X\n',
  ],
  [
    "a menu",
    'label a:\n    menu:\n        set X\n        "if x" (X) if X:\n            play x X fadein X\n',
  ],
  ["a label's parameter", "label a(y, X=X):\n    call a(X, X=X)\n    call b(x=X)\n"],
  [
    "a screen",
    'screen a() modal X:\n    grid X X:\n        x X\n        for i index X in X:\n            text "[X]"\n',
  ],
  [
    "a screen's own names",
    "screen a(x=X):\n    text x\nscreen b:\n    for x in y:\n        text x\n",
  ],
  ["ATL", "transform a:\n    X\n    linear X xpos X knot X\n    on x:\n        repeat X\n"],
  ["a style", "style x is x size X:\n    x X\n"],
  [
    "a function",
    "init python:\n    def f(x=X):\n        return x\n    def g():\n        global X\n        X = 1\n",
  ],
  [
    "a class",
    "init python:\n    class A:\n        x = 1\n        def f(self):\n            return X, self.x\n",
  ],
  ["an expression's own names", 'label a:\n    $ y = [x for x in X], lambda x: x, f"x{X:{X}}"\n'],
  ["a named store", "init python in other:\n    x = store.X\n"],
  [
    "a string of code",
    'image a = ConditionSwitch("X > 1", "x.png")\ndefine b = SetVariable("X", 1)\n',
  ],
])("a variable is told from other words in %s", (_, expected) => {
  expect(marked(expected.replaceAll("X", "x"), "x")).toBe(expected);
});

test("a line of a screen that cannot be parsed gives doubtful uses, not none", () => {
  const uses = nameUses(storyOf("screen a:\n    vbox spacing:\n        text score\n"), "score");
  expect(uses.map(({ line, doubt }) => [line, doubt !== null])).toEqual([[3, true]]);
});

test("a name's first values are listed in the order in which the engine gives them", () => {
  const story = readScripts([
    [
      "a.rpy",
      "define x = 4\ninit offset = -2\ninit 1 python:\n    x = 3\ndefault x = 9\nlabel a:\n    $ x = 9\n",
    ],
    [
      "b.rpy",
      "init 5:\n    define -9 x = 6\ndefine x = 5\ndefine -3 x = 2\npython early:\n    x = 1\n",
    ],
  ]);
  const lineOf = ({ section, line }) => section.text.split("\n")[line];
  const inOrder = storyNames(story)
    .writes.get("x")
    .toSorted((a, b) => (mayComeBefore(story, a, b.reference.snippet) ? -1 : 1))
    .filter(({ declaration }) => declaration);
  expect(inOrder.map((write) => lineOf(write).at(-1))).toEqual([..."1234569"]);
});

const fixture = (name) => readFileSync(`tests/fixtures/stories/${name}/game/script.rpy`, "utf8");
const SEEDS = ["python", "screens", "statements"].map(fixture);

/** All that the index says, as plain data. */
function summary(story) {
  const site = ({ section, line }) => `${section.id}:${line}`;
  const { writes, reads, literals, ...rest } = storyNames(story);
  const sections = [...story.sections.values()];
  return {
    ...rest,
    quoted: [...rest.quoted.keys()],
    writes: [...writes.values()].flat().map((one) => [site(one), one.name, one.how, one.value]),
    reads: reads.map((one) => [site(one), one.name, one.snippet.timing]),
    literals: literals.map((one) => [site(one), one.from, one.value]),
    references: sections.flatMap((one) =>
      sectionIndex(one).references.map((it) => [dottedPath(it), it.store, it.role]),
    ),
    order: [...initOrder(story).keys()].map(({ kind, span }) => [kind, span.start]),
    uses: [...nameUses(story, "x"), ...labelUses(story, "a")].map((one) => [
      site(one),
      one.from,
      one.role,
      one.doubt,
    ]),
  };
}

test("after any edits, the index equals a fresh one, and points at the text that it names", () => {
  const edit = fc.record({
    section: fc.nat(),
    at: fc.nat(),
    removed: fc.nat(30),
    inserted: scriptLike(3),
  });
  fc.assert(
    fc.property(
      fc.constantFrom(...SEEDS),
      fc.array(edit, { minLength: 1, maxLength: 4 }),
      (seed, edits) => {
        const texts = [...storyOf(seed).sections.values()].map(({ id, text }) => ({ id, text }));
        const read = (reader) => reader.read(new Map([["script.rpy", [...texts]]]));
        const reader = new StoryReader();
        summary(read(reader));
        for (const { section, at, removed, inserted } of edits) {
          const { id, text } = texts[section % texts.length];
          const from = at % (text.length + 1);
          texts[section % texts.length] = {
            id,
            text: text.slice(0, from) + inserted + text.slice(from + removed),
          };
          const story = read(reader);
          expect(summary(story)).toEqual(summary(read(new StoryReader())));
          for (const one of story.sections.values()) {
            const { references, literals } = sectionIndex(one);
            const named = [
              ...references.flatMap(({ parts }) => parts),
              ...literals.map((it) => ({ ...it, name: it.body })),
            ];
            expect(
              named
                .filter(({ name, from }) => !one.text.startsWith(name, from))
                .map(({ name }) => name),
            ).toEqual([]);
          }
        }
      },
    ),
    runs(100),
  );
});

test("an edit indexes only the section that it changes", () => {
  const reader = new StoryReader();
  const indexes = (value) => {
    const texts = ["a", "b"].map((id) => ({
      id,
      text: `label ${id}:\n    $ x = ${id === "b" ? value : 0}\n`,
    }));
    return [...reader.read(new Map([["script.rpy", texts]])).sections.values()].map(sectionIndex);
  };
  const before = indexes(1);
  expect(indexes(2).map((index, at) => index === before[at])).toEqual([true, false]);
});
