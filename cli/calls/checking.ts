import { type Command, Option } from "commander";
import { lazily, reading } from "./parts.ts";

export function declareCheckCommands(program: Command): void {
  reading(program, "check", "list the story's problems")
    .option("--json", "print the problems as JSON")
    .option("--disable <codes>", "checks to leave out, such as unused-image,single-choice")
    .option("--no-hints", "leave out hints")
    .addOption(
      new Option("--fail-on <severity>", "the least that gives status 1")
        .choices(["error", "warning", "hint"])
        .default("error"),
    )
    .action(lazily(async () => (await import("../commands/check.ts")).check));

  reading(program, "translations", "report each language's coverage")
    .option("--json", "print the report as JSON")
    .option("--fix", "re-attach translations whose line changed; in a terminal, ask where the match is unsure")
    .action(lazily(async () => (await import("../commands/translations.ts")).translations));

  reading(program, "stats", "count words by character and chapter, and estimate the reading time")
    .option("--json", "print the figures as JSON, by label too")
    .action(lazily(async () => (await import("../commands/stats.ts")).stats));

  reading(program, "lines", "print the dialogue with its ids as CSV, for voice actors")
    .option("--character <name>", "only this speaker's lines")
    .action(lazily(async () => (await import("../commands/stats.ts")).lines));
}
