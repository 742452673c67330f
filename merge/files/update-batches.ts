import { groupBy, plainText } from "../../graph-model/index.ts";
import type { SectionUpdate } from "../../importer/index.ts";
import { definedName } from "./merge-script.ts";

/** About as much text as is patched, parsed and recorded in a few hundredths of a second. */
const BATCH_CHARACTERS = 16_000;
/** Each batch has costs that grow with the whole story, so their number must not. */
const MOST_BATCHES = 200;

interface Change {
  readonly update: SectionUpdate;
  readonly size: number;
  readonly gone: readonly string[];
  readonly come: readonly string[];
}

function changeOf(update: SectionUpdate): Change {
  const before = update.stored?.order ? update.stored.text : "";
  const after = plainText(update.runs ?? []);
  const linesOf = (text: string): Set<string> =>
    new Set(before === after ? [] : text.split("\n").map((line) => line.trim()));
  const were = linesOf(before);
  const are = linesOf(after);
  return {
    update,
    size: before === after ? 0 : Math.max(before.length, after.length),
    gone: [...were].filter((line) => !are.has(line)),
    come: [...are].filter((line) => !were.has(line)),
  };
}

/** Sets of changes that hand one another a line or a definition. */
function linkedGroups(changes: readonly Change[]): Change[][] {
  const parents = new Map<Change, Change>();
  const rootOf = (change: Change): Change => {
    let root = change;
    for (let up = parents.get(root); up; up = parents.get(root)) root = up;
    if (root !== change) parents.set(change, root);
    return root;
  };
  const byKey = (side: "gone" | "come") =>
    groupBy(
      changes.flatMap((change) => change[side].map((line) => ({ change, line }))),
      ({ line }) => definedName(line) ?? line,
    );
  const takers = byKey("come");
  for (const [key, givers] of byKey("gone")) {
    const taking = takers.get(key) ?? [];
    // A line such as `return` comes and goes everywhere, and that is no move.
    if (taking.length === 0 || (givers.length + taking.length > 2 && !definedName(key))) continue;
    const [first, ...others] = [...givers, ...taking].map(({ change }) => change);
    for (const other of others)
      if (first && rootOf(other) !== rootOf(first)) parents.set(rootOf(other), rootOf(first));
  }
  return [...groupBy(changes, rootOf).values()];
}

function mayRename({ gone, come }: Change): boolean {
  const namesIn = (lines: readonly string[]): string =>
    lines
      .flatMap((line) => (/^(translate|old)\b/.test(line) ? [] : (definedName(line) ?? [])))
      .join();
  return namesIn(gone) !== "" && namesIn(come) !== "" && namesIn(gone) !== namesIn(come);
}

/**
 * Splits a large change into edits that can each be a transaction, and of which the edit log keeps
 * what it would of the whole. So both ends of a move are in one, and renames come last, when their
 * uses have changed.
 */
export function updateBatches(updates: readonly SectionUpdate[]): SectionUpdate[][] {
  const changes = updates.map(changeOf);
  const sizeOf = (some: readonly Change[]): number => some.reduce((sum, one) => sum + one.size, 0);
  const most = Math.max(BATCH_CHARACTERS, sizeOf(changes) / MOST_BATCHES);
  const batches: Change[][] = [];
  const renames: Change[][] = [];
  let room = 0;
  for (const group of linkedGroups(changes)) {
    if (group.some(mayRename)) {
      renames.push(group);
      continue;
    }
    if (room <= 0) {
      batches.push([]);
      room = most;
    }
    for (const change of group) batches.at(-1)?.push(change);
    room -= sizeOf(group);
  }
  return [...batches, renames.flat()]
    .filter((batch) => batch.length > 0)
    .map((batch) => batch.map(({ update }) => update));
}
