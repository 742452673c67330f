import { join } from "node:path";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { exportScripts, runCommand } from "../../codegen/index.ts";
import { isTranslationPath, syntaxProblems, UserError } from "../../graph-model/index.ts";
import { countNewlines, decodeScript, readScripts } from "../../importer/index.ts";
import { hasEngine, NEEDS_ENGINE, STORIES, THE_QUESTION, TUTORIAL } from "../support/programs.ts";
import { randomCommand, seededRandom } from "../support/random-commands.ts";
import { projectOf, scriptsIn } from "../support/scripts.ts";

const SEEDS = Number(process.env.FORKLINE_SEEDS ?? 3);
const COMMANDS = 60;

const bytesOf = (project) =>
  new Map(
    [...exportScripts(project)].map(([path, bytes]) => [
      path,
      Buffer.from(bytes).toString("latin1"),
    ]),
  );
const errorsOf = (story) => syntaxProblems(story).filter(({ severity }) => severity === "error");

/**
 * Lines with their ends. The last one may gain an end, and a translated one the clause that keeps
 * its id.
 */
const linesOf = (bytes = "") =>
  bytes
    .replace(/^\xef\xbb\xbf/, "")
    .replace(/ id \w+_[\da-f]{8}(_\d+)?/g, "")
    .split(/(?<=\n)/);

function lostLines(story, touches, path, before, after) {
  const free = new Set();
  for (const { section, from, to } of touches.filter((stretch) => stretch.section.file === path)) {
    const lineAt = (offset) =>
      story.firstLines.get(section.id) - 1 + countNewlines(section.text, 0, offset);
    for (let line = lineAt(from); line <= lineAt(Math.max(from, to - 1)); line++) free.add(line);
  }
  const now = linesOf(after);
  const bare = (line) => line.replace(/\r?\n$/, "");
  let next = 0;
  return linesOf(before).filter((line, index) => {
    if (free.has(index) || line === "") return false;
    const found = now.findIndex(
      (other, at) => at >= next && (other === line || bare(other) === line || other === bare(line)),
    );
    next = found < 0 ? next : found + 1;
    return found < 0;
  });
}

function exercise(scripts, seed) {
  const { project, live } = projectOf(scripts);
  const undo = new Y.UndoManager(project.doc, { captureTimeout: 0 });
  const random = seededRandom(seed);
  const history = [bytesOf(project)];
  const knownErrors = errorsOf(live.story).length;
  for (let step = 0; step < COMMANDS; step++) {
    const { story } = live;
    const before = history.at(-1);
    const command = randomCommand(live, random);
    const where = `seed ${seed}, step ${step}, ${command.name}`;
    try {
      runCommand(live, command.run);
    } catch (error) {
      if (!(error instanceof UserError)) throw new Error(where, { cause: error });
      // The check in `commit` is a last defence. A command that needs it has a fault, unless it
      // moved a local label.
      if (!/local label/.test(error.message))
        expect(error.message, where).not.toContain("not be valid script");
      expect(bytesOf(project), where).toEqual(before);
      continue;
    }
    const after = bytesOf(project);
    const changed = [...after].filter(([path, bytes]) => bytes !== before.get(path));
    const texts = changed.map(([path, bytes]) => [
      path,
      decodeScript(Buffer.from(bytes, "latin1"))
        .runs.map((run) => run.insert)
        .join(""),
    ]);
    const registering = story.files
      .filter(({ path }) => !texts.some(([other]) => other === path))
      .flatMap((file) => file.sections)
      .filter(({ text }) => text.includes("register_statement"));
    const fresh = readScripts([
      ...texts,
      ...registering.map(({ id, text }) => [`${id}.rpy`, text]),
    ]);
    expect(errorsOf(fresh).slice(knownErrors), where).toEqual([]);
    for (const [path, bytes] of changed.filter(([path]) => !isTranslationPath(path)))
      expect(
        lostLines(story, command.touches, path, before.get(path), bytes),
        `${where}, ${path}`,
      ).toEqual([]);
    if (command.word) expect(changed.join(), where).toContain(command.word);
    // One command is one undo step, or none if it changed nothing.
    if (undo.undoStack.length === history.length) history.push(after);
    else expect(changed, where).toEqual([]);
  }
  expect(history.length).toBeGreaterThan(COMMANDS / 2);
  while (undo.canUndo()) {
    undo.undo();
    expect(bytesOf(project), `seed ${seed}, undo to ${undo.undoStack.length}`).toEqual(
      history[undo.undoStack.length],
    );
  }
}

const story = (name) => scriptsIn(join(STORIES, name, "game"));
const resaved = (scripts, change) =>
  Object.fromEntries(
    Object.entries(scripts).map(([path, bytes]) => [path, change(bytes.toString())]),
  );
const LAW =
  "random commands on %s leave a script that parses, keep other lines' bytes, and undo exactly";

test.each([
  ["flow", () => story("flow")],
  ["text", () => story("text")],
  ["python", () => story("python")],
  ["screens", () => story("screens")],
  [
    "a file with a BOM, CRLF and no final newline",
    () => resaved(story("flow"), (text) => `\ufeff${text.trimEnd().replaceAll("\n", "\r\n")}`),
  ],
  [
    "mixed line ends and two-space indents",
    () =>
      resaved(story("routes"), (text) => text.replaceAll("    ", "  ").replaceAll(":\n", ":\r\n")),
  ],
  ...(process.env.FORKLINE_GAMES?.split(":") ?? []).map((folder) => [
    folder,
    () => scriptsIn(folder, (path) => !isTranslationPath(path)),
  ]),
])(LAW, (_, scripts) => {
  for (let seed = 1; seed <= SEEDS; seed++) exercise(scripts(), seed);
});

test.skipIf(!hasEngine).each([
  [`The Question (${NEEDS_ENGINE})`, THE_QUESTION, /^(?!tl\/)|^tl\/french\/script/],
  [
    `the Tutorial (${NEEDS_ENGINE})`,
    TUTORIAL,
    /^(01example|script|indepth_(text|character)|tutorial_(playing|nvlmode|quickstart))\./,
  ],
])(LAW, (_, game, wanted) => {
  for (let seed = 1; seed <= SEEDS; seed++)
    exercise(
      scriptsIn(join(game, "game"), (path) => wanted.test(path)),
      seed,
    );
});
