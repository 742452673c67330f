import { expect, test } from "vitest";
import { seededRandom } from "../support/random-commands.ts";
import { teamOn, typist } from "./team.ts";

const scriptWith = (words: string) => `label start:\n    "${words}"\n    return\n`;

test.each([
  ["at the two ends", "One.", ["One.", " After."], ['"', "Before. "], "Before. One."],
  ["with slips", "One.", ["One.", " Afr<ter al;<l."], ['"', "Bf<efore. "], "Before. One."],
  ["over a word", "We sail in May.", ["in ", "April", 3], ["We ", "fly", 4], "We fly in May."],
  [
    "into a word",
    "We sail in May.",
    ["sail", "ed off"],
    ["May", " or June"],
    "We sail in May or June.",
  ],
  ["and erasing", "We sail in May.", ["May", "<<<<<<<"], ['"', "So. "], "So. We sail in May."],
  [
    "beside one space",
    "Good day.",
    ["Good", " old grey"],
    ["Good ", "and bright "],
    "Good and bright day.",
  ],
  ["at one place", "One.", ["One.", " Come in."], ["One.", " What a day."], "One. What a day."],
])(
  "undo takes back all of one's own keys and none of a teammate's, typed %s, and redo brings them back",
  (_, words, own, others, undone) => {
    for (let seed = 4; seed < 4 + 3 * Number(process.env.FUZZ ?? 1); seed++) {
      const random = seededRandom(seed);
      const { writers, sync } = teamOn(scriptWith(words));
      const [ada, ben] = writers;
      // The editor puts keys that come close together into one step.
      ada.undo.captureTimeout = Number.POSITIVE_INFINITY;
      const typists = [typist(ada, ...own), typist(ben, ...others)];
      for (const keys of typists) keys.next();
      while (typists.length > 0) {
        const at = Math.floor(random() * typists.length);
        if (typists[at].next().done) typists.splice(at, 1);
        if (random() < (seed % 3) / 4) ada.undo.stopCapturing();
        if (random() < 0.6) sync();
      }
      const both = sync();
      for (const round of [1, 2]) {
        while (ada.undo.undo()) sync();
        expect(sync(), `seed ${seed}, undo ${round}`).toBe(scriptWith(undone));
        while (ada.undo.redo()) sync();
        expect(sync(), `seed ${seed}, redo ${round}`).toBe(both);
      }
      expect(ada.keptLines, `seed ${seed}`).toEqual([]);
    }
  },
);

test("a step that a teammate's keys interrupted is taken back whole after they have moved its line", () => {
  const { writers, sync } = teamOn('label start:\n    "One."\n    "Two."\n');
  const [ada, ben] = writers;
  ada.undo.captureTimeout = Number.POSITIVE_INFINITY;
  const typists = [typist(ada, "One.", " After."), typist(ben, '"', "Before. ")];
  while (typists.filter((keys) => !keys.next().done).length > 0) sync();
  const line = '    "Before. One. After."\n';
  const { text } = [...ben.project.scripts().values()].flat()[0];
  ben.project.doc.transact(() => {
    text.delete(text.toString().indexOf(line), line.length);
    text.insert(text.length, line);
  }, ben);
  sync();
  ada.undo.undo();
  expect(sync()).toBe('label start:\n    "Two."\n    "Before. One."\n');
  ada.undo.redo();
  expect(sync()).toBe(`label start:\n    "Two."\n${line}`);
});
