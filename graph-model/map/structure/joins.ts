import type { Scene } from "./types.ts";

/** Scenes that belong together, with the two clusters that they were joined from. */
export interface Cluster {
  /** Its earliest scene, and that one's place in the order of reading. */
  readonly first: Scene;
  readonly order: number;
  readonly cards: number;
  readonly parts: readonly [Cluster, Cluster] | null;
}

export interface Growing extends Cluster {
  readonly ends: boolean;
  readonly onSpine: boolean;
  readonly isReached: boolean;
  /** What its scenes' names and files have in common, or "". */
  readonly scope: string;
  readonly stem: string;
  readonly family: string;
  readonly file: string;
  /** True for an onward way, and false for a call. */
  next: Map<Growing, boolean>;
  previous: Set<Growing>;
  joined?: Growing;
}

/** What a join costs for each card. The cheapest is made first. */
export const COST = {
  scope: 0.02,
  stem: 0.1,
  family: 0.2,
  file: 0.2,
  detour: 0.3,
  run: 1,
  siblings: 2,
  linked: 4,
  unrelated: 30,
};

const MANY_WAYS = 6;
const FEW_STRAYS = 6;

function kinship(a: Growing, b: Growing): number {
  // Where chapters have files, `cp8_good` and `cp8_bad` in two of them are two routes.
  if (a.file && b.file && a.file !== b.file && !(a.onSpine && b.onSpine)) return Infinity;
  const shared = (["scope", "stem", "family", "file"] as const).find(
    (key) => a[key] && a[key] === b[key],
  );
  return shared ? COST[shared] : Infinity;
}

function onwardCount({ next }: Growing): number {
  let count = 0;
  for (const isOnward of next.values()) if (isOnward && ++count > 1) break;
  return count;
}

/** It is entered from one cluster, and comes back to it or to what follows it. */
function isDetour(from: Growing, to: Growing): boolean {
  if (to.onSpine || to.ends || to.previous.size > 1) return false;
  for (const after of to.next.keys()) if (after !== from && !from.next.has(after)) return false;
  return to.next.size > 0 || !from.next.get(to);
}

function linkCost(from: Growing, to: Growing): number {
  const isOnward = from.next.get(to);
  const isRun = isOnward && to.previous.size === 1 && onwardCount(from) === 1;
  // Where routes part is what the far view is for, and so is what many scenes call.
  const leavesSpine = from.onSpine && !to.onSpine && (to.ends || to.previous.size > 1);
  const isSpoke = from.next.size > MANY_WAYS && !isOnward;
  const byFlow = isSpoke
    ? COST.linked * 2
    : isDetour(from, to)
      ? COST.detour
      : isRun
        ? COST.run * (to.ends ? 2 : 1)
        : COST.linked * (leavesSpine || to.ends ? 4 : 1);
  const byName = kinship(from, to);
  const standsOut = to.ends && (!isRun || from.next.size > MANY_WAYS) && byName > COST.scope;
  return Math.min(byFlow, standsOut ? byName * 20 : byName);
}

export interface Join {
  readonly a: Growing;
  readonly b: Growing;
  readonly perCard: number;
  readonly cost: number;
}

export function possibleJoins(clusters: readonly Growing[]): Join[] {
  const joins: Join[] = [];
  const offer = (a: Growing, b: Growing, perCard: number): void =>
    void joins.push({ a, b, perCard, cost: perCard * (a.cards + b.cards) ** 1.5 });
  for (const [index, from] of clusters.entries()) {
    let sibling: Growing | undefined;
    for (const to of from.next.keys()) {
      offer(from, to, linkCost(from, to));
      if (to.onSpine || to.previous.size > 1 || from.next.size <= (to.ends ? MANY_WAYS : 3))
        continue;
      if (sibling) offer(sibling, to, Math.min(COST.siblings, kinship(sibling, to) * 2));
      sibling = to;
    }
    // Neighbours in the order of reading can always be joined, so the work comes to an end.
    const before = clusters[index - 1];
    if (!before || before.isReached !== from.isReached) continue;
    // Stray labels share one group, and larger parts that nothing leads to keep theirs.
    const apart = before.cards + from.cards <= FEW_STRAYS ? COST.detour : COST.siblings;
    offer(before, from, from.isReached ? COST.unrelated : Math.min(apart, kinship(before, from)));
  }
  return joins;
}
