import {
  actorLinesCsv,
  formatMinutes,
  type NamedCount,
  readingTime,
  recordingCsv,
  recordingLines,
  storyStatistics,
} from "../../analysis/index.ts";
import { buildFlow, symbolsOf, UserError } from "../../graph-model/index.ts";
import type { ImportOptions } from "../../importer/index.ts";
import { openStory } from "../open-story.ts";
import { plural, print, printJson, reportLoadProblems } from "../output.ts";

function table(title: string, counts: readonly NamedCount[]): string {
  return [
    `\n${"Words".padStart(8)}  ${title}`,
    ...counts.map(({ name, words }) => `${String(words).padStart(8)}  ${name}`),
  ].join("\n");
}

export async function stats(
  game: string,
  options: ImportOptions & { readonly json?: boolean },
): Promise<number> {
  const opened = await openStory(game, options);
  const counts = storyStatistics(opened.story);
  const time = readingTime(buildFlow(opened.story));
  if (options.json) printJson({ ...counts, readingTime: time });
  else {
    print(
      `${plural(counts.words, "word")} in ${plural(counts.lines, "line")} and ${plural(counts.choices, "choice")}.`,
    );
    if (time)
      print(
        `A playthrough takes ${formatMinutes(time.shortest)} to ${formatMinutes(time.longest)} to read.`,
      );
    if (time?.partial) print("Paths are counted only as far as a computed or missing label.");
    print(`${table("Character", counts.characters)}\n${table("Chapter", counts.chapters)}`);
  }
  return reportLoadProblems(opened);
}

export async function lines(
  game: string,
  options: ImportOptions & { readonly character?: string; readonly script?: boolean },
): Promise<number> {
  const opened = await openStory(game, options);
  const { character } = options;
  const cast = storyStatistics(opened.story).characters.map(({ name }) => name);
  if (
    character !== undefined &&
    !cast.includes(character) &&
    !symbolsOf(opened.story).characters.has(character)
  ) {
    throw new UserError(
      `No character is named ${character}. The speakers are: ${cast.join(", ")}.`,
    );
  }
  const csv = options.script
    ? recordingCsv(opened.story, recordingLines(opened), character)
    : actorLinesCsv(opened.story, character);
  if (process.stdout.isTTY) print(csv.replaceAll("\r\n", "\n").trim());
  else process.stdout.write(csv);
  return reportLoadProblems(opened);
}
