import { describe, expect, test } from "vitest";
import { runCommand, setProse, textRules } from "../../../codegen/index.ts";
import { Page } from "../../../editor/screenplay/model/page.ts";
import { OBJECT, textOf } from "../../../editor/screenplay/model/row-text.ts";
import { rowsOf } from "../../../editor/screenplay/model/rows.ts";
import { clipOf, linesOfClip, readClip } from "../../../editor/screenplay/passages/clip.ts";
import { applyFormat, formatChanges } from "../../../editor/screenplay/passages/format.ts";
import { movePassage } from "../../../editor/screenplay/passages/move.ts";
import { replacePassage } from "../../../editor/screenplay/passages/replace.ts";
import { opensLabel } from "../../../graph-model/index.ts";
import { seededRandom } from "../../support/random-commands.ts";
import { projectOf } from "../../support/scripts.ts";

const HEAD = 'define a = Character("Ann")\ndefine b = Character("Bo")\n\nlabel start:\n';

function opened(body: string, head = HEAD) {
  const { live, text: script } = projectOf({ "script.rpy": head + body });
  const page = () => {
    const sections = live.story.files[0].sections.filter((one) => one.statements.some(opensLabel));
    const rows = sections.flatMap((section) => rowsOf(section));
    for (const row of rows) row.text = textOf(row, textRules(live.story));
    return new Page(rows);
  };
  /** From the start of some words to the end of others. */
  const passage = (first: string, last = first) => {
    const text = page().textOf();
    const from = text.indexOf(first);
    return page().passage(from, text.indexOf(last, from) + last.length);
  };
  const caretAfter = (words: string) => {
    const at = page().textOf().indexOf(words) + words.length;
    return page().passage(at, at);
  };
  const run = (command) => {
    runCommand(live, command);
    return script().slice(head.length);
  };
  return { live, page, passage, caretAfter, script, run };
}

const lines = (...all: string[]) => all.map((line) => `    ${line}\n`).join("");
const MENU = ["menu:", '    "Stay":', '        a "In."', '    "Go":', '        b "Out."'];
const FORK = ["if x:", '    a "Yes."', "else:", '    b "No."'];

describe("deleting a selection", () => {
  test.each([
    [
      "joins the ends of one speaker",
      ['a "One two."', "pause", 'a "Three four."'],
      "two",
      "Three ",
      ['a "One four."'],
    ],
    [
      "keeps two speakers apart",
      ['a "One two."', 'b "Three four."'],
      " two",
      "Three ",
      ['a "One"', 'b "four."'],
    ],
    [
      "keeps a line's clauses",
      ['a "One two."', 'a "Three four." with fade'],
      " two",
      "Three ",
      ['a "One"', 'a "four." with fade'],
    ],
    [
      "closes and opens the tags that it cuts",
      ['a "{b}One two{/b}"', 'b "{i}Three four{/i}"'],
      " two",
      "Three ",
      ['a "{b}One{/b}"', 'b "{i}four{/i}"'],
    ],
    ["takes a whole menu", ['a "One."', ...MENU, 'a "Two."'], "One.", "Out.", ['a "Two."']],
    ["takes a whole choice", MENU, "Go", "Out.", MENU.slice(0, 3)],
    [
      "keeps a choice that keeps lines",
      [...MENU, '        b "Far."'],
      "In.",
      "Out.",
      ["menu:", '    "Stay":', "        pass", '    "Go":', '        b "Far."'],
    ],
    ["leaves a menu one choice", MENU, "Stay", "Out.", ["menu:", '    "":', "        pass"]],
    [
      "keeps the first branch",
      [...FORK, 'a "End."'],
      "Yes.",
      "No.",
      ["if x:", "    pass", 'a "End."'],
    ],
    [
      "takes paragraphs of a monologue",
      ['a """', "One.", "", "Two.", "", "Three.", '"""'],
      "One.",
      "Two.",
      ['a """', "Three.", '"""'],
    ],
    [
      "takes part of a note",
      ['a "One."', "# Mind the gap", 'a "Two."'],
      "One.",
      "Mind ",
      ["# the gap", 'a "Two."'],
    ],
  ])("%s", (_, before, first, last, after) => {
    const { run, passage } = opened(lines(...before));
    expect(run((draft) => replacePassage(draft, passage(first, last), ""))).toBe(lines(...after));
  });

  test("leaves no run of blank lines, and keeps the labels that it crosses", () => {
    const { run, passage } = opened(
      '    "A."\n\n    "B."\n\n    "C."\n\nlabel next:\n    "D."\n    "E."',
    );
    expect(run((draft) => replacePassage(draft, passage("B.", "D."), ""))).toBe(
      '    "A."\n\nlabel next:\n    "E."',
    );
  });
});

describe("a clip", () => {
  test("holds script as it is written, and gives a block to lines that need one", () => {
    const { live, passage } = opened(lines('a glad "One." id one # Hi', ...MENU, ...FORK));
    expect(clipOf(live.story, passage("One.", "Stay")).script).toBe(
      'a glad "One." id one # Hi\nmenu:\n    "Stay":\n        pass\n',
    );
    expect(clipOf(live.story, passage("In.", "Yes.")).script).toBe(
      'a "In."\nmenu:\n    "Go":\n        b "Out."\nif x:\n    a "Yes."\n',
    );
  });

  test("of choices goes into the menu that the caret is in", () => {
    const { live, run, passage, caretAfter } = opened(lines(...MENU));
    const clip = clipOf(live.story, passage("Go", "Out."));
    const at = caretAfter("Stay");
    expect(run((draft) => replacePassage(draft, at, linesOfClip(clip, at)))).toBe(
      lines(...MENU, ...MENU.slice(3)),
    );
  });

  test("brings its speakers to a project that lacks them", () => {
    const from = opened(lines('a "One."', 'b "Two."'));
    const clip = readClip(JSON.stringify(clipOf(from.live.story, from.passage("One.", "Two."))));
    const { run, caretAfter, script } = opened('  "Here."\n', "label start:\n");
    const at = caretAfter("Here.");
    run((draft) => replacePassage(draft, at, linesOfClip(clip, at)));
    expect(script()).toContain('define b = Character(_("Bo"))');
    expect(script()).toContain('  "Here."\n  a "One."\n  b "Two."\n');
  });

  test.each(["", "null", "{}", '{"script":1}', '{"script":"","head":{},"tail":null,"cast":{}}'])(
    "is not read from %j",
    (json) => expect(readClip(json)).toBeNull(),
  );
});

test.each([
  ["One two", "two", "One {b}two{/b}"],
  ["{b}One two{/b}", "One two", "One two"],
  ["{b}One two three{/b}", "two", "{b}One {/b}two{b} three{/b}"],
  ["{i}One two{/i} three", "two{/i} three", "{i}One {b}two{/b}{/i}{b} three{/b}"],
  ["One {b}two{/b} three", "One {b}two{/b} three", "{b}One two three{/b}"],
  ["50%% [[x] {w=1}so", "[x] {w", "50%% {b}[[x] {w=1}{/b}so"],
])("Bold in %s, on %s, gives %s", (before, selected, after) => {
  const { run, passage } = opened(lines(`a "${before}"`));
  expect(run((draft) => applyFormat(draft, formatChanges(passage(selected), "b")))).toBe(
    lines(`a "${after}"`),
  );
});

test("a word that is typed over is replaced whole, even where it starts the same", () => {
  const { live, page } = opened(lines('a "In August."'));
  const row = page().rows[1];
  let change: unknown;
  live.project.section(row.section.id).text.observe(({ delta }) => {
    change = delta.slice(1);
  });
  runCommand(live, (draft) => setProse(draft, row.section, row.prose, "In April.", 1, 3));
  expect(change).toEqual([{ delete: 6 }, { insert: "April" }]);
});

describe("any selection", () => {
  // Each letter of dialogue is unlike every other, so that none can be lost or doubled unseen.
  let next = 0x4e00;
  const BODY = `    a "@@"
    scene black
    # note

    b glad "@@" with fade # kept
    a """
    @@

    @@

    @@
    """
    menu:
        b "@@"
        "Stay":
            a "@@"
            if x:
                "@@"
            elif y:
                pass
            else:
                "@@"
        "Go" if x:
            jump other
    a "@@"
    python:
        pass
    return

label other:
    "@@"
    "@@"`.replace(/@/g, () => String.fromCharCode(next++));
  const lettersOf = (text: string) => text.replace(/[^\u4e00-\u9fff]/g, "");
  const sorted = (text: string) => [...lettersOf(text)].sort().join("");

  /** Some positions, none inside the code, where a cut would leave Python that is not valid. */
  function positions(page: Page, seed: number) {
    const random = seededRandom(seed);
    const all = Array.from({ length: page.length + 1 }, (_, at) => at).filter((at) => {
      const { row, offset } = page.pointAt(at);
      return row.kind !== "code" || offset === 0 || offset === row.text.length;
    });
    const [one, other, caret] = [1, 2, 3].map(() => all[Math.floor(random() * all.length)]);
    return { from: Math.min(one, other), to: Math.max(one, other), caret };
  }
  const seeds = Array.from({ length: 150 * Number(process.env.FUZZ ?? 1) }, (_, seed) => seed);

  test("can be typed over, which takes its words and no others", () => {
    for (const seed of seeds) {
      const { page, run } = opened(BODY);
      const { from, to } = positions(page(), seed);
      const text = page().textOf();
      const passage = page().passage(from, to);
      const typed = seed % 2 || passage.rows[0].kind === "code" ? "" : "龍";
      const where = `seed ${seed}: ${text.slice(from, to).replaceAll(OBJECT, "*")}`;
      const script = () => run((draft) => replacePassage(draft, passage, typed));
      const result = attempted(script, where);
      expect(sorted(result), where).toBe(sorted(text.slice(0, from) + typed + text.slice(to)));
    }
  });

  test("can be pasted over another, or moved, and no word is lost or doubled", () => {
    for (const seed of seeds) {
      const copied = opened(BODY);
      const text = copied.page().textOf();
      const { from, to, caret } = positions(copied.page(), seed);
      const where = `seed ${seed}: ${text.slice(from, to)} to ${text.slice(caret - 3, caret)}|`;
      const clip = clipOf(copied.live.story, copied.page().passage(from, to));
      if (!clip) continue;
      const over = positions(copied.page(), seed + 1e6);
      const target = copied.page().passage(over.from, over.to);
      const pasted = attempted(
        () => copied.run((draft) => replacePassage(draft, target, linesOfClip(clip, target))),
        `${where} over ${text.slice(over.from, over.to)}`,
      );
      expect(sorted(pasted), where).toBe(
        sorted(text.slice(0, over.from) + text.slice(from, to) + text.slice(over.to)),
      );
      if (from <= caret && caret <= to) continue;
      const { page, run } = opened(BODY);
      const at = page();
      const moved = attempted(
        () => run((draft) => movePassage(draft, at.passage(from, to), at.passage(caret, caret))),
        where,
      );
      expect(sorted(moved), where).toBe(sorted(text));
    }
  });

  function attempted(edit: () => string, where: string) {
    try {
      return edit();
    } catch (cause) {
      throw new Error(where, { cause });
    }
  }
});
