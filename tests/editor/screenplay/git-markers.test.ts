import { expect, test } from "vitest";
import { pastGitMarkers } from "../../../editor/screenplay/model/git-markers.ts";
import { rowsOf } from "../../../editor/screenplay/model/rows.ts";
import { conflictsAt } from "../../../merge/index.ts";
import { projectOf } from "../../support/scripts.ts";

const SIDES = '<<<<<<< HEAD\n    "April."\n=======\n    "July."\n>>>>>>> summer\n';

test.for(["label bakery:", "label start:\n\nlabel .bakery:"])(
  "below git's markers, the lines of %j are still lines",
  (head) => {
    const { story } = projectOf(
      `${head}\n    "Before."\n${SIDES}    "After."\n    jump .on\n`,
    ).live;
    const section = story.files[0].sections.at(-1);
    const rows = rowsOf(pastGitMarkers(story, section), conflictsAt(story, section));
    expect(rows.slice(-4).map(({ kind }) => kind)).toEqual([
      "dialogue",
      "conflict",
      "dialogue",
      "direction",
    ]);
  },
);
