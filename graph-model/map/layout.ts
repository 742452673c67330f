import type { Point } from "../document.ts";
import type { Box } from "./columns.ts";
import { FRAME } from "./frames.ts";
import type { Size } from "./geometry.ts";
import { inLayers } from "./layers.ts";
import { NAMES_ZOOM } from "./levels.ts";
import type { Arrangement } from "./packing.ts";

export const CARD_GAP: Size = { width: 88, height: 44 };
export const GROUP_GAP: Size = { width: 110, height: 90 };

/** All that layout needs to know of a group, as plain data that can go to a worker. */
export type Plan = { readonly cards: readonly Box[] } | { readonly parts: readonly PlanPart[] };

export interface PlanPart extends Omit<Box, keyof Size> {
  readonly plan: Plan;
  /** The pixels that its name needs when the map is seen from afar. */
  readonly tile: Size;
}

/** The map's pane in a window of 1280 by 720, less its bars. */
export const SMALL_PANE: Size = { width: 640, height: 540 };
const TILE_GAP = 28;
const SHAPE = 1.4;
const BANDS_APART: Size = { width: CARD_GAP.width, height: 84 };
/** So short a row reads better than any block. */
const SHORT_ROW = 1900;
/** A short story that wraps may do so sooner, or it would be a strip. */
const NARROWEST_STORY = 1560;
const TALLEST_COLUMN = 1500;

const roomFor = ({ width, height }: Size, shape: number): number => Math.max(width, height * shape);

function arrangeCards(cards: readonly Box[], narrowest: number): Arrangement {
  const arrange = inLayers(cards);
  const area = cards.reduce(
    (sum, { width, height }) => sum + (width + CARD_GAP.width) * (height + CARD_GAP.height),
    0,
  );
  const side = Math.sqrt(area * SHAPE);
  const page = { gap: CARD_GAP, apart: BANDS_APART, height: Math.max(TALLEST_COLUMN, side) };
  const row = arrange({ ...page, width: Infinity });
  if (row.width <= SHORT_ROW && row.height <= Math.max(row.width, SHORT_ROW / 2)) return row;
  const [first, ...others] = [2.2, 1.8, 1.5, 1.25, 1].map((stretch) =>
    arrange({ ...page, width: Math.max(narrowest, side * stretch) }),
  ) as [Arrangement];
  return (others as Arrangement[]).reduce(
    (best, other) => (roomFor(other, SHAPE) < roomFor(best, SHAPE) * 0.95 ? other : best),
    first,
  );
}

/**
 * Finds the nearest zoom at which the parts fit a pane, each with room for its name and for the
 * ways between them. So a small group gets more room than its cards need.
 */
function arrangeParts(parts: readonly PlanPart[], pane: Size): Arrangement {
  const insides = parts.map(({ plan }) => arrange(plan, false));
  let best: { corners: Arrangement; overflow: number } | undefined;
  for (let zoom = 0.6; zoom > 0.001 && (best?.overflow ?? 2) > 1; zoom *= 0.94) {
    const pixel = zoom < NAMES_ZOOM ? 1 / zoom : 0;
    const boxes = parts.map((part, index) => {
      const { width, height } = insides[index] as Arrangement;
      return {
        ...part,
        width: Math.ceil(Math.max(width + 2 * FRAME.side, part.tile.width * pixel)),
        height: Math.ceil(Math.max(height + FRAME.top + FRAME.bottom, part.tile.height * pixel)),
      };
    });
    const gap = {
      width: Math.ceil(Math.max(GROUP_GAP.width, TILE_GAP * pixel)),
      height: Math.ceil(Math.max(GROUP_GAP.height, TILE_GAP * 0.8 * pixel)),
    };
    const apart = { width: gap.width, height: Math.ceil(gap.height * 1.4) };
    const width = pane.width / zoom;
    const height = pane.height / zoom;
    const onPage = inLayers(boxes, { hangs: true });
    for (const share of [1, 0.7, 0.45]) {
      const corners = onPage({ gap, apart, width, height: height * share, mainOnTop: true });
      const overflow = Math.max(corners.width / width, corners.height / height);
      // Going further out is worth it only while that still helps.
      if (!best || (best.overflow > 1 && overflow < Math.max(1.001, best.overflow * 0.97)))
        best = { corners, overflow };
    }
  }
  const { corners } = best as { corners: Arrangement };
  const places = new Map<string, Point>();
  for (const [index, { id }] of parts.entries()) {
    const corner = corners.places.get(id) as Point;
    for (const [card, { x, y }] of insides[index]?.places ?? [])
      places.set(card, { x: corner.x + FRAME.side + x, y: corner.y + FRAME.top + y });
  }
  return { ...corners, places };
}

function arrange(plan: Plan, isTop: boolean): Arrangement {
  if ("cards" in plan) return arrangeCards(plan.cards, isTop ? NARROWEST_STORY : SHORT_ROW);
  // A group's parts show only once it is about as large as the pane.
  return arrangeParts(plan.parts, isTop ? SMALL_PANE : { width: 860, height: 620 });
}

/** Places cards from the origin: those of each group, and then the groups by the ways between them. */
export const runLayout = (plan: Plan): ReadonlyMap<string, Point> => arrange(plan, true).places;

export function shifted(places: ReadonlyMap<string, Point>, by: Point): Map<string, Point> {
  return new Map([...places].map(([id, { x, y }]) => [id, { x: x + by.x, y: y + by.y }]));
}
