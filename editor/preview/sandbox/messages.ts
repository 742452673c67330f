import type {
  Exploration,
  ExploreOptions,
  Odds,
  PlayedRoute,
  SimulateOptions,
} from "../../../analysis/index.ts";
import type {
  Answer,
  GameData,
  Itinerary,
  SavedPlay,
  Settings,
  SlotSummaries,
  SourceLocation,
  StageTick,
  Status,
  Ticked,
} from "../../../engine-runtime/index.ts";
import type { EngineRoute } from "../../../graph-model/index.ts";

/** Each script's sections. A section's text is left out when the worker already has it. */
export type Scripts = readonly (readonly [
  path: string,
  sections: readonly (readonly [id: string, text?: string])[],
])[];

/** The worker's script, Pyodide's files and the inflated memory snapshot, by their names. */
export type PythonFiles = Readonly<Record<string, Blob>>;

/** What the editor can ask of the worker. Calls that move the story return its status. */
export interface Calls {
  load(scripts: Scripts, data: GameData | null): Status | null;
  configure(settings: Settings, slots: SlotSummaries): undefined;
  playFrom(spot: SourceLocation): Status;
  playRoute(itinerary: Itinerary, spot: SourceLocation | null): Status;
  playFromTitle(): Status;
  resume(saved: SavedPlay): Status;
  answer(answer: Answer): Status;
  tick(tick: StageTick): (Ticked & { status: Status | null }) | null;
  look(): Status;
  rollBack(turn?: number): Status;
  rollBackToEvent(count: number): Status;
  rollForward(): Status;
  changeChoice(turn: number, pick: number): Status;
  bookmark(isAskedByGame: boolean): SavedPlay;
  changedVariables(): readonly string[];
  stop(): undefined;
  explore(options: ExploreOptions): Exploration;
  simulate(options: SimulateOptions): Odds;
  engineRoute(spot: SourceLocation): EngineRoute;
  routeLines(title: string, itinerary: Itinerary): PlayedRoute;
}

export type ToWorker = { kind: "call"; name: keyof Calls; values: unknown[] } | { kind: "cancel" };

/** Calls are answered in order. `broken` means that Python could not start, or has crashed. */
export type FromWorker =
  | { kind: "result"; value: unknown }
  | { kind: "progress"; choicesTried: number }
  | { kind: "failed" | "broken"; message: string };
