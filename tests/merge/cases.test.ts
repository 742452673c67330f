import { createHash } from "node:crypto";
import { describe, expect, test, vi } from "vitest";
import * as edit from "../../codegen/index.ts";
import { build } from "../../codegen/index.ts";
import { syntaxProblems } from "../../graph-model/index.ts";
import { conflictsOf, type Settlement, settleConflict, settlementsFor } from "../../merge/index.ts";
import { teamOn, type Writer } from "./team.ts";

const SCRIPT = `define e = Character("Eve")

label start:
    e "One cat."
    e "Two."
    menu:
        "Stay":
            e "Staying."
            e "Still here."
            jump left
        "Go":
            jump right

label left:
    e "Left."
    return

label right:
    e "Right."
    return

label spare:
    return
`;

type Scripts = Parameters<typeof teamOn>[0];
type Act = (writer: Writer) => unknown;
const on =
  (holding: string, command): Act =>
  (writer) =>
    writer.run((draft) => command(draft, ...writer.find(holding)));
const type = (holding: string, value: string) =>
  on(holding, (draft, section, say) => edit.setProse(draft, section, say.parts[0], value));
const addAfter = (holding: string, statement) =>
  on(holding, (draft, section, line) =>
    edit.insertAt(draft, edit.slotAfter(section, line), [statement]),
  );
const retarget = (from: string, to: string) =>
  on(`jump ${from}`, (draft, _, jump) =>
    edit.retarget(
      draft,
      draft.flow.edges.find(({ statement }) => statement === jump),
      to,
    ),
  );
const rename = (from: string, to: string) =>
  on("label", (draft) => edit.renameLabel(draft, from, to));
const deleteLabel = (name: string) =>
  on("label", (draft) => edit.deleteNodes(draft, [draft.flow.labels.get(name)]));
const deleteLine = (holding: string) => on(holding, edit.deleteStatement);
const moveBelow =
  (holding: string, other: string): Act =>
  (writer) =>
    on(holding, (draft, section, line) =>
      edit.moveStatement(draft, section, line, edit.slotAfter(...writer.find(other))),
    )(writer);
const undo: Act = (writer) => writer.undo.undo();

/**
 * Each case runs with either person's edits reaching the authority first, and with either winning
 * Yjs's ties.
 */
describe.each([
  [[1, 2], false],
  [[1, 2], true],
  [[2, 1], false],
  [[2, 1], true],
])("with clients %j, the second arriving first: %s", (clients, isReversed) => {
  function atOnce(
    first: Act[],
    second: Act[],
    { script = SCRIPT as Scripts, before = [] as Act[] } = {},
  ) {
    const { writers, sync } = teamOn(script, clients);
    const [ann, bo] = writers;
    for (const act of before) act(ann);
    sync();
    for (const act of first) act(ann);
    for (const act of second) act(bo);
    const text = isReversed ? sync(bo, ann) : sync(ann, bo);
    expect([ann.text, bo.text]).toEqual([text, text]);
    expect(syntaxProblems(ann.live.story)).toEqual([]);
    const conflicts = conflictsOf(ann.live.story);
    /** What one click gives. It is undone again, so that the next can be tried. */
    const settled = (how: Settlement) => {
      const [conflict] = conflictsOf(ann.live.story);
      expect(settlementsFor(ann.live.flow, conflict)).toContain(how);
      ann.run((draft) => settleConflict(draft, conflict, how));
      const result = sync();
      ann.undo.undo();
      expect(sync()).toBe(text);
      return result;
    };
    return { text, kinds: conflicts.map(({ kind }) => kind), settled, ann, bo, sync };
  }

  test("both retarget one jump: one stands, and a click gives either", () => {
    const { kinds, settled } = atOnce([retarget("left", "right")], [retarget("left", "spare")]);
    expect(kinds).toEqual(["rival"]);
    expect([settled("dismiss"), settled("swap")].sort()).toEqual(
      ["right", "spare"].map((name) => SCRIPT.replace("jump left", `jump ${name}`)),
    );
  });

  test("one deletes an edited line and undoes that, the other adds a line above it: both are whole", () => {
    const { text } = atOnce(
      [deleteLine("Two"), undo],
      [(bo) => bo.typeRaw('    e "One cat."\n', '    e "Between."\n')],
      { before: [type("Two", "Two more.")] },
    );
    expect(text).toBe(SCRIPT.replace('e "Two."', 'e "Between."\n    e "Two more."'));
  });

  test("both make the same change: it is made once", () => {
    const { text } = atOnce([retarget("left", "spare")], [retarget("left", "spare")]);
    expect(text).toBe(SCRIPT.replace("jump left", "jump spare"));
  });

  test("both type in a translated line: it keeps its translation, by one id", () => {
    const french = 'translate french start_ID:\n    e "Un chat."\n'.replace(
      "ID",
      createHash("md5").update('e "One cat."\r\n').digest("hex").slice(0, 8),
    );
    const script = { "script.rpy": SCRIPT, "tl/french/script.rpy": french };
    const { text, kinds } = atOnce([type("One", "One cat sat.")], [type("One", "So. One cat.")], {
      script,
    });
    expect([text.match(/"So\. One cat sat\."(.*)/)[1], kinds]).toEqual([
      ` id ${/start_\w+/.exec(french)}`,
      [],
    ]);
  });

  test("both give one block a way out: one stands", () => {
    const [first, second] = ["left", "spare"].map((name) => [addAfter("Right.", build.jump(name))]);
    expect(atOnce(first, second).kinds).toEqual(["rival"]);
  });

  test("both rename one label: there is one conflict, and every jump follows the choice", () => {
    const { kinds, settled } = atOnce([rename("left", "west")], [rename("left", "port")]);
    expect(kinds).toEqual(["rival"]);
    expect([settled("dismiss"), settled("swap")].sort()).toEqual(
      ["port", "west"].map((name) => SCRIPT.replaceAll("left", name)),
    );
  });

  test("both create the same name: each label keeps its words and its way in", () => {
    const create = (from: string, words: string) => [
      on("label", (draft) =>
        edit.addLabel(draft, { name: "cave", block: [build.say(null, words), build.return()] }),
      ),
      retarget(from, "cave"),
    ];
    const { kinds, ann, settled } = atOnce(
      create("left", "Ann's cave."),
      create("right", "Bo's cave."),
    );
    const { edges, nodes } = ann.live.flow;
    const reached = edges
      .filter(({ kind }) => kind === "jump")
      .map(({ target }) => nodes.get(target).section.text);
    expect(kinds).toEqual(["doubled"]);
    expect(reached).toEqual([
      expect.stringContaining("Ann's cave."),
      expect.stringContaining("Bo's cave."),
    ]);
    expect(settled("dismiss")).not.toContain("Conflict");
  });

  test("both create the same variable: it is declared once", () => {
    const [first, second] = ["0", "5"].map((value) => [
      on("label", (draft) => edit.addVariable(draft, "coins", value)),
    ]);
    const { text, kinds } = atOnce(first, second);
    expect([text.match(/^default coins/gm).length, kinds]).toEqual([1, ["rival"]]);
  });

  test("one renames a label while the other adds a jump to it: the jump follows", () => {
    const { text } = atOnce([rename("left", "west")], [retarget("right", "left")]);
    expect(text).toBe(SCRIPT.replace("jump right", "jump left").replaceAll("left", "west"));
  });

  test("one renames a character while the other writes for her: the lines follow", () => {
    const renameEve = on("label", (draft) => edit.renameName(draft, "e", "eve"));
    const { text } = atOnce(
      [renameEve],
      [type("One", "One dog."), addAfter("Left.", build.say("e", "More."))],
    );
    expect(text).toBe(
      SCRIPT.replace("cat", "dog")
        .replace('"Left."', '"Left."\n    e "More."')
        .replace(/\be /g, "eve "),
    );
  });

  test("one deletes a line while the other types in it: the whole line is offered back", () => {
    const { kinds, settled } = atOnce([deleteLine("One")], [type("One", "One dog 😀.")]);
    expect(kinds).toEqual(["orphan"]);
    expect(settled("restore")).toBe(SCRIPT.replace("cat", "dog 😀"));
    expect(settled("dismiss")).toBe(SCRIPT.replace('    e "One cat."\n', ""));
  });

  test("typing that goes on after the repair joins the same conflict", () => {
    const { writers, upload, sync } = teamOn(SCRIPT, clients);
    const [ann, bo] = writers;
    deleteLine("One")(ann);
    sync(ann);
    for (const value of ["One cat sat.", "One cat sat down.", "One cat sits down."]) {
      type("One", value)(bo);
      upload(bo);
    }
    sync();
    expect(conflictsOf(ann.live.story).map(({ kept }) => kept)).toEqual(['e "One cat sits down."']);
  });

  test("one moves a line while the other rewords it: the moved line has the new words", () => {
    const { text } = atOnce([moveBelow("One", "Staying")], [type("One", "One dog.")]);
    expect(text).toBe(
      SCRIPT.replace('    e "One cat."\n', "").replace(
        '"Staying."',
        '"Staying."\n            e "One dog."',
      ),
    );
  });

  test("one moves a line while the other changes its speaker: both happen", () => {
    const narrate = on("One", (draft, section, say) => edit.setSpeaker(draft, section, say, null));
    const { text } = atOnce([moveBelow("One", "Two")], [narrate]);
    expect(text).toBe(SCRIPT.replace('e "One cat."\n    e "Two."', 'e "Two."\n    "One cat."'));
  });

  test("one splits a label while the other writes below the split: it all lands in the new label", () => {
    const split = on("Two", edit.splitLabel);
    const writing = [
      type("Two", "Two or three."),
      addAfter("Staying", build.say(null, "New.")),
      retarget("right", "spare"),
    ];
    expect(atOnce([split], writing).text).toBe(atOnce([...writing, split], []).text);
  });

  test("one merges a label while the other writes in it: it all lands where the label went", () => {
    const merge = on("label", (draft) => edit.mergeLabel(draft, "left"));
    const writing = [type("Left.", "Far left."), addAfter("Far left", build.say(null, "New."))];
    expect(atOnce([merge], writing).text).toBe(atOnce([...writing, merge], []).text);
  });

  test("one moves a label to another file while the other types in it", () => {
    const move = on("label", (draft) => edit.moveToFile(draft, ["left"], "more.rpy"));
    expect(atOnce([move], [type("Left.", "Far left.")]).text).toBe(
      atOnce([type("Left.", "Far left."), move], []).text,
    );
  });

  test("one deletes a label while the other types in it: it comes back, to keep or delete", () => {
    const { kinds, settled } = atOnce([deleteLabel("left")], [type("Left.", "Far left.")]);
    expect(kinds).toEqual(["revived"]);
    expect(settled("dismiss")).toBe(
      SCRIPT.replace("Left.", "Far left.").replace("jump left", "return"),
    );
    expect(settled("delete")).not.toContain("left");
  });

  test("one deletes a choice while the other adds a line in it: the line joins no other choice", () => {
    const deleteStay = on("menu", (draft, section, menu) =>
      edit.deleteChoice(draft, section, menu, menu.choices[0]),
    );
    const { ann } = atOnce([deleteStay], [addAfter("Staying", build.say(null, "New."))]);
    expect(conflictsOf(ann.live.story).map(({ kept }) => kept)).toEqual(['"New."']);
  });

  test("each deletes one of a block's two lines: the block gets a pass", () => {
    const script = 'label start:\n    if True:\n        "A."\n        "B."\n    return\n';
    const { text } = atOnce([deleteLine("A.")], [deleteLine("B.")], { script });
    expect(text).toBe("label start:\n    if True:\n        pass\n    return\n");
  });

  test("undoing a new label keeps what a teammate wrote in it", () => {
    const before = [
      on("label", (draft) =>
        edit.addLabel(draft, { name: "cave", block: [build.say(null, "Dark.")] }),
      ),
    ];
    const { text, kinds } = atOnce([undo], [type("Dark.", "Dark and damp.")], { before });
    expect(kinds).toEqual(["revived"]);
    expect(text).toContain('label cave:\n    "Dark and damp."');
    expect(atOnce([undo], [], { before }).text).toBe(SCRIPT);
  });

  test("undoing a new line keeps what a teammate wrote in it", () => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    addAfter("Two", build.say("e", "So"))(writers[0]);
    sync();
    type("So", "So it goes.")(writers[1]);
    sync();
    undo(writers[0]);
    sync();
    expect(conflictsOf(writers[1].live.story).map(({ kept }) => kept)).toEqual(['e "So it goes."']);
  });

  test("a deletion that was undone costs a teammate's typing nothing", () => {
    expect(atOnce([deleteLine("One"), undo], [type("One", "One dog.")]).text).toBe(
      SCRIPT.replace("cat", "dog"),
    );
  });

  test("half-typed code is left to its author, through a teammate's edits and their own undo", () => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    const [ann, bo] = writers;
    type("One", "One dog.")(ann);
    type("Two", "Three.")(bo);
    const clean = sync();
    ann.typeRaw('"Three."\n', '    e "Unfin\n');
    type("Staying", "Staying on.")(bo);
    const halfTyped = clean
      .replace('"Three."\n', '"Three."\n    e "Unfin\n')
      .replace("Staying.", "Staying on.");
    expect(sync()).toBe(halfTyped);
    ann.typeRaw("Unfin", 'ished."');
    expect(sync()).toContain('e "Unfinished."');
    undo(ann);
    expect(sync()).toBe(halfTyped);
  });

  test("errors and doubled labels that came with the game are left alone", () => {
    const script = `${SCRIPT.replace('e "Two."', "jump")}\nlabel left:\n    "Again."\n`;
    const { writers, sync } = teamOn(script, clients);
    type("One", "One dog.")(writers[0]);
    type("Staying", "Staying on.")(writers[1]);
    type("Left", "West.")(writers[0]);
    type("Again", "Once more.")(writers[1]);
    expect(sync()).toBe(
      script
        .replace("cat", "dog")
        .replace("Staying.", "Staying on.")
        .replace("Left.", "West.")
        .replace("Again.", "Once more."),
    );
  });

  test("a name that is written again after a rename is meant", () => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    rename("left", "west")(writers[0]);
    sync();
    writers[1].typeRaw('"Right."\n', "    call left\n");
    expect(sync()).toContain("call left\n");
  });
});

test("undoing a rename leaves the blank lines between its uses where they were", () => {
  const script = SCRIPT.replaceAll("\n", "\n\n");
  const { writers, sync } = teamOn(script);
  writers[0].run((draft) => edit.renameName(draft, "e", "eve"));
  sync();
  writers[0].undo.undo();
  expect(sync()).toBe(script);
});

test("the trail is dropped after 30 days, and the script stays", () => {
  const { writers, sync } = teamOn(SCRIPT);
  const trail = writers[0].project.doc.getArray("trail");
  retarget("left", "spare")(writers[0]);
  const text = sync();
  const lengthAfter = (days: number) => {
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + days * 86_400_000);
    expect(sync()).toBe(text);
    clock.mockRestore();
    return trail.length;
  };
  expect(lengthAfter(29)).toBeGreaterThan(0);
  expect(lengthAfter(31)).toBe(0);
});

test("nonsense in the trail changes nothing", () => {
  const { writers, sync } = teamOn(SCRIPT);
  const [ann] = writers;
  const stamp = { section: ann.find("One")[0].id, by: 1, clock: 0, time: Date.now() };
  const cut = { kind: "cut", ...stamp, text: "x", copies: [[], []], links: [[], []] };
  const steps = [
    null,
    7,
    { kind: "cut" },
    { ...cut, keys: [[1, 0, 2 ** 40]] },
    { ...cut, keys: [] },
  ];
  ann.project.doc.getArray("trail").push(steps);
  expect(sync()).toBe(SCRIPT);
});

test("words survive when the making of their label and its removal are both undone at once", () => {
  const { writers, sync } = teamOn(SCRIPT, [1, 2, 3]);
  const [splitter, merger, typist] = writers;
  on("Two", edit.splitLabel)(splitter);
  sync();
  merger.run((draft) => edit.mergeLabel(draft, "start_2"));
  sync(merger, splitter);
  splitter.undo.undo();
  merger.undo.undo();
  type("Staying", "Staying put.")(typist);
  sync(splitter, merger);
  expect(sync()).toContain("Staying put.");
});

test("while an open string hides labels, no command makes one that could share a name with them", () => {
  const [writer] = teamOn({
    // Its quotes make a valid string with the ones that are typed below.
    "script.rpy": `${SCRIPT}    """\n    jump\n`,
    "other.rpy": "label other:\n    return\n",
  }).writers;
  writer.typeRaw('    e "Left."\n', '    """Half typed\n');
  const paste = (name: string, file: string) => () =>
    writer.run((draft) => edit.pasteScript(draft, `label ${name}:\n    return\n`, { file }));
  expect(paste("right", "other.rpy")).toThrow("script.rpy is still open");
  expect(paste("fresh", "other.rpy")).not.toThrow();
});

test.each<[string, Act]>([
  ["split off", on("Two", edit.splitLabel)],
  [
    "pasted",
    (writer) =>
      writer.run((draft) =>
        edit.pasteScript(draft, 'label start_2:\n    e "Two."\n', { file: "script.rpy" }),
      ),
  ],
])("undo leaves a label that was %s once a teammate has written in it, and says so", (_, make) => {
  const { writers, sync } = teamOn(SCRIPT);
  const [ann, bo] = writers;
  make(ann);
  sync();
  bo.typeRaw('start_2:\n    e "Two.', " Mine.");
  const both = sync();
  ann.undo.undo();
  expect([sync(), ann.keptLines]).toEqual([both, ["label start_2:"]]);
});
