import type { Device } from "../../engine-runtime/index.ts";

/** The shorter side of the smallest screen that Ren'Py takes for a tablet's, in CSS pixels. */
const TABLET_SIDE = 768;

/** Draws the lines where Ren'Py's web build does: a laptop with a touch screen is no tablet. */
export function deviceOf(
  { userAgent, maxTouchPoints }: Pick<Navigator, "userAgent" | "maxTouchPoints">,
  { width, height }: Pick<Screen, "width" | "height">,
): Device {
  // An iPad says that it is a Mac, but no Mac has a touch screen.
  const isHandheld = userAgent.includes("Macintosh")
    ? maxTouchPoints > 1
    : ["Android", "iPhone", "iPad", "Mobile"].some((word) => userAgent.includes(word));
  if (!isHandheld) return "browser";
  return Math.min(width, height) < TABLET_SIDE ? "phone" : "tablet";
}
