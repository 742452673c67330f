import { describe, expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { ProjectDocument } from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { projectOf } from "../support/scripts.ts";

const lines = (...rows: string[]) => `${rows.join("\n")}\n`;
const port = ({ flow }, name: string) => flow.labels.get(name).ports[0];
const nodeOf = ({ flow }, kind: string) =>
  [...flow.nodes.values()].find((node) => node.kind === kind);
const edgeTo = ({ flow }, label: string) => flow.edges.find((edge) => edge.label === label);

function edited(script, command, path?: string) {
  const project = projectOf(script);
  project.run(command);
  return project.text(path);
}

describe("connections", () => {
  const script = lines(
    "label start:",
    "  'Hi'",
    "  jump a # why",
    "",
    "label a:",
    "  'A'",
    "label b:",
    "  return",
  );

  test("retargeting changes one line and keeps its comment", () => {
    expect(edited(script, (draft) => edit.retarget(draft, edgeTo(draft, "a"), "b"))).toBe(
      script.replace("jump a", "jump b"),
    );
  });

  test("connecting a label that fell through adds a jump in the file's indentation", () => {
    expect(edited(script, (draft) => edit.connect(draft, port(draft, "a"), "start"))).toBe(
      script.replace("'A'\n", "'A'\n  jump start\n"),
    );
  });

  test("deleting an edge ends the story there, and does not let it run on", () => {
    expect(edited(script, (draft) => edit.disconnect(draft, edgeTo(draft, "a")))).toBe(
      script.replace("jump a", "return"),
    );
    expect(edited(script, (draft) => edit.disconnect(draft, edgeTo(draft, "b")))).toBe(
      script.replace("'A'\n", "'A'\n  return\n"),
    );
  });

  test("a jump becomes a call that cannot fall into the next label, and then a jump again", () => {
    const { run, text } = projectOf(script);
    run((draft) => edit.toggleCall(draft, edgeTo(draft, "a")));
    expect(text()).toBe(script.replace("jump a # why\n", "call a # why\n  return\n"));
    run((draft) => edit.toggleCall(draft, edgeTo(draft, "a")));
    expect(text()).toBe(script);
  });

  test("a call that passes arguments keeps them when retargeted, and cannot become a jump", () => {
    const calling = lines(
      "label start:",
      "    call a(1) from back",
      "    return",
      "label a(x):",
      "    return",
    );
    expect(edited(calling, (draft) => edit.retarget(draft, edgeTo(draft, "a"), "start"))).toContain(
      "call start(1) from back",
    );
    expect(() => edited(calling, (draft) => edit.toggleCall(draft, edgeTo(draft, "a")))).toThrow(
      "arguments",
    );
  });

  test("the way past a condition gets an else", () => {
    const forked = lines("label start:", "    if x:", "        jump start");
    const result = edited(forked, (draft) =>
      edit.connect(draft, nodeOf(draft, "branch").ports[1], "start"),
    );
    expect(result).toBe(forked + lines("    else:", "        jump start"));
  });

  test("lines that lead into a menu cannot be cut off from it", () => {
    const asking = lines(
      "label start:",
      "    'Hi'",
      "    menu:",
      "        'Go':",
      "            return",
    );
    expect(() =>
      edited(asking, (draft) => edit.connect(draft, port(draft, "start"), "start")),
    ).toThrow("lead into a menu");
  });

  test("of choices that share a jump below their menu, one is retargeted alone", () => {
    const shared = lines(
      "label start:",
      "    menu:",
      "        'A':",
      "            'a'",
      "        'B':",
      "            'b'",
      "    jump end",
      "label end:",
      "    return",
    );
    expect(edited(shared, (draft) => edit.retarget(draft, edgeTo(draft, "end"), "start"))).toBe(
      shared.replace("'a'\n", "'a'\n            jump start\n"),
    );
    expect(edited(shared, (draft) => edit.disconnect(draft, edgeTo(draft, "end")))).toBe(
      shared.replace("'a'\n", "'a'\n            return\n"),
    );
  });
});

describe("a screen's edge", () => {
  const story = lines(
    "label start:",
    "    call screen places",
    "label beach:",
    "    return",
    "label hill:",
    "    return",
  );
  const retargeted = (...screen: string[]) => {
    const result = edited(lines(...screen) + story, (draft) =>
      edit.retarget(draft, edgeTo(draft, "beach"), "hill"),
    );
    return result.slice(0, -story.length);
  };

  test("rewrites the Jump of every button that makes it, and no caption or Call", () => {
    const screen = (to: string) => [
      "screen places():",
      `    textbutton _("beach") action Jump('${to}') # beach`,
      "    imagebutton:",
      '        idle "beach"',
      '        action [SetVariable("seen", "beach"),',
      `                Jump("${to}")]`,
      '    key "c" action Call("beach")',
    ];
    expect(retargeted(...screen("beach"))).toBe(lines(...screen("hill")));
  });

  test("rewrites the argument of a use, or a parameter's default", () => {
    const screen = (to: string) => [
      `screen way(to="${to}"):`,
      '    textbutton "Go" action Jump(to)',
      "screen places():",
      `    use way("${to}")`,
      "    use way",
      '    use way("start")',
    ];
    expect(retargeted(...screen("beach"))).toBe(lines(...screen("hill")));
  });

  test("is refused when two arguments spell the name", () => {
    const screen = [
      "screen way(text, to):",
      "    textbutton text action Jump(to)",
      "screen places():",
      '    use way("beach", "beach")',
    ];
    expect(() => retargeted(...screen)).toThrow("cannot tell");
  });

  test("can lead to a new label, which is written with the story", () => {
    const scripts = {
      "screens.rpy": lines("screen places():", '    key "b" action Jump("beach")'),
      "script.rpy": story,
    };
    const { run, text } = projectOf(scripts);
    run((draft) => edit.addLabelAfter(draft, nodeOf(draft, "screen").ports[0], { name: "cave" }));
    expect(text("screens.rpy")).toContain('Jump("cave")');
    expect(text()).toContain("label cave:");
  });

  test("and one made by Python are alike", () => {
    const script = lines("label start:", "    $ renpy.jump('beach')", "label beach:", "    return");
    expect(
      edited(script, (draft) => edit.retarget(draft, edgeTo(draft, "beach"), "start")),
    ).toContain("renpy.jump('start')");
  });
});

describe("labels", () => {
  const script = lines(
    "label start:",
    '    "One"',
    "label a:",
    '    "Two"',
    "label b:",
    '    "Three"',
  );
  const deleted = (source, names, inbound?) =>
    edited(source, (draft) =>
      edit.deleteNodes(
        draft,
        names.map((name) => draft.flow.labels.get(name)),
        inbound,
      ),
    );

  test("a new one goes where nothing falls into it", () => {
    const result = edited(script, (draft) =>
      edit.addLabel(draft, { name: "c", near: draft.flow.labels.get("start").section }),
    );
    expect(result).toBe(script + lines("    return", "", "label c:", "    return"));
  });

  test("a taken or reserved name is refused", () => {
    expect(() => edited(script, (draft) => edit.addLabel(draft, { name: "a" }))).toThrow("already");
    expect(() => edited(script, (draft) => edit.addLabel(draft, { name: "menu" }))).toThrow(
      "keeps the word",
    );
  });

  test("deleting one does not join its neighbours", () => {
    expect(deleted(script, ["a"])).toBe(
      lines("label start:", '    "One"', "    return", "label b:", '    "Three"'),
    );
    expect(deleted(script, ["a"], "keep")).toContain("    jump a\nlabel b:");
  });

  test("deleting one removes the calls to it, and keeps the declarations below it", () => {
    const calling = lines(
      "label start:",
      "    call a",
      "    return",
      "label a:",
      "    return",
      "default x = 1",
    );
    expect(deleted(calling, ["a"])).toBe(lines("label start:", "    return", "default x = 1"));
  });

  test("deleting one keeps declarations that are written inside it", () => {
    const declaring = lines(
      "label start:",
      "    return",
      "label a:",
      "    default x = 1",
      '    "A"',
      "    return",
    );
    expect(deleted(declaring, ["a"])).toBe(lines("label start:", "    return", "default x = 1"));
  });

  test("a label goes only together with its local labels", () => {
    const local = lines(
      "label start:",
      "    return",
      "label a:",
      "    jump .b",
      "label .b:",
      "    return",
    );
    expect(() => deleted(local, ["a"])).toThrow("a.b belongs to a");
    expect(deleted(local, ["a", "a.b"])).toBe(lines("label start:", "    return"));
  });

  test("deleting a menu whose choices all left does not let the story run on", () => {
    const asking = lines(
      "label start:",
      '    "Hi"',
      "    menu:",
      '        "Go":',
      "            jump b",
      "label a:",
      "    return",
      "label b:",
      "    return",
    );
    const result = edited(asking, (draft) => edit.deleteNodes(draft, [nodeOf(draft, "menu")]));
    expect(result).toBe(
      lines(
        "label start:",
        '    "Hi"',
        "    return",
        "label a:",
        "    return",
        "label b:",
        "    return",
      ),
    );
  });

  test("moving one writes down the fall-throughs that it breaks", () => {
    const { run, text } = projectOf(script);
    run((draft) => edit.moveToFile(draft, ["a"], "two.rpy"));
    expect(text()).toBe(
      lines("label start:", '    "One"', "    jump a", "label b:", '    "Three"'),
    );
    expect(text("two.rpy")).toBe(lines("label a:", '    "Two"', "    jump b"));
  });

  test("splitting and merging undo each other, and the menu keeps its place", () => {
    const long = lines(
      "label start:",
      '    "One"',
      "    # Later",
      '    "Two"',
      "    menu:",
      '        "Go":',
      "            return",
    );
    const { run, text, live, project } = projectOf(long);
    project.positions.set(nodeOf(live, "menu").id, { x: 7, y: 9 });
    const start = live.flow.labels.get("start");
    run((draft) => edit.splitLabel(draft, start.section, edit.splitPoints(start)[0]));
    expect(text()).toBe(
      long.replace("    # Later", "    jump start_2\n\nlabel start_2:\n    # Later"),
    );
    expect(project.positions.get(nodeOf(live, "menu").id)).toEqual({ x: 7, y: 9 });
    run((draft) => edit.mergeLabel(draft, "start_2"));
    expect(text().trimEnd()).toBe(long.trimEnd());
  });

  test("a label with two ways in does not merge", () => {
    const twice = lines(
      "label start:",
      "    if x:",
      "        jump a",
      "    'Hi'",
      "label a:",
      "    return",
    );
    expect(() => edited(twice, (draft) => edit.mergeLabel(draft, "a"))).toThrow("exactly one");
  });
});

describe("the clipboard", () => {
  const script = lines("label start:", "  jump a", "label a:", "  'A'", "label b:", "  jump a");

  test("a copy spells out where it fell through", () => {
    expect(edit.copyLabels(projectOf(script).live, ["a"])).toBe(
      lines("label a:", "  'A'", "  jump b"),
    );
  });

  test("pasted labels get free names, and jumps between them follow", () => {
    const { run, text, live } = projectOf(script);
    const copy = edit.copyLabels(live, ["a", "b"]);
    run((draft) => edit.pasteScript(draft, copy));
    expect(text().slice(script.length)).toBe(
      lines("", "label a_2:", "  'A'", "  jump b_2", "", "label b_2:", "  jump a_2"),
    );
  });

  test("bare lines get a label and an end", () => {
    expect(
      edited(script, (draft) => edit.pasteScript(draft, '\r\n\t"Hi"\r\n')).slice(script.length),
    ).toBe(lines("", "label pasted:", '  "Hi"', "  return"));
  });

  test("a copy does not declare again what its original declares", () => {
    const { run, text, live } = projectOf(
      lines("label start:", "    default x = 1", '    "Hi"', "    return"),
    );
    const copy = edit.copyLabels(live, ["start"]);
    run((draft) => edit.pasteScript(draft, copy));
    expect(text().match(/default x/g)).toHaveLength(1);
  });

  test("text that is not script is refused, and changes nothing", () => {
    const { run, text } = projectOf(script);
    expect(() => run((draft) => edit.pasteScript(draft, "Dear diary, (today"))).toThrow(
      "not be valid script",
    );
    expect(text()).toBe(script);
  });
});

test("colours, tags and notes are stored, and a cleared mark leaves nothing behind", () => {
  const { run, project } = projectOf("label start:\n    return\n");
  run((draft) => {
    edit.setColor(draft, ["n"], "red");
    edit.setTags(draft, "n", ["draft", "draft"]);
  });
  expect(project.marks.get("n")).toEqual({ color: "red", tags: ["draft"] });
  run((draft) => {
    edit.setColor(draft, ["n"], undefined);
    edit.setTags(draft, "n", []);
  });
  expect(project.marks.has("n")).toBe(false);
  const note = run((draft) => edit.setNote(draft, { x: 0, y: 0, text: "Hi" }));
  run((draft) => edit.moveNodes(draft, [[note, { x: 1.4, y: 2 }]]));
  expect(project.notes.get(note)).toEqual({ x: 1, y: 2, text: "Hi" });
});

test.each([
  ["types in it too", (draft, id) => edit.typeInNote(draft, id, "Too slow"), "Too slow here"],
  ["moves it", (draft, id) => edit.moveNodes(draft, [[id, { x: 9, y: 9 }]]), "slow here"],
  ["deletes it", (draft, id) => edit.deleteNotes(draft, [id]), "slow here"],
])("words typed into a note survive a teammate who %s meanwhile", (_, theirs, text) => {
  const { run, project } = projectOf("label start:\n    return\n");
  const id = run((draft) => edit.setNote(draft, { x: 0, y: 0, text: "slow" }));
  const other = ProjectDocument.load([project.encode()]);
  run((draft) => edit.typeInNote(draft, id, "slow here"));
  run((draft) => edit.setNote(draft, project.note(id), id));
  edit.runCommand(new LiveStory(other), (draft) => theirs(draft, id));
  expect(ProjectDocument.load([project.encode(), other.encode()]).note(id).text).toBe(text);
});
