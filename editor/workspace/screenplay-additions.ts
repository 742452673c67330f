import type { ComponentType } from "react";
import { create } from "zustand";
import type { ParsedSection, Spoken } from "../../graph-model/index.ts";
import { type Splice, type Token, tokensOf, wordChanges } from "../../importer/index.ts";
import type { ProjectSession } from "../session/index.ts";
import type { LinePlace } from "./line-extensions.ts";

/** A change to draw over the screenplay. `at` is an offset in the section, within the row that it is on. */
export type TrackedChange = { readonly at: number; readonly author: string } & (
  | {
      readonly kind: "words";
      /** The other wording: the earlier one if the row's text `isMade` already, and else the later. */
      readonly other: Spoken;
      readonly isMade: boolean;
    }
  | {
      readonly kind: "lines";
      readonly side: "before" | "after";
      readonly lines: readonly Spoken[];
      readonly isStruck: boolean;
    }
);

/** Another version of the story, for the screenplay to write in instead of the script. */
export interface StandIn {
  readonly session: ProjectSession;
  /** The number that a line of the script has in it. */
  lineFor(section: string, line: number): number;
  placeInScript(place: LinePlace): LinePlace;
}

interface ScreenplayAdditions {
  readonly standIn: StandIn | null;
  readonly changesIn: ((section: ParsedSection) => readonly TrackedChange[]) | null;
  /** Drawn at the end of the bar of tabs, while the screenplay is open. */
  readonly Tools: ComponentType | null;
}

export const useScreenplayAdditions = create<ScreenplayAdditions>(() => ({
  standIn: null,
  changesIn: null,
  Tools: null,
}));

/** What turns one text into another, in whole words and phrases. */
export function wordDifferences(before: string, after: string): Splice[] {
  const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join("");
  const old = tokensOf(before);
  return wordChanges(old, tokensOf(after)).map(({ from, to, tokens }) => ({
    from: textOf(old.slice(0, from)).length,
    to: textOf(old.slice(0, to)).length,
    insert: textOf(tokens),
  }));
}
