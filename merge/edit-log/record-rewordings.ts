import type * as Y from "yjs";
import { memoized } from "../../graph-model/index.ts";
import { LineHistories } from "../wording/line-histories.ts";
import { isNewIn } from "./changed-lines.ts";
import { itemsOf, type Key, packKeys, textOf } from "./characters.ts";
import type { Edit } from "./edit.ts";
import type { EditLog, NewStep } from "./edit-log.ts";
import { type EditedCharacter, type EditedLine, editedLines } from "./edited-lines.ts";

/** The line that this copy's person is typing in, as their last edit left it. */
const typing = memoized((_: EditLog): { line?: { section: string; keys: readonly Key[] } } => ({}));

const keysIn = (characters: readonly EditedCharacter[]): Key[] => characters.map(({ key }) => key);

/** Characters that a new or a deleted newline took out of the line, or brought into it. */
function shiftedIn({ before, after }: EditedLine): EditedCharacter[] {
  const were = new Set(before);
  const are = new Set(after);
  return [...before, ...after].filter((one) => one.wasThere && one.isThere && were.has(one) !== are.has(one));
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

/** Whether all that a transaction wrote is in one line, so that clocks alone tell what was typed there. */
function isWithin(line: EditedLine, text: Y.Text, transaction: Y.Transaction): boolean {
  let written = 0;
  for (const { id, countable, length } of itemsOf(text))
    if (countable && isNewIn(transaction, id, id.clock)) written += length;
  return !line.hasNewBreaks && written === line.after.filter(({ wasThere }) => !wasThere).length;
}

/**
 * Notes how a line read when someone began to change it. Further typing in it needs no step, until they go elsewhere
 * or someone else's change to the line reaches them.
 */
export function recordRewordings({ editLog, sections, isRepair, added }: Edit, transaction: Y.Transaction): void {
  const { project } = editLog;
  const edited = sections.flatMap((section) => {
    const text = project.section(section)?.text;
    return text && transaction.changed.has(text as never)
      ? editedLines(transaction, text).map((line) => ({ section, text, line }))
      : [];
  });
  if (isRepair) LineHistories.of(editLog).doubt(edited.flatMap(({ line }) => [...keysIn(line.before), ...line.edges]));
  const lines = isRepair ? [] : edited;
  const [first] = lines;
  const isTyping =
    first !== undefined && lines.length === 1 && sections.length === 1 && isWithin(first.line, first.text, transaction);
  const state = typing(editLog);
  const previous = state.line;
  state.line = isTyping ? { section: first.section, keys: keysIn(first.line.after) } : undefined;
  if (isTyping && previous?.section === first.section && String(previous.keys) === String(keysIn(first.line.before)))
    return;
  const until = transaction.beforeState.get(project.doc.clientID) ?? 0;
  if (previous) added.push({ kind: "pause", section: previous.section, until });
  for (const { section, line } of lines) added.push(stepFor(section, line, isTyping, editLog.lastMerge));
}
