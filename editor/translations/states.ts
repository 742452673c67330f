import type { TranslationState } from "../../analysis/index.ts";
import type { Tone } from "../ui/index.ts";

export const STATE_LOOKS: Readonly<
  Record<TranslationState, { readonly title: string; readonly tone: Tone }>
> = {
  translated: { title: "Translated", tone: "success" },
  stale: { title: "To review", tone: "warning" },
  same: { title: "Same as original", tone: "blue" },
  missing: { title: "Missing", tone: "danger" },
};
