import type { Place } from "./story.ts";

/** What a route does where the story waits, in terms that hold outside Forkline's player. */
export interface EngineStep extends Place {
  /** What the story waits with: `say`, `wait`, `menu`, `screen`, `input`, `assumption` or `end`. */
  readonly event: string;
  /** How many waits of the same statement go by first, as the parts of a monologue do. */
  readonly passes: number;
  /** An answer of the player's, such as `{pick: 1}` or `{text: "Alex"}`. */
  readonly answer: Readonly<Record<string, unknown>>;
  /** How many choices or buttons were on offer. */
  readonly offered?: number;
}

/** A route for the real engine to play, up to just before `target`. */
export interface EngineRoute {
  readonly target: Place;
  readonly seed: number;
  readonly fromTitle: boolean;
  readonly steps: readonly EngineStep[];
  /** Python source for what each variable held at the target, which the engine's are checked by. */
  readonly variables: Readonly<Record<string, string>>;
}
