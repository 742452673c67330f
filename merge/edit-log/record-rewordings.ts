import type * as Y from "yjs";
import { memoized } from "../../graph-model/index.ts";
import { LineHistories } from "../wording/line-histories.ts";
import { isNewIn } from "./changed-lines.ts";
import {
  idOf,
  itemAt,
  itemsOf,
  type Key,
  keyOf,
  packKeys,
  sameKeys,
  textOf,
} from "./characters.ts";
import type { Edit } from "./edit.ts";
import type { EditLog, NewStep } from "./edit-log.ts";
import { type EditedCharacter, type EditedLine, editedLines } from "./edited-lines.ts";

/** A run of edits in one line, which needs only one step. */
interface Typing {
  readonly section: string;
  /** The clock at which it began. */
  readonly since: number;
  /** The line as the last key left it, before anybody else changed it. */
  readonly keys: readonly Key[];
  readonly wasDisturbed: boolean;
  /** The character that the last key wrote or erased. */
  readonly caret: Key | undefined;
  readonly time: number;
}

/**
 * After a pause this long, a typist has read what a teammate did, and means the line as it now is.
 */
const READING_MS = 1500;

const typingIn = memoized((_: EditLog): { now?: Typing | undefined } => ({}));

const keysIn = (characters: readonly EditedCharacter[]): Key[] => characters.map(({ key }) => key);

/** Characters that a new or a deleted newline took out of the line, or brought into it. */
function shiftedIn({ before, after }: EditedLine): EditedCharacter[] {
  const kept = before.filter(({ isThere }) => isThere);
  const old = after.filter(({ wasThere }) => wasThere);
  if (kept.length === old.length && kept.every((one, at) => one === old[at])) return [];
  const were = new Set(before);
  const are = new Set(after);
  return [...before, ...after].filter(
    (one) => one.wasThere && one.isThere && were.has(one) !== are.has(one),
  );
}

function stepFor(section: string, line: EditedLine, isOpen: boolean, mergesSeen: number): NewStep {
  const { before, after, edges } = line;
  return {
    kind: "reword",
    section,
    keys: packKeys(keysIn(before)),
    text: textOf(before),
    edges: packKeys(edges),
    added: packKeys(keysIn(after.filter(({ wasThere }) => !wasThere))),
    erased: packKeys(keysIn(before.filter(({ isThere }) => !isThere))),
    shifted: packKeys(keysIn(shiftedIn(line))),
    isOpen,
    mergesSeen,
  };
}

/**
 * Whether all that a transaction wrote is in one line, so that clocks alone tell what was typed
 * there.
 */
function isWithin(line: EditedLine, text: Y.Text, transaction: Y.Transaction): boolean {
  let written = 0;
  for (const { id, countable, length } of itemsOf(text))
    if (countable && isNewIn(transaction, id, id.clock)) written += length;
  return !line.hasNewBreaks && written === line.after.filter(({ wasThere }) => !wasThere).length;
}

/**
 * Whether an edit only writes at the caret of the key before it, or erases what the same run of
 * keys wrote.
 */
function goesOnAtCaret(
  { project }: EditLog,
  { before, after }: EditedLine,
  { caret, since, keys }: Typing,
): boolean {
  const isOwn = ({ client, clock }: Y.ID): boolean =>
    client === project.doc.clientID && clock >= since;
  if (before.some(({ key, isThere }) => !isThere && !isOwn(idOf(key)))) return false;
  const written = after.find(({ wasThere }) => !wasThere);
  if (!written) return true;
  // A repair may have set the last key aside, so the caret can lie in deleted text.
  for (let item = itemAt(project, idOf(written.key))?.left; item; item = item.left) {
    const first = keyOf(item.id);
    const end = first + item.length;
    if (caret !== undefined && first <= caret && caret < end) return true;
    // Past words of the typist's own version, the key would land in the wrong place in that.
    if (keys.some((key) => first <= key && key < end)) return false;
    if (!item.deleted) return false;
  }
  return false;
}

/**
 * Notes how a line read when someone began to change it. Further typing in it needs no step, until
 * they go elsewhere or act on someone else's change to the line. Typing straight on is not that: it
 * finishes their own version.
 */
export function recordRewordings(
  { editLog, sections, isRepair, isUndo, added }: Edit,
  transaction: Y.Transaction,
): void {
  const { project } = editLog;
  const edited = sections.flatMap((section) => {
    const text = project.section(section)?.text;
    return text && transaction.changed.has(text as never)
      ? editedLines(transaction, text).map((line) => ({ section, text, line }))
      : [];
  });
  if (isRepair)
    LineHistories.of(editLog).doubt(
      edited.flatMap(({ line }) => [...keysIn(line.before), ...line.edges]),
    );
  const lines = isRepair ? [] : edited;
  const [first] = lines;
  const isTyping =
    first !== undefined &&
    lines.length === 1 &&
    sections.length === 1 &&
    isWithin(first.line, first.text, transaction);
  const state = typingIn(editLog);
  const previous = state.now;
  const until = transaction.beforeState.get(project.doc.clientID) ?? 0;
  state.now = undefined;
  if (isTyping) {
    const { section, line } = first;
    const time = performance.now();
    const changed = [...line.before, ...line.after].findLast(
      ({ wasThere, isThere }) => wasThere !== isThere,
    );
    state.now = {
      section,
      since: until,
      keys: keysIn(line.after),
      wasDisturbed: false,
      caret: changed?.key,
      time,
    };
    if (previous?.section === section) {
      const isUndisturbed = !previous.wasDisturbed && sameKeys(previous.keys, keysIn(line.before));
      if (
        isUndisturbed ||
        (!isUndo && time - previous.time < READING_MS && goesOnAtCaret(editLog, line, previous))
      ) {
        state.now = {
          ...state.now,
          since: previous.since,
          keys: isUndisturbed ? state.now.keys : previous.keys,
          wasDisturbed: !isUndisturbed,
        };
        return;
      }
    }
  }
  if (previous) added.push({ kind: "pause", section: previous.section, until });
  for (const { section, line } of lines)
    added.push(stepFor(section, line, isTyping, editLog.lastMerge));
}
