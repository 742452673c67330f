import { createInterface } from "node:readline";
import {
  type Answer,
  describeLimits,
  type Interpreter,
  type Route,
  type StoryEvent,
} from "../../engine-runtime/index.ts";
import { type Place, withoutTags } from "../../graph-model/index.ts";
import { isOutputRead, plural, print } from "../output.ts";
import { blockedText, needsSentence, type PrintedNeeds } from "../route-fields.ts";

const blockedNote = (place?: Partial<Place>): string =>
  place ? `\n${place.file}:${place.line}: ${blockedText("this screen")}` : "";

/** A line of `play --json`. */
export type Printed =
  | { event: "say"; who: string | null; what: string; images: readonly string[] }
  | { event: "menu"; choices: readonly string[]; picked: number }
  | { event: "screen"; name: string; buttons: number; picked: number }
  | { event: "input"; prompt: string; value: string }
  | {
      event: "route";
      found: boolean;
      choices: readonly number[];
      skipped: number;
      verdict: Route["verdict"];
      reason?: "none" | "budget";
      limits?: Route["limits"];
      needs?: PrintedNeeds;
      blocked?: Partial<Place>;
    }
  | { event: "error"; message: string; file?: string; line?: number }
  | { event: "end"; reason: "return" | "steps" | "stuck" };

const ENDS = {
  return: "The end.",
  steps: "Stopped before the end.",
  stuck: "The story is stuck: nothing here leads on.",
};
const DEFAULTS = "so it starts with the variables' defaults";

function wording(line: Printed): string {
  switch (line.event) {
    case "say":
      return withoutTags(line.who ? `${line.who}: ${line.what}` : line.what);
    case "menu":
      return `> ${withoutTags(line.choices[line.picked] ?? "")}`;
    case "screen":
      return `> Button ${line.picked} of the screen ${line.name}`;
    case "input":
      return `> ${line.value}`;
    case "route":
      if (line.verdict === "impossible") return `No route leads there, ${DEFAULTS}.`;
      if (line.verdict === "unknown")
        return `No route was found, ${DEFAULTS}. There may be one: ${describeLimits(line.limits ?? [])}.${blockedNote(line.blocked)}`;
      return `Got there after ${plural(line.skipped, "event")}, by the choices ${line.choices.join(",") || "(none)"}.${needsSentence(line.needs)}`;
    case "error":
      return `${line.file ? `${line.file}:${line.line}: ` : ""}${line.message}`;
    case "end":
      return ENDS[line.reason];
  }
}

export class Terminal {
  private readonly reader = createInterface({
    input: process.stdin,
    output: process.stderr,
    prompt: "? ",
  });
  private readonly lines = this.reader[Symbol.asyncIterator]();

  show(line: Printed): void {
    print(wording(line));
  }

  /** Undefined once there is nothing to ask, or nobody to answer. */
  async ask(event: StoryEvent, interpreter: Interpreter): Promise<Answer | undefined> {
    if (event.event === "input") {
      print(withoutTags(event.prompt));
      const text = await this.read();
      return text === undefined ? undefined : { text };
    }
    if (event.event !== "menu" && event.event !== "screen") return undefined;
    const choices = event.event === "menu" ? event.choices : interpreter.invoke("button_names");
    for (const [index, choice] of choices.entries()) print(`  ${index}. ${withoutTags(choice)}`);
    for (let typed = await this.read(); typed !== undefined; typed = await this.read()) {
      if (/^\d+$/.test(typed.trim()) && Number(typed) < choices.length)
        return { pick: Number(typed) };
      if (!isOutputRead()) break;
      print(`Type a number from 0 to ${choices.length - 1}.`);
    }
    return undefined;
  }

  close(): void {
    this.reader.close();
  }

  private async read(): Promise<string | undefined> {
    // With the output closed, a person cannot see the question. Piped answers are still read.
    if (process.stdin.isTTY && !isOutputRead()) return undefined;
    if (process.stdin.isTTY) this.reader.prompt();
    return (await this.lines.next()).value;
  }
}
