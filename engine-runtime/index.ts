export * from "./machine/devices.ts";
export * from "./machine/events.ts";
export * from "./machine/game-files.ts";
export { Interpreter } from "./machine/interpreter.ts";
export * from "./machine/load-pyodide.ts";
export { unpackSnapshot } from "./machine/memory-snapshot.ts";
export type { SlotSummaries, WindowRequest } from "./machine/messages.ts";
export { type GameData, isDataPath, Python } from "./machine/python.ts";
export { makeSnapshot, startPython } from "./machine/start-python.ts";
export * from "./play/bookmarks.ts";
export * from "./play/playthrough.ts";
export * from "./play/session.ts";
export * from "./play/start.ts";
export type { Status } from "./play/status.ts";
export type { SavedPlay } from "./play/stored-places.ts";
export type { Instruction } from "./program/compile.ts";
export { type Address, Program } from "./program/program.ts";
export type { SourceLocation } from "./program/source-location.ts";
export type * from "./search/advice.ts";
export { Dice } from "./search/dice.ts";
export { Distances } from "./search/distances.ts";
export { engineRoute } from "./search/engine-route.ts";
export { playItinerary, stepsIn } from "./search/follow.ts";
export { describeLimits, type Limit } from "./search/limits.ts";
export * from "./search/needs.ts";
export * from "./search/plans.ts";
export * from "./search/route.ts";
export {
  type Itinerary,
  isSimpler,
  itineraryOf,
  picksIn,
  type RoutePath,
  type Step,
} from "./search/route-path.ts";
export type { Segment, Watcher } from "./search/runner.ts";
export * from "./search/search.ts";
export type { Sprite } from "./stage/inspect.ts";
export type { StageTick, Ticked } from "./stage/layout/ruler.ts";
export type { Pace, Stage } from "./stage/stage.ts";
export type { TextBox } from "./stage/text-box.ts";

/** The stage needs a page, and PixiJS is large, so it is loaded apart from the rest. */
export const loadStage = () => import("./stage/stage.ts");
export const loadTextBox = () => import("./stage/text-box.ts");
