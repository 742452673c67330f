import { diffArrays } from "diff";
import * as Y from "yjs";
import { setProse } from "../../codegen/index.ts";
import {
  definedLabel,
  ProjectDocument,
  syntaxProblems,
  UserError,
  walk,
} from "../../graph-model/index.ts";
import { LiveStory, readScripts } from "../../importer/index.ts";
import { conflictsOf, Repairer, settleConflict, settlementsFor } from "../../merge/index.ts";
import { linesOf } from "../../merge/lines.ts";
import { type Random, randomCommand, seededRandom } from "../support/random-commands.ts";
import { projectOf } from "../support/scripts.ts";
import { copyOf, scriptsOf, Writer } from "./team.ts";

/** Small, so that five people keep running into each other. */
export const SCRIPT = `define e = Character("Eve")
default coins = 0

label start:
    e "Good morning to you."
    "The road forks by the mill."
    menu:
        "Go left":
            e "Left it is."
            jump mill
        "Go right" if coins > 0:
            $ coins -= 1
            jump river

# The long way round.
label mill:
    "The wheel is still."
    if coins:
        e "I can pay."
    else:
        e """
        I have nothing.

        Nothing at all.
        """
    call river

label river:
    "The water is cold."
    e "We cross here."
    return
`;
export const CLIENTS = 5;
const STEPS = 40;

/** How five writers reach one authority. */
export interface Network {
  writers: Writer[];
  /** Lets some time pass for one writer: messages arrive, or the connection drops or comes back. */
  stir(writer: number): unknown;
  /** Connects everyone, waits until nothing more happens, and gives the authority's scripts. */
  settle(): Promise<Map<string, string>>;
}

/**
 * A repair takes a round trip to arrive. Hasty writers go on editing, moving and copying what they
 * see in that time. The others' edits are delayed just as much on their way up, but whatever
 * reaches them comes with its repair.
 */
type Connect = (random: Random, isHasty: boolean) => Network | Promise<Network>;

/**
 * Messages wait in queues, so a seed decides every delay. The authority sometimes restarts from its
 * document.
 */
export function memoryNetwork(random: Random, isHasty: boolean): Network {
  const seeded = new ProjectDocument();
  Y.applyUpdate(seeded.doc, projectOf(SCRIPT).project.encode());
  const writers = Array.from({ length: CLIENTS }, (_, at) => new Writer(copyOf(seeded, at + 1)));
  const links = writers.map(() => ({
    up: [] as Uint8Array[],
    down: [] as Uint8Array[],
    online: true,
  }));
  for (const [at, { project }] of writers.entries())
    project.doc.on("update", (update, origin) => origin !== "server" && links[at].up.push(update));
  let restarts = 100;
  const start = (from: ProjectDocument) => {
    const project = copyOf(from, ++restarts);
    project.doc.on("update", (update) => {
      for (const { down } of links) down.push(update);
    });
    return { project, repairer: new Repairer(new LiveStory(project)) };
  };
  let server = start(seeded);
  const upload = (at: number, share: () => number) => {
    const { up } = links[at];
    for (const update of up.splice(0, Math.ceil(up.length * share())))
      Y.applyUpdate(server.project.doc, update);
    if (share() > 0.3) server.repairer.repair();
  };
  const deliver = (at: number, share: () => number) => {
    const { down } = links[at];
    upload(at, share);
    for (const update of down.splice(0, Math.ceil(down.length * share())))
      Y.applyUpdate(writers[at].project.doc, update, "server");
  };
  return {
    writers,
    stir(at) {
      if (random() < 0.15) links[at].online = !links[at].online;
      if (random() < 0.02) server = start(server.project);
      if (!links[at].online) return;
      if (isHasty) deliver(at, random);
      else if (random() < 0.5) deliver(at, () => 1);
      else upload(at, random);
    },
    async settle() {
      for (let round = 0; round < 2; round++) for (const at of writers.keys()) deliver(at, () => 1);
      const second = start(server.project);
      second.repairer.repair();
      if (String([...scriptsOf(second.project)]) !== String([...scriptsOf(server.project)]))
        throw new Error("A second repairer found more to do.");
      return scriptsOf(server.project);
    },
  };
}

function proseIn({ live }: Writer) {
  const lines = [];
  for (const section of live.story.sections.values()) {
    walk(section.statements, (statement) => {
      if (statement.kind === "say")
        lines.push(...statement.parts.map((prose) => ({ section, prose })));
      if (statement.kind === "menu")
        lines.push(...statement.choices.map(({ text }) => ({ section, prose: text })));
    });
  }
  return lines;
}

/** Types one character that is found nowhere else, anywhere in a line, perhaps over some others. */
function keystroke(writer: Writer, random: Random, token: string) {
  const lines = proseIn(writer);
  const { section, prose } = lines[Math.floor(random() * lines.length)] ?? {};
  const letters = [...(prose?.value ?? "")];
  letters.splice(Math.floor(random() * (letters.length + 1)), random() < 0.3 ? 2 : 0, token);
  return {
    name: "keystroke",
    run: (draft) => prose && setProse(draft, section, prose, letters.join("")),
  };
}

/**
 * Changes words that are there, as a writer who revises does: a command for each key. The new word
 * is found nowhere else, and often shares its first and last letters with the old. Most go for the
 * same few lines.
 */
function* rewording(writer: Writer, random: Random, fresh: string) {
  const lines = proseIn(writer).filter(({ prose }) => /[a-z]/i.test(prose.value));
  const line = lines[Math.floor(random() ** 3 * lines.length)];
  if (!line) return;
  const { value } = line.prose;
  const words = [...value.matchAll(/[a-z\d]+/gi)];
  const at = Math.floor(random() * words.length);
  const { 0: old, index: start } = words[at];
  const last = words[Math.min(words.length - 1, at + 2)];
  const end = start + old.length;
  const ways: [from: number, to: number, typed: string][] = [
    [start, end, fresh],
    [start, end, old[0] + fresh + old.at(-1)],
    [start, last.index + last[0].length, `${fresh} then`],
    [0, value.length, `All ${fresh} now.`],
    [end - 1, end, fresh],
    [end, end, fresh],
    [end, end, ` ${fresh}`],
    [start, start, `${fresh} `],
    [start, end + Number(value[end] === " "), ""],
    [start, end, "July"],
  ];
  const [from, to, typed] = ways[Math.floor(random() * ways.length)];
  const isPasted = typed === "" || random() < 0.4;
  let [current, caret] = [line, from];
  for (const keys of isPasted ? [typed] : (typed.match(/.{1,3}/g) ?? [])) {
    const { section, prose } = current;
    const tail = prose.value.slice(caret === from ? to : caret);
    const next = prose.value.slice(0, caret) + keys + tail;
    yield {
      name: "reword",
      fresh,
      run: (draft) => setProse(draft, section, prose, next, tail.length),
    };
    caret += keys.length;
    // Someone whose line changes under their hands stops to look.
    current = proseIn(writer).find((one) => one.prose.value === next);
    if (!current) return;
  }
}

/** The words of a script, but for those of the conflicts' own comments. */
const wordsIn = (text: string) =>
  text
    .replace(/# (Conflict:|Written by) .*/g, "")
    .replace(/\\(n|u[\da-f]{4})/g, " ")
    .match(/[a-z\d]+/gi) ?? [];

function settling({ live }: Writer, random: Random) {
  const pick = <Item>(items: Item[]) => items[Math.floor(random() * items.length)];
  const conflict = pick(conflictsOf(live.story));
  return {
    name: "settle",
    run: (draft) =>
      conflict && settleConflict(draft, conflict, pick(settlementsFor(live.flow, conflict))),
  };
}

/**
 * Removed sections too: an undo can take back one's own words from a label that is hidden for the
 * moment.
 */
const storedTexts = ({ project }: Writer) =>
  [...project.sections.values()].map((entry) => entry.get("text")).join("");

const shownTexts = ({ project }: Writer) =>
  new Map([...project.scripts().values()].flat().map(({ id, text }) => [id, text.toString()]));

/** A monologue is one of these, and moves as a whole. */
const logicalLines = (text = "") => linesOf(text).map(({ from, to }) => text.slice(from, to));

/** The words of the lines that came into a section, or left it. */
const wordsChanged = (before: Map<string, string>, after: Map<string, string>) =>
  [...new Set([...before.keys(), ...after.keys()])]
    .flatMap((id) => diffArrays(logicalLines(before.get(id)), logicalLines(after.get(id))))
    .flatMap(({ added, removed, value }) => (added || removed ? value.flatMap(wordsIn) : []));

/** How often a text has a word with other keys in its midst, as a line has before its repair. */
function countSplit(text: string, word: string) {
  const halves = [...word]
    .slice(1)
    .map((_, at) => `${word.slice(0, at + 1)}.+${word.slice(at + 1)}`);
  return halves.length > 0 ? (text.match(new RegExp(halves.join("|"), "g")) ?? []).length : 0;
}

function faultsOf(scripts: Map<string, string>) {
  const story = readScripts(scripts);
  const labels = [];
  for (const { statements } of story.sections.values())
    walk(statements, (one) => labels.push(definedLabel(one)?.name));
  return [
    ...syntaxProblems(story).map(({ file, line, message }) => `${file}:${line} ${message}`),
    ...labels
      .filter((name, at) => name && labels.indexOf(name) < at)
      .map((name) => `Two labels are named ${name}.`),
  ];
}

/**
 * Section ids break ties in order, so they come from the seed too. The keys of one step come at
 * once, and a minute passes between steps. Other seeds may be playing between two calls.
 */
function atStep<Result>(step: number, ids: Random, work: () => Result) {
  performance.now = () => step * 60_000;
  crypto.getRandomValues = ((words: Uint32Array) => words.map(() => ids() * 2 ** 32)) as never;
  try {
    return work();
  } finally {
    Reflect.deleteProperty(crypto, "getRandomValues");
    Reflect.deleteProperty(performance, "now");
  }
}

/**
 * Plays one seed, and throws unless all copies agree, the export parses, every word that nobody
 * deleted is in it, and every word in it is one that somebody typed. `revising` is the share of the
 * steps that change existing words.
 */
export async function simulate(
  seed: number,
  connect: Connect = memoryNetwork,
  { revising = 0.3, isHasty = seed % 2 === 1 } = {},
) {
  const random = seededRandom(seed);
  const ids = seededRandom(seed + 0.5e9);
  const reviser = seededRandom(seed + 1e9);
  const network = await atStep(0, ids, () => connect(seededRandom(~seed), isHasty));
  const { writers } = network;
  /** Each word, with its writer's client and clock just after it. */
  const written = new Map<string, [client: number, clock: number]>();
  const deleted = new Set<string>();
  // The server writes `pass` into an emptied block, and numbers a doubled label.
  const typed = new Set([...wordsIn(SCRIPT), "pass", ..."23456789"]);
  const log: string[] = [];
  const commandFor = (writer: Writer, token: string) => {
    const roll = random();
    if (roll < 0.08) return { name: roll < 0.06 ? ("undo" as const) : ("redo" as const) };
    if (roll < 0.12) return settling(writer, random);
    return roll < 0.4 ? keystroke(writer, random, token) : randomCommand(writer.live, random);
  };
  for (let step = 0; step < STEPS; step++) {
    const at = Math.floor(random() * CLIENTS);
    const writer = writers[at];
    const token = String.fromCharCode(0x3400 + step);
    const isRevising = reviser() < revising;
    for (const command of isRevising
      ? rewording(writer, reviser, `zq${step}qz`)
      : [commandFor(writer, token)]) {
      const before = [writer.text, storedTexts(writer)];
      const shown = shownTexts(writer);
      try {
        atStep(step, ids, () =>
          "run" in command ? writer.run(command.run) : writer.undo[command.name](),
        );
        log.push(`${at} ${command.name}`);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
      const after = [writer.text, storedTexts(writer)];
      // A rewording can share the first and last letters of its word with the one that it replaces.
      const word = command.fresh ?? (command.word?.slice(2, -1) || token);
      const { clientID, store } = writer.project.doc;
      if (after[0].includes(word)) written.set(word, [clientID, Y.getState(store, clientID)]);
      for (const [view, text] of before.entries())
        for (const old of written.keys())
          if (after[view].split(old).length < text.split(old).length) deleted.add(old);
      // A hasty writer can delete a word that has reached them, while it is still in two parts.
      for (const [old, [client, clock]] of isHasty ? written : [])
        if (Y.getState(store, client) >= clock && !before[0].includes(old))
          if (countSplit(after[0], old) < countSplit(before[0], old)) deleted.add(old);
      // A hasty writer who changes or moves a line that shows a blend has made it their own.
      if (isHasty) for (const kept of wordsChanged(shown, shownTexts(writer))) typed.add(kept);
      // An undo types nothing: it may only bring back words that were there once.
      const found = new Set(wordsIn(before[0]));
      if ("run" in command)
        for (const made of wordsIn(after[0])) if (!found.has(made)) typed.add(made);
      if (isRevising && reviser() < 0.3) await network.stir(at);
    }
    await network.stir(at);
    await network.stir(Math.floor(random() * CLIENTS));
  }
  const scripts = await network.settle();
  const text = [...scripts.values()].join("");
  const untyped = wordsIn(text).filter((word) => !typed.has(word));
  const faults = [
    ...writers.flatMap((writer, at) =>
      writer.text === text ? [] : `Writer ${at} has another script.`,
    ),
    ...faultsOf(scripts),
    ...[...written.keys()]
      .filter((word) => !deleted.has(word) && !text.includes(word))
      .map((word) => `${word} was lost.`),
    ...untyped.map((word) => `Nobody typed ${word}.`),
  ];
  if (faults.length > 0)
    throw new Error(`Seed ${seed}: ${faults.join("\n")}\n${log.join(", ")}\n${text}`);
  return { writers, words: written.size, conflicts: conflictsOf(writers[0].live.story) };
}
