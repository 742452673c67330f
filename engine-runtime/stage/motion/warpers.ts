import type { Warper } from "../frame/transform-state.ts";

function bounce(t: number): number {
  const [start, height] =
    t < 4 / 11
      ? [0, 0]
      : t < 8 / 11
        ? [6 / 11, 3 / 4]
        : t < 10 / 11
          ? [9 / 11, 15 / 16]
          : [21 / 22, 63 / 64];
  return 7.5625 * (t - start) ** 2 + height;
}

/** Each starts slowly, which the engine calls `easeout`. */
const CURVES: Record<string, (t: number) => number> = {
  "": (t) => 1 - Math.cos((t * Math.PI) / 2),
  quad: (t) => t ** 2,
  cubic: (t) => t ** 3,
  quart: (t) => t ** 4,
  quint: (t) => t ** 5,
  expo: (t) => (t === 0 ? 0 : 2 ** (10 * (t - 1))),
  circ: (t) => 1 - Math.sqrt(1 - t * t),
  back: (t) => t * t * (2.70158 * t - 1.70158),
  elastic: (t) =>
    t === 0 ? 0 : -(2 ** (10 * (t - 1))) * Math.sin(((t - 1.075) * 2 * Math.PI) / 0.3),
  bounce: (t) => 1 - bounce(1 - t),
};

export function warp(warper: Warper | undefined, t: number): number {
  if (warper && typeof warper !== "string") {
    const place = t * (warper.length - 1);
    return mix(warper[Math.floor(place)], warper[Math.ceil(place)], place % 1) ?? t;
  }
  if (t >= 1 || warper === "instant") return 1;
  if (warper === "pause") return 0;
  const [kind, name = ""] = (warper ?? "").split("_");
  const curve = CURVES[name];
  if (!curve || !kind?.startsWith("ease")) return t;
  if (kind === "easeout") return curve(t);
  if (kind === "easein") return 1 - curve(1 - t);
  return t < 0.5 ? curve(t * 2) / 2 : 1 - curve((1 - t) * 2) / 2;
}

/** Numbers and lists of them blend. Anything else changes at the end. */
export function mix<Value>(from: Value, to: Value, share: number): Value {
  if (share === 1) return to;
  if (typeof from === "number" && typeof to === "number")
    return (from + (to - from) * share) as Value;
  if (Array.isArray(from) && Array.isArray(to))
    return to.map((part, index) => mix(from[index], part, share)) as Value;
  return share >= 1 || from == null ? to : from;
}

/** A Bézier curve through its two ends. */
export function curveThrough<Value>(points: readonly Value[], share: number): Value {
  if (points.length <= 1) return points[0] as Value;
  return curveThrough(
    points.slice(1).map((point, index) => mix(points[index] as Value, point, share)),
    share,
  );
}
