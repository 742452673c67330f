import { Command, CommanderError } from "commander";
import { version } from "../package.json" with { type: "json" };
import { declareCheckCommands } from "./arguments/checking.ts";
import { declareFileCommands } from "./arguments/files.ts";
import { declarePlayCommands } from "./arguments/playing.ts";
import { declareSdkCommands } from "./arguments/sdk.ts";
import { declareMaintenanceCommands, declareServeCommand } from "./arguments/serving.ts";
import { describeFailure } from "./failure.ts";
import { tolerateClosedOutput, warn } from "./output.ts";

const AFTER_HELP = `
Examples:
  forkline serve my-game                edit a game in the browser
  forkline check my-game                list its problems
  forkline play my-game --from finale   play from a label, as a player would arrive there

Exit status: 0 for success, 1 when the story has errors, 2 for a wrong call or unreadable input.`;

const program = new Command("forkline")
  .description("A visual story editor for Ren'Py games.")
  .version(version)
  .showHelpAfterError("Add --help to see how the command is used.")
  .addHelpText("after", AFTER_HELP)
  .exitOverride();

declareServeCommand(program.commandsGroup("Edit and convert:"));
declareFileCommands(program);
declarePlayCommands(program.commandsGroup("Play:"));
declareCheckCommands(program.commandsGroup("Check and count:"));
declareSdkCommands(program.commandsGroup("With the real Ren'Py:"));
declareMaintenanceCommands(program.commandsGroup("Look after a server:"));
program.commandsGroup("Help:").helpCommand("help [command]", "show how a command is used");

export async function runCommand(): Promise<void> {
  tolerateClosedOutput();
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) warn(`forkline: ${describeFailure(error)}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
  }
}
