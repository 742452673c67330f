import { type Anchor, Comments, UserError } from "../../graph-model/index.ts";
import { countNewlines, type LiveStory } from "../../importer/index.ts";
import { anchorAt, LONGEST_QUOTE, linesOf } from "../../merge/index.ts";
import { HttpError } from "../errors.ts";
import { PLAYTEST_LIMITS, type PlaytestNote } from "../protocol.ts";
import type { Room } from "../rooms/room.ts";
import type { PlaytestRow } from "../storage/playtest-table.ts";

const PLAYTESTER_COLOR = "#5b626c";

function anchorOnStart(live: LiveStory): Anchor {
  const node = live.flow.labels.get("start") ?? [...live.flow.labels.values()][0];
  if (!node) throw new UserError("The story has no label to put a note on.");
  return anchorAt(live, "node", node.section, node.statement?.span.start ?? 0);
}

/** The story may have changed since the player's page loaded it, so the line is found by its code. */
function anchorOf(live: LiveStory, place: PlaytestNote["place"]): Anchor {
  if (!place) return anchorOnStart(live);
  const section = live.story.sections.get(place.section);
  const code = place.code.trim().slice(0, LONGEST_QUOTE).toWellFormed();
  const distance = ({ from }: { from: number }): number =>
    Math.abs(countNewlines(section?.text ?? "", 0, from) - place.line);
  // The player's copy has no comments, so the line here may be longer.
  const [nearest] = linesOf(section?.text ?? "")
    .filter((line) => line.code.startsWith(code))
    .map((line) => ({ from: line.from, distance: distance(line) }))
    .sort((a, b) => a.distance - b.distance);
  if (section && nearest) return anchorAt(live, "line", section, nearest.from);
  const around = { label: null, above: [], line: code, below: [] };
  return { on: "line", section: place.section, characters: [], quote: code, unique: true, around };
}

/** Makes a comment of a player's note or crash. */
export async function addNote(
  room: Room,
  playtest: PlaytestRow,
  note: PlaytestNote,
): Promise<void> {
  const comments = new Comments(room.journal.docs.comments);
  const threads = comments.threads();
  const id = `playtest ${playtest.id}`;
  const text = (note.isCrash ? `The game crashed: ${note.text}` : note.text).toWellFormed();
  const anchor = anchorOf(room.live, note.place);
  // Every player who comes this way meets the same crash.
  const isKnown = threads.some(
    (thread) =>
      !thread.resolvedBy &&
      thread.messages[0]?.text === text &&
      thread.anchor.section === anchor.section &&
      thread.anchor.quote === anchor.quote,
  );
  if (note.isCrash && isKnown) return;
  const own = threads.filter(({ messages }) => messages[0]?.author.id === id);
  if (own.length >= PLAYTEST_LIMITS.notes)
    throw new HttpError(429, "This playtest has taken as many notes as it can.");
  // A stranger must not be able to pass for a teammate.
  const name = note.name ? `Playtester ${note.name}` : "A playtester";
  comments.start(anchor, { id, name, color: PLAYTESTER_COLOR }, text, note.play);
  await room.journal.writing.done();
}
