import type { Statement } from "../../graph-model/index.ts";
import type { SourceLocation } from "../program/source-location.ts";

/**
 * Choices that may lead to a place, in the order in which their menus come. Menus that make no
 * difference are left out. `choice` counts all of a menu's items, as a menu event's `indexes` do.
 */
export type Plan = readonly { readonly menu: Statement; readonly choice: number }[];

/** What can be said of a place without playing. Only play shows whether a plan works. */
export interface Advice {
  /** Proved: no player gets there. */
  readonly isImpossible: boolean;
  readonly plans: readonly Plan[];
}

/** It yields its progress, and gives up if it is given true. */
export type Adviser = (target: SourceLocation) => Generator<number, Advice, boolean | undefined>;
