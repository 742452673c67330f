import type { Point } from "../../document.ts";
import { boundsOfCards, type Frame } from "../frames.ts";
import { boundsOf, grown, overlaps, type Rectangle, type Size, scaled } from "../geometry.ts";
import { firstCalls } from "../structure/first-calls.ts";
import type { WayKind } from "../structure/types.ts";
import { type CaptionLine, captionOf, heightOfCaption, leastTileSize, TILE } from "./captions.ts";
import { extentOf, topFrames } from "./fit.ts";
import { CLEARANCE, routesBetween } from "./routes.ts";
import { spread, spreadGently, type Wish } from "./spreading.ts";

/** A group as it is seen from afar. All its measures are pixels, from the map's origin. */
export interface Tile extends Rectangle {
  readonly frame: Frame;
  /** 0 for a group at the top. */
  readonly depth: number;
  readonly caption: readonly CaptionLine[];
  /** Where something on the map lies in the tile. Null if there is no room, or it holds tiles. */
  readonly inside: ((area: Rectangle) => Rectangle) | null;
}

export interface TileWay {
  readonly id: string;
  readonly kind: WayKind | "spine" | "back";
  readonly corners: readonly Point[];
}

export interface Overview {
  /** Each before those inside it. */
  readonly tiles: Tile[];
  readonly ways: TileWay[];
}

const MOST_WAYS = 44;
const MOST_CALLERS = 3;
const LEAST_INSIDE = 12;

function mapping(from: Rectangle, to: Rectangle): (area: Rectangle) => Rectangle {
  const across = to.width / from.width;
  // A tile's shape is not quite its frame's. Cards may be squeezed a little, and never stretched.
  const down = Math.min(to.height / from.height, across);
  const sideways = Math.min(across, down * 1.8);
  return ({ x, y, width, height }) => ({
    x: to.x + (x - from.x) * sideways,
    y: to.y + (y - from.y) * down,
    width: width * sideways,
    height: height * down,
  });
}

const wishOf = (frame: Frame, area: Rectangle): Wish => ({
  ...area,
  least: leastTileSize(frame.group),
});

/** The ways that tell the plot come first. A group's first caller stands for all, but for a hub's. */
function waysBetween(frames: readonly Frame[], places: readonly Rectangle[]): TileWay[] {
  const indexes = new Map(frames.map(({ id }, index) => [id, index]));
  const isOnSpine = (index: number): boolean => frames[index]?.group.onSpine ?? false;
  const firsts = firstCalls(frames.map(({ group }) => group));
  const lateCallers = new Map<string, number>();
  const wanted = frames.flatMap(({ group }, index) =>
    (group.role === "apart" ? [] : group.ways).flatMap((way) => {
      const { to, kind } = way;
      const target = indexes.get(to);
      if (target === undefined) return [];
      if (kind !== "onward" && !firsts.has(way)) {
        if (!group.onSpine || frames[target]?.group.role !== "hub") return [];
        lateCallers.set(to, (lateCallers.get(to) ?? 0) + 1);
        if ((lateCallers.get(to) ?? 0) >= MOST_CALLERS) return [];
      }
      const isSpine = kind === "onward" && isOnSpine(index) && isOnSpine(target) && target > index;
      const isBack = kind === "onward" && target < index;
      return {
        id: `${group.id} ${to} ${kind}`,
        from: places[index] as Rectangle,
        to: places[target] as Rectangle,
        kind: isSpine ? ("spine" as const) : isBack ? ("back" as const) : kind,
        rank:
          (isSpine ? 0 : kind === "onward" && !isBack ? 100 : 200) + Math.abs(target - index - 1),
      };
    }),
  );
  const main = wanted.sort((a, b) => a.rank - b.rank).slice(0, MOST_WAYS);
  const routes = routesBetween(places, main);
  return main.map(({ id, kind }, index) => ({ id, kind, corners: routes[index] ?? [] }));
}

/** Groups side by side at one zoom. Each tile is worked out when it first comes into view. */
class Siblings {
  private readonly ways: TileWay[];
  private readonly made: { tile: Tile; inner: Siblings | null }[] = [];

  constructor(
    private readonly frames: readonly Frame[],
    private readonly places: readonly Rectangle[],
    private readonly depth: number,
  ) {
    this.ways = waysBetween(frames, places);
  }

  addTo(overview: Overview, seen: Rectangle | undefined): void {
    overview.ways.push(...this.ways);
    for (const [index, place] of this.places.entries()) {
      if (seen && !overlaps(place, seen)) continue;
      this.made[index] ??= this.make(this.frames[index] as Frame, place);
      overview.tiles.push(this.made[index].tile);
      this.made[index].inner?.addTo(overview, seen);
    }
  }

  private make(frame: Frame, place: Rectangle): { tile: Tile; inner: Siblings | null } {
    const { depth } = this;
    const names = this.frames.map(({ group }) => group.name);
    const caption = captionOf(frame.group, names, place.width);
    const top = heightOfCaption(caption) - 2;
    const body = {
      x: place.x + TILE.padding,
      y: place.y + top,
      width: place.width - 2 * TILE.padding,
      height: place.height - top - TILE.padding,
    };
    const { subframes } = frame;
    const room = grown(body, -CLEARANCE + 2, -CLEARANCE);
    const inRoom = mapping(boundsOf(subframes), room);
    const wishes = subframes.map((subframe) => wishOf(subframe, inRoom(subframe)));
    const places = wishes.length > 0 && room.height > 0 ? spreadGently(wishes, room) : null;
    const hasMiniature = !places && body.height >= LEAST_INSIDE;
    const inside = hasMiniature ? mapping(boundsOfCards(frame), body) : null;
    return {
      tile: { ...place, frame, depth, caption, inside },
      inner: places && new Siblings(subframes, places, depth + 1),
    };
  }
}

function topTiles(root: Frame, zoom: number, pane: Size): Siblings {
  const frames = topFrames(root);
  const extent = extentOf(root, zoom);
  const within = grown(
    extent,
    Math.max(0, pane.width - extent.width) / 2,
    Math.max(0, pane.height - extent.height) / 2,
  );
  const wishes = frames.map((frame) => wishOf(frame, scaled(frame, zoom)));
  return new Siblings(frames, spread(wishes, within), 0);
}

/** Panning keeps the zoom, and so gets the same tiles and ways again. */
const latest = new WeakMap<Frame, { key: string; top: Siblings }>();

/**
 * The groups as tiles that never overlap, each where its cards are or as near as there is room. A
 * tile that is large enough holds those of its subgroups. `seen` is the part of the map to do.
 */
export function overviewOf(root: Frame, zoom: number, pane: Size, seen?: Rectangle): Overview {
  const key = `${zoom} ${pane.width} ${pane.height}`;
  const known = latest.get(root);
  const top = known?.key === key ? known.top : topTiles(root, zoom, pane);
  latest.set(root, { key, top });
  const overview: Overview = { tiles: [], ways: [] };
  top.addTo(overview, seen && scaled(seen, zoom));
  return overview;
}
