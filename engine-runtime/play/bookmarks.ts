import { type Answer, isStep, needsDecision, type StoryEvent } from "../machine/events.ts";
import type { Instruction } from "../program/compile.ts";
import type { SourceLocation } from "../program/source-location.ts";
import { type AutoPlayer, lastingTurns, type Playthrough, type Turn } from "./playthrough.ts";

/** An answer, with enough about its question to find that again after an edit. */
export interface Decision {
  readonly answer: NonNullable<Answer>;
  readonly event: StoryEvent["event"];
  readonly spot: SourceLocation | null;
  /** The words of the choice that was picked. */
  readonly text?: string;
}

/** A place in a story that outlasts edits: what was decided, and where that led. */
export interface Bookmark {
  readonly decisions: readonly Decision[];
  /** Null at the end of the story. */
  readonly spot: SourceLocation | null;
  /** How many events of that statement have passed, as in a monologue. */
  readonly passed: number;
  /** The place is whatever follows the last decision. */
  readonly afterLast?: boolean;
}

const MAX_STEPS = 200_000;

const sameLocation = (a: SourceLocation | null, b: SourceLocation | null): boolean =>
  a?.section === b?.section && a?.line === b?.line;

export function decisionsIn(turns: readonly Turn[]): Decision[] {
  return lastingTurns(turns).flatMap(({ event, spot, answer }) => {
    if (answer === null) return [];
    const text =
      event.event === "menu" && "pick" in answer ? event.choices[answer.pick] : undefined;
    return [{ answer, event: event.event, spot, ...(text === undefined ? {} : { text }) }];
  });
}

export function bookmarkOf(all: readonly Turn[], spot: SourceLocation | null): Bookmark {
  const turns = lastingTurns(all);
  const since = turns.slice(turns.findLastIndex(({ answer }) => answer !== null) + 1);
  return {
    decisions: decisionsIn(turns),
    spot,
    passed: since.filter((turn) => sameLocation(turn.spot, spot)).length,
  };
}

/** Where a line of a text stands after an edit. */
export function lineAfterEdit(before: string, after: string, line: number): number {
  const old = before.split("\n");
  const now = after.split("\n");
  const most = Math.min(old.length, now.length);
  let head = 0;
  let tail = 0;
  while (head < most && old[head] === now[head]) head++;
  while (tail < most - head && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (line < head) return line;
  if (line >= old.length - tail) return line + now.length - old.length;
  // As when only comments differ. Of two lines that read the same, it is still the one in its place.
  if (old.length === now.length && old[line] === now[line]) return line;
  const moved = now.indexOf(old[line] ?? "", head);
  return moved >= 0 && moved < now.length - tail
    ? moved
    : Math.max(head, Math.min(line, now.length - tail - 1));
}

/** A decision's answer for an event as it is now. A choice is found by its text, then its index. */
function answerFor({ answer, text }: Decision, event: StoryEvent): Answer | undefined {
  if (!("pick" in answer)) return answer;
  if (event.event === "screen") return answer.pick < event.buttons ? answer : undefined;
  if (event.event !== "menu") return undefined;
  const pick =
    text === undefined || event.choices[answer.pick] === text ? -1 : event.choices.indexOf(text);
  return pick >= 0 ? { pick } : answer.pick < event.choices.length ? answer : undefined;
}

/** Plays on to a bookmark. Returns whether the story still leads there. */
export function playToBookmark(
  playthrough: Playthrough,
  { decisions, spot, passed, afterLast }: Bookmark,
): boolean {
  const { interpreter } = playthrough;
  const goal = spot && interpreter.program.atLocation(spot);
  const target: Instruction | undefined = goal?.code.instructions[goal.index];
  const left = [...decisions];
  let steps = 0;
  let toPass = passed;
  let current: Instruction | undefined;
  let hasArrived = false;
  const isThere = (): boolean =>
    left.length === 0 && (hasArrived || !!afterLast || (!!target && current === target));
  const autoPlayer: AutoPlayer = {
    stopsAt(instruction) {
      current = instruction;
      hasArrived = isThere();
      return false;
    },
    again: () => (left[0]?.event === "end" ? left.shift()?.answer : undefined),
    answer(event) {
      hasArrived = isThere();
      steps += Number(isStep(event));
      if (steps > MAX_STEPS) return undefined;
      if (needsDecision(event)) while (left[0] && !needsDecision(left[0])) left.shift();
      const [next] = left;
      if (
        next &&
        (needsDecision(event) ||
          (next.event === event.event && sameLocation(next.spot, interpreter.spot)))
      ) {
        const isSame =
          next.event === event.event &&
          (!next.spot || next.spot.section === interpreter.spot?.section);
        const answer = isSame ? answerFor(next, event) : undefined;
        if (answer !== undefined) left.shift();
        return answer;
      }
      if (needsDecision(event) || (event.event === "error" && spot === null && left.length === 0))
        return undefined;
      if (!hasArrived) return null;
      const isOwn = interpreter.spot?.line === target?.line;
      return (isOwn && toPass-- > 0) || "passing" in event ? null : undefined;
    },
  };
  playthrough.run(autoPlayer);
  return spot === null ? left.length === 0 : hasArrived;
}
