import { describeCompleteness, type Exploration, type Reached } from "../../analysis/index.ts";
import { type Place, type Severity, syntaxProblems } from "../../graph-model/index.ts";
import type { FailingFinding } from "../failing-findings.ts";
import type { Finding } from "../report-formats.ts";
import { blockedText, furtherFields, howToGetThere } from "../route-fields.ts";
import type { RunningGame } from "../run-game.ts";

function loadErrors(game: RunningGame) {
  const { loadError } = game.interpreter;
  return loadError
    ? [{ message: loadError.message, ...game.placeOf(loadError.spot), choices: [], needs: {} }]
    : [];
}

export function explorationJson(game: RunningGame, found: Exploration, input: string): object {
  const routeTo = (route: Reached, name = `${route.file}:${route.line}`) => ({
    choices: route.choices,
    file: route.file,
    line: route.line,
    ...furtherFields(game, name, route, input),
  });
  return {
    complete: found.complete,
    endings: found.endings.map((one) => ({ label: one.label, ...routeTo(one, one.name) })),
    unreached: found.unreached.flatMap(({ kind, text }) => (kind === "label" ? [text] : [])),
    errors: [
      ...loadErrors(game).map(({ needs, ...error }) => error),
      ...found.errors.map((one) => ({ message: one.message, ...routeTo(one) })),
      ...found.brokenFacts.map((one) => ({
        message: one.message,
        always: one.condition,
        ...routeTo(one),
      })),
    ],
    limits: found.limits,
    covered: found.covered,
    deadEnds: found.deadEnds.map((one) => routeTo(one)),
    blocked: found.blocked.map((one) => ({ screen: one.screen, ...routeTo(one) })),
    unreachedParts: found.unreached.map(({ spot, ...part }) => part),
    assumed: found.assumed.map(({ spot, ...part }) => part),
  };
}

export function explorationLines(game: RunningGame, found: Exploration): string[] {
  const at = ({ file, line }: Partial<Place>, text: string): string => `${file}:${line}: ${text}`;
  const errors = [...loadErrors(game), ...found.errors, ...found.brokenFacts];
  return [
    describeCompleteness(found),
    ...found.endings.map((one) => at(one, `ending: ${one.label}${howToGetThere(one)}`)),
    ...found.unreached.map((one) => {
      const proof = one.verdict === "impossible" && !found.complete ? " (impossible)" : "";
      return at(one, `unreached ${one.kind}: ${one.text}${proof}`);
    }),
    ...found.assumed.map((one) => at(one, `assumed ${one.kind}: ${one.text}`)),
    ...found.blocked.map((one) => at(one, blockedText(`the screen ${one.screen}`))),
    ...found.deadEnds.map((one) => at(one, `stuck: nothing here leads on${howToGetThere(one)}`)),
    ...errors.map((one) => at(one, `error: ${one.message}${howToGetThere(one)}`)),
  ];
}

/** For a CI service. Those that fail are what gives the command status 1. */
export function explorationFindings(
  game: RunningGame,
  found: Exploration,
  failOn: readonly FailingFinding[] = [],
): Finding[] {
  const finding = (
    severity: Severity | null,
    code: string,
    at: Partial<Place>,
    message: string,
  ) => ({
    severity,
    code,
    message,
    file: at.file,
    line: at.line,
    fails: severity === "error" || (severity !== null && failOn.some((name) => name === code)),
  });
  const unreadable = syntaxProblems(game.story).filter(({ severity }) => severity === "error");
  const errors = [...loadErrors(game), ...found.errors, ...found.brokenFacts];
  return [
    finding(
      found.complete ? null : "hint",
      found.complete ? "complete" : "partial",
      {},
      describeCompleteness(found),
    ),
    ...found.endings.map((one) => finding(null, "ending", one, one.name)),
    ...found.unreached.map((one) =>
      finding("warning", "unreached", one, `No play reached this ${one.kind}: ${one.text}`),
    ),
    ...found.blocked.map((one) =>
      finding("hint", "blocked", one, `A search cannot play the screen ${one.screen}.`),
    ),
    ...found.deadEnds.map((one) =>
      finding("warning", "dead-end", one, `Nothing here leads on${howToGetThere(one)}`),
    ),
    ...unreadable.map((one) => finding("error", one.code, one, one.message)),
    ...(game.isUnreadable && unreadable.length === 0
      ? [finding("error", "encoding", {}, "A script is not UTF-8.")]
      : []),
    ...errors.map((one) => finding("error", "error", one, one.message + howToGetThere(one))),
  ];
}
