import { didYouMean, type Game, suggester } from "../analysis/index.ts";
import { Interpreter, Program, type Python, type SourceLocation } from "../engine-runtime/index.ts";
import { type Place, placeOf, type Story, UserError } from "../graph-model/index.ts";
import { readScripts } from "../importer/index.ts";
import type { GameCopy } from "./copy-game.ts";
import { reportLoadProblems, warn } from "./output.ts";

export interface RunningGame {
  readonly interpreter: Interpreter;
  readonly story: Story;
  /** For what is worked out without playing. */
  readonly game: Game;
  /** Whether the engine would refuse to start it. The causes have been printed. */
  readonly isUnreadable: boolean;
  placeOf(spot: SourceLocation | null): Partial<Place>;
  /** Prints, once each, what the preview could not do. */
  reportNotices(): void;
}

export async function runGame(
  { scripts, stated, assets, encodingProblems, data }: GameCopy,
  starting: Promise<Python>,
): Promise<RunningGame> {
  const story = readScripts(scripts, stated, new Set(assets));
  const isUnreadable = reportLoadProblems({ story, encodingProblems }) !== 0;
  const program = new Program(story);
  const interpreter = new Interpreter(await starting, program, data);
  const place = (spot: SourceLocation | null): Partial<Place> => {
    const section = story.sections.get(spot?.section ?? "");
    return section && spot ? placeOf(story, section, spot.line) : {};
  };
  return {
    interpreter,
    story,
    game: { story, assets: data.paths },
    isUnreadable,
    placeOf: place,
    reportNotices() {
      for (const { message, spot } of interpreter.notices.values()) {
        const { file, line } = place(spot);
        warn(`${file ? `${file}:${line}: ` : ""}${message}`);
      }
    },
  };
}

export function labelLocation({ program }: Interpreter, name: string): SourceLocation {
  const at = program.label(name);
  if (!at)
    throw new UserError(
      `This game has no label named ${name}.${didYouMean(suggester(() => program.labelNames)(name))}`,
    );
  return { section: at.code.section.id, line: at.code.instructions[at.index]?.line ?? 0 };
}

const SEGMENTS_BETWEEN_REPORTS = 50;

/** Runs a search to its end, with its progress in a terminal. */
export function finish<Result>(
  work: Generator<number, Result, undefined>,
  unit = "segments",
): Result {
  const show = (text: string): void =>
    void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  for (;;) {
    const { done, value } = work.next();
    if (done) {
      show("");
      return value;
    }
    if (value % SEGMENTS_BETWEEN_REPORTS === 0) show(`Played ${value} ${unit}…`);
  }
}
