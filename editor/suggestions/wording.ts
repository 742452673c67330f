import { type SuggestedChange, withoutTags } from "../../graph-model/index.ts";
import type { Placed } from "./placing.ts";

export function summaryOf(change: SuggestedChange): string {
  if (change.kind === "strike") return "Strike this line";
  if (change.kind === "reword") return `Reword to “${withoutTags(change.now.text)}”`;
  return `Add “${change.lines.map(({ text }) => withoutTags(text)).join(" / ")}”`;
}

const WARNINGS = {
  ready: null,
  changed: "The line has changed since this was suggested.",
  done: "The script already says this.",
  gone: "Its line has been deleted.",
  unusable: "It names a speaker that the game does not have.",
} as const;

/** Why a suggestion needs a look of its own. */
export const warningOf = ({ fit, code }: Placed): string | null =>
  WARNINGS[fit] ?? (code && `It adds ${code}, which the game would run as code.`);
