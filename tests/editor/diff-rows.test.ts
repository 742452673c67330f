import { expect, test } from "vitest";
import { diffRows } from "../../editor/history/diff-rows.ts";

const shown = (before: string, after: string) =>
  diffRows(before, after).map((row) =>
    row.kind === "skipped"
      ? row.count
      : `${row.kind} ${row.parts.map(({ text, changed }) => (changed ? `<${text}>` : text)).join("")}`,
  );

test("a reworded line shows its changed words, with two lines around it", () => {
  const script = "1\n2\n3\n4\nthe old cat\n6\n7\n8\n9\n";
  expect(shown(script, script.replace("old", "new"))).toEqual([
    2,
    "same 3",
    "same 4",
    "removed the <old> cat",
    "added the <new> cat",
    "same 6",
    "same 7",
    2,
  ]);
});

test("a new or a deleted label shows whole", () => {
  expect(shown("", "\na\nb\n")).toEqual(["added a", "added b"]);
  expect(shown("a\n", "")).toEqual(["removed a"]);
});

test("a reworded line shows its changed words although another was added beside it", () => {
  expect(shown("the old grey cat\n", "Meanwhile.\nthe new grey cat\n")).toEqual([
    "removed the <old> grey cat",
    "added Meanwhile.",
    "added the <new> grey cat",
  ]);
});
