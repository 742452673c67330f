import { expect, test } from "vitest";
import * as Y from "yjs";
import { Comments } from "../../graph-model/index.ts";

const [ann, bo] = ["Ann", "Bo"].map((name) => ({ id: name, name, color: "#123456" }));
const anchor = { on: "line" as const, section: "s", characters: [], quote: '"Hi."', unique: true };
const textsOf = (comments: Comments) =>
  comments.threads().map(({ messages }) => messages.map(({ text }) => text));

function pair() {
  const [left, right] = [new Comments(new Y.Doc()), new Comments(new Y.Doc())];
  const sync = () => {
    Y.applyUpdate(left.doc, Y.encodeStateAsUpdate(right.doc));
    Y.applyUpdate(right.doc, Y.encodeStateAsUpdate(left.doc));
  };
  const id = left.start(anchor, ann, "Why?");
  sync();
  return { left, right, sync, id };
}

test("replies made at once all stay, in the same order for everyone", () => {
  const { left, right, sync, id } = pair();
  left.reply(id, ann, "Well?");
  right.reply(id, bo, "Because.");
  sync();
  expect(textsOf(left)).toEqual(textsOf(right));
  expect(textsOf(left)[0].toSorted()).toEqual(["Because.", "Well?", "Why?"]);
  expect(textsOf(left)[0][0]).toBe("Why?");
});

test("a reply outlives the deletion of what it answers", () => {
  const { left, right, sync, id } = pair();
  left.remove(left.threads()[0].messages[0]);
  expect(left.threads()).toEqual([]);
  right.reply(id, bo, "Because.");
  sync();
  expect(textsOf(left)).toEqual([["Because."]]);
});

test("a reply opens a resolved thread again", () => {
  const { left, id } = pair();
  left.resolve(id, bo);
  expect(left.threads()[0].resolvedBy).toEqual(bo);
  left.reply(id, ann, "Not yet.");
  expect(left.threads()[0].resolvedBy).toBeNull();
});

test("malformed entries are passed over, and a newer format is not written to", () => {
  const { left, id } = pair();
  left.doc.getMap("messages").set("bad", { thread: id, text: { length: 1 } });
  left.doc.getMap("messages").set("worse", null);
  expect(textsOf(left)).toEqual([["Why?"]]);
  left.doc.getMap("meta").set("version", 2);
  expect(() => left.reply(id, bo, "Hm.")).toThrow(/newer Forkline/);
});
