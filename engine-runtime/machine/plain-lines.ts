import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import type { StoryEvent } from "./events.ts";

type Invoke = <Result>(name: string, ...values: unknown[]) => Result;

interface Cast {
  readonly images: readonly string[];
  /** The shown name of each speaker whose lines change nothing. The narrator is under the empty name. */
  readonly names: Readonly<Record<string, string | null>>;
}

/**
 * Most of a story is lines that only show their words, and calling Python for each takes most of the time of a search.
 * So Python plays the first line of a run, says whose lines are plain, and hears of those that were passed afterwards.
 */
export class PlainLines {
  private cast: Cast | null = null;
  private passed: NonNullable<Instruction["plain"]>[] = [];

  constructor(private readonly invoke: Invoke) {}

  /** Called when Python has just played the line at an address. */
  lookAhead({ code, index }: Address): void {
    const speakers = new Set<string>();
    let end = index + 1;
    for (let line = code.instructions[end]?.plain; line; line = code.instructions[++end]?.plain) speakers.add(line[0]);
    if (end - index > 2) this.cast = this.invoke("plain_cast", [...speakers]);
  }

  eventOf({ plain }: Instruction): StoryEvent | null {
    const { cast } = this;
    if (!plain || !cast || !Object.hasOwn(cast.names, plain[0])) return null;
    return { event: "say", who: cast.names[plain[0]] ?? null, what: plain[1], images: cast.images };
  }

  pass({ plain }: Instruction): void {
    if (plain) this.passed.push(plain);
  }

  /** Must come before any other use of Python. */
  flush(): void {
    const passed = this.passed;
    this.forget();
    if (passed.length > 0) this.invoke("pass_lines", passed);
  }

  forget(): void {
    this.cast = null;
    if (this.passed.length > 0) this.passed = [];
  }
}
