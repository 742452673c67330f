import { encloses, grown, overlaps, type Rectangle, type Size } from "../geometry.ts";
import { CLEARANCE } from "./routes.ts";

const GAP = 2 * CLEARANCE;

export interface Wish extends Rectangle {
  readonly least: Size;
}

/** The nearest place that is clear of the others. It is beside one of them, or at the area's rim. */
function nearestFree(
  wanted: Rectangle,
  taken: readonly Rectangle[],
  within: Rectangle | null,
): Rectangle | undefined {
  const isFree = (place: Rectangle): boolean =>
    (!within || encloses(within, place)) && !taken.some((other) => overlaps(other, place));
  if (isFree(wanted)) return wanted;
  const along = (axis: "x" | "y", size: "width" | "height"): number[] => [
    wanted[axis],
    ...(within ? [within[axis], within[axis] + within[size] - wanted[size]] : []),
    ...taken.flatMap((other) => [other[axis] - wanted[size], other[axis] + other[size]]),
  ];
  let best: { place?: Rectangle; distance: number } = { distance: Infinity };
  const ys = along("y", "height");
  for (const x of along("x", "width")) {
    for (const y of ys) {
      const distance = Math.hypot(x - wanted.x, y - wanted.y);
      if (distance < best.distance && isFree({ ...wanted, x, y }))
        best = { place: { ...wanted, x, y }, distance };
    }
  }
  return best.place;
}

function placeAll(
  wishes: readonly Wish[],
  share: number,
  within: Rectangle | null,
  farthest: number,
): Rectangle[] | null {
  const places: Rectangle[] = [];
  const taken: Rectangle[] = [];
  for (const { x, y, width, height, least } of wishes) {
    const wanted = {
      x: Math.round(x),
      y: Math.round(y),
      width: Math.round(Math.max(least.width, width * share)),
      height: Math.round(Math.max(least.height, height * share)),
    };
    const place = nearestFree(wanted, taken, within);
    if (!place || Math.hypot(place.x - x, place.y - y) > farthest) return null;
    places.push(place);
    taken.push(grown(place, GAP));
  }
  return places;
}

const whole = ({ x, y, width, height }: Rectangle): Rectangle => ({
  x: Math.floor(x),
  y: Math.floor(y),
  width: Math.ceil(width) + 1,
  height: Math.ceil(height) + 1,
});

/** Sets tiles apart, each close to its wish and if need be smaller. Null if there is no such way. */
export function spreadGently(wishes: readonly Wish[], within: Rectangle): Rectangle[] | null {
  for (const share of [1, 0.85, 0.7]) {
    const places = placeAll(wishes, share, whole(within), 30);
    if (places) return places;
  }
  return null;
}

/** Sets tiles apart however their wishes lie, and inside the area if they fit. */
export function spread(wishes: readonly Wish[], within: Rectangle): Rectangle[] {
  const area = whole(within);
  return (
    spreadGently(wishes, within) ??
    placeAll(wishes, 0.5, area, 90) ??
    placeAll(wishes, 0, area, Infinity) ??
    inRows(wishes, area)
  );
}

function inRows(wishes: readonly Wish[], area: Rectangle): Rectangle[] {
  let { x, y } = area;
  let bottom = y;
  return wishes.map(({ least }) => {
    if (x > area.x && x + least.width > area.x + area.width) {
      x = area.x;
      y = bottom + GAP;
    }
    const place = { x, y, ...least };
    x += least.width + GAP;
    bottom = Math.max(bottom, y + least.height);
    return place;
  });
}
