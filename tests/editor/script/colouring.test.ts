import { ensureSyntaxTree } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { renpy } from "../../../editor/script/language.ts";

function markupIn(doc: string): string[] {
  const found: string[] = [];
  ensureSyntaxTree(
    EditorState.create({ doc, extensions: renpy("    ") }),
    doc.length,
    10_000,
  )?.iterate({
    enter({ name, from, to }) {
      if (name === "meta" || name === "escape") found.push(doc.slice(from, to));
    },
  });
  return found;
}

test.each([
  [String.raw`e "{b} [[a] \" [name] 5%%"`, ["{b}", "[[", '\\"', "[name]", "%%"]],
  [`e "[bag[0]] and [keys['a']] {color=[c]}"`, ["[bag[0]]", "[keys['a']]", "{color=[c]}"]],
  ['$ text = "[" + name + "] {" + tag + "}"', []],
])("the markup of %s is coloured, and ends with its string", (line, expected) => {
  expect(markupIn(line)).toEqual(expected);
});
