import "./sample-stage.css";
import { useEffect, useRef, useState } from "react";
import {
  type Answer,
  loadStage,
  type SourceLocation,
  type Stage,
  type Status,
} from "../../engine-runtime/index.ts";
import { messageOf, UserError } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { Loading, Notice } from "../ui/index.ts";
import { Sandbox } from "./sandbox/sandbox.ts";
import { SandboxClosed } from "./sandbox/sandbox-frame.ts";

type Scripts = ReturnType<LiveStory["sectionTexts"]>;

/** A piece of a changed copy of the game. */
export interface Sample {
  readonly at: SourceLocation;
  scripts(own: Scripts): Scripts;
  /** It starts on a `pause`, and what follows plays over and over. Otherwise transitions are passed. */
  readonly showsTransition?: boolean;
}

const REPEAT_MS = 900;

/** Plays a sample with the game's own screens, apart from whatever the writer is previewing. */
class SamplePlayer {
  private readonly sandbox: Sandbox;
  private stage: Promise<Stage> | null = null;
  private files: unknown;
  private queue = Promise.resolve();
  private turn = 0;
  private sample: Sample | null = null;
  private repeat: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly session: ProjectSession,
    private readonly holder: HTMLElement,
    private readonly report: (failure: string | null) => void,
  ) {
    this.sandbox = new Sandbox(session, report);
  }

  play(sample: Sample): void {
    const { live } = this.session;
    const { at } = sample;
    const story = { ...live.story };
    clearTimeout(this.repeat);
    this.sample = sample;
    this.sandbox.source = () => ({
      story,
      sectionTexts: () => sample.scripts(live.sectionTexts()),
    });
    const start = { seed: 0, language: null, at, decisions: [], spot: at, passed: 0 };
    void this.enqueue(++this.turn, async () => {
      await this.sandbox.call("stop");
      await this.sandbox.sync();
      const status = await this.sandbox.call("resume", start);
      if (!sample.showsTransition || status.event.event === "error") return status;
      await this.show(async () => status, true);
      return this.sandbox.call("answer", null);
    });
  }

  /** A move is dropped if another sample has been asked for before it gets its turn. */
  private enqueue(turn: number, move: () => Promise<Status>): Promise<void> {
    this.queue = this.queue.then(() => (turn === this.turn ? this.show(move) : undefined));
    return this.queue;
  }

  private async answer(answer: Answer): Promise<void> {
    const { sample } = this;
    if (!sample?.showsTransition)
      return this.enqueue(this.turn, () => this.sandbox.call("answer", answer));
    clearTimeout(this.repeat);
    this.repeat = setTimeout(() => this.play(sample), REPEAT_MS);
  }

  close(): void {
    clearTimeout(this.repeat);
    this.sandbox.close();
    this.closeStage();
  }

  private closeStage(): void {
    this.stage?.then((stage) => stage.close()).catch(() => {});
    this.stage = null;
  }

  private async show(move: () => Promise<Status>, isJump = false): Promise<void> {
    try {
      let status = await move();
      const passes = !this.sample?.showsTransition;
      while (passes && status.event.event === "transition")
        status = await this.sandbox.call("answer", null);
      const { frame, event } = status;
      // A stage keeps the pictures that it has read, and a file may have been replaced.
      if (this.files !== this.sandbox.files) this.closeStage();
      this.files = this.sandbox.files;
      this.stage ??= this.mount();
      (await this.stage).show(frame, event, passes || isJump);
      this.report(event.event === "error" ? event.message : null);
    } catch (error) {
      if (!(error instanceof SandboxClosed)) this.report(messageOf(error));
    }
  }

  private async mount(): Promise<Stage> {
    const stage = await (await loadStage()).Stage.mount(this.holder, {
      read: (path) =>
        this.sandbox.files.get(path)?.read() ??
        Promise.reject(new UserError(`The project has no file ${path}.`)),
      thumbnail: () => undefined,
      warn: this.report,
      answer: (answer) => this.answer(answer),
      tick: (tick) => this.sandbox.call("tick", tick).catch(() => null),
      rollBack: () => {},
      rollForward: () => {},
    });
    stage.sound.isMuted = true;
    return stage;
  }
}

export function SampleStage({ sample }: { sample: Sample }) {
  const session = useSession();
  const holder = useRef<HTMLDivElement>(null);
  const [player, setPlayer] = useState<SamplePlayer>();
  /** Undefined until the first frame. */
  const [failure, setFailure] = useState<string | null>();
  useEffect(() => {
    const made = holder.current ? new SamplePlayer(session, holder.current, setFailure) : undefined;
    setPlayer(made);
    return () => made?.close();
  }, [session]);
  useEffect(() => {
    const play = (): void => player?.play(sample);
    play();
    const unsubscribe = session.live.subscribe(play);
    session.project.assets.observe(play);
    return () => {
      unsubscribe();
      session.project.assets.unobserve(play);
    };
  }, [session, player, sample]);
  return (
    <section className="sample-stage" aria-label="Sample of the game">
      <div ref={holder} className="sample-stage-holder" />
      {failure === undefined && <Loading label="Starting the game…" />}
      {failure && <Notice tone="danger">{failure}</Notice>}
    </section>
  );
}
