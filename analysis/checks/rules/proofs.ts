import { type Place, placeOf, type Story } from "../../../graph-model/index.ts";
import { choicesOf } from "../../reach/lines.ts";
import type { Hidden } from "../../reach/model/outside-code.ts";
import { type BrokenFact, type ImpossiblePart, proofsOf } from "../../reach/proofs.ts";
import type { Context, Finding } from "../finding.ts";

const MOST_CHOICES_TOLD = 8;

function ofPart({ kind, site, label, gates }: ImpossiblePart): Finding {
  const why = gates.map(({ reason }) => reason).join(" ");
  if (kind === "ending") {
    const message = `No player can reach the ending ${label}. ${why}`;
    return { code: "impossible-ending", severity: "warning", message, at: site };
  }
  const what = kind === "choice" ? "is ever offered this choice" : "can take this branch";
  // An `else` is often there for safety alone.
  const severity = kind === "else" ? "hint" : "warning";
  return { code: "impossible-branch", severity, message: `No player ${what}. ${why}`, at: site };
}

function ofFact({ directive, plan }: BrokenFact): Finding {
  const picks = choicesOf(plan).map((text) => `“${text}”`);
  const more =
    picks.length > MOST_CHOICES_TOLD ? ` and ${picks.length - MOST_CHOICES_TOLD} more` : "";
  const who =
    picks.length === 0
      ? "when the story first gets here"
      : `for a player who picks ${picks.slice(0, MOST_CHOICES_TOLD).join(", ")}${more}`;
  const message = `\`${directive.rest}\` is false ${who}.`;
  const { section, line } = directive;
  return { code: "broken-fact", severity: "warning", message, at: { section, line } };
}

/** Says what in a game keeps the reasoning from following its variables. */
export function whyNotFollowed(reason: string, place: Place | null): string {
  const where = place ? ` (${place.file}, line ${place.line})` : "";
  return `Forkline cannot tell what this game’s variables hold without playing it, because the game has ${reason}${where}.`;
}

function whyUnproved(story: Story, { reason, site }: Hidden): string {
  const place = site && placeOf(story, site.section, site.line);
  return `Branches and endings that no player can reach were not looked for. ${whyNotFollowed(reason, place)}`;
}

export function proofs(
  { story, assets, hasHiddenScripts }: Context,
  onUnproved?: (message: string) => void,
): Finding[] {
  const work = proofsOf({ story, assets, hasHiddenScripts });
  for (;;) {
    const { done, value } = work.next();
    if (!done) continue;
    if (value.hidden) onUnproved?.(whyUnproved(story, value.hidden));
    return [...value.impossible.map(ofPart), ...value.brokenFacts.map(ofFact)];
  }
}
