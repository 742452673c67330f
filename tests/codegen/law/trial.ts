import { createPatch } from "diff";
import * as Y from "yjs";
import { languagesOf } from "../../../codegen/index.ts";
import type { Story } from "../../../graph-model/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import type { Gesture } from "./gestures.ts";
import { attempt, breach, keysOf, newErrors, problemsOf } from "./law.ts";
import type { Played, Player, Route } from "./players.ts";

function patchOf(before: Story, after: Story): string {
  const textOf = ({ files }: Story, path: string) =>
    (files.find((file) => file.path === path)?.sections ?? []).map(({ text }) => text).join("");
  return after.files
    .filter(({ path }) => textOf(before, path) !== textOf(after, path))
    .map(({ path }) => createPatch(path, textOf(before, path), textOf(after, path)).slice(0, 900))
    .slice(0, 2)
    .join("");
}

/** A story under edits, each judged by `check` and by a player. One that breaks the law is undone. */
export class Trial {
  readonly breaches: string[] = [];
  readonly counts = { made: 0, asked: 0, refused: 0 };
  problems = [];
  played: Played[] = [];
  private readonly undo: Y.UndoManager;
  /** The edits that the player has not judged yet. */
  private pending: { gesture: Gesture; before: Story; after: Story }[] = [];

  constructor(
    readonly live: LiveStory,
    private readonly player: Player,
    private readonly seeds: readonly number[],
  ) {
    this.undo = new Y.UndoManager(live.project.doc, { captureTimeout: 0 });
  }

  /** Takes the story as it is now for what later edits are compared with. */
  async start(): Promise<this> {
    const [language] = languagesOf(this.live.story);
    const routes: Route[] = this.seeds.map((seed) => ({ seed }));
    if (language) routes.push({ seed: this.seeds[0], language });
    this.problems = await problemsOf(this.live);
    this.played = await this.player(this.live, routes);
    return this;
  }

  async make(gesture: Gesture): Promise<boolean> {
    const before = this.live.story;
    const outcome = attempt(this.live, gesture.run);
    this.counts[outcome]++;
    if (outcome !== "made") return false;
    const edit = { gesture, before, after: this.live.story };
    const problems = await problemsOf(this.live);
    const [error] = newErrors(this.problems, problems);
    if (error) {
      this.report(edit, error);
      this.undo.undo();
      return false;
    }
    this.problems = problems;
    this.pending.push(edit);
    return true;
  }

  /** Plays the story after the edits since the last time, which all have to have one effect. */
  async play(): Promise<void> {
    const edits = this.pending.splice(0);
    if (edits.length === 0) return;
    let { played, fault } = await this.judge(edits);
    // Halves the edits until it has the first that breaks the law.
    let good = fault ? 0 : edits.length;
    let bad = edits.length;
    let applied = edits.length;
    const keep = (count: number) => {
      for (; applied > count; applied--) this.undo.undo();
      for (; applied < count; applied++) this.undo.redo();
    };
    if (fault) played = this.played;
    while (bad - good > 1) {
      keep((good + bad) >> 1);
      const result = await this.judge(edits.slice(0, applied));
      if (result.fault) {
        bad = applied;
        fault = result.fault;
      } else {
        good = applied;
        played = result.played;
      }
    }
    keep(good);
    this.played = played;
    if (!fault) return;
    this.report(edits[good], fault);
    this.problems = await problemsOf(this.live);
  }

  /** Does some work, and then puts the story back as it was. */
  async aside(work: () => Promise<void>): Promise<void> {
    const { problems, played } = this;
    const depth = this.undo.undoStack.length;
    await work();
    while (this.undo.undoStack.length > depth) this.undo.undo();
    this.problems = problems;
    this.played = played;
    this.pending = [];
  }

  private async judge(edits: Trial["pending"]) {
    const gestures = edits.map(({ gesture }) => gesture);
    const change = {
      effect: gestures[0].effect,
      keys: gestures.every(({ places }) => places)
        ? gestures.flatMap(({ places }) => keysOf(places))
        : null,
      before: edits[0].before,
      after: edits.at(-1).after,
    };
    const routes = this.played.map(({ route }) => route);
    const played = await this.player(this.live, routes);
    const faults = played.map((after, at) => breach(change, this.played[at], after));
    return { played, fault: faults.find(Boolean) };
  }

  private report({ gesture, before, after }: Trial["pending"][number], fault: string): void {
    this.breaches.push(`${gesture.name}: ${fault}\n${patchOf(before, after)}`);
  }
}
