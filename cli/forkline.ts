#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { messageOf, Refusal } from "../graph-model/index.ts";
import { version } from "../package.json" with { type: "json" };
import { warn } from "./output.ts";

const GAME = "a project folder, its game/ folder, one .rpy file, a .zip or a .forkline file";

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

const picks = (text: string): number[] =>
  text.split(",").flatMap((pick) => (pick.trim() ? [wholeNumber(pick.trim())] : []));

/** Each command is loaded when it is run, so that none pays for the others' libraries. */
function lazily<Arguments extends unknown[]>(load: () => Promise<(...given: Arguments) => Promise<number>>) {
  return async (...given: Arguments): Promise<void> => {
    process.exitCode = await (await load())(...given);
  };
}

const program = new Command("forkline")
  .description("A visual story editor for Ren'Py games.")
  .version(version)
  .showHelpAfterError("Add --help to see how the command is used.")
  .addHelpText(
    "after",
    "\nExit status: 0 for success, 1 when the story has errors, 2 for a wrong call or unreadable input.",
  )
  .exitOverride();

const reading = (name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .argument("<game>", GAME)
    .option("--encoding <name>", "the encoding of scripts that are not UTF-8, such as gbk or windows-1251");

reading("import", "write a portable project: the document and the assets")
  .argument("<out>", "the .forkline file to write")
  .action(lazily(async () => (await import("./commands/transfer.ts")).importCommand));

program
  .command("export")
  .description("write a project's game/ folder")
  .argument("<in>", "a .forkline file")
  .argument("<out-dir>", "the folder in which to write game/")
  .option("--force", "write into a game/ folder that already holds files")
  .action(lazily(async () => (await import("./commands/transfer.ts")).exportCommand));

reading("graph", "print the story graph")
  .addOption(
    new Option("--format <format>", "what to print").choices(["json", "dot", "mermaid", "svg"]).default("json"),
  )
  .action(lazily(async () => (await import("./commands/graph.ts")).graph));

reading("play", "play in the terminal")
  .option("--json", "print one event a line, and ask nothing")
  .option("--from <label>", "find a route to a label, and start there")
  .option("--choices <picks>", "picks for menus and screens, from 0, such as 1,0", picks, [])
  .option("--seed <n>", "seeds renpy.random and random", wholeNumber, 0)
  .option("--input <text>", "the answer to every renpy.input (default with --json: Alex)")
  .option("--steps <n>", "stop after this many events", wholeNumber, 2000)
  .option("--language <name>", "play a translation")
  .action(lazily(async () => (await import("./commands/play.ts")).play));

// The reader of a pipe, such as head, may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 2));

try {
  await program.parseAsync();
} catch (error) {
  const isExpected = error instanceof Refusal || (error instanceof Error && "syscall" in error);
  if (!(error instanceof CommanderError)) warn(`forkline: ${isExpected ? messageOf(error) : (error as Error).stack}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
