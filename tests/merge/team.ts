import * as Y from "yjs";
import { type Draft, exportScripts, runCommand } from "../../codegen/index.ts";
import { ProjectDocument, type Statement, walk } from "../../graph-model/index.ts";
import { LiveStory } from "../../importer/index.ts";
import { Repairer, recordEdits, WordUndoManager } from "../../merge/index.ts";
import { projectOf } from "../support/scripts.ts";

export const scriptsOf = (project: ProjectDocument) =>
  new Map(
    [...exportScripts(project)].map(([path, bytes]) => [path, new TextDecoder().decode(bytes)]),
  );

/** One person's copy of a project, set up as the editor's session is. */
export class Writer {
  readonly live: LiveStory;
  readonly undo: Y.UndoManager;
  /** The lines that an undo left alone. */
  readonly keptLines: string[] = [];

  constructor(readonly project: ProjectDocument) {
    this.live = new LiveStory(project);
    this.undo = new WordUndoManager(project, this, {
      captureTimeout: 0,
      onKept: (line) => this.keptLines.push(line),
    });
    recordEdits(this.live, () => `Writer ${project.doc.clientID}`);
  }

  get text() {
    return this.live.story.files
      .flatMap(({ sections }) => sections.map(({ text }) => text))
      .join("");
  }

  run(command: (draft: Draft) => unknown) {
    return runCommand(this.live, command, this);
  }

  /** The first statement whose own line holds some text. */
  find(holding: string) {
    for (const section of this.live.story.sections.values()) {
      let found: Statement | undefined;
      walk(section.statements, (statement) => {
        if (section.text.slice(statement.span.start, statement.span.end).includes(holding))
          found ??= statement;
      });
      if (found) return [section, found] as [typeof section, never];
    }
    throw new Error(`No line holds ${holding}:\n${this.text}`);
  }

  /** Edits the text as the Script tab does. */
  typeRaw(old: string, insert: string, kept = old.length) {
    const { text } = [...this.project.scripts().values()]
      .flat()
      .find((one) => one.text.toString().includes(old));
    const at = text.toString().indexOf(old) + kept;
    this.project.doc.transact(() => {
      text.delete(at, old.length - kept);
      text.insert(at, insert);
    }, this);
  }
}

export function copyOf(project: ProjectDocument, clientID: number) {
  const copy = ProjectDocument.load([project.encode()]);
  copy.doc.clientID = clientID;
  return copy;
}

export const send = (from: ProjectDocument, to: ProjectDocument) =>
  Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)));

/**
 * Writers around one authority, in memory. It starts afresh from the stored document before each
 * repair.
 */
export function teamOn(script: Parameters<typeof projectOf>[0], clients = [1, 2]) {
  let authority = projectOf(script).project;
  let restarts = 100;
  const writers = clients.map((client) => new Writer(copyOf(authority, client)));
  const upload = (writer: Writer) => {
    send(writer.project, authority);
    authority = copyOf(authority, ++restarts);
    new Repairer(new LiveStory(authority)).repair();
  };
  const sync = (...some: Writer[]) => {
    const who = some.length > 0 ? some : writers;
    for (const writer of who) upload(writer);
    for (const writer of who) send(authority, writer.project);
    return [...scriptsOf(authority).values()].join("");
  };
  return { writers, upload, sync };
}

/**
 * Types after some words, a key at a time. The caret stays behind its own last key, and `<` is
 * Backspace.
 */
export function* typist(writer: Writer, after: string, keys: string, selected = 0) {
  const { doc } = writer.project;
  const { text } = [...writer.project.scripts().values()]
    .flat()
    .find((one) => one.text.toString().includes(after));
  let caret = Y.createRelativePositionFromTypeIndex(
    text,
    text.toString().indexOf(after) + after.length,
    -1,
  );
  yield;
  for (const key of keys) {
    const { index } = Y.createAbsolutePositionFromRelativePosition(caret, doc);
    doc.transact(() => {
      text.delete(index, selected);
      if (key === "<") text.delete(index - 1, 1);
      else text.insert(index, key);
    }, writer);
    selected = 0;
    caret = Y.createRelativePositionFromTypeIndex(text, index + (key === "<" ? -1 : 1), -1);
    yield;
  }
}
