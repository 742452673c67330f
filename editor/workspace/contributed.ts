import type { Contribution } from "./contribution.ts";

const inOrder = <Item extends { order: number }>(items: Item[]): Item[] =>
  items.sort((a, b) => a.order - b.order);

function combine(all: readonly Contribution[]) {
  return {
    panels: inOrder(all.flatMap(({ panels = [] }) => panels)),
    tabs: inOrder(all.flatMap(({ tabs = [] }) => tabs)),
    toolbar: inOrder(all.flatMap(({ toolbar = [] }) => toolbar)),
    lenses: inOrder(all.flatMap(({ lenses = [] }) => lenses)),
    preview: all.find(({ preview }) => preview)?.preview,
    actions: all.flatMap(({ actions = [] }) => actions),
    nodeActions: all.flatMap(({ nodeActions = [] }) => nodeActions),
    canvasLayers: all.flatMap(({ canvasLayers = [] }) => canvasLayers),
    banners: all.flatMap(({ banners = [] }) => banners),
    background: all.flatMap(({ background = [] }) => background),
  };
}

/** What every feature adds. Read it while rendering: it is still empty while modules load. */
export let contributed = combine([]);

/** Called once, before the first render, so that the workspace need not import the features. */
export function registerFeatures(all: readonly Contribution[]): void {
  contributed = combine(all);
}
