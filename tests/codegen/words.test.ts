import { expect, test } from "vitest";
import {
  deleteDeclaration,
  pasteDialogue,
  printCondition,
  readChange,
  readCondition,
  replaceHits,
  searchStory,
  setDefault,
  slotAfter,
} from "../../codegen/index.ts";
import { projectOf } from "../support/scripts.ts";

const STORY = `define cat = Character("The Cat")
label start:
    # cat
    cat "A \\"cat\\", a Cat,
         a catalog."
    menu:
        "Cat it is":
            """
            No pets.

            One cat.
            """
`;

test.each([
  [{ text: "cat", scope: "dialogue" }, [4, 7, 11]],
  [{ text: '"cat", a Cat, a', scope: "dialogue" }, [4]],
  [{ text: "Cat", scope: "script", matchCase: true }, [1, 4, 7]],
  [{ text: "cat", scope: "script", wholeWord: true, matchCase: true }, [1, 3, 4, 11]],
  [{ text: "^\\w+ pets", scope: "dialogue", regex: true }, [9]],
  [{ text: "a.", scope: "dialogue" }, []],
])("%j finds lines %j", (query, lines) => {
  expect(searchStory(projectOf(STORY).live.story, query).map(({ line }) => line)).toEqual(lines);
});

test("a replacement in dialogue is escaped and leaves code alone, and one that breaks the script is refused", () => {
  const { live, run, text } = projectOf(STORY);
  const replace = (query, replacement) =>
    run((draft) => replaceHits(draft, searchStory(live.story, query), query, replacement));
  expect(replace({ text: "one (c\\w+)", scope: "dialogue", regex: true }, '100% "$1" [')).toBe(1);
  expect(text()).toBe(STORY.replace("One cat", '100%% \\"cat\\" [['));
  expect(() => replace({ text: "menu:", scope: "script" }, "menu")).toThrow(/not be valid script/);
  expect(() => replace({ text: "(", scope: "script", regex: true }, "")).toThrow(
    /not a valid pattern/,
  );
});

test("pasted lines find their speakers by either name, and define the new ones once", () => {
  const { live, run, text } = projectOf(
    'define c = Character("The Cat")\n\nlabel start:\n    pass\n',
  );
  const section = live.story.files[0].sections[1];
  const pasted =
    "the cat: Hi.\nC: 5:30 sharp\nNarrator: Quiet.\nMr. Grey: One.\nMR. GREY: Two.\n花：はい\nSee https://example.org\nHe had one rule: run.";
  const { newCharacters } = run((draft) =>
    pasteDialogue(draft, slotAfter(section, section.statements[0].block[0]), pasted),
  );
  expect(newCharacters).toEqual(["Mr. Grey", "花"]);
  expect(text().split("label start:\n")[1].replaceAll("    ", "").split("\n")).toEqual([
    'c "Hi."',
    'c "5:30 sharp"',
    '"Quiet."',
    'mr_grey "One."',
    'mr_grey "Two."',
    '花 "はい"',
    '"See https://example.org"',
    '"He had one rule: run."',
    "",
  ]);
});

test.each(["a", "not a.b", 'a >= -1.5 and b != "x or y" and not c', "a or b < 2"])(
  "the condition %s can be built from tests",
  (source) => {
    expect(printCondition(readCondition(source))).toBe(source);
  },
);

test.each(["a and b or c", "f(a and b)", "a > b", "not a == 1", "True", "1 < a", "a in b"])(
  "the condition %s stays Python",
  (source) => {
    expect(readCondition(source)).toBeNull();
  },
);

test("only a plain change of a variable has a form", () => {
  expect(readChange("a.b -= 2")).toEqual({
    name: "a.b",
    operator: "-=",
    value: { kind: "number", text: "2" },
  });
  expect(["a == 1", "a = b", 'a = _("x")', "a = 1; b = 2"].map(readChange)).toEqual([
    null,
    null,
    null,
    null,
  ]);
});

test("a variable gains a default without losing its assignment, and is deleted only when unused", () => {
  const { run, text } = projectOf(
    "default a = 1  # kept\ndefault spare = 0\nlabel start:\n    $ b = a\n",
  );
  run((draft) => setDefault(draft, "a", "2"));
  run((draft) => setDefault(draft, "b", "0"));
  run((draft) => deleteDeclaration(draft, "spare"));
  expect(text()).toBe("default a = 2  # kept\ndefault b = 0\nlabel start:\n    $ b = a\n");
  expect(() => run((draft) => deleteDeclaration(draft, "a"))).toThrow(
    "a is still used, in script.rpy on line 4",
  );
});
