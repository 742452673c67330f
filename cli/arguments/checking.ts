import { type Command, Option } from "commander";
import { shortRun } from "../short-run.ts";
import { failOnOption, formatOption, gameCommand, lazyAction, releaseOption } from "./shared.ts";

export function declareCheckCommands(program: Command): void {
  gameCommand(program, "check", "list the story's problems")
    .addOption(releaseOption())
    .option("--json", "print the problems as JSON")
    .option("--disable <codes>", "checks to leave out, such as unused-image,single-choice")
    .option("--no-hints", "leave out hints")
    .addOption(formatOption())
    .addOption(failOnOption())
    .action(lazyAction(async () => shortRun((await import("../commands/check.ts")).check)));

  gameCommand(
    program,
    "translations",
    "report each language's coverage, or exchange a translator's file",
  )
    .addOption(releaseOption())
    .option("--json", "print the report as JSON")
    .option(
      "--fix",
      "re-attach translations whose line changed; in a terminal, ask where the match is unsure",
    )
    .option("--language <name>", "the language to export or import, which need not exist yet")
    .addOption(
      new Option("--export <file>", "write a translator's file, .csv or .xlf").conflicts([
        "import",
        "fix",
      ]),
    )
    .option("--only-new", "export only the lines that are new, or changed since their translation")
    .option("--engine-strings", "export the engine's own strings too, if a language lists them")
    .option("--source-language <name>", "the language of the story, for XLIFF (default: en)")
    .addOption(new Option("--import <file>", "take in a translator's file").conflicts("fix"))
    .option("--dry-run", "list what --import would change, and write nothing")
    .action(lazyAction(async () => (await import("../commands/translations.ts")).translations));

  gameCommand(
    program,
    "stats",
    "count words by character and chapter, and estimate the reading time",
  )
    .option("--json", "print the figures as JSON, by label too")
    .action(lazyAction(async () => (await import("../commands/stats.ts")).stats));

  gameCommand(program, "lines", "print the dialogue with its ids as CSV, for voice actors")
    .option("--character <name>", "only this speaker's lines")
    .option(
      "--script",
      "add each line's direction, the lines around it, and whether it is recorded",
    )
    .action(lazyAction(async () => (await import("../commands/stats.ts")).lines));
}
