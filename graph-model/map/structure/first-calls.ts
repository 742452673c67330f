import type { Group, GroupWay } from "./types.ts";

/** For each of some groups that is called or picked, the way by which a player first gets there. */
export function firstCalls(siblings: readonly Group[]): ReadonlySet<GroupWay> {
  const byId = new Map(siblings.map((group) => [group.id, group]));
  const firsts = new Map<string, GroupWay>();
  const enter = ({ ways, role }: Group): void => {
    const own = ways.filter(({ to, kind }) => kind !== "onward" && !firsts.has(to));
    if (role === "apart") return;
    for (const way of own) firsts.set(way.to, way);
    for (const { to } of own) {
      const called = byId.get(to);
      if (called && !called.onSpine) enter(called);
    }
  };
  for (const group of siblings) enter(group);
  return new Set(firsts.values());
}
