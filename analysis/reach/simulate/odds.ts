import type { Itinerary, Needs, SourceLocation } from "../../../engine-runtime/index.ts";
import type { EdgeKind, Place } from "../../../graph-model/index.ts";
import { MOST_CHOICES, MOST_MARKS } from "./run.ts";
import type { Spread } from "./spread.ts";

/** A line, and the share of all players, from 0 to 1, that something is true of there. */
export interface PlaceShare extends Place {
  readonly spot: SourceLocation;
  readonly share: number;
}

/** Where players could not go on, with the shortest route that one of them took. */
export interface Halt extends PlaceShare {
  readonly choices: readonly number[];
  readonly needs: Needs;
  readonly itinerary: Itinerary;
}

/** The shares of `endings`, `errors`, `stuck` and `cutOff` add up to 1. The greatest come first. */
export interface Odds {
  readonly runs: number;
  /** How many runs the interpreter played. The others were only worked out from the script. */
  readonly played: number;
  readonly endings: readonly (PlaceShare & { readonly label: string; readonly name: string })[];
  readonly errors: readonly (Halt & { readonly message: string })[];
  readonly stuck: readonly Halt[];
  readonly cutOff: readonly PlaceShare[];
  /** The share of players who went by way of an `assume` comment. */
  readonly assumed: number;
  /** These two are of the players who came to an ending. */
  readonly scores: readonly (Spread & { readonly name: string })[];
  readonly words: Spread | null;
  /** In script order. One who passes twice counts once, here and in `edges`. */
  readonly parts: readonly (PlaceShare & {
    readonly kind: "label" | "choice" | "branch";
    readonly text: string;
  })[];
  /** The map's edges that some player took. */
  readonly edges: readonly {
    readonly port: { readonly node: string; readonly id: string };
    readonly kind: EdgeKind;
    readonly target: string;
    readonly share: number;
  }[];
}

/** It says 0% only of nobody, and 100% only of everybody. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share > 0.999 && share < 1) return ">99.9%";
  const isNearAnEnd = share < 0.1 || share > 0.99;
  return `${Number((share * 100).toFixed(isNearAnEnd ? 1 : 0))}%`;
}

export const formatAmount = (amount: number): string =>
  amount.toLocaleString("en", { maximumFractionDigits: 2 });

export function describeSpread({ min, max, median }: Spread): string {
  if (min === max) return `always ${formatAmount(min)}`;
  return `${formatAmount(min)} to ${formatAmount(max)}, median ${formatAmount(median)}`;
}

export function describeRuns({ runs, assumed }: Odds): string {
  // The widest that the interval of 95% is, which it is for a share of one half.
  const margin = Number(Math.min(100, 98 / Math.sqrt(runs)).toFixed(1));
  const players = runs === 1 ? "1 player" : `${formatAmount(runs)} players`;
  const caveat =
    assumed > 0 ? ` For ${formatShare(assumed)} of them, the route rests on an assumption.` : "";
  return `${players} picked at random. A share may be off by ±${margin}%, and a rare ending may be missed.${caveat}`;
}

export const CUT_OFF = `Cut off after ${formatAmount(MOST_CHOICES)} choices or ${formatAmount(MOST_MARKS)} statements`;
