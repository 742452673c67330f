import type { Explanation, Possible, Stage, Target } from "../../analysis/index.ts";

export type ToReasoner = { readonly update: Uint8Array } | { readonly target: Target };

export interface Answer
  extends Pick<Explanation, "isImpossible" | "gates" | "hidden" | "passesScreens"> {
  /** The words of the choices that should lead there. Null if none were found. */
  readonly choices: readonly string[] | null;
  readonly stage: Stage;
  /** These take longest, so they follow in a second answer. */
  readonly values: readonly Omit<Possible, "plans">[] | null;
}

export type FromReasoner =
  { readonly target: Target; readonly answer: Answer } | { readonly failure: string };
