import type { Problem, Severity } from "../graph-model/index.ts";
import { describeProblem, plural, print, printJson } from "./output.ts";
import { isForCi, type ReportOptions, reportLines } from "./report-formats.ts";

export interface ProblemOptions extends ReportOptions {
  readonly json?: boolean;
  readonly failOn: Severity;
}

const SEVERITIES: readonly Severity[] = ["error", "warning", "hint"];

/** Prints problems in the format that was asked for, and gives the exit status. */
export function printProblems(
  command: string,
  problems: readonly Problem[],
  options: ProblemOptions,
): number {
  const fails = ({ severity }: Problem): boolean =>
    SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(options.failOn);
  const counts = SEVERITIES.map((wanted) =>
    plural(problems.filter(({ severity }) => severity === wanted).length, wanted),
  );
  if (isForCi(options)) {
    const findings = problems.map((problem) => ({ ...problem, fails: fails(problem) }));
    reportLines(command, findings, options).forEach(print);
  } else if (options.json || options.format === "json") printJson({ problems });
  else if (problems.length === 0) print("No problems found.");
  else print([...problems.map(describeProblem), `\n${counts.join(", ")}.`].join("\n"));
  return Number(problems.some(fails));
}
