import * as v from "valibot";
import type { Awareness } from "y-protocols/awareness";
import { create } from "zustand";
import { LONGEST_NAME, safeColor } from "./identity.ts";

const Coordinate = v.pipe(v.number(), v.finite());
const Point = v.object({ x: Coordinate, y: Coordinate });
const orNull = <Schema extends v.GenericSchema>(schema: Schema) =>
  v.fallback(v.nullable(schema), null);

const PresenceSchema = v.object({
  user: v.object({ name: v.string(), color: v.optional(v.unknown()) }),
  view: orNull(
    v.object({ node: orNull(v.string()), section: orNull(v.string()), tab: orNull(v.string()) }),
  ),
  map: orNull(
    v.object({
      pointer: orNull(Point),
      camera: orNull(v.object({ ...Point.entries, zoom: v.pipe(Coordinate, v.gtValue(0)) })),
      dragged: v.fallback(v.array(v.tuple([v.string(), Point])), []),
    }),
  ),
});

export interface Teammate extends Omit<v.InferOutput<typeof PresenceSchema>, "user"> {
  readonly client: number;
  readonly name: string;
  readonly color: string;
}

export const useTeam = create<{ teammates: readonly Teammate[]; following: number | null }>(() => ({
  teammates: [],
  following: null,
}));

export function teammatesIn(awareness: Awareness): Teammate[] {
  return [...awareness.getStates()].flatMap(([client, state]) => {
    const read = v.safeParse(PresenceSchema, state);
    if (client === awareness.clientID || !read.success) return [];
    const { user, ...rest } = read.output;
    return {
      client,
      name: user.name.slice(0, LONGEST_NAME).trim() || "Guest",
      color: safeColor(user.color),
      ...rest,
    };
  });
}

export const follow = (following: number | null): void => useTeam.setState({ following });
