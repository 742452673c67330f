import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { ScriptText } from "../../codegen/index.ts";
import { BAD_LINES, SOUND, withBadLine } from "../support/bad-lines.ts";
import { projectOf } from "../support/scripts.ts";

function open(source = SOUND) {
  const game = projectOf(source);
  const whole = () => [...game.project.scripts().values()].flat().map(({ id }) => id);
  const put = (from: number, to: number, insert: string, ids = whole()) => {
    const script = new ScriptText(game.project, ids);
    const splice = { from, to: Math.min(to, script.text.length), insert };
    if (!script.paste(splice, null)) script.edit([splice], null);
  };
  const nodes = () =>
    Object.fromEntries([...game.live.flow.labels].map(([name, { id }]) => [name, id]));
  return { ...game, put, nodes };
}

const HARBOR = SOUND.slice(SOUND.indexOf("label harbor"), SOUND.indexOf("label fork"));

test.each(BAD_LINES)("a file pasted over itself with %s keeps every node", (_, bad) => {
  const { put, nodes, text } = open();
  const before = nodes();
  const pasted = withBadLine(bad, 0).text;
  put(0, Infinity, pasted);
  expect(text()).toBe(pasted);
  expect(nodes()).toEqual(before);
});

test.each(["lable harbor:", " label harbor:", "harbor:"])(
  "a label pasted as %j is its node once mended",
  (line) => {
    const { put, nodes, text } = open();
    const before = nodes();
    put(0, Infinity, SOUND.replace("label harbor:", line));
    const at = text().indexOf(line);
    put(at, at + line.length, "label harbor:");
    expect(nodes()).toEqual(before);
  },
);

test("labels that were deleted first are the same nodes when pasted back, and undo takes a paste back", () => {
  const { put, nodes, text, project } = open();
  const before = nodes();
  put(0, Infinity, "");
  put(0, 0, SOUND);
  expect(nodes()).toEqual(before);
  const undo = new Y.UndoManager(project.doc);
  put(0, Infinity, `label fresh:\n    return\n${HARBOR}label start:\n    return`);
  expect(nodes()).toMatchObject({ start: before.start, harbor: before.harbor });
  undo.undo();
  expect([text(), nodes()]).toEqual([SOUND, before]);
});

test("a label that is cut and pasted elsewhere keeps its node, and a copy gets a new one", () => {
  const { put, nodes, text, project } = open();
  const before = nodes();
  const at = SOUND.indexOf(HARBOR);
  put(at, at + HARBOR.length - 1, "");
  put(text().length, Infinity, HARBOR);
  expect(nodes()).toEqual(before);
  put(0, 0, HARBOR.replace("harbor", "copy"), [before.harbor]);
  expect(nodes()).toMatchObject(before);
  expect(project.section(nodes().copy).text.toString()).toBe(HARBOR.replace("harbor", "copy"));
});

test("any pastes give the file that the editor shows", () => {
  const inserts = fc.constantFrom(
    "",
    "\n",
    HARBOR,
    SOUND,
    'label n:\n    "N."',
    '\nlabel fork:\n    """\n',
  );
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(), fc.nat(300), inserts), { maxLength: 6 }),
    (steps) => {
      const { put, text } = open();
      for (const [place, length, insert] of steps) {
        const before = text();
        const from = place % (before.length + 1);
        put(from, from + length, insert);
        const wanted = before.slice(0, from) + insert + before.slice(from + length);
        // Sections that plain deleting has emptied still follow the last line, and so end it.
        expect(insert.includes("label") ? [wanted] : [wanted, `${wanted}\n`]).toContain(text());
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
