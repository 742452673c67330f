import {
  addedCode,
  hasLinesBeside,
  isSameSpoken,
  type LineEdit,
  sayOf,
  spokenAt,
  type Target,
  targetOnLine,
  targetsOf,
} from "../../codegen/index.ts";
import {
  type Anchor,
  type Story,
  type SuggestedChange,
  type Suggestion,
  type SuggestionAnchors,
  symbolsOf,
} from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { mergeWords } from "../../merge/index.ts";
import { anchorAt, locate } from "../comments/index.ts";

/**
 * `changed`: its line no longer reads as it did. `done`: the script already says what it suggests.
 * `gone`: its line has been deleted. `unusable`: it names a speaker that the game lacks.
 */
export type Fit = "ready" | "changed" | "done" | "gone" | "unusable";

export interface Placed extends Suggestion {
  readonly fit: Fit;
  /** What accepting it would do to the script as it is now. Null only if it is `gone`. */
  readonly edit: LineEdit | null;
  /** Python that it would bring into the game, such as `[f()]`. */
  readonly code: string | null;
}

export function anchorsFor(
  live: LiveStory,
  target: Target,
  next: Target | null,
): SuggestionAnchors {
  const anchorOf = ({ section, offset }: Target): Anchor => anchorAt(live, "line", section, offset);
  return { anchor: anchorOf(target), next: next && anchorOf(next) };
}

function targetOf(live: LiveStory, anchor: Anchor | null): Target | undefined {
  const found = anchor && locate(live, anchor);
  return found ? targetOnLine(found.section, found.line) : undefined;
}

function editOf(live: LiveStory, { anchor, next, change }: Suggestion): LineEdit | null {
  const target = targetOf(live, anchor);
  if (change.kind === "add") {
    if (target && !target.isInMenu) return { target, change };
    const below = targetOf(live, next);
    return below && !below.isInMenu
      ? { target: below, change: { ...change, side: "before" } }
      : null;
  }
  if (!target?.prose || (change.kind === "strike" && target.isInMenu)) return null;
  const was = spokenAt(target);
  if (change.kind === "strike") return { target, change: { ...change, was } };
  // What a teammate has changed since is kept, unless both changed the same words.
  const text = mergeWords(change.was.text, was.text, change.now.text, false) ?? change.now.text;
  const who = change.now.who === change.was.who ? was.who : change.now.who;
  return { target, change: { kind: "reword", was, now: { who, text } } };
}

const linesOf = (change: SuggestedChange) =>
  change.kind === "add" ? change.lines : change.kind === "reword" ? [change.now] : [];

function isDone({ target, change }: LineEdit): boolean {
  if (change.kind === "add")
    return !change.repeats && hasLinesBeside(target, change.side, change.lines);
  return change.kind === "reword" && isSameSpoken(change.was, change.now);
}

/** A speaker is written into the script as code, so it must be one that is there already. */
function hasKnownSpeakers(story: Story, { target, change }: LineEdit): boolean {
  const isKnown = (who: string | null): boolean =>
    who === null ||
    /^(narrator|extend|centered)$/.test(who) ||
    symbolsOf(story).characters.has(who) ||
    targetsOf(target.section).some((other) => sayOf(other)?.who === who);
  return linesOf(change).every(({ who }) => isKnown(who));
}

function fitOf(story: Story, { change }: Suggestion, edit: LineEdit | null): Fit {
  if (!edit) return "gone";
  if (!hasKnownSpeakers(story, edit)) return "unusable";
  if (isDone(edit)) return "done";
  if (change.kind === "add") return "ready";
  return isSameSpoken(change.was, spokenAt(edit.target)) ? "ready" : "changed";
}

export function place(live: LiveStory, suggestion: Suggestion): Placed {
  const { story } = live;
  const edit = editOf(live, suggestion);
  const original = edit ? spokenAt(edit.target).text : "";
  const [code = null] = linesOf(edit?.change ?? suggestion.change).flatMap(
    ({ text }) => addedCode(story, { kind: "dialogue", original, earlier: "", text }) ?? [],
  );
  return { ...suggestion, edit, fit: fitOf(story, suggestion, edit), code };
}

/** Those that can be applied together unseen. Of two for one line, that is the older. */
export function applicable(all: readonly Placed[]): (Placed & { readonly edit: LineEdit })[] {
  const taken = new Set<Target>();
  return all.flatMap((one) => {
    const { edit } = one;
    if (!edit || one.fit !== "ready" || one.decision) return [];
    if (edit.change.kind === "add") return { ...one, edit };
    if (taken.has(edit.target)) return [];
    taken.add(edit.target);
    return { ...one, edit };
  });
}
