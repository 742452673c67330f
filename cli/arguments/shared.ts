import { type Command, InvalidArgumentError } from "commander";

export const GAME = "a project folder, its game/ folder, one .rpy file, a .zip or a .forkline file";

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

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
