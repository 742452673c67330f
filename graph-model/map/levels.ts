/** No text on the map is smaller than this on the screen, in pixels. */
export const LEAST_TEXT = 11;

/** From this zoom, labels show with their names. Further out, the map is its groups. */
export const NAMES_ZOOM = 0.3;
/** From this zoom, cards show their lines and choices. */
export const CARDS_ZOOM = 0.5;
/** From this zoom, cards show all that they have at their own size. */
export const READING_ZOOM = 0.85;

export type Level = "groups" | "labels" | "cards";

/** Zooming by steps leaves a hair's error. */
const SLACK = 1e-6;

export const levelAt = (zoom: number): Level =>
  zoom + SLACK < NAMES_ZOOM ? "groups" : zoom + SLACK < CARDS_ZOOM ? "labels" : "cards";

const STEPS = [READING_ZOOM, 0.7, 0.6, CARDS_ZOOM, 0.42, 0.35, NAMES_ZOOM];

/** The size of cards' text in the map's units. It grows by steps, so most zooming sets no type. */
export function textSizeAt(zoom: number): number {
  return Math.ceil(LEAST_TEXT / (STEPS.find((step) => step <= zoom + SLACK) ?? NAMES_ZOOM));
}
