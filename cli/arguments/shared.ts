import { type Command, InvalidArgumentError, Option } from "commander";
import { isReleaseName } from "../../graph-model/index.ts";

export const GAME = "a project folder, its game/ folder, one .rpy file, a .zip or a .forkline file";

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

export const releaseOption = (): Option =>
  new Option("--renpy <release>", "the Ren'Py that the game is for, such as 8.3.4").argParser(
    (text) => {
      if (!isReleaseName(text))
        throw new InvalidArgumentError("It must be a release, such as 8.3.4.");
      return text;
    },
  );

export const formatOption = (): Option =>
  new Option("--format <format>", "junit is JUnit XML, and github is annotations of lines")
    .choices(["text", "json", "junit", "github"])
    .conflicts("json");

export const failOnOption = (): Option =>
  new Option("--fail-on <severity>", "the least that gives status 1")
    .choices(["error", "warning", "hint"])
    .default("error");

/** Each command is loaded when it is run, so that none pays for the others' libraries. */
export function lazyAction<Arguments extends unknown[]>(
  load: () => Promise<(...given: Arguments) => Promise<number>>,
) {
  return async (...given: Arguments): Promise<void> => {
    process.exitCode = await (await load())(...given);
  };
}

/** Declares a command whose first argument is a game. */
export const gameCommand = (program: Command, name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument("<game>", GAME)
    .option(
      "--encoding <name>",
      "the encoding of scripts that are not UTF-8, such as gbk or windows-1251",
    );
