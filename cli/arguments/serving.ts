import { type Command, InvalidArgumentError, Option } from "commander";
import { GAME, lazyAction, wholeNumber } from "./shared.ts";

function port(text: string): number {
  if (wholeNumber(text) > 65_535) throw new InvalidArgumentError("It must be at most 65535.");
  return Number(text);
}

function addOrigin(text: string, earlier: readonly URL[] = []): URL[] {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.pathname !== "/")
    throw new InvalidArgumentError("It must be like https://stories.example.org, with no path.");
  return [...earlier, url];
}

const addProject = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

/** Declares a command that uses the database. */
const databaseCommand = (program: Command, name: string, description: string): Command =>
  program
    .command(name)
    .description(description)
    .addOption(
      new Option(
        "--data <dir>",
        "the folder of the SQLite database (default: in your user data)",
      ).env("FORKLINE_DATA"),
    )
    .addOption(
      new Option("--database <url>", "a postgres:// URL, to use instead of SQLite").env(
        "FORKLINE_DATABASE",
      ),
    );

export function declareServeCommand(program: Command): void {
  databaseCommand(program, "serve", "run the editor")
    .argument("[game]", `${GAME}; a folder is linked`)
    .option(
      "--port <number>",
      "the port to listen on (default: 4747, or the next that is free)",
      port,
    )
    .option(
      "--host <address>",
      "the address to listen on; 0.0.0.0 lets the network in",
      "127.0.0.1",
    )
    .option(
      "--origin <url>",
      "the address that people use, if it is a proxy's or a name (repeatable)",
      addOrigin,
    )
    .option(
      "--encoding <name>",
      "the encoding of scripts that are not UTF-8, when the game is first opened",
    )
    .addOption(
      new Option(
        "--log-level <level>",
        "what to log (default: warn in a terminal, otherwise info)",
      ).choices(["debug", "info", "warn", "error", "silent"]),
    )
    .option("--no-open", "do not open a browser")
    .action(lazyAction(async () => (await import("../commands/serve.ts")).serve));
}

export function declareMaintenanceCommands(program: Command): void {
  databaseCommand(program, "backup", "write every project, with its history and links, to one file")
    .argument("<file>", "the backup to write")
    .option("--project <id-or-name>", "only this project (repeatable)", addProject)
    .action(lazyAction(async () => (await import("../commands/maintenance.ts")).backup));

  databaseCommand(program, "restore", "put the projects of a backup into the database")
    .argument("<file>", "the backup to read")
    .option("--project <id-or-name>", "only this project (repeatable)", addProject)
    .option("--replace", "write over projects that are already there; stop the servers first")
    .action(lazyAction(async () => (await import("../commands/maintenance.ts")).restore));

  databaseCommand(program, "key", "print a new key that signs the owner in")
    .option("--revoke", "make all the owner's earlier keys and links stop working")
    .action(lazyAction(async () => (await import("../commands/maintenance.ts")).key));
}
