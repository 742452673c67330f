import { describe, expect, test } from "vitest";
import { spokenAt, targetsOf } from "../../codegen/index.ts";
import type { SuggestedChange } from "../../graph-model/index.ts";
import { acceptEdits } from "../../merge/index.ts";
import { teamOn, type Writer } from "./team.ts";

const SCRIPT = `define e = Character("Eve")

label start:
    e "The tide is out."
    menu:
        "Stay":
            pass
    e """
    First of all.

    Second thoughts.
    """
    return
`;

const adding = (side: "before" | "after", ...texts: string[]): SuggestedChange => ({
  kind: "add",
  side,
  lines: texts.map((text) => ({ who: "e", text })),
});
const TIDE = { who: "e", text: "The tide is out." };
const SUGGESTED: Record<string, [words: string, change: SuggestedChange]> = {
  below: ["The tide", adding("after", "Gulls cry.", "Yes.", "Yes.")],
  above: ["The tide", adding("before", "Yes.")],
  "in an empty choice": ["pass", adding("after", "They wait.")],
  "in a monologue": ["First of", adding("after", "And then.", "And more.")],
  reworded: ["The tide", { kind: "reword", was: TIDE, now: { who: "e", text: "The sea is in." } }],
  "another speaker": ["The tide", { kind: "reword", was: TIDE, now: { ...TIDE, who: null } }],
  struck: ["The tide", { kind: "strike", was: TIDE }],
};

function accept(writer: Writer, ...ids: string[]) {
  const targets = [...writer.live.story.sections.values()].flatMap(targetsOf);
  const edits = ids.map((id) => {
    const [words, change] = SUGGESTED[id];
    const target = targets.find((one) =>
      (spokenAt(one).text || one.statement.kind).includes(words),
    );
    return { id, target, change };
  });
  writer.run((draft) => acceptEdits(draft, edits));
}

describe.each([[[1, 2, 3]], [[3, 2, 1]]])("with clients %j", (clients) => {
  test.each(Object.keys(SUGGESTED))(
    "three accept one suggestion, and it is made once: %s",
    (id) => {
      const { writers, sync } = teamOn(SCRIPT, clients);
      for (const writer of writers) accept(writer, id);
      const alone = writers[0].text;
      expect(alone).not.toBe(SCRIPT);
      expect(sync()).toBe(alone);
    },
  );

  test("one accepts all, and another one of them", () => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    accept(writers[0], "below", "above", "in a monologue", "reworded");
    accept(writers[1], "below");
    const all = writers[0].text;
    expect(sync()).toBe(all);
  });

  test("a line that one has reworded since is the one that stays", () => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    for (const writer of writers) accept(writer, "below");
    writers[1].typeRaw("Gulls cry", " out");
    const reworded = writers[1].text;
    expect(sync()).toBe(reworded);
  });

  test.each([
    ["below", "Gulls", "Gulls cry", "Gulls all cry out."],
    ["in a monologue", "And then", "And more", "And then all.\n\n    And more out."],
  ])("what each has typed in their copy ends up in one: %s", (id, first, second, merged) => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    for (const writer of writers) accept(writer, id);
    const { length } = writers[0].text;
    writers[0].typeRaw(first, " all");
    writers[1].typeRaw(second, " out");
    const text = sync();
    expect(text).toContain(merged);
    expect(text).toHaveLength(length + " all out".length);
  });

  test("lines that are accepted again, with the first in sight, stay", () => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    accept(writers[0], "above");
    sync();
    accept(writers[1], "above");
    expect(sync().match(/Yes/g)).toHaveLength(2);
  });

  test("one who undoes it in time leaves the other's lines", () => {
    const { writers, sync } = teamOn(SCRIPT, clients);
    for (const writer of writers.slice(0, 2)) accept(writer, "below");
    writers[0].undo.undo();
    expect(writers[0].text).toBe(SCRIPT);
    const kept = writers[1].text;
    expect(sync()).toBe(kept);
  });
});
