import { groupBy } from "../../collections.ts";
import { wordsOfName } from "../short-names.ts";
import { type Cluster, COST, type Growing, type Join, possibleJoins } from "./joins.ts";
import { cardsIn } from "./scenes.ts";
import type { Scene } from "./types.ts";

export interface Landmarks {
  readonly spine: ReadonlySet<string>;
  /** The scenes that the start leads to: in any way, without a guess, and without a call too. */
  readonly reached: ReadonlySet<string>;
  readonly named: ReadonlySet<string>;
  readonly onward: ReadonlySet<string>;
}

/** `chap3_2` and `chap3` share a stem, and so do `day_1_noon` and `day_1`. */
function stemOf(name: string): string {
  const [first = "", second = ""] = wordsOfName(name);
  return /^\d+$/.test(second) && !/\d$/.test(first) ? first + second : first;
}

/** A file or a first word that much of the story shares says nothing about its chapters. */
function telling(
  scenes: readonly Scene[],
  keyOf: (scene: Scene) => string,
): (scene: Scene) => string {
  const most = cardsIn(scenes) / 4;
  const keys = new Map<Scene, string>();
  for (const [key, alike] of groupBy(scenes, keyOf))
    for (const scene of cardsIn(alike) < most ? alike : []) keys.set(scene, key);
  return (scene) => keys.get(scene) ?? "";
}

function seeds(scenes: readonly Scene[], { spine, reached }: Landmarks): Growing[] {
  const byId = new Map<string, Growing>();
  const familyOf = telling(scenes, ({ name }) => wordsOfName(name)[0] ?? "");
  const fileOf = telling(scenes, ({ file }) => file);
  const hasChapters = new Set(scenes.flatMap(({ chapter }) => chapter ?? [])).size > 1;
  for (const [order, scene] of scenes.entries()) {
    const { id, name, nodes, ends } = scene;
    byId.set(id, {
      first: scene,
      order,
      cards: nodes.length,
      parts: null,
      ends,
      onSpine: spine.has(id),
      isReached: reached.has(id),
      scope: name.split(".")[0] ?? "",
      stem: stemOf(name),
      family: familyOf(scene),
      file: hasChapters && scene.chapter ? scene.file : fileOf(scene),
      next: new Map(),
      previous: new Set(),
    });
  }
  for (const from of byId.values()) {
    for (const { to, kind } of from.first.ways) {
      const target = byId.get(to);
      if (!target || target === from || target.isReached !== from.isReached) continue;
      from.next.set(target, kind === "onward");
      target.previous.add(from);
    }
  }
  return [...byId.values()];
}

function join({ a, b }: Join): void {
  const parts: [Growing, Growing] = a.order < b.order ? [a, b] : [b, a];
  const larger = a.cards >= b.cards ? a : b;
  const isMostly = Math.abs(a.cards - b.cards) * 2 >= larger.cards;
  const shared = (key: "scope" | "stem" | "family" | "file"): string =>
    a[key] === b[key] || isMostly ? larger[key] : "";
  a.joined = b.joined = {
    first: parts[0].first,
    order: parts[0].order,
    cards: a.cards + b.cards,
    parts,
    ends: a.ends || b.ends,
    onSpine: a.onSpine || b.onSpine,
    isReached: a.isReached,
    scope: shared("scope"),
    stem: shared("stem"),
    family: shared("family"),
    file: shared("file"),
    next: new Map(),
    previous: new Set(),
  };
}

function afterJoins(clusters: readonly Growing[]): Growing[] {
  const links = clusters.map(({ next }) => next);
  for (const cluster of clusters) {
    cluster.next = new Map();
    cluster.previous.clear();
  }
  for (const [index, cluster] of clusters.entries()) {
    const from = cluster.joined ?? cluster;
    for (const [target, isOnward] of links[index] ?? []) {
      const to = target.joined ?? target;
      if (to === from) continue;
      from.next.set(to, isOnward || (from.next.get(to) ?? false));
      to.previous.add(from);
    }
  }
  return [...new Set(clusters.map((cluster) => cluster.joined ?? cluster))];
}

/** Above this many clusters, a round makes many joins at once. */
const MANY = 120;
const FEWEST = 4;

/**
 * Joins scenes, given in the order of reading, until at most `most` clusters are left. Below that
 * it goes on only with those that plainly belong together.
 */
export function clustersOf(
  scenes: readonly Scene[],
  landmarks: Landmarks,
  most: number,
): Cluster[] {
  let clusters = seeds(scenes, landmarks);
  const total = clusters.reduce((sum, { cards }) => sum + cards, 0);
  const isPlain = ({ a, b, perCard }: Join): boolean =>
    perCard <= COST.detour
      ? a.cards + b.cards <= total / 4
      : perCard <= COST.run && Math.min(a.cards, b.cards) < 3 && a.cards + b.cards <= total / 12;
  const isInChapter = ({ a, b, perCard }: Join): boolean =>
    perCard <= COST.detour && a.first.chapter !== null && a.file !== "" && a.file === b.file;
  const belongs = (one: Join): boolean =>
    isInChapter(one) || (clusters.length > FEWEST && isPlain(one));
  while (clusters.length > 1) {
    const all = possibleJoins(clusters);
    const joins = (clusters.length > most ? all : all.filter(belongs)).sort(
      (a, b) => a.cost - b.cost,
    );
    if (joins.length === 0) break;
    let left = clusters.length > MANY ? clusters.length / 5 : 1;
    for (const one of joins) {
      if (one.a.joined || one.b.joined) continue;
      join(one);
      if (--left <= 0) break;
    }
    clusters = afterJoins(clusters);
  }
  return clusters;
}

export function scenesIn(cluster: Cluster): Scene[] {
  const all = [cluster];
  for (const { parts } of all) all.push(...(parts ?? []));
  return all
    .filter(({ parts }) => !parts)
    .sort((a, b) => a.order - b.order)
    .map(({ first }) => first);
}

/** Takes a cluster apart, the largest part first, until the parts are small or there are `most`. */
export function partsOf(cluster: Cluster, most: number, smallCards: number): Cluster[] {
  const parts = [cluster];
  while (parts.length < most) {
    const [largest] = parts.filter((part) => part.parts).sort((a, b) => b.cards - a.cards);
    if (!largest?.parts || largest.cards <= smallCards) break;
    parts.splice(parts.indexOf(largest), 1, ...largest.parts);
  }
  return parts.sort((a, b) => a.order - b.order);
}
