import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { StoryEvent } from "./events.ts";
import type { CallService, PlainLine, PlainSpeakers } from "./messages.ts";

/**
 * Most lines only show their words, and calling Python for each would take most of a search's time.
 * So Python plays the first line of a run, and says whose lines are plain. The interpreter passes
 * those by itself, and tells Python of them afterwards.
 */
export class PlainLines {
  private speakers: PlainSpeakers | null = null;
  private passed: PlainLine[] = [];

  constructor(private readonly invoke: CallService) {}

  /** Called when Python has just played the line at an address. */
  lookAhead({ code, index }: Address): void {
    const speakers = new Set<string>();
    let end = index + 1;
    for (let line = code.instructions[end]?.plain; line; line = code.instructions[++end]?.plain)
      speakers.add(line[0]);
    if (end - index > 2) this.speakers = this.invoke("plain_speakers", [...speakers]);
  }

  eventOf({ plain }: Instruction): StoryEvent | null {
    const { speakers } = this;
    if (!plain || !speakers || !Object.hasOwn(speakers.names, plain[0])) return null;
    return {
      event: "say",
      who: speakers.names[plain[0]] ?? null,
      what: plain[1],
      images: speakers.images,
    };
  }

  pass({ plain }: Instruction): void {
    if (plain) this.passed.push(plain);
  }

  /** Tells Python of the lines that were passed. Must come before any other use of Python. */
  flush(): void {
    const { passed, speakers } = this;
    this.forget();
    if (speakers && passed.length > 0)
      this.invoke("pass_lines", passed.length, passed.slice(-speakers.kept));
  }

  forget(): void {
    this.speakers = null;
    if (this.passed.length > 0) this.passed = [];
  }
}
