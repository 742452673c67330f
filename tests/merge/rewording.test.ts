import { describe, expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { syntaxProblems } from "../../graph-model/index.ts";
import { patchText } from "../../importer/index.ts";
import { conflictsOf, settleConflict } from "../../merge/index.ts";
import { teamOn, type Writer } from "./team.ts";

const LINE = "We sail in August.";
const scriptWith = (line: string) => `define e = Character("Eve")

label start:
    e "${line}"
    e "Pack lightly."
    jump left

label left:
    return
`;

const firstLine = (writer: Writer) => writer.find('e "') as [never, { parts: { value: string }[] }];
const wordsOf = (writer: Writer) => {
  const section = [...writer.live.story.sections.values()].find(({ text }) =>
    text.includes("label start"),
  );
  const say = section.statements[0].block.find(({ kind }) => kind === "say");
  return { section, say, value: say.parts[0].value };
};

/** Selects some words of the first line and types over them, a key at a time. */
function retype(writer: Writer, selected: string, typed: string, afterKey = () => {}) {
  const { value } = wordsOf(writer);
  const head = value.slice(0, value.indexOf(selected));
  const tail = value.slice(head.length + selected.length);
  const keys = [...typed];
  for (let count = Math.min(1, keys.length); count <= keys.length; count++) {
    const { section, say } = wordsOf(writer);
    const next = head + keys.slice(0, count).join("") + tail;
    writer.run((draft) => edit.setProse(draft, section, say.parts[0], next, tail.length));
    afterKey();
  }
}

/** Every version of the first line: the one in the script, and those in conflicts. */
const versionsIn = (writer: Writer) =>
  [
    wordsOf(writer).value,
    ...conflictsOf(writer.live.story).map(({ kept }) => /"(.*)"/.exec(kept)[1]),
  ].sort();

describe.each([
  [[1, 2, 3], false],
  [[1, 2, 3], true],
  [[3, 2, 1], false],
  [[3, 2, 1], true],
])("with clients %j, the last arriving first: %s", (clients, isReversed) => {
  function team(line = LINE) {
    const { writers, sync, upload } = teamOn(scriptWith(line), clients);
    const meet = () => {
      const text = sync(...(isReversed ? writers.toReversed() : writers));
      expect(writers.map((writer) => writer.text)).toEqual([text, text, text]);
      expect(syntaxProblems(writers[0].live.story)).toEqual([]);
      return text;
    };
    return { ann: writers[0], bo: writers[1], cy: writers[2], meet, sync, upload };
  }

  test.each([
    [LINE, "August", "April", "August", "July"],
    [LINE, "August", "April", "Aug", "Ro"],
    [LINE, LINE, "They fly home at dawn, alone.", "August", "July"],
    [LINE, LINE, "We stay.", LINE, "We go."],
    [LINE, "sail in August", "stay", "in", "before"],
    [LINE, "sail", "sails", "sail", "sailed"],
    [LINE, "sail", "sailed", "sail ", ""],
    [LINE, " in August", "", "August", "July"],
    [LINE, "sail in August", "fly at dawn", "in ", "in late "],
    [LINE, ".", "!", ".", "?"],
    ["I don’t sail.", "don’t", "won’t", "’t", "’t’ve"],
    ["Мы отплываем в августе.", "августе", "апреле", "августе", "июле"],
    ["八月に出航します。", "八月", "四月", "八月", "八日"],
    ["We sail 😀.", "😀", "😁 soon", "😀", "😂"],
  ])(
    "in %j, %j to %j and %j to %j overlap: both lines stay whole",
    (line, first, one, second, other) => {
      const { ann, bo, meet } = team(line);
      retype(ann, first, one);
      retype(bo, second, other);
      meet();
      expect(versionsIn(ann)).toEqual(
        [line.replace(first, one), line.replace(second, other)].sort(),
      );
    },
  );

  test.each([
    ["sail", "fly", "August", "July", "We fly in July."],
    ["in", "before", "August", "July", "We sail before July."],
    ["in ", "", "August", "July", "We sail July."],
    ["in ", "in late ", "August", "July", "We sail in late July."],
    ["August", "August at last", "August", "July", "We sail in July at last."],
    [".", "!", "August", "July", "We sail in July!"],
    ["August", "July", "August", "July", "We sail in July."],
    ["sail", "all sail", "sail", "all sail", "We all sail in August."],
    [" in August", "", " August", "", "We sail."],
    [LINE, "They fly in August.", "August", "July", "They fly in July."],
  ])("%j to %j and %j to %j merge as %j", (first, one, second, other, merged) => {
    const { ann, bo, meet } = team();
    retype(ann, first, one);
    retype(bo, second, other);
    expect(meet()).toBe(scriptWith(merged));
  });

  test("words that two add at one place stay two words", () => {
    const { ann, bo, meet } = team("");
    retype(ann, "", "Yes");
    retype(bo, "", "Never");
    expect(["Yes Never", "Never Yes"].map(scriptWith)).toContain(meet());
  });

  test("the conflict says whose each version is, and a click gives either line", () => {
    const { ann, bo, meet } = team();
    retype(ann, "August", "April");
    retype(bo, "August", "July");
    meet();
    const [conflict] = conflictsOf(ann.live.story);
    const month = (name: string) => (name === `Writer ${clients[0]}` ? "April" : "July");
    const { writer, other } = conflict.people;
    expect([writer, other].sort()).toEqual([`Writer ${clients[0]}`, `Writer ${clients[1]}`].sort());
    for (const [settlement, name] of [
      ["dismiss", other],
      ["swap", writer],
    ]) {
      ann.run((draft) => settleConflict(draft, conflictsOf(ann.live.story)[0], settlement));
      expect(meet()).toBe(scriptWith(`We sail in ${month(name)}.`));
      ann.undo.undo();
    }
  });

  test("three overlapping versions are all kept", () => {
    const { ann, bo, cy, meet } = team();
    retype(ann, "August", "April");
    retype(bo, "August", "July");
    retype(cy, "August", "Autumn");
    meet();
    expect(versionsIn(ann)).toEqual(
      ["April", "Autumn", "July"].map((month) => `We sail in ${month}.`),
    );
  });

  test("keys that arrive one by one, before their writers hear of the conflict, make one conflict", () => {
    const { ann, bo, meet, upload } = team();
    retype(ann, "August", "Ap", () => upload(ann));
    retype(bo, "August", "July", () => upload(bo));
    retype(ann, "Ap", "April", () => upload(ann));
    retype(bo, "We", "You", () => upload(bo));
    meet();
    expect(versionsIn(ann)).toEqual(["We sail in April.", "You sail in July."]);
  });

  test("a version is whole though its writer went to another line and came back", () => {
    const { ann, bo, meet } = team();
    for (const [writer, month, who] of [
      [ann, "April", "They"],
      [bo, "July", "You"],
    ] as const) {
      retype(writer, "August", month);
      writer.typeRaw("lightly", ` ${who}`);
      retype(writer, "We", who);
    }
    meet();
    expect(versionsIn(ann)).toEqual(["They sail in April.", "You sail in July."]);
  });

  test("a rename of the speaker meanwhile reaches both versions", () => {
    const { ann, bo, cy, meet } = team();
    retype(ann, "August", "April");
    retype(bo, "August", "July");
    cy.run((draft) => edit.renameName(draft, "e", "eve"));
    const standing = /\w+ "We.*\n {4}eve "Pack/.exec(meet())[0];
    ann.run((draft) => settleConflict(draft, conflictsOf(ann.live.story)[0], "swap"));
    expect([standing, meet()].map((text) => /\w+ "We.*/.exec(text)[0]).sort()).toEqual([
      'eve "We sail in April."',
      'eve "We sail in July."',
    ]);
  });

  test("a line that a third deleted meanwhile is offered back in both versions", () => {
    const { ann, bo, cy, meet } = team();
    retype(ann, "August", "April");
    retype(bo, "August", "July");
    cy.run((draft) => edit.deleteStatement(draft, ...firstLine(cy)));
    expect(
      meet()
        .match(/#\| e "We.*/g)
        .sort(),
    ).toEqual(['#| e "We sail in April."', '#| e "We sail in July."']);
  });

  test("code that both retype in the Script tab is not blended", () => {
    const { ann, bo, meet } = team();
    ann.typeRaw("jump left", "lake", 5);
    bo.typeRaw("jump left", "port", 5);
    expect(
      meet()
        .match(/jump \w*/g)
        .sort(),
    ).toEqual(["jump lake", "jump port"]);
  });

  test("a change that is patched in, as from the disk, meets typing by word", () => {
    const { ann, bo, meet } = team();
    retype(ann, "August", "April");
    const { text } = bo.project.section(wordsOf(bo).section.id);
    const changed = text.toString().replace("August", "July").replace("lightly", "well");
    bo.project.doc.transact(() => patchText(text, [{ insert: changed }]));
    expect(meet()).toContain("Pack well.");
    expect(versionsIn(ann)).toEqual(["We sail in April.", "We sail in July."]);
  });

  test.each([
    ["the line above", "We sail in August.", ["Pack well. Soon."]],
    ["that line", "Pack lightly.", ["We sail in July.", "Pack lightly. Soon."]],
  ])(
    "a patch that deletes %s and rewords the other leaves typing in its line",
    (_, gone, lines) => {
      const { ann, bo, meet } = team();
      ann.typeRaw("Pack lightly.", " Soon.");
      const { text } = bo.project.section(wordsOf(bo).section.id);
      const changed = text
        .toString()
        .replace(`    e "${gone}"\n`, "")
        .replace("August", "July")
        .replace("lightly", "well");
      bo.project.doc.transact(() => patchText(text, [{ insert: changed }]));
      expect([...meet().matchAll(/ e "(.*)"/g)].map(([, words]) => words)).toEqual(lines);
    },
  );

  test("undo leaves a word that a teammate has changed since, and says so", () => {
    const { ann, bo, meet } = team();
    ann.typeRaw("August", "pril", 1);
    meet();
    retype(bo, "April", "July");
    meet();
    ann.undo.undo();
    expect([meet(), ann.keptLines]).toEqual([
      scriptWith("We sail in July."),
      ['e "We sail in July."'],
    ]);
  });

  test("undo and redo work in a line that a teammate has since changed elsewhere, and given a new speaker", () => {
    const { ann, bo, meet } = team();
    ann.typeRaw("August", "pril", 1);
    meet();
    retype(bo, "sail", "fly");
    bo.run((draft) => edit.setSpeaker(draft, ...firstLine(bo), null));
    const both = meet();
    ann.undo.undo();
    expect(meet()).toBe(both.replace("April", "August"));
    ann.undo.redo();
    expect(meet()).toBe(both);
  });
});

test("typing on in one line adds nothing to the trail", () => {
  const { writers } = teamOn(scriptWith(LINE));
  const trail = writers[0].project.doc.getArray("trail");
  retype(writers[0], "August", "August a");
  const { length } = trail;
  for (const words of ["nd", " never", " come back"])
    writers[0].typeRaw(wordsOf(writers[0]).value.slice(0, -1), words);
  expect([wordsOf(writers[0]).value, trail.length]).toEqual([
    "We sail in August and never come back.",
    length,
  ]);
});
