import { locate, startWithComments, translatableLines } from "../../codegen/index.ts";
import {
  type DialogueLine,
  digestOf,
  groupBy,
  lineCode,
  type ProjectDocument,
} from "../../graph-model/index.ts";
import { parseScript } from "../../importer/index.ts";
import type { GameFiles } from "../../language/index.ts";
import { expressionOf, speakerNames, spokenWords } from "../statistics/actor-lines.ts";
import { shownExpression } from "./shown-expressions.ts";
import { takeOf, voiceStatementOf } from "./voice-files.ts";

export const TAKE_STATES = ["recorded", "reworded", "not recorded"] as const;
export type TakeState = (typeof TAKE_STATES)[number];

export interface RecordingLine {
  readonly line: DialogueLine;
  readonly speakers: readonly string[];
  /** What is to be said, without text tags. */
  readonly words: string;
  readonly expression: string;
  /** The writer's comments above the line and beside it. */
  readonly direction: string;
  /** The lines around it in its scene, each with its speaker. */
  readonly before: string;
  readonly after: string;
  readonly state: TakeState;
  /** The file that the engine plays. */
  readonly take: string | null;
  /** The words that the take was made for, if they were noted. */
  readonly recorded: string | null;
}

/** A comment for Forkline, or a line that was switched off, is no direction. */
function isDirection(comment: string): boolean {
  if (comment === "" || comment.startsWith("forkline")) return false;
  // Prose can read as script too, as "with feeling" does, so only a whole quoted line counts.
  const { statements, problems } = parseScript(comment);
  return (
    problems.length > 0 ||
    !/^(say|voice|audio|pythonLine)$/.test(statements[0]?.kind ?? "") ||
    !/["$]/.test(comment)
  );
}

function directionOf(line: DialogueLine): string {
  const { section, say, part } = line;
  if (part > 0) return "";
  const { text } = section;
  const comments = [voiceStatementOf(line) ?? [], say].flat().flatMap((statement) => {
    const { lineStart, end, lineEnd } = statement.span;
    const above = text.slice(startWithComments(section, statement), lineStart);
    return [...above.split("\n"), text.slice(end, lineEnd)];
  });
  return comments
    .map((comment) => comment.replace(/^\s*#+/, "").trim())
    .filter(isDirection)
    .join(" ");
}

/** Without a note of its words, an `id` clause shows that a line has changed since it got its id. */
function hasOutgrownId(line: DialogueLine): boolean {
  const digest = /(?:^|_)([\da-f]{8})(?:_\d+)?$/.exec(line.say.id ?? "")?.[1];
  if (!digest) return false;
  const plain = { ...line, say: { ...line.say, attributes: [], temporaryAttributes: [] } };
  const codes = [line, plain].flatMap((one) => [[lineCode(one)], [...line.lead, lineCode(one)]]);
  return !codes.some((code) => digestOf(code) === digest);
}

/** A line in another branch is not heard next. */
function isHeardBeside(first: DialogueLine, second: DialogueLine): boolean {
  if (first.section !== second.section) return false;
  const { statements, text } = first.section;
  const from = first.say.span.blockEnd;
  if (first.say === second.say || text.slice(from, second.say.span.lineStart).trim() === "")
    return true;
  const block = locate(statements, first.say)?.block;
  const last = block?.at(-1);
  // A menu's own line comes before each of its choices.
  return !last || second.say.span.start < last.span.blockEnd;
}

/** Every line that an actor could read, in the script's order. */
export function recordingLines(
  game: GameFiles,
  project?: Pick<ProjectDocument, "takeWords">,
): RecordingLine[] {
  const { story } = game;
  const lines = translatableLines(story);
  const quoted = (line: DialogueLine): string =>
    `${speakerNames(story, line).join(" or ")}: ${spokenWords(line)}`;
  return lines.map((line, at): RecordingLine => {
    const above = lines[at - 1];
    const below = lines[at + 1];
    const words = spokenWords(line);
    const take = takeOf(game, line);
    const recorded = (take && project?.takeWords(take)) ?? null;
    const isReworded = recorded === null ? hasOutgrownId(line) : recorded !== words;
    return {
      line,
      speakers: speakerNames(story, line),
      words,
      expression: expressionOf(line) || shownExpression(story, line),
      direction: directionOf(line),
      before: above && isHeardBeside(above, line) ? quoted(above) : "",
      after: below && isHeardBeside(line, below) ? quoted(below) : "",
      state: take === null ? "not recorded" : isReworded ? "reworded" : "recorded",
      take,
      recorded,
    };
  });
}

/**
 * The takes that came with the game, each with the words of its line now. Once those are noted, a
 * rewording shows. A sound that several lines share, such as a sigh, is no reading of any.
 */
export function unnotedTakes(lines: readonly RecordingLine[]): [path: string, words: string][] {
  return [...groupBy(lines, ({ take }) => take)].flatMap(([take, [first, ...others]]) =>
    take && first?.state === "recorded" && first.recorded === null && others.length === 0
      ? [[take, first.words] as [string, string]]
      : [],
  );
}
