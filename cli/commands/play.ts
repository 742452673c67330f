import { adviserFor } from "../../analysis/index.ts";
import {
  type Answer,
  type AutoPlayer,
  findRoute,
  isStep,
  Playthrough,
  type StoryEvent,
} from "../../engine-runtime/index.ts";
import { buildFlow, UserError } from "../../graph-model/index.ts";
import { JsonLines } from "../output.ts";
import { furtherFields, obstacleFields } from "../route-fields.ts";
import { finish, labelLocation, type RunningGame } from "../run-game.ts";
import { type Printed, Terminal } from "./play-terminal.ts";

interface Options {
  json?: boolean;
  from?: string;
  choices: number[];
  seed: number;
  input?: string;
  steps: number;
  language?: string;
}

const DEFAULT_INPUT = "Alex";

function startPlaythrough(
  game: RunningGame,
  options: Options,
  report: (event: Printed) => void,
): Playthrough {
  const { interpreter, story } = game;
  const { seed, language = null, from, input = DEFAULT_INPUT } = options;
  const { languages } = interpreter.program;
  if (language !== null && !languages.includes(language)) {
    const known =
      languages.length > 0 ? `It has: ${languages.join(", ")}.` : "It has no translations.";
    throw new UserError(`This game has no language named ${language}. ${known}`);
  }
  const target = labelLocation(interpreter, from ?? "start");
  if (from === undefined)
    return new Playthrough(interpreter, { seed, language, at: "start" }, () => buildFlow(story));
  const search = findRoute(interpreter, buildFlow(story), target, {
    seed,
    language,
    input,
    adviser: adviserFor(interpreter),
  });
  const route = finish(search);
  const { outcome, verdict, limits, playthrough, choices } = route;
  const skipped = playthrough.turns.filter(({ event }) => isStep(event)).length;
  report({
    event: "route",
    found: outcome === "found",
    choices,
    skipped,
    verdict,
    ...(outcome === "found" ? {} : { reason: outcome, limits, ...obstacleFields(game, route) }),
    ...(route.itinerary &&
      furtherFields(game, from, { ...route, itinerary: route.itinerary }, input)),
  });
  return playthrough;
}

function printed(event: StoryEvent, answer: Answer): Printed | null {
  const picked = answer && "pick" in answer ? answer.pick : 0;
  if (event.event === "say")
    return { event: "say", who: event.who, what: event.what, images: event.images };
  if (event.event === "menu") return { event: "menu", choices: event.choices, picked };
  if (event.event === "screen")
    return { event: "screen", name: event.name, buttons: event.buttons, picked };
  return event.event === "input" && answer && "text" in answer
    ? { ...event, value: answer.text }
    : null;
}

const choiceCount = (event: StoryEvent): number | null =>
  event.event === "menu" ? event.choices.length : event.event === "screen" ? event.buttons : null;

export async function play(game: RunningGame, options: Options): Promise<number> {
  const terminal = options.json ? null : new Terminal();
  const lines = new JsonLines();
  const report = (event: Printed): void => (terminal ? terminal.show(event) : lines.print(event));
  const picks = [...options.choices];
  let steps = 0;
  const reportAnswer = (event: StoryEvent, answer: Answer): Answer => {
    const line = printed(event, answer);
    steps += Number(line !== null);
    if (line) report(line);
    return answer;
  };
  const isOver = (event: StoryEvent): boolean =>
    event.event === "error" ||
    choiceCount(event) === 0 ||
    (isStep(event) && steps >= options.steps);
  const autoPlayer: AutoPlayer = {
    answer(event) {
      const count = choiceCount(event);
      if (isOver(event) || (count !== null && (picks[0] ?? 0) >= count)) return undefined;
      if (count !== null)
        return terminal && picks.length === 0
          ? undefined
          : reportAnswer(event, { pick: picks.shift() ?? 0 });
      if (event.event !== "input") return reportAnswer(event, null);
      return terminal && options.input === undefined
        ? undefined
        : reportAnswer(event, { text: options.input ?? DEFAULT_INPUT });
    },
  };
  const playOn = async (playthrough: Playthrough): Promise<StoryEvent> => {
    playthrough.run(autoPlayer);
    while (terminal && picks.length === 0 && !isOver(playthrough.event)) {
      const answer = await terminal.ask(playthrough.event, game.interpreter);
      if (answer === undefined) break;
      playthrough.answer(reportAnswer(playthrough.event, answer), autoPlayer);
    }
    return playthrough.event;
  };
  try {
    let event: StoryEvent | null = game.interpreter.loadError;
    if (!event) {
      const playthrough = startPlaythrough(game, options, report);
      // A `default` fails only once a game starts.
      event = game.interpreter.loadError ?? (await playOn(playthrough));
    }
    if (event.event === "error") {
      report({ event: "error", message: event.message, ...game.placeOf(event.spot) });
      return 1;
    }
    if (!isOver(event) && choiceCount(event) !== null && picks.length > 0) {
      throw new UserError(
        `--choices asks for ${picks[0]}, but the choices there run from 0 to ${(choiceCount(event) ?? 1) - 1}.`,
      );
    }
    report({
      event: "end",
      reason: event.event === "end" ? event.reason : choiceCount(event) === 0 ? "stuck" : "steps",
    });
    return Number(game.isUnreadable);
  } finally {
    lines.flush();
    terminal?.close();
    game.reportNotices();
  }
}
