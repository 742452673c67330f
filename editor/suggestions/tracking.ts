import { type ComparedEdit, type LineEdit, spokenAt, type Target } from "../../codegen/index.ts";
import type { Author, ParsedSection } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import type { TrackedChange } from "../workspace/index.ts";
import { type Placed, place } from "./placing.ts";
import type { WorkingCopy } from "./working-copy.ts";

/** Lines that follow a statement go below all of its block. */
const edgeOf = (target: Target, side: string): number =>
  side === "after" && !target.prose ? target.statement.span.blockEnd - 1 : target.offset;

/** A change that the page's text does not have. */
function proposed({ target, change }: LineEdit, author: string): TrackedChange {
  if (change.kind === "add") {
    const side = change.side === "before" ? "before" : "after";
    return {
      kind: "lines",
      at: edgeOf(target, change.side),
      side,
      lines: change.lines,
      isStruck: false,
      author,
    };
  }
  const now = change.kind === "reword" ? change.now : { ...change.was, text: "" };
  return { kind: "words", at: target.offset, other: now, isMade: false, author };
}

/** A change that the page's text has already. */
function made({ change, results, gap }: ComparedEdit, author: string): TrackedChange[] {
  if (gap && change.kind === "strike") {
    const at = edgeOf(gap.beside, gap.side);
    return [{ kind: "lines", at, side: gap.side, lines: [change.was], isStruck: true, author }];
  }
  return results.map((result) => {
    const other = change.kind === "add" ? { ...spokenAt(result), text: "" } : change.was;
    return { kind: "words", at: result.offset, other, isMade: true, author };
  });
}

function ownChanges(copy: WorkingCopy, section: string, { name }: Author): TrackedChange[] {
  try {
    return copy.editsIn(section).flatMap((edit) => made(edit, name));
  } catch {
    // The copy is about to follow a change to the script.
    return [];
  }
}

/**
 * The tracked changes of a section of the script, or of the working copy. `open` only says which
 * suggestions to look for, since the text may have changed since they were placed.
 */
export function trackedIn(
  script: LiveStory,
  open: readonly Placed[],
  own: { copy: WorkingCopy; author: Author } | null,
  section: ParsedSection,
): TrackedChange[] {
  const others = open
    .filter(({ id, edit }) => edit?.target.section.id === section.id && !own?.copy.shows(id))
    .map((one) => place(own?.copy.live ?? script, one))
    .flatMap(({ edit, fit, author }) =>
      edit?.target.section.id === section.id && (fit === "ready" || fit === "changed")
        ? proposed(edit, author.name)
        : [],
    );
  return own ? [...ownChanges(own.copy, section.id, own.author), ...others] : others;
}
