import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { syntaxProblems } from "../../graph-model/index.ts";
import { conflictsOf, settleConflict, settlementsFor } from "../../merge/index.ts";
import { teamOn } from "./team.ts";

const BASE = `label start:
    "We sail in August."
    menu:
        "Stay":
            jump harbour
        "Go":
            pass
    """
    One.

    Two.
    """

label harbour:
    "Gulls."
    return
`;

/** What git itself makes of two changes. */
function mergedByGit(ours: string, theirs: string, flags: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "forkline-test-"));
  for (const [name, text] of Object.entries({ ours, base: BASE, theirs }))
    writeFileSync(join(folder, name), text);
  const names = ["-L", "HEAD", "-L", "base", "-L", "summer"];
  const { stdout } = spawnSync(
    "git",
    ["merge-file", "-p", ...flags, ...names, "ours", "base", "theirs"],
    {
      cwd: folder,
    },
  );
  rmSync(folder, { recursive: true });
  return stdout.toString();
}

const LABEL = (name: string, words: string) => `\nlabel ${name}:\n    "${words}"\n    return\n`;

describe.each([[[]], [["--diff3"]], [["--marker-size=12"]]])("with git's flags %j", (flags) => {
  test.each([
    ["a line", BASE.replace("August", "April"), BASE.replace("August", "July"), true],
    ["a choice", BASE.replace("Stay", "Wait"), BASE.replace("Stay", "Rest"), false],
    [
      "a jump",
      BASE.replace("jump harbour", "return"),
      BASE.replace("jump harbour", "jump start"),
      false,
    ],
    ["a monologue", BASE.replace("Two.", "Three."), BASE.replace("Two.", "Four."), true],
    ["a deleted line", BASE.replace('    "Gulls."\n', ""), BASE.replace("Gulls", "Terns"), false],
    [
      "a label's name",
      BASE.replace("label harbour", "label port"),
      BASE.replace("label harbour", "label quay"),
      false,
    ],
    [
      "new labels",
      BASE + LABEL("a", "A.") + LABEL("b", "B."),
      BASE + LABEL("c", "C.").replace("return", "jump start"),
      true,
    ],
    [
      "one new label twice",
      `${BASE}${LABEL("a", "A.")}`,
      `${BASE}${LABEL("z", "Z.")}${LABEL("a", "Aa.")}`,
      null,
    ],
  ])(
    "markers around %s are one conflict, and a click gives either side",
    (_, ours, theirs, canHaveBoth) => {
      const marked = mergedByGit(ours, theirs, flags);
      const { writers, sync } = teamOn(marked);
      const [ann] = writers;
      expect(
        conflictsOf(ann.live.story).map(({ kind, ours, theirs }) => [kind, ours.name, theirs.name]),
      ).toEqual([["git", "HEAD", "summer"]]);
      const ways = settlementsFor(ann.live.flow, conflictsOf(ann.live.story)[0]);
      if (canHaveBoth !== null) expect(ways.includes("restore")).toBe(canHaveBoth);
      const wanted = {
        dismiss: ours,
        swap: theirs,
        restore: marked.replace(/^\|{7}[^=]*|^[<=>]{7}.*\n/gm, ""),
      };
      for (const way of ways) {
        ann.run((draft) => settleConflict(draft, conflictsOf(ann.live.story)[0], way));
        expect([sync(), syntaxProblems(ann.live.story)]).toEqual([wanted[way], []]);
        expect([...ann.live.flow.labels.keys()].sort()).toEqual(
          wanted[way].match(/(?<=^label )\w+/gm).sort(),
        );
        ann.undo.undo();
        expect(sync()).toBe(marked);
      }
    },
  );
});

test("two conflicts in a file are settled one at a time, while a teammate types", () => {
  const [ours, theirs] = [
    ["April", "Terns"],
    ["July", "Crows"],
  ].map(([month, birds]) => BASE.replace("August", month).replace("Gulls", birds));
  const { writers, sync } = teamOn(mergedByGit(ours, theirs, []));
  const [ann, bo] = writers;
  bo.typeRaw("One", " more");
  for (const way of ["swap", "dismiss"] as const) {
    ann.run((draft) => settleConflict(draft, conflictsOf(ann.live.story)[0], way));
    sync();
  }
  expect(sync()).toBe(
    BASE.replace("August", "July").replace("Gulls", "Terns").replace("One", "One more"),
  );
});

test("a rule of equal signs in a monologue is no conflict", () => {
  const [writer] = teamOn(BASE.replace("    Two.", "=======\n>>>>>>> on")).writers;
  expect(conflictsOf(writer.live.story)).toEqual([]);
});
