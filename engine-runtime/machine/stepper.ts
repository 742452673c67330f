import { assumedOperations } from "../program/assumptions.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { Cursor } from "./cursor.ts";
import type { Answer, StoryEvent } from "./events.ts";
import type { Failure, Operation, Transfer } from "./messages.ts";
import type { PlainLines } from "./plain-lines.ts";
import type { Bridge } from "./python.ts";

export type Outcome = "suspended" | "stopped" | "ended";

/** What stepping needs of the interpreter. */
export interface StepperHost extends Pick<Bridge, "run"> {
  stopsAt(instruction: Instruction, at: Address): boolean;
  ask(event: StoryEvent): Answer | undefined;
  /** Asks about a line before Python plays it. Returns whether the player lets it pass. */
  letsPass(event: StoryEvent): boolean;
  /** Returns whether the story goes on past the error. */
  fail(failure: Failure): boolean;
  end(reason: "return" | "stuck"): void;
}

/**
 * A story that runs this many statements without a line or a choice is in a loop that it will not
 * leave.
 */
const MAX_SILENT_STEPS = 1_000_000;
/** The end of a file acts as a return. */
const END_OF_FILE = JSON.stringify(["leave", null] satisfies Operation);

/** Has Python play one instruction after another, and moves the cursor as each one says. */
export class Stepper {
  /** How many statements have run since the player was last asked. */
  silentSteps = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly lines: PlainLines,
    private readonly host: StepperHost,
  ) {}

  run(): Outcome {
    const { cursor, host } = this;
    for (let { at } = cursor; at; { at } = cursor) {
      const instruction = at.code.instructions[at.index];
      const following = instruction ? null : cursor.program.after(at.code);
      if (following) {
        cursor.at = following;
        continue;
      }
      if (instruction && host.stopsAt(instruction, at)) return "stopped";
      if (++this.silentSteps > MAX_SILENT_STEPS) {
        host.end("stuck");
        return "suspended";
      }
      const goesOn = instruction ? this.step(instruction, at) : this.play(END_OF_FILE, at);
      if (!goesOn) return "suspended";
    }
    return "ended";
  }

  /** This and the methods below return whether the story goes on. */
  private step(instruction: Instruction, at: Address): boolean {
    const options = instruction.comments?.assume;
    if (!options?.length) return this.playAsWritten(instruction, at);
    const answer = this.host.ask({ event: "assumption", options, passing: true });
    if (answer === undefined) return false;
    if (answer === null || !("assume" in answer)) return this.playAsWritten(instruction, at);
    const { operations, replaces } = assumedOperations(answer.assume, instruction, at);
    this.lines.flush();
    for (const operation of operations) {
      const result = this.host.run(operation);
      if (typeof result === "string") return this.transfer(at, result);
    }
    return replaces ? this.pass(at) : this.playAsWritten(instruction, at);
  }

  private playAsWritten(instruction: Instruction, at: Address): boolean {
    const { cursor, lines } = this;
    if (cursor.enterTranslation(instruction, at)) return true;
    const event = lines.eventOf(instruction);
    if (!event || !this.host.letsPass(event))
      return this.play(instruction.json, at, instruction.statement.kind === "say");
    lines.pass(instruction);
    return this.pass(at);
  }

  private play(operation: string | null, at: Address, isLine = false): boolean {
    this.lines.flush();
    const result = operation === null ? undefined : this.host.run(operation);
    if (typeof result === "string") return this.transfer(at, result);
    if (isLine && result === undefined && this.cursor.language === null) this.lines.lookAhead(at);
    return this.pass(at, result);
  }

  private pass(at: Address, branch?: number): true {
    this.cursor.advance(at, branch);
    return true;
  }

  private transfer(at: Address, result: string): boolean {
    if (result === "suspended") return false;
    const { cursor, host } = this;
    const transfer: Transfer = JSON.parse(result);
    if ("error" in transfer) return host.fail(transfer.error) && this.pass(at);
    if ("go" in transfer) return this.goTo(transfer.go, at);
    if ("line" in transfer) cursor.advanceToLine(at, transfer.line);
    else {
      cursor.jump(null);
      if (transfer.end === "quit") host.end("return");
    }
    return true;
  }

  /** A place is a label, or a section and a number. */
  private goTo(place: string, from: Address): boolean {
    const { cursor } = this;
    const space = place.lastIndexOf(" ");
    const target =
      space < 0
        ? cursor.program.label(place)
        : cursor.program.at(place.slice(0, space), Number(place.slice(space)));
    cursor.jump(target ?? from);
    if (target) return true;
    const message = `There is no label named ${place}.`;
    return this.host.fail({ message, spot: null, certain: true }) && this.pass(from);
  }
}
