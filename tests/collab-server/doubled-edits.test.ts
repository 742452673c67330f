import { describe, expect, test } from "vitest";
import { DoubledEdits } from "../../collab-server/returning/doubled-edits.ts";
import { noteImport } from "../../collab-server/returning/imports.ts";
import { ProjectDocument, UserError } from "../../graph-model/index.ts";
import { decodeScript, LiveStory, putNote, replaceScripts } from "../../importer/index.ts";
import { conflictsOf, Repairer } from "../../merge/index.ts";
import { SCRIPT as STORY } from "../merge/simulation.ts";
import { copyOf, scriptsOf, send, Writer } from "../merge/team.ts";
import { type Random, randomCommand, seededRandom } from "../support/random-commands.ts";
import { projectOf } from "../support/scripts.ts";
import { label, SCRIPT } from "./support.ts";

/** A server that starts from a backup, in memory. */
function restored(backup: ProjectDocument, clientID = 100) {
  const project = copyOf(backup, clientID);
  const live = new LiveStory(project);
  const repairer = new Repairer(live);
  const edit = (change: () => void) =>
    project.doc.transact((transaction) => {
      change();
      noteImport(project, transaction);
    });
  return {
    project,
    live,
    edit,
    takeFolder(scripts: Map<string, string>) {
      const paths = [...scriptsOf(project).keys(), ...scripts.keys()];
      const saved = (text?: string) =>
        text === undefined ? null : decodeScript(Buffer.from(text));
      edit(() =>
        replaceScripts(project, new Map(paths.map((path) => [path, saved(scripts.get(path))]))),
      );
      repairer.repair();
    },
    takePage(page: ProjectDocument) {
      const doubled = new DoubledEdits(project, ProjectDocument.load([page.encode()]));
      const areFound = doubled.areFound();
      send(page, project);
      if (areFound) edit(() => doubled.remove());
      repairer.repair();
      return areFound;
    },
  };
}

type Change = [old: string, insert: string];

/** The script after some edits were saved and lost, some made offline, and some made on disk. */
function outcomeOf({
  lost = [],
  offline = [],
  disk = [],
}: {
  lost?: Change[];
  offline?: Change[];
  disk?: Change[];
}) {
  const backup = projectOf(SCRIPT).project;
  const writer = new Writer(copyOf(backup, 1));
  const type = ([old, insert]: Change) =>
    writer.typeRaw(
      old,
      insert.startsWith(old) ? insert.slice(old.length) : insert,
      insert.startsWith(old) ? old.length : 0,
    );
  lost.forEach(type);
  const folder = disk.reduce((text, change) => text.replace(...change), writer.text);
  offline.forEach(type);
  const server = restored(backup);
  server.takeFolder(new Map([["script.rpy", folder]]));
  const areFound = server.takePage(writer.project);
  return {
    areFound,
    text: scriptsOf(server.project).get("script.rpy") ?? "",
    conflicts: conflictsOf(server.live.story),
  };
}

describe("edits that come back from both the folder and a page count once", () => {
  test.each<[string, Parameters<typeof outcomeOf>[0]]>([
    ["a mark", { lost: [["One", "One!"]] }],
    ["a rewording", { lost: [["Three", "Thirty"]] }],
    [
      "a label typed inside another's section",
      {
        lost: [['Two."', 'Two."\nlabel new:\n    "A new place."']],
        offline: [["One", "One more"]],
      },
    ],
    ["a deleted line", { lost: [['Three."\n    "', ""]] }],
    [
      "typing that went on offline",
      { lost: [["One", "One mor"]], offline: [["mor", "more time"]] },
    ],
    [
      "a new line that was finished offline",
      { lost: [['Two."', 'Two."\n    "We sa"']], offline: [["We sa", "We sail in May."]] },
    ],
    [
      "an old word that was deleted offline",
      { lost: [["One", "One more time"]], offline: [["One ", ""]] },
    ],
    [
      "with changes on disk besides",
      {
        lost: [["One", "One more"]],
        offline: [["Two", "Two too"]],
        disk: [
          ["Five", "5"],
          ["start:", 'start:\n    "Zero."'],
        ],
      },
    ],
    [
      "with a change on disk in the same line",
      { lost: [["One", "One more"]], disk: [["more", "more, he said"]] },
    ],
  ])("%s", (_, edits) => {
    const all = [...(edits.lost ?? []), ...(edits.offline ?? []), ...(edits.disk ?? [])];
    expect(outcomeOf(edits).text).toBe(
      all.reduce((text, change) => text.replace(...change), SCRIPT),
    );
  });

  test("a lost word that was corrected offline is a conflict, with both lines whole", () => {
    const { text, conflicts } = outcomeOf({
      lost: [["One", "One in Aprl"]],
      offline: [["Aprl", "April"]],
    });
    expect([conflicts.length, text.match(/"One.*/g)]).toEqual([
      1,
      ['"One in April."', '"One in Aprl."'],
    ]);
  });

  test("a note", () => {
    const backup = projectOf(SCRIPT).project;
    putNote(backup, "old", { x: 0, y: 0, text: "Slow" });
    const page = copyOf(backup, 1);
    const server = restored(backup);
    for (const project of [page, server.project]) {
      server.edit(() => {
        putNote(project, "old", { x: 0, y: 0, text: "Slow here" });
        putNote(project, "new", { x: 0, y: 0, text: "Cut" });
      });
    }
    page.noteText("new")?.insert(3, " this");
    server.takePage(page);
    expect(["old", "new"].map((id) => server.project.note(id)?.text)).toEqual([
      "Slow here",
      "Cut this",
    ]);
  });
});

test.each<[string, Parameters<typeof outcomeOf>[0]]>([
  [
    "lines",
    {
      offline: [['Two."', 'Two."\n    eileen "Yes."']],
      disk: [['Two."', 'Two."\n    eileen "No."']],
    },
  ],
  ["words", { offline: [["One", "One more"]], disk: [["Two", "Two too"]] }],
  [
    "labels",
    {
      offline: [['Five."', 'Five."\n    "Six."']],
      disk: [["label ending", `${label("added")}label ending`]],
    },
  ],
  [
    "labels at one place",
    {
      offline: [['Five."\n    return\n\n', `Five."\n    return\n\n${label("mine", "Here.")}`]],
      disk: [['Five."\n    return\n\n', `Five."\n    return\n\n${label("other", "There.")}`]],
    },
  ],
])("%s that a page and the disk added apart are not taken for the same edit", (_, edits) => {
  expect(outcomeOf(edits).areFound).toBe(false);
});

function editAtRandom(writer: Writer, random: Random, count: number) {
  const words: string[] = [];
  for (let step = 0; step < count; step++) {
    const command = randomCommand(writer.live, random);
    try {
      writer.run(command.run);
      if (command.word) words.push(command.word);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  return words;
}

const SEEDS = Array.from({ length: 20 * Number(process.env.FUZZ ?? 1) }, (_, seed) => seed);

test("whichever lines were typed in before the loss, offline or on disk, each gets just its own words", () => {
  for (const seed of SEEDS) {
    const random = seededRandom(seed);
    const edits = { lost: [] as Change[], offline: [] as Change[], disk: [] as Change[] };
    for (const word of ["One", "Two", "Three", "Four", "Five"]) {
      const saved = random() < 0.5 || word === "One" ? `${word} was saved` : word;
      if (saved !== word) edits.lost.push([word, saved]);
      const roll = random();
      if (roll < 0.8) edits[roll < 0.4 ? "offline" : "disk"].push([saved, `${saved} and went on`]);
    }
    const all = Object.values(edits).flat();
    expect(outcomeOf(edits).text, `seed ${seed}`).toBe(
      all.reduce((text, change) => text.replace(...change), SCRIPT),
    );
  }
});

test("after any commands, a page that had what the folder has changes nothing", () => {
  for (const seed of SEEDS) {
    const backup = projectOf(STORY).project;
    const writer = new Writer(copyOf(backup, seed % 2 ? 1 : 200));
    editAtRandom(writer, seededRandom(seed), 1 + (seed % 12));
    const server = restored(backup);
    server.takeFolder(scriptsOf(writer.project));
    server.takePage(writer.project);
    expect(scriptsOf(server.project), `seed ${seed}`).toEqual(scriptsOf(writer.project));
  }
});

test("after any commands, whichever of two pages returns first, no word is lost or doubled", () => {
  for (const seed of SEEDS) {
    const random = seededRandom(seed);
    const backup = projectOf(STORY).project;
    const writer = new Writer(copyOf(backup, seed % 2 ? 1 : 200));
    const words = editAtRandom(writer, random, 3);
    const closedEarly = copyOf(writer.project, 2);
    words.push(...editAtRandom(writer, random, 3));
    const server = restored(backup);
    server.takeFolder(scriptsOf(writer.project));
    words.push(...editAtRandom(writer, random, 2));
    for (const page of seed % 3 ? [closedEarly, writer.project] : [writer.project, closedEarly])
      server.takePage(page);
    const text = [...scriptsOf(server.project).values()].join("");
    const played = text.replace(/^\s*#\|.*/gm, "");
    for (const word of words.filter((one) => writer.text.includes(one))) {
      expect(text, `seed ${seed}`).toContain(word);
      expect(played.split(word).length, `seed ${seed} ${word}`).toBeLessThanOrEqual(
        writer.text.split(word).length,
      );
    }
  }
});
