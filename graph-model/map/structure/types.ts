import type { Color } from "../../document.ts";

/** A `guess` leads from a computed target to a label that nothing else reaches. */
export type WayKind = "onward" | "call" | "guess";

export interface SceneEdge {
  readonly to: string;
  readonly kind: WayKind;
}

/** A label with the menus, conditions and screens that belong to it. It holds ids, and no lines. */
export interface Scene {
  /** That of its first node. */
  readonly id: string;
  readonly name: string;
  /** The one that a writer gave it. */
  readonly title: string | null;
  readonly file: string;
  /** The title that a writer gave its file. */
  readonly chapter: string | null;
  readonly nodes: string[];
  readonly isScreen: boolean;
  /** A playthrough can end in it. */
  ends: boolean;
  /** It leads to a target that is worked out during play. */
  computes: boolean;
  /** In the order of its choices, one for each other scene. */
  ways: SceneEdge[];
  /** The scenes that it skips ahead to, as a list of chapters does. They are not among its ways. */
  shortcuts: readonly string[];
}

export interface Scenes {
  /** In the order of the script. */
  readonly byId: ReadonlyMap<string, Scene>;
  readonly byNode: ReadonlyMap<string, Scene>;
}

export const GROUP_ROLES = {
  spine: "On every route",
  hub: "Hub",
  branch: "Branch",
  route: "Route",
  ending: "Ending",
  called: "Called",
  picked: "Picked in play",
  apart: "Not led to",
  helpers: "Used everywhere",
} as const;

export type GroupRole = keyof typeof GROUP_ROLES;

export interface GroupWay {
  readonly to: string;
  readonly kind: WayKind;
}

/** Scenes that are drawn together: a chapter, a route, a run, or what a writer has grouped. */
export interface Group {
  readonly id: string;
  readonly name: string;
  role: GroupRole;
  /** Every route passes through it. */
  onSpine: boolean;
  /** A writer made it. The others are found in the flow. */
  readonly isOwn: boolean;
  readonly color: Color | undefined;
  /** All of them, its subgroups' too, in the order of reading. */
  readonly scenes: readonly Scene[];
  /** If it has any, each of its scenes is in one. */
  readonly subgroups: readonly Group[];
  /** To its siblings. */
  ways: readonly GroupWay[];
}
