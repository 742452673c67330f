import { expect, test } from "vitest";
import { UserError } from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { Repairer } from "../../merge/index.ts";
import { type Random, randomCommand, seededRandom } from "../support/random-commands.ts";
import { projectOf } from "../support/scripts.ts";
import { SCRIPT } from "./simulation.ts";
import { copyOf, scriptsOf, send, Writer } from "./team.ts";

const SCRIPTS = [SCRIPT, SCRIPT.replaceAll("\n", "\n\n"), SCRIPT.trimEnd()];
const TYPED = [
  "",
  "",
  "x",
  '"',
  "\n",
  "(",
  "    ",
  "label mill:\n",
  "    jump mill\n",
  "    return\n",
  "if x:\n",
];

/** The last ones once had a line rewritten, or a deleted label brought back. */
const SEEDS = [
  ...Array.from({ length: 12 * Number(process.env.FUZZ ?? 1) ** 2 }, (_, seed) => seed),
  ...[18, 58, 66, 88, 112, 136, 142, 212, 256, 260, 274],
];

/** Any edit that the Script tab can make, valid or not. */
function typeAnything(writer: Writer, random: Random) {
  const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];
  const { text } = pick([...writer.project.scripts().values()].flat()) ?? {};
  const letters = [...(text?.toString() ?? "")];
  const at = Math.floor(random() * letters.length);
  const [from, length] = [letters.slice(0, at), letters.slice(at, at + pick([0, 1, 5, 60]))].map(
    (part) => part.join("").length,
  );
  writer.project.doc.transact(() => {
    text?.delete(from, length);
    text?.insert(from, pick(TYPED));
  }, writer);
}

test.each([
  ["one person, who also undoes and redoes", [1]],
  ["three people who take turns", [1, 2, 3]],
])("the repairer never changes what is written by %s", (_, clients) => {
  for (const seed of SEEDS) {
    const random = seededRandom(seed);
    const { project } = projectOf(SCRIPTS[seed % SCRIPTS.length]);
    const repairer = new Repairer(new LiveStory(project));
    const writers = clients.map((client) => new Writer(copyOf(project, client)));
    const rawShare = seed % 2 === 0 ? 0.25 : 0;
    for (let step = 0; step < 40; step++) {
      const [writer, roll] = [writers[step % writers.length], random()];
      send(project, writer.project);
      try {
        if (roll < rawShare) typeAnything(writer, random);
        else if (roll > 0.65 && writers.length === 1) writer.undo[roll > 0.88 ? "redo" : "undo"]();
        else writer.run(randomCommand(writer.live, random).run);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
      send(writer.project, project);
      repairer.repair();
      expect(scriptsOf(project), `seed ${seed}, step ${step}`).toEqual(scriptsOf(writer.project));
      // A server that has just started looks at every line again.
      if (step % 8 < 7) continue;
      const restarted = copyOf(project, 100 + step);
      new Repairer(new LiveStory(restarted)).repair();
      expect(scriptsOf(restarted), `seed ${seed}, step ${step}`).toEqual(scriptsOf(project));
    }
  }
});
