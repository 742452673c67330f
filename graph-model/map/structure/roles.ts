import type { Landmarks } from "./clusters.ts";
import type { Plumbing } from "./plumbing.ts";
import { spineOf } from "./spine.ts";
import type { Group, GroupRole, GroupWay, Scene, WayKind } from "./types.ts";

const STRENGTH: Readonly<Record<WayKind, number>> = { onward: 2, call: 1, guess: 0 };
const FEWEST_SPOKES = 3;

function waysOf(group: Group, groupOf: ReadonlyMap<string, Group>, known: Plumbing): GroupWay[] {
  const kinds = new Map<string, WayKind>();
  for (const { id, ways } of group.scenes) {
    for (const { to, kind } of known.helpers.has(id) ? [] : ways) {
      const target = groupOf.get(to);
      if (!target || target === group || known.helpers.has(to)) continue;
      if (STRENGTH[kind] >= STRENGTH[kinds.get(target.id) ?? "guess"]) kinds.set(target.id, kind);
    }
  }
  return [...kinds].map(([to, kind]) => ({ to, kind }));
}

function roleOf(group: Group, siblings: readonly Group[], known: Plumbing & Landmarks): GroupRole {
  const { scenes, ways } = group;
  const has = (test: (scene: Scene) => boolean): boolean => scenes.some(test);
  const byId = (id: string): Group | undefined => siblings.find((other) => other.id === id);
  const wayBack = ({ ways }: Group): GroupWay | undefined => ways.find(({ to }) => to === group.id);
  if (!has(({ id }) => !known.helpers.has(id))) return "helpers";
  if (!has(({ id }) => known.reached.has(id))) return "apart";
  const spokes = ways.filter(({ to, kind }) => kind !== "onward" || wayBack(byId(to) as Group));
  if (spokes.length >= FEWEST_SPOKES && spokes.length > ways.length / 2 && !isLong(group, known))
    return "hub";
  const isEnding = has(({ ends }) => ends) && ways.every(({ kind }) => kind !== "onward");
  if (group.onSpine) return isEnding && scenes.length === 1 ? "ending" : "spine";
  if (!has(({ id }) => known.named.has(id))) return "picked";
  if (!has(({ id }) => known.onward.has(id))) return "called";
  const after = new Set([group]);
  for (const { ways } of after)
    for (const { to, kind } of ways) if (kind === "onward") after.add(byId(to) as Group);
  if (isEnding) return "ending";
  const later = [...after].flatMap((other) => other.scenes);
  return later.some(({ id }) => known.spine.has(id)) || !later.some(({ ends }) => ends)
    ? "branch"
    : "route";
}

/** A stretch of the spine is no hub, however much it calls on the way. */
const isLong = ({ scenes }: Group, { spine }: Landmarks): boolean =>
  scenes.filter(({ id }) => spine.has(id)).length > 2;

/** Fills in the ways between a group's subgroups and the part that each plays, at every depth. */
export function relate(parent: Group, known: Plumbing & Landmarks): void {
  const siblings = parent.subgroups;
  const [first] = siblings;
  if (!first) return;
  const groupOf = new Map<string, Group>();
  for (const group of siblings) for (const { id } of group.scenes) groupOf.set(id, group);
  for (const group of siblings) group.ways = waysOf(group, groupOf, known);
  const onward = ({ ways }: Group): Group[] =>
    siblings.filter(({ id }) => ways.some(({ to, kind }) => to === id && kind === "onward"));
  const holdsSpine = ({ scenes }: Group): boolean => scenes.some(({ id }) => known.spine.has(id));
  const leaves = ({ scenes }: Group): boolean =>
    scenes.some(({ ways }) => ways.some(({ to, kind }) => kind === "onward" && !groupOf.has(to)));
  // Routes that share no label can still all pass through a chapter.
  const lastOnSpine = siblings.findLast(holdsSpine);
  const isTop = !siblings.some(leaves);
  const passed = spineOf(first, onward, (group) => (isTop ? group === lastOnSpine : leaves(group)));
  for (const group of siblings) {
    group.onSpine = holdsSpine(group) || (parent.onSpine && passed.has(group.id));
    const role = roleOf(group, siblings, known);
    const isThrough = role === "branch" && passed.has(group.id) && parent.role === "route";
    group.role = isThrough ? "route" : role;
    relate(group, known);
  }
}
