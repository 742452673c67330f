import { expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { walk } from "../../graph-model/index.ts";
import { projectOf } from "../support/scripts.ts";

const SCRIPT = `define e = Character("Eileen")
default trust = 0
image bg park = "#0f0"
label start:
    scene bg park
    $ name = "Ann"
    e "Hello, {b}[name]{/b}."
    call greet("you")
    jump park
label park:
    e "Trees, [name]."
    if renpy.seen_label("pond"):
        $ trust += 1
    jump bench
label bench:
    $ trust = 2
    jump pond
label pond:
    "Ducks."
    return
label greet(whom):
    "Hi, [whom]."
    return
`;

/** The statement whose source starts with some text, with its section. */
function find({ story }, start: string) {
  const found = [];
  for (const section of story.sections.values())
    walk(section.statements, (statement) => {
      if (section.text.startsWith(start, statement.span.start)) found.push(section, statement);
    });
  return found.slice(0, 2);
}

const deleting = (start: string) => (draft) => edit.deleteStatement(draft, ...find(draft, start));
const deletingLabel = (name: string) => (draft) =>
  edit.deleteNodes(draft, [draft.flow.labels.get(name)]);
const inserting = (code: string) => (draft) =>
  edit.insertCode(draft, edit.slotAfter(...find(draft, '"Ducks."')), code);
const leading = (from: string, to: string) => (draft) =>
  edit.connect(draft, draft.flow.labels.get(from).ports[0], to);
const replacing = (text: string, replacement: string) => (draft) => {
  const query = { text, scope: "script" as const, matchCase: true };
  edit.replaceHits(draft, edit.searchStory(draft.story, query), query, replacement);
};

test.each([
  ["The game begins at start", deletingLabel("start")],
  ["line 12 still needs pond", deletingLabel("pond")],
  [
    "name has no default",
    (draft) => edit.insertCode(draft, edit.slotBefore(...find(draft, "scene")), '"[name]"'),
  ],
  ["needs name, and nothing would give that a value", deleting("$ name")],
  ["whom has no default", replacing("Ducks.", "[whom]")],
  ["needs e,", deleting("define e")],
  ["still needs bg park", deleting("image")],
  ["greet, which needs a value for whom", leading("pond", "greet")],
  ["pond, which takes no arguments", replacing("call greet", "call pond")],
  ["the game would hang", leading("bench", "bench")],
  ["bench could lead back", replacing("$ trust = 2", "if trust:\n        jump bench")],
  ["no file rain.ogg", inserting('play music "rain.ogg"')],
  ["no label has that name", inserting("call nowhere")],
  ["Two labels would be named park", replacing("label bench", "label park")],
  ["runs a label named quit by itself", (draft) => edit.addLabel(draft, { name: "quit" })],
  ["a second default", (draft) => edit.pasteScript(draft, "init:\n    default trust = 5\n")],
  ["would overwrite it", inserting("$ renpy = 1")],
  ["e is a character", inserting("$ e = 1")],
  ["no image named ghost", inserting("show ghost")],
  ["{/b}", replacing("{b}", "")],
  ["another kind of value", (draft) => edit.setDefault(draft, "trust", '"high"')],
])("the writer is told first: %s", (reason, command) => {
  expect(projectOf(SCRIPT).risks(command).join("\n")).toContain(reason);
});

test.each([
  ["deleting a line", deleting('"Ducks."')],
  ["adding a change", inserting("$ trust -= 1")],
  ["looping through a line", leading("pond", "park")],
  ["renaming a label", (draft) => edit.renameLabel(draft, "pond", "lake")],
  ["renaming a variable with no default", (draft) => edit.renameName(draft, "name", "hero")],
  ["moving a label", (draft) => edit.moveToFile(draft, ["park"], "park.rpy")],
])("%s asks nothing", (_, command) => {
  expect(projectOf(SCRIPT).risks(command)).toEqual([]);
});

test("what was wrong already is not held against an edit", () => {
  const broken = SCRIPT.replace('"Ducks."', '"Ducks."\n    "[lost] {/i}"\n    call nowhere');
  expect(projectOf(broken).risks(inserting('"More."'))).toEqual([]);
});

test("an edit that is stopped for its risks changes nothing", () => {
  const { live, text } = projectOf(SCRIPT);
  const stop = (reasons: string[]) => {
    throw new Error(reasons[0]);
  };
  expect(() => edit.runCommand(live, deletingLabel("start"), null, stop)).toThrow(
    "begins at start",
  );
  expect(text()).toBe(SCRIPT);
});

test("renaming an image with its file, or moving a sound, asks nothing", () => {
  const script = 'label start:\n    show ann glad\n    play music "audio/rain.ogg"\n';
  const { risks } = projectOf(script, ["images/ann glad.png", "audio/rain.ogg"]);
  const rename = (draft) => edit.renameImage(draft, "ann glad", "bea glad", { renameFile: true });
  expect(risks(rename)).toEqual([]);
  expect(risks((draft) => edit.moveFile(draft, "audio/rain.ogg", "audio/storm.ogg"))).toEqual([]);
});

test("the writer is told when a name or a path may be put together during play", () => {
  const script = `screen map:
    imagebutton auto "gui/door_%s.png"
label start:
    show expression "ann " + mood
    play sound "audio/step[number].ogg"
`;
  const files = ["gui/door_idle.png", "images/ann glad.png", "audio/step1.ogg", "audio/rain.ogg"];
  const { risks } = projectOf(script, files);
  const moving = (old: string) =>
    risks((draft) => edit.moveFile(draft, old, old.replace(/\/\w+/, "/other"))).join();
  expect(moving("gui/door_idle.png")).toContain("line 2 may still mean");
  expect(moving("audio/step1.ogg")).toContain("line 5 may still mean");
  expect(moving("audio/rain.ogg")).toBe("");
  const rename = (draft) => edit.renameImage(draft, "ann glad", "ann merry", { renameFile: true });
  expect(risks(rename).join()).toContain("line 4 may still mean");
});

test("a label that was split from one with parameters cannot be entered without them", () => {
  const { run, risks } = projectOf(SCRIPT.replace('"Hi, [whom]."', '"Oh."\n    "Hi, [whom]."'));
  run((draft) => edit.splitLabel(draft, ...find(draft, '"Hi,'), { name: "rest" }));
  expect(risks(leading("pond", "rest")).join()).toContain("whom has no default");
});

test.each([
  ['Character("Polly", show_mood=1)', "the screen say has no parameter named mood"],
  ['Character("[nickname]")', "defined with nickname"],
  ['Character("Polly", show_layer="master")', null],
])("a first line for %s", (definition, reason) => {
  const script = `${SCRIPT}define p = ${definition}\nscreen say(who, what):\n    text what id "what"\n`;
  expect(projectOf(script).risks(inserting('p "Hello."'))).toEqual(
    reason ? [expect.stringContaining(reason)] : [],
  );
});

test("the writer is told before a line is put between another and its extend", () => {
  const { risks } = projectOf(SCRIPT.replace('"Ducks."', '"Ducks."\n    extend " Geese."'));
  expect(risks(inserting('"Swans."'))).toEqual([expect.stringContaining("goes on from")]);
  expect(risks(inserting("$ trust += 1"))).toEqual([]);
});
