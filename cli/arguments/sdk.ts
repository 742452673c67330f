import type { Command } from "commander";
import { failOnOption, formatOption, gameCommand, lazyAction, wholeNumber } from "./shared.ts";

const sdkCommand = (program: Command, name: string, description: string): Command =>
  gameCommand(program, name, description).option(
    "--sdk <dir>",
    "the Ren'Py SDK, which is remembered (default: RENPY_SDK, the last one named, or one found)",
  );

export function declareSdkCommands(program: Command): void {
  sdkCommand(program, "run", "start the game in Ren'Py, and report its errors")
    .option("--from <place>", "a label or FILE:LINE to start at, by playing a route there")
    .option("--seed <n>", "seeds renpy.random and random on that route", wholeNumber, 0)
    .option("--input <text>", "the first answer to try for renpy.input", "Alex")
    .option("--json", "print one event a line")
    .action(lazyAction(async () => (await import("../commands/sdk.ts")).run));

  sdkCommand(program, "lint", "list what Ren'Py's own lint reports")
    .option("--json", "print the problems as JSON")
    .addOption(formatOption())
    .addOption(failOnOption())
    .action(lazyAction(async () => (await import("../commands/sdk.ts")).lint));
}
