// No edit that is made without asking breaks a game, or changes what it was not asked to.
import { applyFix, type CheckedProblem, checkStory } from "../../../analysis/index.ts";
import { blocksOf, proseIn, runCommand, saysOf } from "../../../codegen/index.ts";
import {
  dialogueLines,
  groupBy,
  readMarkup,
  type Story,
  UserError,
} from "../../../graph-model/index.ts";
import { countNewlines, type LiveStory } from "../../../importer/index.ts";
import { labelsIn } from "../../../language/index.ts";
import type { Stretch } from "../../support/random-commands.ts";
import type { Effect, Gesture } from "./gestures.ts";
import { lineKey, type Played } from "./players.ts";

/** Runs a command as the editor does when the writer cancels each question. */
export function attempt(live: LiveStory, command): "made" | "asked" | "refused" {
  let outcome = "refused";
  const { story } = live;
  const paths = live.project.assetPaths().join();
  try {
    runCommand(live, command, null, () => {
      outcome = "asked";
      throw new UserError("Cancelled.");
    });
  } catch (error) {
    if (error instanceof UserError) return outcome;
    throw error;
  }
  return live.story === story && live.project.assetPaths().join() === paths ? "refused" : "made";
}

export const problemsOf = ({ story, flow, project }: LiveStory) =>
  checkStory({
    story,
    flow,
    assets: project.assetPaths(),
    encodingProblems: [],
    measure: async () => undefined,
    listArchive: async () => undefined,
  });

/** A copy of a wrong line repeats an old error, and a rename rewords one. Neither makes a new one. */
export function newErrors(before: CheckedProblem[], after: CheckedProblem[]): string[] {
  const byCode = (problems) =>
    groupBy(
      problems.filter(({ severity }) => severity === "error"),
      ({ code }) => code,
    );
  const had = byCode(before);
  return [...byCode(after)].flatMap(([code, all]) => {
    const old = had.get(code) ?? [];
    if (all.length <= old.length) return [];
    const fresh = all.filter(({ message }) => !old.some((one) => one.message === message));
    return fresh.map(({ file, line, message }) => `${file}:${line} ${code}: ${message}`);
  });
}

/** Every quick fix that some problems offer. */
export function fixesOf({ story }: LiveStory, problems: CheckedProblem[]): Gesture[] {
  return problems.flatMap(({ code, fixes }) =>
    fixes.map((fix) => {
      const section = story.sections.get(fix.section);
      return {
        name: `the fix "${fix.title}" for ${code}`,
        run: (draft) => applyFix(draft, fix),
        // One that rewrites a line may change what its label does, and no other may change anything.
        effect: "route",
        places: section ? [{ section, from: 0, to: section.text.length }] : [],
      };
    }),
  );
}

/** How the players name some places: the preview by line, and the engine by label. */
export const keysOf = (places: readonly Stretch[]): string[] =>
  places.flatMap(({ section, from, to }) => {
    const first = countNewlines(section.text, 0, from);
    const length = countNewlines(section.text, from, Math.max(from, to - 1)) + 1;
    return [
      ...Array.from({ length }, (_, at) => lineKey(section.id, first + at)),
      ...labelsIn(section).map(({ name }) => name),
    ];
  });

/** The longest run of plain words in a line, by which it is known when it is said. */
function plainest(value: string): string {
  const markup = readMarkup(value);
  const runs = [...markup, { from: value.length }].map(({ from }, at) =>
    value.slice(markup[at - 1]?.to ?? 0, from),
  );
  return runs.reduce((best, run) => (run.length > best.length ? run : best));
}

/** The lines that only one version has, and their translations. */
function editedWords(before: Story, after: Story): string[] {
  const counts = new Map<string, number>();
  // A new language copies every line, and changes none.
  const files = new Set(before.files.map(({ path }) => path));
  const count = (story: Story, step: number) => {
    for (const section of story.sections.values())
      for (const { prose, who } of files.has(section.file) ? proseIn(section) : []) {
        const key = JSON.stringify([prose.value, who, section.file]);
        counts.set(key, (counts.get(key) ?? 0) + step);
      }
  };
  count(before, 1);
  count(after, -1);
  const edited = new Set(
    [...counts].flatMap(([key, change]) => (change ? JSON.parse(key)[0] : [])),
  );
  const translations = dialogueLines(before)
    .filter(({ what }) => edited.has(what))
    .flatMap(({ id }) => blocksOf(before, id).flatMap(saysOf))
    .flatMap(({ parts }) => parts.map(({ value }) => value));
  return [...edited, ...translations].map(plainest);
}

/** One or more edits with the same effect. `keys` is null if they may be reached from anywhere. */
export interface Change {
  effect: Effect;
  keys: string[] | null;
  before: Story;
  after: Story;
}

/** An error that no reading of the script foresees, since it comes of a variable's value. */
const OF_A_VALUE = /ZeroDivisionError|IndexError|KeyError|ValueError/;

/** Ren'Py 8.0.3 says a no-break space as a plain one. */
const plainSpaces = (text: string) => text.replace(/\s+/g, " ");

const errorOf = ({ events }: Played) => events.find(({ event }) => event === "error")?.message;

/** Why a playthrough after a change breaks the law, or null. */
export function breach(change: Change, before: Played, after: Played): string | null {
  const { effect, keys } = change;
  const error = errorOf(after);
  // An edit to the words of a long route may let the player get further within the limit of steps.
  const wasCut = before.events.at(-1).reason === "steps";
  const isExcused =
    OF_A_VALUE.test(error) && (effect === "route" || (effect === "words" && wasCut));
  if (error && !errorOf(before) && !isExcused) return `It now stops: ${error}`;
  const edited = effect === "words" ? editedWords(change.before, change.after) : [];
  const read = ({ events }: Played): string[] =>
    events.flatMap(({ event, who, what, images, choices, name }) => {
      if (event !== "say")
        return `${event} ${(effect === "words" ? choices?.length : choices) ?? name}`;
      if (effect === "words")
        return edited.some((words) => plainSpaces(what).includes(plainSpaces(words))) ? [] : what;
      return `${who}: ${what} (${images.length} images)`;
    });
  const old = read(before);
  const now = read(after);
  const limits = [
    ...(effect === "route" ? (keys?.map((key) => before.reached.get(key) ?? Infinity) ?? [0]) : []),
    errorOf(before) || wasCut ? old.length - 1 : Infinity,
    effect === "words" && after.events.at(-1).reason === "steps" ? now.length - 1 : Infinity,
  ];
  const length = Math.min(Math.max(old.length, now.length), ...limits);
  for (let at = 0; at < length; at++)
    if (old[at] !== now[at]) return `Event ${at} was «${old[at]}», and is «${now[at]}»`;
  return null;
}
