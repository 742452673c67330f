import type { Lasting } from "../machine/events.ts";
import type { Position, Runner, Segment } from "./runner.ts";
import { asksWhatWasSeen } from "./script-traits.ts";

const MAX_KEPT = 200;
const MAX_PLAYTHROUGHS = 12;

/** The part of what lasts that the game has asked about. */
export const partRead = (lasting: Lasting, keys: readonly string[]): string =>
  JSON.stringify(keys.flatMap((key) => (key in lasting ? [key, lasting[key]] : [])));

/**
 * Keeps what finished playthroughs leave behind, and begins another wherever that could go
 * differently. It can only do so once it reads something that has changed.
 */
export class Endings {
  private readonly kept = new Map<string, { position: Position; lasting: Lasting }>();
  private readonly begun = new Set(["start []", "title [] []"]);
  private readonly unfinished = new Map<string, Lasting>();
  private isFull = false;
  private checked = "";

  constructor(private readonly runner: Runner) {}

  add({ position: { path } }: Segment): void {
    const { interpreter, limits } = this.runner;
    const { lasting, whole } = this.lastingNow();
    if (whole === "[]" || this.kept.has(whole)) return;
    const { story, loading } = interpreter.invoke("lasting_reads");
    // What is read while loading only shows after the game is launched again.
    if (loading.some((key) => key in lasting)) limits.add("playthroughs");
    const isNew = !this.begun.has(`start ${partRead(lasting, story)}`);
    if (path.playthroughs >= MAX_PLAYTHROUGHS) {
      if (isNew) limits.add("playthroughs");
    } else if (this.kept.size >= MAX_KEPT * (isNew ? 2 : 1)) this.isFull = true;
    else this.kept.set(whole, { position: this.runner.afterEnding(path), lasting });
  }

  /** A player can also quit in the middle, which a route cannot. */
  addUnfinished(): void {
    if (this.unfinished.size > MAX_KEPT) return;
    const { lasting, whole } = this.lastingNow();
    this.unfinished.set(whole, lasting);
  }

  /** Whether quitting in the middle can leave something that no ending did. */
  get missesUnfinished(): boolean {
    const { story, title } = this.runner.interpreter.invoke("lasting_reads");
    if (this.unfinished.size > MAX_KEPT) return story.length + title.length > 0;
    const keys = [...story, ...title];
    const ended = [{}, ...[...this.kept.values()].map(({ lasting }) => lasting)];
    const known = new Set(ended.map((lasting) => partRead(lasting, keys)));
    return [...this.unfinished.values()].some((lasting) => !known.has(partRead(lasting, keys)));
  }

  private lastingNow(): { lasting: Lasting; whole: string } {
    const { interpreter } = this.runner;
    const lasting = interpreter.invoke("lasting_data");
    const { seen, heard } = asksWhatWasSeen(interpreter.program.story);
    const keys = Object.keys(lasting).filter((key) => key.startsWith("field ") || seen || heard);
    return { lasting, whole: partRead(lasting, keys.sort()) };
  }

  /** The playthroughs that have become worth beginning. */
  takeBeginnings(hasTitle: boolean): Position[] {
    if (this.kept.size === 0) return [];
    const { story, title } = this.runner.interpreter.invoke("lasting_reads");
    const state = `${this.kept.size} ${story.length} ${title.length} ${hasTitle} ${this.isFull}`;
    if (state === this.checked) return [];
    this.checked = state;
    return [...this.kept.values()].flatMap(({ position, lasting }) => {
      const inStory = partRead(lasting, story);
      const inTitle = partRead(lasting, title);
      if (this.isFull && inStory + inTitle !== "[][]") this.runner.limits.add("playthroughs");
      const ways = { start: inStory, title: `${inStory} ${inTitle}` };
      return (["start", "title"] as const).flatMap((again) => {
        const key = `${again} ${ways[again]}`;
        if (this.begun.has(key) || (again === "title" && !hasTitle)) return [];
        this.begun.add(key);
        return [this.runner.after(position, { answer: { again }, event: "end", spot: null })];
      });
    });
  }
}
