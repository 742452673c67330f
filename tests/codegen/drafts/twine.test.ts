import { expect, test } from "vitest";
import { gameFromDraft, notConverted } from "../../../codegen/index.ts";
import { LiveStory, readDraft } from "../../../importer/index.ts";
import { SAMPLE_DRAFTS } from "../../support/drafts.ts";
import { converted, linesOf } from "./support.ts";

const passage = (format: string, text: string) =>
  linesOf("a.twee", `:: StoryData\n{"format": "${format}"}\n:: A\n${text}`);

test("a story starts at its start passage, with its set-up as defaults and its map as it was", async () => {
  const { draft } = await readDraft("a.twee", new Blob([SAMPLE_DRAFTS["sugarcube.twee"]]));
  const { files, project, printed } = await gameFromDraft(draft, draft.title);
  expect(files["options.rpy"]).toContain('"The Toll"');
  expect(files["script.rpy"]).toContain('default gold = 2\ndefault name = "Mara"\n');
  expect(files["script.rpy"]).toContain(`label start:
    scene black
    jump the_gate

# Title: The Gate
label the_gate:
    if gold > 2:
        "[name] has [gold] coins and is rich."
    elif gold == 2:
        "[name] has [gold] coins and is {i}nearly{/i} there."
    else:
        "[name] has [gold] coins and is poor."
    guard "Three coins, or 100%% nothing."
    # TODO not converted, a macro: <<audio "wind" play>>
    menu:
        "Pay" if gold >= 3:
            jump bridge
        "Search the ditch":
            jump ditch
        "Give up":
            jump home
`);
  const { id } = new LiveStory(project.document).flow.labels.get("the_gate");
  expect(project.document.positions.get(id)).toEqual({ x: 400, y: 500 });
  expect(project.document.marks.get(id)).toEqual({ tags: ["outdoors"] });
  expect(notConverted(printed).map(({ message }) => message)).toEqual([
    'a macro: <<audio "wind" play>>',
    "a style sheet: Style [stylesheet]",
  ]);
});

test("a link is offered by what was true where it stood, though that has changed since", async () => {
  expect(await passage("SugarCube", "<<if !$seen>><<set $seen = true>>[[A]]<</if>>")).toEqual([
    "$ offers_1 = False",
    "if not seen:",
    "    $ seen = True",
    "    $ offers_1 = True",
    "menu:",
    '    "A" if offers_1:',
    "        jump a",
  ]);
});

test.each([
  ["SugarCube", "<<set $a to -1; $b++>>", ["$ a = -1", "$ b += 1"]],
  ["SugarCube", '<<set $a to "No. " + $b>>', ['$ a = "No. " + str(b)']],
  ["SugarCube", "<<set $a to random(1, 6)>>", ["$ a = renpy.random.randint(1, 6)"]],
  ["SugarCube", "<<set $a to [1]>>", ["# TODO not converted, a macro: <<set $a to [1]>>"]],
  ["SugarCube", '<<if $a isnot "b>>" && $c>>X<</if>>', ['if a != "b>>" and c:', '    "X"']],
  ["SugarCube", '<<set $a to "{">>$a', ['$ a = "{"', '"[a!q]"']],
  ["SugarCube", "有$gold个", ['"有[gold]个"']],
  ["SugarCube", "It costs $5, or $$x.", ['"It costs $5, or $x."']],
  ["SugarCube", "<<set $if to 1, $renpy to 2>>", ["$ if_2 = 1", "$ renpy_2 = 2"]],
  [
    "SugarCube",
    "<<if visited()>>X<</if>>",
    [
      "# TODO not converted, a condition, written as False below: <<if visited()>>",
      "if False:",
      '    "X"',
    ],
  ],
  [
    "SugarCube",
    "<<switch $a>><<case 1 2>>X<<default>>Y<</switch>>",
    ["if a == 1 or a == 2:", '    "X"', "else:", '    "Y"'],
  ],
  ["Harlowe", "(put: 2 into $a)(set: $a to it * 2)", ["$ a = 2", "$ a = a * 2"]],
  ["Harlowe", '(set: $a to (either: "x", "y"))', ['$ a = renpy.random.choice(["x", "y"])']],
  ["Harlowe", "(set: _myPet to 1)_myPet _cat", ["$ my_pet = 1", '"[my_pet] _cat"']],
  ["Harlowe", "(if: $a is 1 or 2)[X]", ["if a == 1 or a == 2:", '    "X"']],
  ["Harlowe", "(if: $a is not 1)[X]\n(else:)[Y]", ["if a != 1:", '    "X"', "else:", '    "Y"']],
  ["Harlowe", '(if: $a)[(goto: "A")]X', ["if a:", "    jump a", '"X"']],
  ["Harlowe", '(link-goto: "Again", "A")', ["menu:", '    "Again":', "        jump a"]],
  ["Harlowe", "* [[a->b->A]]", ["menu:", '    "a->b":', "        jump a"]],
])("%s: %s", async (format, text, lines) => {
  expect(await passage(format, text)).toEqual(lines);
});

test("Twine's HTML gives its title, its start and its escaped text", async () => {
  const { draft, script } = await converted("a.html", SAMPLE_DRAFTS["harlowe.html"]);
  expect([draft.title, ...draft.scenes.map(({ title }) => title)]).toEqual([
    "The Lamp",
    "Start",
    "Cellar",
    "Yard",
  ]);
  expect(script).toContain('"[who]\'s lamp has [oil] drops."\n    "Go down to the Cellar."');
  expect(script).toContain("elif oil > 0 and oil < 3:\n        $ oil -= 1");
});

test("a link to a passage that is not written gets a label, and an included one lends its links", async () => {
  const { script } = await converted("a.twee", ':: A\n<<include "B">>\nThen.\n:: B\n[[Later]]');
  expect(script).toContain(
    'label a:\n    "Then."\n    menu:\n        "Later":\n            jump later',
  );
  expect(script).toContain(
    "label later:\n    # TODO not converted, a link to a passage that is not written",
  );
});

test("Twine 1's HTML is read too", async () => {
  const page = '<div id="storeArea"><div tiddler="Start" tags="">A.\\nB \\s C.</div></div>';
  expect(await linesOf("a.html", page)).toEqual(['"A."', '"B \\\\ C."']);
});
