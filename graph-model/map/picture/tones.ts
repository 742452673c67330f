import { groupBy } from "../../collections.ts";
import { EDGE_STYLES } from "../edge-path.ts";
import type { TileWay } from "../overview/overview.ts";
import { GROUP_ROLES, type Group, type GroupRole } from "../structure/types.ts";
import type { Ink, MapTone } from "./shapes.ts";

const ROLE_TONES: Readonly<Record<GroupRole, MapTone>> = {
  spine: "accent",
  hub: "orange",
  branch: "blue",
  route: "blue",
  ending: "red",
  called: "purple",
  picked: "purple",
  apart: "neutral",
  helpers: "neutral",
};

export const toneOfGroup = ({ color, role }: Group): MapTone => color ?? ROLE_TONES[role];

export const WAY_STYLES: Readonly<
  Record<TileWay["kind"], { name: string; color: Ink; width: number; dashes: string }>
> = {
  spine: { name: "The way of every route", color: "accent", width: 2.6, dashes: "" },
  onward: { name: "Leads to", color: EDGE_STYLES.jump.color, width: 1.6, dashes: "" },
  back: { name: "Leads back", color: "port", width: 1, dashes: "" },
  call: { name: "Calls", color: EDGE_STYLES.call.color, width: 1.3, dashes: "5 3" },
  guess: { name: "May lead to", color: "port", width: 1.3, dashes: "2 3" },
};

/** How cards are coloured. */
export interface Coloring {
  readonly toneOf: (id: string) => MapTone | undefined;
  /** A lens is on, so nothing else takes a colour. */
  readonly isLens: boolean;
}

export interface LegendEntry {
  readonly tone: MapTone;
  readonly text: string;
}

/** One entry for each colour, as some roles share one. */
export const legendOfRoles = (roles: Iterable<GroupRole>): LegendEntry[] =>
  [...groupBy(roles, (role) => ROLE_TONES[role])].map(([tone, alike]) => ({
    tone,
    text: alike.map((role) => GROUP_ROLES[role]).join(" / "),
  }));
