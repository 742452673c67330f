import { type Command, InvalidArgumentError, Option } from "commander";
import { FAILING_FINDINGS, type FailingFinding } from "../failing-findings.ts";
import type { CommandName, OptionsOf } from "../sandbox/messages.ts";
import { formatOption, gameCommand, lazyAction, releaseOption, wholeNumber } from "./shared.ts";

const picks = (text: string): number[] =>
  text.split(",").flatMap((pick) => (pick.trim() ? [wholeNumber(pick.trim())] : []));

function runCount(text: string): number {
  if (wholeNumber(text) === 0) throw new InvalidArgumentError("It must be 1 or more.");
  return Number(text);
}

const findings = (text: string): FailingFinding[] =>
  text.split(",").map((name) => {
    const finding = FAILING_FINDINGS.find((known) => known === name.trim());
    if (!finding)
      throw new InvalidArgumentError(`It must be some of ${FAILING_FINDINGS.join(",")}.`);
    return finding;
  });

async function sandboxed<Name extends CommandName>(
  name: Name,
  path: string,
  options: OptionsOf<Name>,
): Promise<void> {
  const { runSandboxed } = await import("../sandbox/run-sandboxed.ts");
  process.exitCode = (await runSandboxed(name, path, options)).status;
}

export function declarePlayCommands(program: Command): void {
  gameCommand(program, "play", "play in the terminal")
    .addOption(releaseOption())
    .option("--json", "print one event a line, and ask nothing")
    .option("--from <label>", "find a route to a label, and start there")
    .addOption(
      new Option("--choices <picks>", "picks for menus and screens, from 0, such as 1,0")
        .argParser(picks)
        .default([], "none"),
    )
    .option("--seed <n>", "seeds renpy.random and random", wholeNumber, 0)
    .option("--input <text>", "the answer to every renpy.input (default with --json: Alex)")
    .option("--steps <n>", "stop after this many events", wholeNumber, 2000)
    .option("--language <name>", "play a translation")
    .action((path, options) => sandboxed("play", path, options));

  gameCommand(
    program,
    "explore",
    "play the routes, and report endings, unreached labels and errors",
  )
    .option("--json", "print the report as JSON")
    .addOption(formatOption())
    .option(
      "--budget <n>",
      "the most segments, from one choice to the next, to play (default: while it finds new things)",
      wholeNumber,
    )
    .option("--seed <n>", "seeds renpy.random and random", wholeNumber, 0)
    .option("--input <text>", "the first answer to try at each renpy.input", "Alex")
    .option(
      "--fail-on <findings>",
      `what gives status 1 beside errors: some of ${FAILING_FINDINGS.join(",")}`,
      findings,
    )
    .option("--save <file>", "write a route to each ending, for the replay command")
    .action(lazyAction(async () => (await import("../commands/route-files.ts")).exploreAndSave));

  gameCommand(program, "why", "say how a player gets to a label, or what stops them")
    .argument("<label>", "the label to reach")
    .option("--json", "print the answer as JSON")
    .option("--seed <n>", "seeds renpy.random and random", wholeNumber, 0)
    .option("--input <text>", "the first answer to try for renpy.input", "Alex")
    .action((path, label, options) => sandboxed("why", path, { ...options, label }));

  gameCommand(program, "simulate", "play as new players would who pick evenly, and give the odds")
    .option("--json", "print the odds as JSON")
    .option("--runs <n>", "how many players", runCount, 1000)
    .option("--seed <n>", "seeds their picks and their luck", wholeNumber, 0)
    .action((path, options) => sandboxed("simulate", path, options));

  gameCommand(program, "replay", "play saved routes as tests")
    .argument("<routes...>", "files that explore --save or the editor's Explorer wrote")
    .option("--json", "print the results as JSON")
    .action(lazyAction(async () => (await import("../commands/route-files.ts")).replayFiles));
}
