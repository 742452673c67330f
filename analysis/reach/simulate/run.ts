import type { Model } from "../model/model.ts";
import { isLocalName } from "../python/formula.ts";
import type { Mark } from "./marks.ts";

/** What one player did. */
export interface Run {
  readonly passed: readonly Mark[];
  readonly scores: ReadonlyMap<string, number>;
}

/** A run is cut off when it would make more choices, or pass more statements. */
export const MOST_CHOICES = 2000;
export const MOST_MARKS = 100_000;

export const TYPED_WORD = "Alex";

/** Whether a variable counts as a score when it holds a number. */
export const isScoreName = (model: Model, name: string): boolean =>
  model.variables.has(name) && !isLocalName(name) && !/^(_|persistent\.)/.test(name);

export const wordsRead = ({ passed }: Run): number =>
  passed.reduce((sum, { words }) => sum + words, 0);
