import { expect, test } from "vitest";
import {
  buildFlow,
  commentsAtTop,
  nameAsWords,
  planIn,
  planOf,
  STATUSES,
} from "../../graph-model/index.ts";
import { readScripts } from "../../importer/index.ts";

const SCRIPT = `# Not this, which a blank line sets apart.

##########
# Title: The old mill, #2
# status: Draft
# Mara finds the key.
#
## She keeps it.
# TODO: a better ending
# forkline: ignore unreachable-label
label mill:
    "Dust."
    # Title: Upstairs
    label .loft:
        return

label bare:
    return
`;

test("a label's title, status and synopsis are the comments directly above it", () => {
  const { labels } = buildFlow(readScripts(new Map([["script.rpy", SCRIPT]])));
  expect(planOf(labels.get("mill"))).toEqual({
    title: "The old mill, #2",
    status: STATUSES[1],
    synopsis: "Mara finds the key.\n\nShe keeps it.",
  });
  expect(planOf(labels.get("mill.loft")).title).toBe("Upstairs");
  expect(planOf(labels.get("bare"))).toEqual({ title: null, status: null, synopsis: "" });
});

test("a file's first comments can name its chapter", () => {
  const comments = commentsAtTop("# Chapter: Arrival\n# By boat.\n\n# More");
  expect(planIn(comments, "chapter")).toMatchObject({ title: "Arrival", synopsis: "By boat." });
});

test("a name stands in for a title", () => {
  expect(["old_mill_2", "_"].map(nameAsWords)).toEqual(["Old mill 2", "_"]);
});
