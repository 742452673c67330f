import { expect, test } from "vitest";
import { changesBetween } from "../../collab-server/projects/changes.ts";
import type { Snapshot } from "../../merge/index.ts";

const snapshotOf = (texts: Record<string, string>) =>
  ({
    files: { "script.rpy": {} },
    assets: {},
    sections: Object.entries(texts).map(([id, insert]) => ({
      id,
      file: "script.rpy",
      runs: [{ insert }],
    })),
  }) as unknown as Snapshot;

const BAY = 'label bay:\n    "Two."\n';
const COVE = 'label cove:\n    "Three."\n';

test.each([
  ["only gained a blank line", { a: `${BAY}\n`, b: COVE }, ["cove added"]],
  ["was cut and pasted back", { b: BAY }, []],
  ["was pasted back twice", { b: BAY, c: BAY }, ["bay added"]],
  ["was reworded", { a: BAY.replace("Two", "Deux") }, ["bay changed"]],
])("the changes listed when a label %s", (_, after, listed) => {
  const { sections } = changesBetween(snapshotOf({ a: BAY }), snapshotOf(after));
  expect(sections.map(({ title, kind }) => `${title} ${kind}`)).toEqual(listed);
});

test("a local label is listed by its full name, also once it has been deleted", () => {
  const SHOT = 'label .shot:\n    "Close."\n';
  const before = snapshotOf({ a: BAY, b: SHOT, c: COVE, d: SHOT });
  const after = snapshotOf({ a: BAY, c: COVE, d: SHOT.replace("Close", "Far") });
  const { sections } = changesBetween(before, after);
  expect(sections.map(({ title }) => title)).toEqual(["cove.shot", "bay.shot"]);
});
