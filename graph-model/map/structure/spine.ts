import type { Scene, SceneEdge } from "./types.ts";

type Follow<Part> = (part: Part) => readonly Part[];

/**
 * The scenes or groups that a root leads to, each after those that lead to it, and choices in their
 * order.
 */
export function inFlowOrder<Part>(
  root: Part,
  follow: Follow<Part>,
  seen = new Set<Part>(),
): Part[] {
  if (seen.has(root)) return [];
  const finished: Part[] = [];
  const stack = [{ part: root, left: [...follow(root)] }];
  seen.add(root);
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.left.pop();
    if (!next) {
      finished.push(top.part);
      stack.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ part: next, left: [...follow(next)] });
    }
  }
  return finished.reverse();
}

export function following(
  byId: ReadonlyMap<string, Scene>,
  takes: (way: SceneEdge) => boolean,
): Follow<Scene> {
  return ({ ways }) => ways.filter(takes).map(({ to }) => byId.get(to) as Scene);
}

/** An ending that comes before this share of the longest route is a way to lose, and no finale. */
const FINALE_DEPTH = 0.6;

/**
 * The scenes or groups that every route to a finale passes: the finales' common dominators. Ways
 * back are left out, which changes nothing unless a loop has two entrances.
 */
export function spineOf<Part extends { id: string }>(
  start: Part,
  follow: Follow<Part>,
  isLast: (part: Part) => boolean,
): Set<string> {
  const order = inFlowOrder(start, follow);
  const indexes = new Map(order.map((part, index) => [part, index]));
  const dominators = new Int32Array(order.length).fill(-1);
  const depths = new Int32Array(order.length);
  const meet = (one: number, other: number): number => {
    let a = one;
    let b = other;
    while (a !== b) {
      if (a > b) a = dominators[a] as number;
      else b = dominators[b] as number;
    }
    return a;
  };
  const lasts: number[] = [];
  for (const [index, part] of order.entries()) {
    const later = follow(part)
      .map((next) => indexes.get(next) as number)
      .filter((next) => next > index);
    for (const next of later) {
      const known = dominators[next] as number;
      dominators[next] = known < 0 ? index : meet(known, index);
      depths[next] = Math.max(depths[next] as number, (depths[index] as number) + 1);
    }
    if (isLast(part)) lasts.push(index);
  }
  const deepest = lasts.reduce((most, last) => Math.max(most, depths[last] as number), 0);
  const finales = lasts.filter((last) => (depths[last] as number) >= deepest * FINALE_DEPTH);
  const spine = new Set<string>();
  for (let at = finales.reduce(meet, finales[0] ?? 0); at >= 0; at = dominators[at] as number)
    spine.add((order[at] as Part).id);
  return spine;
}
