import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as edit from "../../codegen/index.ts";
import { isTranslationPath, UserError } from "../../graph-model/index.ts";
import { hasEngine, NEEDS_ENGINE, STORIES, THE_QUESTION, TUTORIAL } from "../support/programs.ts";
import { seededRandom } from "../support/random-commands.ts";
import { projectOf, scriptsIn } from "../support/scripts.ts";
import { walker } from "../support/walkthrough.ts";

const AWKWARD = `define e = Character("E")

label start:
  "one"
  call sub from after_sub
  menu:
    "a":
      "in a"
    "b":
      jump far
  "two"
# About the middle.
label middle:
"unindented"
if x:
  jump .part
"more"

default x = 1

label .part:
  "local"
  label nested:
    "deep"
  "shallow"
label empty:
menu named:
  "again":
    jump middle
  "on":
    pass
label far:
  "far"
  while x:
    "loop"
  jump once
label sub:
  "sub"
  "routine"
  return
label once:
  "once"
  "only"
label last:
  "runs off the end"`;

/** The commands that rearrange a story, and so must leave what a player reads as it was. */
function rearrangements(live, random) {
  const pick = (items) => items[Math.floor(random() * items.length)];
  const node = pick([...live.flow.nodes.values()].filter(({ name }) => name));
  const edge = pick(
    live.flow.edges.filter(({ kind }) => ["jump", "call", "fallthrough"].includes(kind)),
  );
  const line = pick(edit.splitPoints(node));
  const near = node.section;
  return pick([
    ["add", (draft) => edit.addLabel(draft, { near })],
    ["move", (draft) => edit.moveToFile(draft, [node.name], pick(["script.rpy", "other.rpy"]))],
    ["merge", (draft) => edit.mergeLabel(draft, node.name)],
    ["paste", (draft) => edit.pasteScript(draft, edit.copyLabels(live, [node.name]), { near })],
    ["insert", (draft) => edge && edit.insertLabelOn(draft, edge)],
    ["split", (draft) => line && edit.splitLabel(draft, near, line)],
  ]).concat(node.name, edge?.label);
}

function rearrange(scripts, seeds: number) {
  let done = 0;
  for (let seed = 0; seed < seeds; seed++) {
    const { live, run } = projectOf(scripts);
    const random = seededRandom(seed);
    for (let step = 0; step < 12; step++) {
      const [name, command, ...subject] = rearrangements(live, random);
      const [before, labels] = [walker(live.story), [...live.flow.labels.keys()]];
      try {
        run(command);
        done++;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        expect(error.message, `${name} ${subject}`).not.toContain("would not be valid");
      }
      const after = walker(live.story);
      const kept = labels.filter((label) => live.flow.labels.has(label));
      const walks = (walk) =>
        kept.flatMap((label) => [1, 2].map((way) => [label, ...walk(label, way)].join("|")));
      const where = `seed ${seed}, step ${step}, ${name} ${subject}`;
      expect(walks(after), where).toEqual(walks(before));
      expect(labels.length - kept.length, where).toBeLessThanOrEqual(name === "merge" ? 1 : 0);
    }
  }
  expect(done).toBeGreaterThan(seeds * 5);
}

const storyOf = (game: string) => scriptsIn(join(game, "game"), (path) => !isTranslationPath(path));

test("rearranging an awkwardly written story never changes what is read", () =>
  rearrange(AWKWARD, 60));

test.for(
  readdirSync(STORIES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "faults")
    .map(({ name }) => name),
)("nor does rearranging the story %s", (name) => rearrange(storyOf(join(STORIES, name)), 4));

test.skipIf(!hasEngine).for([THE_QUESTION, TUTORIAL])(`nor %s (${NEEDS_ENGINE})`, (game) =>
  rearrange(storyOf(game), 2),
);
