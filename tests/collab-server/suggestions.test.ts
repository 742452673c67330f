import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { Comments, Suggestions } from "../../graph-model/index.ts";
import { until } from "../support/server.ts";
import { download, GAME, serveHere } from "./support.ts";

const ANCHOR = { on: "line" as const, section: "s", characters: [], quote: '"One."', unique: true };
const rewordTo = (text: string) =>
  ({ kind: "reword", was: { who: null, text: "One." }, now: { who: null, text } }) as const;

test("only its author revises a suggestion, and only an editor decides", async () => {
  const server = await serveHere();
  const join = async (role: string) => {
    const { id, key } = await server.share(role);
    const client = await server.connect({ key, document: "comments" });
    return {
      key,
      client,
      me: { id, name: role, color: "" },
      view: new Suggestions(client.project.doc),
    };
  };
  const ann = await join("commenter");
  const bo = await join("commenter");
  const editor = await join("editor");
  const id = ann.view.add({ anchor: ANCHOR, next: null }, ann.me, rewordTo("Un."));
  await until(() => bo.view.all().length + editor.view.all().length === 2);
  const attempt = async (who: typeof ann, change: () => void) => {
    change();
    await who.client.saved();
    const [stored] = (await join("commenter")).view.all();
    await until(() =>
      [ann, bo, editor].every(
        ({ view }) => JSON.stringify(view.all()[0]) === JSON.stringify(stored),
      ),
    );
    return stored && [stored.change.now.text, stored.decision?.verdict];
  };
  const asItWas = ["Un.", undefined];
  expect(await attempt(bo, () => bo.view.revise(id, bo.me, rewordTo("Eins.")))).toEqual(asItWas);
  expect(await attempt(bo, () => bo.view.withdraw(id))).toEqual(asItWas);
  expect(await attempt(editor, () => editor.view.revise(id, ann.me, rewordTo("Eins.")))).toEqual(
    asItWas,
  );
  expect(await attempt(ann, () => ann.view.decide([id], "accepted", editor.me))).toEqual(asItWas);
  expect(await attempt(ann, () => ann.view.revise(id, ann.me, rewordTo("Uno.")))).toEqual([
    "Uno.",
    undefined,
  ]);
  const rejected = ["Uno.", "rejected"];
  expect(await attempt(editor, () => editor.view.decide([id], "rejected", editor.me))).toEqual(
    rejected,
  );
  expect(await attempt(ann, () => ann.view.reopen(id))).toEqual(rejected);
  expect(await attempt(ann, () => ann.view.revise(id, ann.me, rewordTo("Yksi.")))).toEqual(
    rejected,
  );
  await attempt(editor, () => editor.view.reopen(id));
  expect(await attempt(ann, () => ann.view.withdraw(id))).toBeUndefined();
  expect(await download(server)).toEqual(GAME);
});

test("a stored document of comments and suggestions still opens", () => {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, readFileSync("tests/fixtures/formats/comments-1.yjs"));
  expect(new Comments(doc).threads()).toMatchObject([{ messages: [{ text: "Too short?" }] }]);
  expect(
    new Suggestions(doc)
      .all()
      .map(({ change, decision }) => [change.kind, decision?.verdict])
      .sort(),
  ).toEqual([
    ["add", undefined],
    ["reword", "accepted"],
    ["strike", undefined],
  ]);
});
