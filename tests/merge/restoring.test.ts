import { expect, test } from "vitest";
import * as Y from "yjs";
import * as edit from "../../codegen/index.ts";
import { restoreSection, takeSnapshot } from "../../merge/index.ts";
import { scriptText } from "../support/games.ts";
import { projectOf } from "../support/scripts.ts";
import { french, lineAt, replaceAll, reword, translatedGame } from "../support/translations.ts";

const SCRIPT = `define e = Character("Eve")
default trust = 0
image bg park = "#484"

label start:
    e "Hello."
    jump park

label park:
    scene bg park
    e "A park, and [trust] trust."
    $ trust += 1
    menu ask:
        "Again":
            jump park
        "On":
            jump last

label last:
    e "The end."
    return
`;

/** A game with a version saved. `restore` takes the name that a label had in it. */
function versioned(live = projectOf(SCRIPT).live) {
  const snapshot = takeSnapshot(live.project);
  const ids = new Map([...live.flow.labels].map(([name, { section }]) => [name, section.id]));
  const run = (command) => edit.runCommand(live, command);
  return {
    live,
    run,
    text: () => scriptText(live),
    change: (old: string, next: string) => replaceAll(live, old, next),
    rename: (old: string, next: string) => run((draft) => edit.renameLabel(draft, old, next)),
    paste: (script: string) => run((draft) => edit.pasteScript(draft, script, {})),
    remove: (name: string) =>
      run((draft) => edit.deleteNodes(draft, [draft.flow.labels.get(name)], "keep")),
    restore: (name?: string) =>
      run((draft) => restoreSection(draft, snapshot, ids.get(name) ?? snapshot.sections[0].id)),
  };
}

test("a renamed label gets its words and its name back, with every jump, in one undo step", () => {
  const { live, text, change, rename, restore } = versioned();
  rename("park", "garden");
  change("A park", "A garden");
  const before = text();
  const undo = new Y.UndoManager(live.project.doc, { captureTimeout: 0 });
  expect(restore("park")).toEqual({ renamed: new Map(), kept: [], missing: [] });
  expect(text()).toBe(SCRIPT);
  expect(undo.undoStack).toHaveLength(1);
  undo.undo();
  expect(text()).toBe(before);
});

test("old text uses the present names of labels, characters, variables and images", () => {
  const { run, text, change, rename, restore } = versioned();
  rename("last", "ending");
  run((draft) => edit.renameName(draft, "e", "eve"));
  run((draft) => edit.renameName(draft, "trust", "faith"));
  run((draft) => edit.renameImage(draft, "bg park", "bg lawn"));
  change('"Eve"', '"Eva"');
  const wanted = text();
  change("A park", "A garden");
  expect([...restore("park").renamed.values()].sort()).toEqual([
    "bg lawn",
    "ending",
    "eve",
    "faith",
  ]);
  expect(text()).toBe(wanted);
});

test("names that were swapped, or that another has taken, lead where they did", () => {
  const { run, text, change, rename, paste, restore } = versioned();
  rename("park", "spare");
  rename("last", "park");
  rename("spare", "last");
  run((draft) => edit.renameName(draft, "e", "eve"));
  change("default trust", 'define e = Character("Ed")\ndefault trust');
  paste('label other:\n    e "New."\n');
  const wanted = text();
  change("A park", "A garden");
  restore("park");
  expect(text()).toBe(wanted);
});

test("a deleted label comes back as its node, and under a free name if its own is taken", () => {
  const { live, text, remove, paste, restore } = versioned();
  const { id } = live.flow.labels.get("park");
  remove("park");
  restore("park");
  expect([text(), live.flow.labels.get("park").id]).toEqual([SCRIPT, id]);
  remove("park");
  paste('label park:\n    "Another."\n    return\n');
  expect(restore("park").renamed).toEqual(new Map([["park", "park_2"]]));
  expect(text().match(/(label|jump) park\w*/g)).toEqual([
    "jump park",
    "label park_2",
    "jump park_2",
    "label park",
  ]);
});

test("a label that was cut and pasted is restored where it is now", () => {
  const { text, remove, paste, restore } = versioned();
  remove("park");
  paste(
    SCRIPT.slice(SCRIPT.indexOf("label park"), SCRIPT.indexOf("label last")).replace(
      "A park",
      "A garden",
    ),
  );
  const pasted = text();
  restore("park");
  expect(text().trimEnd()).toBe(pasted.replace("A garden", "A park").trimEnd());
});

test("a jump to a label that is gone is reported", () => {
  const { change, remove, restore } = versioned();
  change("jump last", "return");
  remove("last");
  expect(restore("park").missing).toEqual(["last"]);
});

test("a label that ran on into the next still gets there", () => {
  const { text, change, restore } = versioned(
    projectOf('label a:\n    "A."\nlabel b:\n    return\n').live,
  );
  change('"A."\n', '"Changed."\n    return\nlabel between:\n    return\n');
  restore("a");
  expect(text()).toBe('label a:\n    "A."\nlabel b:\n    return\n');
  const moved = versioned(
    projectOf('label a:\n    "A."\nlabel b:\n    return\nlabel c:\n    return\n').live,
  );
  moved.run((draft) => edit.moveToFile(draft, ["b"], "other.rpy"));
  moved.change("A.", "Changed.");
  moved.restore("a");
  expect(moved.text()).toContain('    "A."\n    jump b\n');
});

test("restored declarations rename their uses, keep what is in use, and double nothing", () => {
  const { run, text, change, restore } = versioned();
  run((draft) => edit.renameName(draft, "e", "eve"));
  change("default trust = 0\n", 'define bo = Character("Bo")\ndefine unused = 1\n');
  change('eve "The end."\n    return\n', 'bo "The end."\n    return\ndefault trust = 0\n');
  expect(restore().kept).toEqual(["bo"]);
  expect(text().match(/^def\w+ \w+/gm)).toEqual(["define e", "define bo", "default trust"]);
  expect(text()).toContain('    e "Hello."');
});

test("a version with a syntax error and odd line ends comes back byte for byte", () => {
  const script = 'label a:\r\n    "Open\n    "B."\r\n    return\r\n';
  const { text, change, restore } = versioned(projectOf(script).live);
  change('    "Open\n', "");
  restore("a");
  expect(text()).toBe(script);
});

test.each([
  ["reworded", (game) => reword(game.live, 4, "It is quite near.")],
  ["deleted", (game) => game.change('    b "Keep going."\n', "")],
  [
    "deleted, with another in its place",
    (game) => {
      game.change('    b "Keep going."\n', "");
      game.change('looked."\n', 'looked."\n    b "Turn back."\n');
      game.run((draft) => edit.translateLine(draft, "french", lineAt(draft, 5), "Demi-tour."));
    },
  ],
])("a line that was %s has its translation again, under any name", async (_, change) => {
  for (const naming of ["same", "renamed before", "renamed after", "taken"]) {
    const game = versioned(await translatedGame());
    const before = french(game.live);
    if (naming === "renamed before" || naming === "taken") game.rename("island", "isle");
    change(game);
    if (naming === "renamed after") game.rename("island", "isle");
    if (naming === "taken") game.paste("label island:\n    return\n");
    game.restore("island");
    expect(french(game.live), naming).toEqual(before);
  }
});

test("a label that was renamed and then reworded comes back with no id, and with its translations", async () => {
  const { live, text, rename, restore } = versioned(await translatedGame());
  const [script, translations] = [text(), french(live)];
  rename("island", "isle");
  reword(live, 4, "It is far.");
  restore("island");
  expect([text(), french(live)]).toEqual([script, translations]);
});
