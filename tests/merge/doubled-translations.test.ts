import { describe, expect, test } from "vitest";
import { startLanguage } from "../../codegen/index.ts";
import { syntaxProblems } from "../../graph-model/index.ts";
import { conflictsOf, settleConflict } from "../../merge/index.ts";
import { teamOn, type Writer } from "./team.ts";
import { startFrench, TRANSLATED, translate } from "./translating.ts";

const namesIn = (text: string) => text.match(/^translate french (?!strings).*|^ +old .*/gm);

describe.each([
  [[1, 2, 3], false],
  [[1, 2, 3], true],
  [[3, 2, 1], false],
])("with clients %j, the last arriving first: %s", (clients, isReversed) => {
  function team(script = TRANSLATED) {
    const { writers, sync, upload } = teamOn(script, clients);
    const meet = () => {
      const text = sync(...(isReversed ? writers.toReversed() : writers));
      expect(syntaxProblems(writers[0].live.story)).toEqual([]);
      expect(namesIn(text)).toEqual([...new Set(namesIn(text))]);
      return text;
    };
    return { writers, ann: writers[0], bo: writers[1], meet, upload };
  }
  const keptIn = (writer: Writer) =>
    conflictsOf(writer.live.story).map(({ kept, standing }) => [kept, standing.code].sort());

  test("three start one language: it is there once, as if one had", () => {
    const { writers, meet } = team();
    for (const writer of writers) startFrench(writer);
    const alone = writers[0].text;
    expect(meet()).toBe(alone);
  });

  test("three start one language with no lines: its setup block is there once", () => {
    const { writers, meet } = team();
    for (const writer of writers) writer.run((draft) => startLanguage(draft, "french"));
    const alone = writers[0].text;
    expect(meet()).toBe(alone);
  });

  test.each([0, 1])("writer %i undoes starting it: the other's language stays, unmarked", (who) => {
    for (const hasHeard of [true, false]) {
      const { writers, meet, upload } = team();
      const both = writers.slice(0, 2);
      for (const writer of both) startFrench(writer);
      translate(both[1 - who], "Hello.", "Bonjour.");
      const { text } = both[1 - who];
      for (const writer of both) upload(writer);
      if (hasHeard) meet();
      both[who].undo.undo();
      expect(meet()).toBe(text);
    }
  });

  test("each had translated other lines: all their words stand", () => {
    const { ann, bo, meet } = team();
    for (const writer of [ann, bo]) startFrench(writer);
    translate(ann, "Hello.", "Bonjour.");
    translate(bo, "Goodbye.", "Adieu.");
    translate(ann, "Stay", "Rester");
    translate(bo, "Go", "Partir");
    const text = meet();
    for (const words of ['e "Bonjour."', 'e "Adieu."', 'new "Rester"', 'new "Partir"'])
      expect(text).toContain(`    ${words}\n`);
    expect([namesIn(text).length, keptIn(ann)]).toEqual([4, []]);
  });

  test.each([
    ["Hello.", "Bonjour.", "Salut.", ['e "Bonjour."', 'e "Salut."']],
    ["Stay", "Demeurer", "Rester", ['new "Demeurer"', 'new "Rester"']],
  ])(
    "both translate the missing %j: one stands, and the other is a conflict",
    (source, one, other, both) => {
      const { ann, bo, meet } = team();
      translate(ann, source, one);
      translate(bo, source, other);
      const text = meet();
      expect([namesIn(text).length, keptIn(ann)]).toEqual([1, [both]]);
      const [conflict] = conflictsOf(ann.live.story);
      expect(Object.values(conflict.people).sort()).toEqual(
        [`Writer ${clients[0]}`, `Writer ${clients[1]}`].sort(),
      );
      ann.run((draft) => settleConflict(draft, conflict, "swap"));
      expect(meet()).toContain(`\n    ${conflict.kept}\n`);
    },
  );

  test("both give the same translation: there is no conflict", () => {
    const { ann, bo, meet } = team();
    for (const writer of [ann, bo]) translate(writer, "Hello.", "Bonjour.");
    expect([namesIn(meet()).length, keptIn(ann)]).toEqual([1, []]);
  });

  test("one translates a missing line while the other starts the language", () => {
    const { ann, bo, meet } = team();
    translate(ann, "Go", "Partir");
    translate(ann, "Goodbye.", "Adieu.");
    startFrench(bo);
    const text = meet();
    expect([namesIn(text).length, keptIn(ann), text.match(/Partir|Adieu/g).sort()]).toEqual([
      4,
      [],
      ["Adieu", "Partir"],
    ]);
  });

  test("typing that goes on in a block after it was found doubled is kept whole", () => {
    const { ann, bo, meet, upload } = team();
    for (const [writer, words] of [
      [ann, "Bon"],
      [bo, "Sa"],
      [ann, "Bonjour."],
      [bo, "Salut."],
    ] as const) {
      translate(writer, "Hello.", words);
      upload(writer);
    }
    meet();
    expect(keptIn(ann)).toEqual([['e "Bonjour."', 'e "Salut."']]);
  });

  test("a block that somebody copies on purpose is theirs to finish", () => {
    const { writers, sync } = teamOn(TRANSLATED, clients);
    translate(writers[0], "Hello.", "Bonjour.");
    const text = sync();
    const block = /translate french.*/s.exec(text)[0];
    writers[1].typeRaw(block, block);
    expect(sync()).toBe(text + block);
  });
});
