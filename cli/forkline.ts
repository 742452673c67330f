#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { messageOf, Refusal } from "../graph-model/index.ts";
import { version } from "../package.json" with { type: "json" };
import { declareCheckCommands } from "./calls/checking.ts";
import { declareFileCommands } from "./calls/files.ts";
import { declarePlayCommands } from "./calls/playing.ts";
import { declareServerCommands } from "./calls/serving.ts";
import { warn } from "./output.ts";

const program = new Command("forkline")
  .description("A visual story editor for Ren'Py games.")
  .version(version)
  .showHelpAfterError("Add --help to see how the command is used.")
  .addHelpText(
    "after",
    "\nExit status: 0 for success, 1 when the story has errors, 2 for a wrong call or unreadable input.",
  )
  .exitOverride();

declareServerCommands(program);
declareFileCommands(program);
declarePlayCommands(program);
declareCheckCommands(program);

// The reader of a pipe, such as head, may leave early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 2));

try {
  await program.parseAsync();
} catch (error) {
  const isExpected = error instanceof Refusal || (error instanceof Error && "syscall" in error);
  if (!(error instanceof CommanderError)) warn(`forkline: ${isExpected ? messageOf(error) : (error as Error).stack}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
