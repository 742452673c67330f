import { perSection, type Story } from "../../graph-model/index.ts";
import type { Device } from "../machine/devices.ts";
import type { Lasting, Notice, StoryEvent } from "../machine/events.ts";
import type { WindowRequest } from "../machine/messages.ts";
import type { SourceLocation } from "../program/source-location.ts";
import type { Needs } from "../search/needs.ts";
import type { Route } from "../search/route.ts";
import type { Frame } from "../stage/frame/frame.ts";
import { lastingAfter, type Preferences } from "./kept-data.ts";
import type { Playthrough, Turn } from "./playthrough.ts";

/** All that the preview shows of a playthrough. */
export interface Status {
  readonly event: StoryEvent;
  readonly spot: SourceLocation | null;
  readonly frame: Frame;
  /** How the place that was asked for was reached, and how many of `visited` led there. */
  readonly route: {
    readonly outcome: Route["outcome"] | "diverted";
    readonly choices: number;
    readonly visited: number;
    readonly obstacle: Notice | null;
    readonly blockedAt: SourceLocation | null;
    readonly limits: Route["limits"];
    readonly needs: Needs;
  } | null;
  readonly visited: readonly SourceLocation[];
  /** The latest `show` statements that were played. */
  readonly shows: readonly SourceLocation[];
  readonly choices: readonly {
    turn: number;
    spot: SourceLocation | null;
    options: readonly string[];
    pick: number;
    /** Among the menu's written entries, which are not all on offer. */
    index: number;
  }[];
  readonly history: readonly { turn: number; who: string | null; what: string }[];
  readonly variables: readonly (readonly [name: string, value: string])[];
  /** What the next playthrough would begin with. */
  readonly lasting: Lasting;
  readonly preferences: Preferences;
  /** The named state that it began with. */
  readonly state: string | null;
  readonly notices: readonly Notice[];
  readonly languages: readonly string[];
  readonly device: Device;
  readonly canRollBack: boolean;
  readonly canRollForward: boolean;
  readonly requests: readonly WindowRequest[];
}

const MAX_HISTORY = 200;
const MAX_SHOWS = 500;

const namesPointer = perSection(({ text }) => /get_mouse_pos|mouse\.get_pos/.test(text));
const namesTrackTime = perSection(({ text }) => /(music|sound)\.get_(pos|duration)\b/.test(text));
const inAny = (story: Story, names: typeof namesPointer): boolean =>
  [...story.sections.values()].some(names);

function choicesIn(turns: readonly Turn[]): Status["choices"] {
  const choices: Status["choices"][number][] = [];
  turns.forEach(({ event, answer, spot }, turn) => {
    if (event.event !== "menu" || !answer || !("pick" in answer)) return;
    const { pick } = answer;
    choices.push({ turn, spot, options: event.choices, pick, index: event.indexes[pick] ?? 0 });
  });
  return choices;
}

/** It looks only at the last turns, since a route can have thousands. */
function historyOf(turns: readonly Turn[]): Status["history"] {
  const lines: Status["history"][number][] = [];
  for (let turn = turns.length - 1; turn >= 0 && lines.length < MAX_HISTORY; turn--) {
    const { event, answer } = turns[turn] as Turn;
    if (event.event === "say" && answer === null)
      lines.push({ turn, who: event.who, what: event.what });
  }
  return lines.reverse();
}

export function statusOf(playthrough: Playthrough, route: Status["route"], kept?: Lasting): Status {
  const { interpreter } = playthrough;
  const { event, turns, visited, canRollBack, canRollForward, requests } = playthrough;
  return {
    event,
    visited,
    shows: playthrough.shows.slice(-MAX_SHOWS),
    canRollBack,
    canRollForward,
    requests,
    route,
    spot: event.event === "error" ? event.spot : interpreter.spot,
    frame: {
      ...interpreter.invoke("frame"),
      readsPointer: inAny(interpreter.program.story, namesPointer),
      readsTrackTimes: inAny(interpreter.program.story, namesTrackTime),
    },
    variables: interpreter.invoke("story_variables"),
    choices: choicesIn(turns),
    history: historyOf(turns),
    lasting: lastingAfter(playthrough, kept),
    preferences: interpreter.invoke("player_preferences"),
    state: playthrough.start.state ?? null,
    notices: [...interpreter.notices.values()],
    languages: interpreter.program.languages,
    device: interpreter.device,
  };
}
