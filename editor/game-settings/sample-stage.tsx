import { useEffect, useRef, useState } from "react";
import { loadStage, type Stage, type Status } from "../../engine-runtime/index.ts";
import { messageOf, UserError } from "../../graph-model/index.ts";
import { Sandbox, SandboxClosed } from "../preview/index.ts";
import { type ProjectSession, useSession } from "../session/index.ts";
import { Loading, Notice } from "../ui/index.ts";
import type { SampleName } from "./settings.ts";

const BACKDROP = `
    scene expression "#667"
    if getattr(gui, "main_menu_background", None):
        scene expression Transform(gui.main_menu_background, fit="cover", xysize=(config.screen_width, config.screen_height))`;
const LINE =
  "This is how a line looks. A longer one goes on in the next row, like the rest of this.";

/** Labels that the preview's copy of the game gets beside its own. */
const SAMPLES: Readonly<Record<SampleName, string>> = {
  title: "    jump _invoke_main_menu",
  dialogue: `${BACKDROP}\n    "Name" "${LINE}{fast}"`,
  choice: `${BACKDROP}
    menu:
        "A question?{fast}"
        "One answer":
            pass
        "Another answer":
            pass`,
};
const SECTIONS = Object.entries(SAMPLES).map(([name, body]) => ({
  id: `sample-${name}`,
  text: `label forkline_sample_${name}:\n${body}\n    jump forkline_sample_${name}\n`,
}));

/** Plays a sample with the game's own screens, apart from whatever the writer is previewing. */
class SamplePlayer {
  private readonly sandbox: Sandbox;
  private stage: Promise<Stage> | null = null;
  private files: unknown;
  private queue = Promise.resolve();
  private turn = 0;

  constructor(
    session: ProjectSession,
    private readonly holder: HTMLElement,
    private readonly report: (failure: string | null) => void,
  ) {
    this.sandbox = new Sandbox(session, report, [["forkline-samples.rpy", SECTIONS]]);
  }

  play(sample: SampleName): void {
    const at = { section: `sample-${sample}`, line: 0 };
    const start = { seed: 0, language: null, at, decisions: [], spot: at, passed: 0 };
    void this.enqueue(++this.turn, async () => {
      await this.sandbox.call("stop");
      await this.sandbox.sync();
      return this.sandbox.call("resume", start);
    });
  }

  /** A move is dropped if another sample has been asked for before it gets its turn. */
  private enqueue(turn: number, move: () => Promise<Status>): Promise<void> {
    this.queue = this.queue.then(() => (turn === this.turn ? this.show(move) : undefined));
    return this.queue;
  }

  close(): void {
    this.sandbox.close();
    this.closeStage();
  }

  private closeStage(): void {
    this.stage?.then((stage) => stage.close()).catch(() => {});
    this.stage = null;
  }

  private async show(move: () => Promise<Status>): Promise<void> {
    try {
      let status = await move();
      while (status.event.event === "transition") status = await this.sandbox.call("answer", null);
      const { frame, event } = status;
      // A stage keeps the pictures that it has read, and a file may have been replaced.
      if (this.files !== this.sandbox.files) this.closeStage();
      this.files = this.sandbox.files;
      this.stage ??= this.mount();
      (await this.stage).show(frame, event, true);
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
      answer: (answer) => this.enqueue(this.turn, () => this.sandbox.call("answer", answer)),
      tick: (tick) => this.sandbox.call("tick", tick).catch(() => null),
      rollBack: () => {},
      rollForward: () => {},
    });
    stage.sound.isMuted = true;
    return stage;
  }
}

export function SampleStage({ sample }: { sample: SampleName }) {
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
    <section className="settings-sample" aria-label="Sample of the game">
      <div ref={holder} className="settings-stage" />
      {failure === undefined && <Loading label="Starting the game…" />}
      {failure && <Notice tone="danger">{failure}</Notice>}
    </section>
  );
}
