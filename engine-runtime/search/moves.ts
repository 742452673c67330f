import { type Answer, mustAct, type StoryEvent } from "../machine/events.ts";
import type { Interpreter } from "../machine/interpreter.ts";
import type { Controls } from "../machine/messages.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { Limit } from "./limits.ts";
import { wordsToType } from "./typed-words.ts";

export interface Move {
  readonly answer: Answer;
  /** The same wherever the same thing is on offer, as at a hub that many places call. */
  readonly name: string;
  /** Which of a menu's items it picks. */
  readonly choice?: number;
  /** It is unlikely to move the story. */
  readonly isIdle?: boolean;
}

export const placeName = ({ code, index }: Address): string => `${code.section.id} ${index}`;

export const isAssumption = ({ answer }: Move): boolean => answer !== null && "assume" in answer;

const move = (place: string, answer: Answer): Move => ({
  answer,
  name: `${place} ${JSON.stringify(answer)}`,
});

/** Lists what a player can do at the event at which the story waits. */
export class Moves {
  /** What the last list was made from. */
  controls: Controls | null = null;
  private readonly idlePicks = new Map<string, readonly number[]>();
  private readonly words = new Map<Instruction | undefined, readonly string[]>();

  constructor(
    private readonly interpreter: Interpreter,
    private readonly input: string,
    private readonly limits: Set<Limit>,
  ) {}

  /** With `picksOnly`, the shown screens are left out at a place that has been seen before. */
  at(event: StoryEvent, at: Address, picksOnly = false): Move[] {
    const place = event.event === "screen" ? event.name : placeName(at);
    this.controls = null;
    if (event.event === "assumption")
      return [null, ...event.options.map((assume) => ({ assume }))].map((one) => move(place, one));
    // A screen's picks are numbered anew when a button comes or goes.
    const offer = event.event === "screen" ? `${place} ${event.buttons}` : place;
    const known = picksOnly ? this.idlePicks.get(offer) : undefined;
    const picks = known ? this.picksAt(event, at, place, known) : [];
    if (picks.some(({ isIdle }) => !isIdle) && !mustAct(event)) return picks;
    const controls = this.interpreter.invoke("controls");
    this.controls = controls;
    this.idlePicks.set(offer, controls.idlePicks);
    if (controls.hasOthers) this.limits.add("controls");
    if (controls.timers === "several") this.limits.add("timers");
    const others: Move[] = [
      ...controls.buttons.map((press) => ({ answer: { press }, name: press })),
      ...controls.inputs.flatMap((press) =>
        this.wordsAt(at).map((typed) => move(place, { press, typed })),
      ),
      ...(controls.timers === "none" ? [] : [move(place, { timers: true })]),
    ];
    if (mustAct(event) && others.length > 0) return others;
    return [...this.picksAt(event, at, place, controls.idlePicks), ...others];
  }

  private picksAt(event: StoryEvent, at: Address, place: string, idle: readonly number[]): Move[] {
    if (event.event === "input") return this.wordsAt(at).map((text) => move(place, { text }));
    if (event.event === "screen")
      return Array.from({ length: event.buttons }, (_, pick) => pick)
        .filter((pick) => !event.hidden.includes(pick))
        .map((pick) => ({ ...move(place, { pick }), isIdle: idle.includes(pick) }));
    if (event.event !== "menu") return [move(place, null)];
    // A menu that Python makes, such as a quiz, may give the same values under other words.
    const isWritten = at.code.instructions[at.index]?.statement.kind === "menu";
    const values = isWritten ? event.indexes : this.interpreter.invoke("choice_values");
    return event.indexes.map((choice, pick) => ({
      answer: { pick },
      name: `${place} ${values[pick] ?? event.choices[pick]}`,
      choice,
    }));
  }

  private wordsAt(at: Address): readonly string[] {
    this.limits.add("input");
    const instruction = at.code.instructions[at.index];
    const words = this.words.get(instruction) ?? [
      ...new Set([this.input, ...wordsToType(this.interpreter.program.story, at)]),
    ];
    this.words.set(instruction, words);
    return words;
  }
}
