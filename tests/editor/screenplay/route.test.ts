import { expect, test } from "vitest";
import { chapterSections, routeThrough } from "../../../editor/screenplay/reading/route.ts";
import { projectOf } from "../../support/scripts.ts";

const { live } = projectOf({
  "script.rpy": `define a = Character("Ann")

label start:
    call title
    menu:
        "North":
            jump north
        "South":
            jump south

label north:
    "Snow."

label cave:
    if True:
        jump start
    jump home

label south:
    call screen doors

label title:
    return

screen doors():
    textbutton "Home" action Jump("home")
`,
  "end.rpy": 'label home:\n    return\n\nlabel lost:\n    "Nobody comes here."\n    jump home\n',
});
const idOf = (label: string) => live.flow.labels.get(label).section.id;
const namesOf = (ids: readonly string[]) => ids.map((id) => live.flow.nodes.get(id).name).join(" ");

test.each([
  [
    "takes the first turns, and does not go round a loop",
    "start",
    [],
    "start title north cave home",
  ],
  [
    "takes a wanted turn, and goes through a screen",
    "start",
    [["start", "south"]],
    "start title south home",
  ],
  [
    "passes the open label, whatever was wanted",
    "cave",
    [["start", "south"]],
    "start title north cave home",
  ],
  ["begins at a label that start does not lead to", "lost", [], "lost home"],
])("a route %s", (_, open, turns, expected) => {
  const wanted = new Map(turns.map(([from, to]) => [idOf(from), idOf(to)]));
  expect(namesOf(routeThrough(live.flow, idOf(open), wanted).sections)).toBe(expected);
});

test("a chapter is the labels of one file", () => {
  expect(namesOf(chapterSections(live.story, idOf("cave")))).toBe("start north cave south title");
});
