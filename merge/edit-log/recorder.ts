import * as Y from "yjs";
import {
  memoized,
  type ProjectDocument,
  type SectionPlace,
  type Story,
} from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { holderOf } from "../definitions.ts";
import { isCode } from "../lines.ts";
import { recordTranslations } from "../repairs/doubled-translations.ts";
import { type ChangedLine, changeOf, restoredIn, type TextChange } from "./changed-lines.ts";
import {
  type Key,
  livingOf,
  NO_KEY,
  packKeys,
  printKey,
  sectionHolding,
  storedText,
} from "./characters.ts";
import type { Edit } from "./edit.ts";
import { EDIT_LOG_ORIGIN, EditLog, keysOf, type NewStep, packPairs, sentTo } from "./edit-log.ts";
import { copiesBetween, headOf, pairLines, replacing } from "./pair-lines.ts";
import { recordErrors } from "./record-errors.ts";
import { recordNames } from "./record-names.ts";
import { recordRewordings } from "./record-rewordings.ts";

/** Set in the `meta` of the repairer's transactions. */
export const REPAIRING = Symbol("repairing");

interface SectionChange extends TextChange {
  readonly section: string;
  readonly removedFrom: SectionPlace | undefined;
  /**
   * By the key that it has now, the key that each character which an undo brought back had before.
   */
  readonly restored: ReadonlyMap<Key, Key>;
}

/** The stored sections that a transaction changed, added or removed. */
export function sectionsTouched(project: ProjectDocument, { changed }: Y.Transaction): Set<string> {
  return new Set(
    [...changed].flatMap(([type, keys]) =>
      (type as unknown) === project.sections
        ? [...keys].flatMap((key) => key ?? [])
        : (sectionHolding(project, type) ?? []),
    ),
  );
}

/**
 * An undo that takes a new section away deletes its place, which can be read until the transaction
 * ends.
 */
const lastPlace = (project: ProjectDocument, section: string): SectionPlace | undefined =>
  project.sections.get(section)?._map.get("place")?.content.getContent()[0];

/** An undo may bring back the very line that one which it takes away was made from. */
function pairRestored(
  editLog: EditLog,
  changes: readonly SectionChange[],
): Map<ChangedLine, ChangedLine> {
  const gone = new Map(
    changes.flatMap(({ runs }) => runs.flat().map((line) => [headOf(line), line] as const)),
  );
  const pairs = new Map<ChangedLine, ChangedLine>();
  for (const { arrived, restored } of changes) {
    for (const line of arrived) {
      const original = restored.get(headOf(line));
      const [successor] = [
        ...(original !== undefined ? editLog.descendants(original, "links").keys() : []),
      ].flatMap((key) => gone.get(key) ?? []);
      if (successor) pairs.set(successor, line);
    }
  }
  return pairs;
}

function restoreSteps(editLog: EditLog, { section, arrived, restored }: SectionChange): NewStep[] {
  if (restored.size === 0) return [];
  const ownCuts = editLog
    .steps(section, "cut")
    .filter(({ by }) => by === editLog.project.doc.clientID);
  const cut = new Set(ownCuts.flatMap(keysOf));
  const pairsFor = (keys: Iterable<Key>): [Key, Key][] =>
    [...keys].flatMap((key) =>
      cut.has(restored.get(key) ?? NO_KEY) ? [[restored.get(key) ?? NO_KEY, key]] : [],
    );
  const copies = pairsFor(restored.keys());
  const links = pairsFor(arrived.filter(isCode).map(headOf));
  return copies.length > 0
    ? [{ kind: "restore", section, copies: packPairs(copies), links: packPairs(links) }]
    : [];
}

function cutSteps(change: SectionChange, pairs: ReadonlyMap<ChangedLine, ChangedLine>): NewStep[] {
  const { section, runs, arrived, removedFrom } = change;
  return (removedFrom ? [runs.flat()] : runs).map((run) => {
    const paired = run.flatMap((line) =>
      pairs.has(line) ? [[line, pairs.get(line) ?? line] as const] : [],
    );
    const replacement = replacing(run, arrived)[0]?.keys[0];
    const [sources, targets] = copiesBetween(paired);
    return {
      kind: "cut",
      section,
      keys: packKeys(run.length > 1 ? run.flatMap(({ keys }) => keys) : (run[0]?.keys ?? [])),
      text: run.map(({ text }) => text).join(""),
      copies: [packKeys(sources), packKeys(targets)],
      links: packPairs(
        paired.filter((both) => both.every(isCode)).map(([from, to]) => [headOf(from), headOf(to)]),
      ),
      ...(replacement !== undefined && { replacement: printKey(replacement) }),
      ...(removedFrom && { removedFrom }),
    };
  });
}

function record(
  live: LiveStory,
  editLog: EditLog,
  transaction: Y.Transaction,
  before: Story,
  author: string | undefined,
  isTranslator: boolean,
): void {
  const { project } = live;
  const isUndo = transaction.origin instanceof Y.UndoManager;
  const isRepair = transaction.meta.has(REPAIRING);
  const sections = [...sectionsTouched(project, transaction)];
  if (sections.length === 0) return;
  const edit: Edit = {
    editLog,
    before,
    after: live.story,
    sections,
    isUndo,
    isRepair,
    added: [],
    dropped: [],
  };
  if (isTranslator) {
    recordTranslations(edit, transaction);
    editLog.write(edit.added);
    return;
  }
  const changes = sections.flatMap((section): SectionChange[] => {
    const text = storedText(project, section);
    if (!text) return [];
    // Undoing the making of a label counts as removing it even if it is gone already: that removal
    // may be undone.
    const entry = project.sections.get(section);
    const losesPlace =
      isUndo &&
      transaction.changed.get(entry as never)?.has("place") === true &&
      !entry?.has("place");
    const presence = {
      before: losesPlace || holderOf(before, section) !== undefined,
      after: project.section(section) !== undefined,
    };
    if (presence.after && !presence.before) {
      const removals = editLog.steps(section, "cut").filter(({ removedFrom }) => removedFrom);
      const undone = removals.filter(({ by }) => isRepair || by === project.doc.clientID);
      edit.dropped.push(...undone);
      // Edits to the lines' copies may still be on their way.
      const living = new Set(livingOf(text).map(({ key }) => key));
      const copies = undone
        .flatMap((cut) =>
          keysOf(cut).map((key) => [key, sentTo(cut, "copies", key) ?? NO_KEY] as const),
        )
        .filter(([key, copy]) => living.has(key) && copy !== NO_KEY);
      if (copies.length > 0)
        edit.added.push({
          kind: "carry",
          section,
          copies: packPairs(copies),
          links: packPairs([]),
        });
    }
    const removedFrom =
      presence.before && !presence.after ? lastPlace(project, section) : undefined;
    const restored = isUndo ? restoredIn(transaction, text) : new Map();
    return [{ section, removedFrom, restored, ...changeOf(transaction, text, presence) }];
  });
  const fresh = changes.flatMap(({ arrived, restored }) =>
    arrived.filter((line) => !restored.has(headOf(line))),
  );
  const runs = changes.flatMap((change) => change.runs);
  const pairs = new Map([...pairLines(runs, fresh), ...pairRestored(editLog, changes)]);
  for (const change of changes) {
    const { section, erased } = change;
    edit.added.push(...cutSteps(change, pairs), ...restoreSteps(editLog, change));
    if (erased.length > 0 && !isRepair)
      edit.added.push({ kind: "erase", section, keys: packKeys(erased) });
  }
  recordErrors(edit);
  recordNames(
    edit,
    new Set(changes.flatMap(({ arrived }) => arrived.map(headOf))),
    runs.length > 0,
  );
  recordRewordings(edit, transaction);
  recordTranslations(edit, transaction);
  // There is an erasure for each press of Backspace, and the line's rewording already has the name.
  const signed = edit.added.map((step) =>
    author && step.kind !== "erase" ? { ...step, author } : step,
  );
  editLog.write(signed, edit.dropped);
}

const recorders = memoized((live: LiveStory) => {
  const { doc } = live.project;
  // Made before listening, since making its array is itself a transaction.
  const editLog = EditLog.of(live.project);
  const before = new WeakMap<Y.Transaction, Story>();
  const state: { users: number; author?: () => string; isTranslator?: () => boolean } = {
    users: 0,
  };
  doc.on("beforeTransaction", (transaction) => {
    if (state.users > 0 && transaction.local && transaction.origin !== EDIT_LOG_ORIGIN)
      before.set(transaction, live.story);
  });
  doc.on("afterTransaction", (transaction) => {
    const story = before.get(transaction);
    if (!story || !transaction.local) return;
    const author: unknown = transaction.origin?.author ?? state.author?.();
    const name = typeof author === "string" ? author : undefined;
    record(live, editLog, transaction, story, name, state.isTranslator?.() ?? false);
  });
  return state;
});

/**
 * Writes down in the document's edit log what each local edit cut, moved and renamed, until the
 * returned function is called. The record travels in the same update as the edit. It names the
 * `author` of the transaction's origin, or else the one given here. The server takes only one kind
 * of step from a translator.
 */
export function recordEdits(
  live: LiveStory,
  author?: () => string,
  isTranslator?: () => boolean,
): () => void {
  const state = recorders(live);
  if (author) state.author = author;
  if (isTranslator) state.isTranslator = isTranslator;
  state.users++;
  return () => void state.users--;
}
