import * as Y from "yjs";
import { isTranslationPath } from "../../graph-model/index.ts";
import { lineSplices, type Splice } from "../../importer/index.ts";
import {
  type ConflictComment,
  conflictComments,
  type People,
  printConflict,
} from "../conflicts/conflicts.ts";
import {
  type Character,
  type Key,
  type KeyRange,
  livingBetween,
  NO_KEY,
  packKeys,
  unpackKeys,
} from "../edit-log/characters.ts";
import type { EditLog } from "../edit-log/edit-log.ts";
import { isCode, KEPT_PREFIX, lineAt, marginOf, physicalLines } from "../lines.ts";
import { anchorsOf, type LinePlace } from "./line-anchors.ts";
import { stepAnchors } from "./line-histories.ts";
import { proseOf, proseRange, withCodeOf } from "./merge-versions.ts";
import type { AuthoredChange, RewordedLine } from "./reworded-line.ts";
import type { Rewording } from "./rewording.ts";
import { withWholeWords } from "./typed-words.ts";

/** A line as it goes into a conflict. */
interface LostVersion extends Pick<AuthoredChange, "outdates"> {
  readonly text: string;
  readonly rewording: Rewording | undefined;
}

/** What a line that several people reworded at once is to become. */
export interface Wording {
  readonly result: string;
  readonly author: string | undefined;
  readonly lost: readonly LostVersion[];
}

const commentAround = (source: string, at: number): ConflictComment | undefined =>
  conflictComments(source).find(({ from, to }) => from <= at && at < to);

/** Writes another version of a line above it, and gives the key of the first character of that. */
function writeVersion(
  { text, from: start, to: end }: LinePlace,
  version: string,
  people: People,
): Key[] {
  const source = text.toString();
  const inPlace = (from: number, to: number): string =>
    source.slice(from, start) + version + source.slice(end, to);
  const logical = lineAt(source, start);
  if (!logical) return [];
  const holder = logical.code.startsWith(KEPT_PREFIX) ? commentAround(source, start) : undefined;
  const { from, indent } = holder ?? logical;
  // A note has no line for a conflict to stand above, so it is simply kept both ways.
  let lines = `${inPlace(logical.from, logical.to).trimEnd()}\n`;
  if (holder) {
    const kept = conflictComments(inPlace(holder.from, holder.to))[0]?.kept;
    lines = printConflict(holder.kind, indent, kept, { ...holder.people, writer: people.writer });
  } else if (isCode(logical)) lines = printConflict("rival", indent, lines.trimStart(), people);
  text.insert(from, lines, {});
  return livingBetween(text, from + indent.length, from + indent.length + 1).map(({ key }) => key);
}

function removeConflict(editLog: EditLog, key: Key, version: string): void {
  const [place] = editLog.follow(key, "copies");
  const comment = place && commentAround(place.text.toString(), place.index);
  const holdsIt = comment?.kept
    .split("\n")
    .some((line) => proseOf(line.trim()) === proseOf(version));
  if (place && comment && holdsIt) place.text.delete(comment.from, comment.to - comment.from);
}

/**
 * A conflict about one paragraph of a monologue holds the others too. Where it took one before that
 * was merged, it gets the merged one.
 */
function updateConflictsAbove(text: Y.Text, at: number, blended: string, merged: string): void {
  const source = text.toString();
  const monologue = lineAt(source, at);
  if (!monologue?.code.includes("\n") || blended === merged) return;
  let end = monologue.from;
  for (const { from, to, kind } of conflictComments(source).toReversed()) {
    if (to !== end || kind !== "rival") continue;
    end = from;
    for (const line of physicalLines(source, from, to).reverse()) {
      const start = line.from + marginOf(source.slice(line.from, line.to));
      if (source.slice(start, line.to - 1) !== blended) continue;
      text.delete(start, blended.length);
      text.insert(start, merged, {});
    }
  }
}

/**
 * Of two spaces in a row, either can go. If the one that was just typed stayed instead, its
 * typist's next key would slide past the deleted one.
 */
function sparingOldSpace(line: RewordedLine, splice: Splice): Splice {
  const { from, to, insert } = splice;
  const isJustTyped = (at: number): boolean =>
    line.isPendingWriting(line.characters[at]?.key ?? NO_KEY);
  const canShift = insert === "" && line.text[from - 1] === " " && line.text[to - 1] === " ";
  return canShift && isJustTyped(from - 1) && !isJustTyped(to - 1)
    ? { from: from - 1, to: to - 1, insert }
    : splice;
}

/** Gives the characters that it erased. */
function patchLine(line: RewordedLine, result: string): Character[] {
  const { place, text, characters } = line;
  return lineSplices(text, result)
    .map((splice) => sparingOldSpace(line, splice))
    .reverse()
    .flatMap(({ from, to, insert }) => {
      place.text.delete(place.from + from, to - from);
      place.text.insert(place.from + from, insert, {});
      return characters.slice(from, to);
    });
}

/**
 * Rewrites a line, sets the lost versions aside, and notes all that for the edits that are still on
 * their way.
 */
export function writeWording(
  editLog: EditLog,
  line: RewordedLine,
  { result, author, lost }: Wording,
): void {
  const { section, text, from, to } = line.place;
  const margin = livingBetween(text, from - 1, from).filter(({ value }) => value !== "\n");
  const edges = [...margin, ...livingBetween(text, to, to + 1)].map(({ key }) => key);
  const { store, clientID } = editLog.project.doc;
  const since = Y.getState(store, clientID);
  const asFound = withWholeWords(editLog, line.characters);
  const erased = patchLine(line, result);
  const keys = livingBetween(text, from, from + result.length).map(({ key }) => key);
  const anchors = packKeys([
    ...new Set([
      ...anchorsOf(keys, result, edges),
      ...line.pending.flatMap(({ step }) => stepAnchors(step)),
    ]),
  ]);
  const fromEnd = text.length - from;
  updateConflictsAbove(text, from, line.text, result);
  const written = new Set([result]);
  // An `old` line only repeats a choice, which has the conflict. Settling that one rewords this.
  const isRepeat =
    isTranslationPath(editLog.project.section(section)?.file ?? "") && /^old\b/.test(result);
  const setAside = (version: string, writer: string | undefined): KeyRange[] => {
    if (isRepeat || written.has(version)) return [];
    written.add(version);
    const start = text.length - fromEnd;
    const place = { section, text, from: start, to: start + result.length };
    return packKeys(writeVersion(place, version, { writer, other: author }));
  };
  const conflicts = new Map(
    lost.map(({ rewording, text }) => [rewording, setAside(text, rewording?.step.author)]),
  );
  // What the edit log does not account for is in no version: code that a command wrote, or the
  // words of a stock client.
  const unrecorded = erased.filter(({ key, value }) => value.trim() && !line.isRecorded(key));
  const [start, end] = proseRange(line.text);
  const hasWords = unrecorded.some(({ index }) => index >= from + start && index < from + end);
  if (unrecorded.length > 0)
    setAside(hasWords ? asFound : withCodeOf(line.text, result, []), undefined);
  for (const { conflict = [], text } of lost.flatMap(({ outdates }) => outdates))
    for (const key of unpackKeys(conflict)) removeConflict(editLog, key, text);
  const weighed = new Set([...line.pending, ...lost.flatMap(({ rewording }) => rewording ?? [])]);
  const versions = [...weighed].map((rewording) => {
    const conflict = conflicts.get(rewording);
    return {
      id: rewording.id,
      size: rewording.size,
      text: rewording.after,
      ...(conflict && { conflict }),
    };
  });
  const before = {
    keys: packKeys(line.characters.map(({ key }) => key)),
    text: line.text,
    edges: packKeys(edges),
  };
  const erasure = {
    kind: "erase",
    section,
    keys: packKeys(erased.map(({ key }) => key).sort((a, b) => a - b)),
  } as const;
  const writers = new Set(editLog.steps(section, "reword").map(({ by }) => by));
  const seen = [...writers].map((by): [number, number] => [by, Y.getState(store, by)]);
  editLog.write([
    {
      kind: "merge",
      section,
      ...before,
      anchors,
      seen,
      since,
      serial: editLog.lastMerge + 1,
      result,
      versions,
      ...(author && { author }),
    },
    ...(erased.length > 0 ? [erasure] : []),
  ]);
}
