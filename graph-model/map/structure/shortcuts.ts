import type { Scene } from "./types.ts";

const FEWEST_SHORTCUTS = 4;
/** Each takes a search of the story for each of its ways. */
const MOST_TRIED = 8;
const MOST_WAYS = 40;

function onwardFrom(byId: ReadonlyMap<string, Scene>, id: string, avoided: Scene): Set<string> {
  const reached = new Set([id]);
  for (const at of reached)
    for (const { to, kind } of byId.get(at)?.ways ?? [])
      if (kind === "onward" && to !== avoided.id) reached.add(to);
  return reached;
}

/**
 * A menu that jumps to any chapter would make every chapter a branch. So where most of a scene's
 * many ways lead to what another of them comes to anyway, those are taken out of its ways.
 */
export function setShortcutsAside(byId: ReadonlyMap<string, Scene>): void {
  const busy = [...byId.values()]
    .filter(({ ways }) => ways.length > FEWEST_SHORTCUTS && ways.length <= MOST_WAYS)
    .sort((a, b) => b.ways.length - a.ways.length);
  for (const scene of busy.slice(0, MOST_TRIED)) {
    const targets = scene.ways.filter(({ kind }) => kind === "onward").map(({ to }) => to);
    const reach = new Map(targets.map((id) => [id, onwardFrom(byId, id, scene)]));
    const skipped = targets.filter((id) =>
      targets.some((other) => reach.get(other)?.has(id) && !reach.get(id)?.has(other)),
    );
    if (skipped.length < Math.max(FEWEST_SHORTCUTS, targets.length / 2)) continue;
    scene.shortcuts = skipped;
    scene.ways = scene.ways.filter(({ to }) => !skipped.includes(to));
  }
}
