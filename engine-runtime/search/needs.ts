import type { SourceLocation } from "../program/source-location.ts";
import type { Itinerary } from "./route-path.ts";

/** What a route needs beyond its choices. A field is left out if it is not needed. */
export interface Needs {
  readonly seed?: number;
  /** How many times the random numbers are seeded anew on the way. */
  readonly luck?: number;
  readonly typed?: readonly string[];
  readonly timers?: number;
  /** The buttons and keys of screens that were shown, not called. */
  readonly presses?: readonly string[];
  readonly titleScreen?: true;
  readonly earlierPlaythroughs?: number;
  readonly assumptions?: readonly { readonly text: string; readonly spot: SourceLocation | null }[];
}

/** `usual` has the seed and the text that the search was told to use. */
export function needsOf(
  { start, steps }: Itinerary,
  usual: { seed: number; input: string },
): Needs {
  const answers = steps.flatMap(({ answer }) => (answer ? [answer] : []));
  const count = (kind: string): number => answers.filter((answer) => kind in answer).length;
  const typed = answers.flatMap((answer) =>
    "text" in answer ? answer.text : (("typed" in answer ? answer.typed : undefined) ?? []),
  );
  const presses = answers.flatMap((answer) => ("press" in answer ? answer.press : []));
  const assumptions = steps.flatMap(({ answer, spot }) =>
    answer && "assume" in answer ? { text: answer.assume, spot } : [],
  );
  const hasTitle =
    start.at === "title once" || answers.some((one) => "again" in one && one.again === "title");
  return {
    ...(start.seed !== usual.seed && { seed: start.seed }),
    ...(count("luck") > 0 && { luck: count("luck") }),
    ...(typed.some((text) => text !== usual.input) && { typed }),
    ...(count("timers") > 0 && { timers: count("timers") }),
    ...(presses.length > 0 && { presses }),
    ...(hasTitle && { titleScreen: true }),
    ...(count("again") > 0 && { earlierPlaythroughs: count("again") }),
    ...(assumptions.length > 0 && {
      assumptions: [...new Map(assumptions.map((one) => [JSON.stringify(one), one])).values()],
    }),
  };
}

const MAX_NAMED = 4;

function quoted(texts: readonly string[]): string {
  const distinct = [...new Set(texts)];
  const named = distinct.slice(0, MAX_NAMED).map((text) => `"${text}"`);
  return named.join(", ") + (distinct.length > MAX_NAMED ? " and more" : "");
}

/** A list that can follow "It needs", or "" for a route that only needs its choices. */
export function describeNeeds(
  needs: Omit<Needs, "assumptions"> & { assumptions?: readonly { text: string }[] },
): string {
  const { seed, luck, typed, timers, presses, earlierPlaythroughs: earlier, assumptions } = needs;
  return [
    assumptions && `the assumption ${quoted(assumptions.map(({ text }) => text))}`,
    earlier && (earlier === 1 ? "an earlier playthrough" : `${earlier} earlier playthroughs`),
    needs.titleScreen && "the title screen",
    presses && `pressing ${quoted(presses)}`,
    typed && `typing ${quoted(typed)}`,
    timers && "waiting for a timer",
    luck ? "luck" : seed !== undefined && `the luck of random seed ${seed}`,
  ]
    .filter(Boolean)
    .join("; ");
}
