import * as Y from "yjs";
import { beyondLanguage, isFileOfLanguage } from "../../codegen/index.ts";
import {
  isProjectPath,
  PLAIN_FORMAT,
  ProjectDocument,
  type Story,
  type TextRun,
} from "../../graph-model/index.ts";
import { isSame, LiveStory } from "../../importer/index.ts";
import { EditLog } from "../../merge/index.ts";
import type { Journal } from "./journal.ts";

/** An update that has been applied to the copy, and not to the project. */
interface Trial {
  readonly project: ProjectDocument;
  readonly copy: ProjectDocument;
  /** The story before it. */
  readonly story: Story;
  readonly language: string;
}

const isOwnFile = ({ story, language }: Trial, path: string): boolean =>
  isProjectPath(path) && isFileOfLanguage(story, path, language);

/** The root that a changed type is in, and the keys there that lead to the change. */
function entriesOf(type: { readonly _item: Y.Item | null }, keys: Set<string | null>) {
  let top = type._item;
  while (top?.parent instanceof Y.AbstractType && top.parent._item) top = top.parent._item;
  return top ? { root: top.parent, keys: [top.parentSub] } : { root: type, keys: [...keys] };
}

/** An attribute makes a text save as other bytes than it shows, so only plain line ends may be new. */
function hidesBytes(was: Y.Text | undefined, is: Y.Text): boolean {
  const marked = (text: Y.Text | undefined): string[] =>
    ((text?.toDelta() ?? []) as TextRun[]).flatMap((run) => {
      const isLineEnd = ["\n", "\r\n"].some((eol) => isSame(run.attributes, { eol }));
      const isPlain = typeof run.insert === "string" && (!run.attributes || isLineEnd);
      return isPlain ? [] : JSON.stringify(run);
    });
  const known = marked(was);
  return marked(is).some((run) => !known.includes(run));
}

function sectionFault(trial: Trial, id: string): string | null {
  const was = trial.project.section(id);
  const is = trial.copy.section(id);
  const foreign = [was, is].find((one) => one && !isOwnFile(trial, one.file));
  if (foreign) return `it changes ${foreign.file}`;
  // Words in a removed section would go unjudged until somebody brought it back.
  const isRemoved = ({ sections }: ProjectDocument): boolean => {
    const entry = sections.get(id);
    return entry !== undefined && (!(entry instanceof Y.Map) || entry.has("place"));
  };
  if ((!was && isRemoved(trial.project)) || (!is && isRemoved(trial.copy)))
    return "it changes a part of the script that was removed";
  return is && hidesBytes(was?.text, is.text) ? "it holds something other than text" : null;
}

function fileFault(trial: Trial, path: string): string | null {
  const format = trial.copy.files.get(path);
  const allowed = [undefined, PLAIN_FORMAT, { ...PLAIN_FORMAT, eol: "\r\n" }];
  const isPlain = allowed.some((one) => isSame(format, one));
  return isOwnFile(trial, path) && isPlain ? null : `it changes ${path}`;
}

/** The server makes repairs by the edit log, so a forged step could have it edit the story. */
function editLogFault(trial: Trial, before: readonly unknown[]): string | null {
  const after = new Set(EditLog.of(trial.copy).stored.toArray());
  const isWhole = before.every((step) => after.delete(step));
  const isOwn = (step: unknown): boolean => {
    const { kind, section } = (step ?? {}) as { kind?: unknown; section?: unknown };
    const file = trial.copy.section(String(section))?.file;
    return kind === "translate" && (file === undefined || isOwnFile(trial, file));
  };
  return isWhole && [...after].every(isOwn) ? null : "it changes the edit log";
}

/**
 * Judges the updates of translators' links. An update cannot be read without applying it, nor
 * taken back after, so each is first applied to a copy of the story.
 */
export class TranslatorGuard {
  private copy: LiveStory | null = null;

  constructor(private readonly journal: Journal) {
    journal.docs.story.on("update", (update) => {
      if (this.copy) Y.applyUpdate(this.copy.project.doc, update);
    });
  }

  /** Frees the copy. The next update to be judged makes another. */
  rest(): void {
    this.copy?.project.doc.destroy();
    this.copy = null;
  }

  /**
   * Why an update is refused, as a clause. If it is not, it must be applied next. `teammates` are
   * the Yjs ids under which others write.
   */
  refusal(update: Uint8Array, language: string, teammates: readonly number[]): string | null {
    let fault: string | null = "it cannot be read";
    try {
      fault = this.judge(update, language, teammates);
      return fault;
    } finally {
      if (fault !== null) this.rest();
    }
  }

  private judge(update: Uint8Array, language: string, teammates: readonly number[]): string | null {
    this.copy ??= new LiveStory(ProjectDocument.load([this.journal.encode("story")]));
    const { project: copy, story } = this.copy;
    const trial = { project: this.journal.project, copy, story, language };
    const editLog = EditLog.of(copy).stored;
    const steps = editLog.toArray();
    const apply = (transaction: Y.Transaction): Y.Transaction => {
      Y.applyUpdate(copy.doc, update);
      return transaction;
    };
    const { changed, beforeState, afterState } = Y.transact(copy.doc, apply, null, false);
    // The channel drops these too, and asks for the whole.
    copy.doc.store.pendingStructs = null;
    copy.doc.store.pendingDs = null;
    if (teammates.some((client) => afterState.get(client) !== beforeState.get(client)))
      return "it is written in a teammate's name";
    for (const [type, changedKeys] of changed) {
      const { root, keys } = entriesOf(type, changedKeys);
      for (const key of keys) {
        let fault: string | null = "it changes the map, the files or the project itself";
        if (root === editLog && key === null) fault = editLogFault(trial, steps);
        else if (root === copy.sections && key !== null) fault = sectionFault(trial, key);
        else if (root === copy.files && key !== null) fault = fileFault(trial, key);
        if (fault) return fault;
      }
    }
    return beyondLanguage(story, this.copy.story, language);
  }
}
