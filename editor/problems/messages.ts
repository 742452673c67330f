import type { ImageSize } from "../../analysis/index.ts";
import type { ShownProblem } from "./problem-store.ts";

/** The worker keeps a copy of the document, so an edit costs the page only the sending of its update. */
export type ToChecker =
  { readonly update: Uint8Array } | { readonly revision: string; readonly size: ImageSize | undefined };

export type FromChecker =
  | { readonly problems: readonly ShownProblem[] }
  | { readonly measure: string; readonly revision: string }
  | { readonly failure: string };
