import { expect, test } from "vitest";
import { copyLabels, deleteNodes, pasteScript } from "../../codegen/index.ts";
import { anchorAt, locate, renewedAnchor } from "../../editor/comments/anchors.ts";
import { patchText } from "../../importer/index.ts";
import { Writer } from "../merge/team.ts";
import { projectOf } from "../support/scripts.ts";

const LINE = '    e "We sail in August."\n';
const SCRIPT = `label start:\n    e "Good morning."\n${LINE}    e "Pack your bags."\n    return\n\nlabel bay:\n    return\n`;

function commented(script = SCRIPT) {
  const writer = new Writer(projectOf(script).project);
  const { live, project } = writer;
  const { section } = live.flow.labels.get("start");
  const anchor = anchorAt(live, "line", section, section.text.indexOf("We sail"));
  const { text } = project.section(section.id);
  const ways = {
    "the line is typed over": (now: string) => writer.typeRaw(LINE, now, 0),
    "the label is typed over": (now: string) =>
      writer.typeRaw(section.text, section.text.replace(LINE, now), 0),
    "the file changes": (now: string) =>
      project.doc.transact(() => patchText(text, [{ insert: section.text.replace(LINE, now) }])),
  };
  return { writer, live, anchor, ways };
}

const CHANGES = [
  ["reworded", '    "Nothing alike!"\n', '"Nothing alike!"'],
  ["deleted", "", undefined],
  [
    "reworded below a new line",
    '    e "Listen."\n    e "We sail in July."\n',
    'e "We sail in July."',
  ],
  [
    "reworded above a new line",
    '    e "We sail in July."\n    e "Listen."\n',
    'e "We sail in July."',
  ],
  ["moved down", `    e "A."\n    e "B."\n    e "C."\n    e "D."\n${LINE}`, LINE.trim()],
] as const;

for (const way of Object.keys(commented().ways)) {
  test.each(CHANGES)(`when ${way}, a thread knows that its line was %s`, (_name, now, code) => {
    const { live, anchor, ways } = commented();
    ways[way](now);
    expect(locate(live, anchor)?.code).toBe(code);
  });
}

test("a deleted line's thread does not pass to a neighbour that was reworded at the same time", () => {
  const { writer, live, anchor } = commented();
  writer.typeRaw(`${LINE}    e "Pack your bags."\n`, '    e "Pack your trunks."\n', 0);
  expect(locate(live, anchor)).toBeNull();
});

test("a renewed anchor knows its new neighbours, and keeps its quote", () => {
  const { writer, live, anchor } = commented();
  writer.typeRaw(LINE, '    e "We leave in July."\n    e "A new line."\n', 0);
  const renewed = renewedAnchor(live, anchor, locate(live, anchor));
  expect(renewed.quote).toBe(LINE.trim());
  expect(renewedAnchor(live, renewed, locate(live, renewed))).toBeNull();
  writer.typeRaw('    e "We leave in July."\n', "", 0);
  expect(locate(live, renewed)).toBeNull();
});

test("an anchor of Forkline 0.1.0 is found, and renewed so that it can follow a rewording", () => {
  const { live, anchor, ways } = commented();
  const { around: _none, ...old } = anchor;
  const renewed = renewedAnchor(live, old, locate(live, old));
  ways["the line is typed over"]('    "Other words."\n');
  expect(locate(live, renewed).code).toBe('"Other words."');
});

test("a thread goes with a label that is cut and pasted", () => {
  const { writer, live, anchor } = commented();
  const text = copyLabels(live, ["start"]);
  writer.run((draft) => deleteNodes(draft, [draft.flow.labels.get("start")], "keep"));
  expect(locate(live, anchor)).toBeNull();
  writer.run((draft) => pasteScript(draft, text));
  expect(locate(live, anchor).code).toBe(LINE.trim());
});
