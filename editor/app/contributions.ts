import type { Contribution } from "../workspace/index.ts";

const all = Object.values(import.meta.glob<Contribution>("../*/contribution.tsx", { eager: true, import: "default" }));

const inOrder = <Item extends { order: number }>(items: Item[]): Item[] => items.sort((a, b) => a.order - b.order);

/** What every feature adds to the shell. */
export const contributed = {
  panels: inOrder(all.flatMap(({ panels = [] }) => panels)),
  tabs: inOrder(all.flatMap(({ tabs = [] }) => tabs)),
  toolbar: inOrder(all.flatMap(({ toolbar = [] }) => toolbar)),
  preview: all.find(({ preview }) => preview)?.preview,
  actions: all.flatMap(({ actions = [] }) => actions),
  nodeActions: all.flatMap(({ nodeActions = [] }) => nodeActions),
  canvasLayers: all.flatMap(({ canvasLayers = [] }) => canvasLayers),
  banners: all.flatMap(({ banners = [] }) => banners),
  background: all.flatMap(({ background = [] }) => background),
};
