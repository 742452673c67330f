import { groupBy } from "../../collections.ts";
import type { FlowGraph } from "../../flow/types.ts";
import { clustersOf, type Landmarks, partsOf, scenesIn } from "./clusters.ts";
import { distinctNames, namesFor } from "./group-names.ts";
import type { Cluster } from "./joins.ts";
import { NO_OWN_GROUPS, type OwnGroups } from "./own-groups.ts";
import { type Plumbing, plumbingOf } from "./plumbing.ts";
import { relate } from "./roles.ts";
import { cardsIn, reachedFrom, scenesOf } from "./scenes.ts";
import { following, inFlowOrder, spineOf } from "./spine.ts";
import type { Group, Scene } from "./types.ts";

/** A story's shape. It depends on names and ways, and never on lines, so writing changes nothing. */
export interface Structure extends Plumbing, Landmarks {
  /** The whole story. A short one has no subgroups. */
  readonly root: Group;
  /** It has so few cards that only writers' own groups are drawn. */
  readonly isShort: boolean;
}

const HELPERS = "group~helpers";

const MOST_AT_TOP = 18;
const MOST_INSIDE = 9;
/** A group with no more cards than this has no subgroups. */
const FEW_CARDS = 45;
const SHORT_STORY = 24;

class Grouper {
  private readonly order: ReadonlyMap<Scene, number>;
  private readonly scenesInFile: ReadonlyMap<string, number>;

  constructor(
    all: readonly Scene[],
    private readonly known: Plumbing & Landmarks,
    private readonly own: OwnGroups,
  ) {
    this.order = new Map(all.map((scene, index) => [scene, index]));
    const files = groupBy(all, ({ file }) => file);
    this.scenesInFile = new Map([...files].map(([file, { length }]) => [file, length]));
  }

  /** The groups inside a writer's group, or with no `parent`, those at the top. */
  inside(parent: string | undefined, scenes: readonly Scene[], depth: number): Group[] {
    const byOwn = groupBy(scenes, (scene) => this.ownGroupOf(scene, parent));
    const loose = byOwn.get(undefined) ?? [];
    byOwn.delete(undefined);
    if (byOwn.size === 0 && cardsIn(scenes) <= (parent ? FEW_CARDS : SHORT_STORY)) return [];
    const groups = [...byOwn].map(([id = "", members]): Group => {
      const { name = "", color } = this.own.groups.get(id) ?? {};
      const subgroups = this.inside(id, members, depth + 1);
      return { ...blank(id, members, subgroups), name, color, isOwn: true };
    });
    const helpers = loose.filter(({ id }) => !parent && this.known.helpers.has(id));
    const plot = loose.filter(({ id }) => parent || !this.known.helpers.has(id));
    const most = Math.max(2, (parent ? MOST_INSIDE : MOST_AT_TOP) - groups.length);
    groups.push(...this.found(clustersOf(plot, this.known, most), depth));
    const place = ({ scenes: [first] }: Group): number => this.order.get(first as Scene) ?? 0;
    groups.sort((a, b) => place(a) - place(b));
    if (helpers.length > 0) groups.push({ ...blank(HELPERS, helpers, []), name: "Helpers" });
    return groups;
  }

  private found(clusters: readonly Cluster[], depth: number, parentName = ""): Group[] {
    const members = clusters.map(scenesIn);
    const names = distinctNames([
      [parentName],
      ...members.map((scenes) => namesFor(scenes, this.scenesInFile, this.known.spine)),
    ]);
    return clusters.map((cluster, index) => {
      const name = names[index + 1] ?? "";
      const parts = cluster.cards > FEW_CARDS ? partsOf(cluster, MOST_INSIDE, FEW_CARDS * 0.6) : [];
      const subgroups = parts.length > 1 ? this.found(parts, depth + 1, name) : [];
      return {
        ...blank(`group~${cluster.first.id}~${depth}`, members[index] ?? [], subgroups),
        name,
      };
    });
  }

  /** Of the writers' groups that hold a scene, the one that lies directly in `parent`. */
  private ownGroupOf({ id }: Scene, parent: string | undefined): string | undefined {
    const { groups, members } = this.own;
    for (let at = members.get(id); at && at !== parent; at = groups.get(at)?.parent)
      if (groups.get(at)?.parent === parent) return at;
    return undefined;
  }
}

function blank(id: string, scenes: readonly Scene[], subgroups: readonly Group[]): Group {
  return {
    id,
    name: "",
    role: "spine",
    onSpine: true,
    isOwn: false,
    color: undefined,
    scenes,
    subgroups,
    ways: [],
  };
}

export function structureOf(flow: FlowGraph, own: OwnGroups = NO_OWN_GROUPS): Structure {
  const scenes = scenesOf(flow);
  const { byId, byNode } = scenes;
  const plumbing = plumbingOf(flow, scenes);
  const written = [...byId.values()];
  const start = byNode.get(flow.labels.get("start")?.id ?? "") ?? written[0];
  const inPlot = following(byId, ({ to }) => !plumbing.helpers.has(to));
  const onward = following(byId, ({ to, kind }) => kind === "onward" && !plumbing.helpers.has(to));
  const seen = new Set<Scene>();
  const roots = [...(start ? [start] : []), ...written.filter(({ id }) => !flow.incoming.has(id))];
  const all = [...roots, ...written].flatMap((root) => inFlowOrder(root, inPlot, seen));
  const starts = start ? [start.id] : [];
  const known = {
    ...plumbing,
    spine: start
      ? spineOf(start, onward, ({ ends, ways }) => ends || ways.length === 0)
      : new Set<string>(),
    reached: reachedFrom(scenes, starts),
    named: reachedFrom(scenes, starts, ({ kind }) => kind !== "guess"),
    onward: reachedFrom(scenes, starts, ({ kind }) => kind === "onward"),
  };
  const subgroups = new Grouper(all, known, own).inside(undefined, all, 0);
  const root = { ...blank("group~", all, subgroups), name: "The whole story" };
  relate(root, known);
  return { ...known, root, isShort: cardsIn(all) <= SHORT_STORY };
}
