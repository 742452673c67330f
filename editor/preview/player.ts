import type { Answer, Request, SavedPlay, Settings, Spot, Stage, Status } from "../../engine-runtime/index.ts";
import { messageOf, Refusal } from "../../graph-model/index.ts";
import type { ProjectSession } from "../session/index.ts";
import { onReconnect, toastError } from "../ui/index.ts";
import { setPreviewOpen } from "../workspace/index.ts";
import { offerCopy, offerPage, offerPicture } from "./offers.ts";
import { usePreview } from "./preview-store.ts";
import { Closed, Sandbox } from "./sandbox/sandbox.ts";
import { decode, linkTo, SaveSlots } from "./saved-plays.ts";

/** Edits that follow each other within this time reach the preview together. */
const EDIT_PAUSE_MS = 60;
const SHOWS_WAITING_AFTER_MS = 500;

/** Runs one project's preview. */
export class Player {
  stage: Stage | null = null;
  readonly slots: SaveSlots;
  private own: Sandbox | null = null;
  private again: (() => void) | null = null;
  private editTimer: ReturnType<typeof setTimeout> | undefined;
  private moves = 0;
  /** Set until Python and the story have loaded, which they cannot while the server is out of reach. */
  private isLoading = false;
  private readonly unsubscribe: () => void;

  constructor(private readonly session: ProjectSession) {
    this.slots = new SaveSlots(session.id);
    const onEdit = (): void => {
      if (!usePreview.getState().status) return;
      this.editTimer ??= setTimeout(async () => {
        await this.move("Taking in the edit…", (sandbox) => sandbox.sync());
        this.editTimer = undefined;
        if (this.own?.isBehind) onEdit();
      }, EDIT_PAUSE_MS);
    };
    const stopWatching = session.live.subscribe(onEdit);
    session.project.assets.observe(onEdit);
    const stopWaiting = onReconnect(() => this.isLoading && usePreview.getState().trouble && this.playAgain());
    this.unsubscribe = () => {
      stopWaiting();
      stopWatching();
      session.project.assets.unobserve(onEdit);
    };
  }

  private get sandbox(): Sandbox {
    if (!this.own || this.own.ended) this.own = new Sandbox(this.session, (message) => this.warn(message));
    return this.own;
  }

  /** Starts Python and loads the story, so that playing need not wait. A failure shows when something is played. */
  warmUp(): void {
    if (!usePreview.getState().status) this.sandbox.sync().catch(() => {});
  }

  playFrom(spot: Spot): void {
    this.start("Finding a route there…", (sandbox) => sandbox.call("playFrom", spot));
  }

  playFromTitle(): void {
    this.start("Starting the game…", (sandbox) => sandbox.call("playFromTitle"));
  }

  resume(saved: SavedPlay): void {
    this.start("Playing up to there…", (sandbox) => sandbox.call("resume", saved));
  }

  playAgain(): void {
    this.again?.();
  }

  answer(answer: Answer): Promise<void> {
    return this.move("The story's Python is running…", (sandbox) => sandbox.call("answer", answer), false);
  }

  rollBack(turn?: number): void {
    usePreview.setState({ pace: "manual" });
    void this.move("Going back…", (sandbox) => sandbox.call("rollBack", turn));
  }

  rollForward(): void {
    void this.move("Going forward…", (sandbox) => sandbox.call("rollForward"));
  }

  changeChoice(turn: number, pick: number): void {
    void this.move("Finding a route there…", (sandbox) => sandbox.call("changeChoice", turn, pick));
  }

  /** Plays to the same line again, as in another language. */
  async changeSettings(change: Partial<Settings>): Promise<void> {
    usePreview.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
    if (usePreview.getState().status) this.resume({ ...(await this.sandbox.call("bookmark", false)), ...change });
  }

  async link(): Promise<string> {
    return linkTo(await this.sandbox.call("bookmark", false));
  }

  readFile(path: string): Promise<Uint8Array> {
    return this.sandbox.files.get(path)?.read() ?? Promise.reject(new Refusal(`The project has no file ${path}.`));
  }

  warn(message: string): void {
    usePreview.setState(({ warnings }) => ({ warnings: [...new Set([...warnings, message])] }));
  }

  /** A search gives what it has. Anything else can only be ended from outside. */
  interrupt(): void {
    if (usePreview.getState().waiting?.legs != null) this.sandbox.cancel();
    else
      this.own?.close(
        new Refusal(
          "You stopped the story. If its Python never ends, look for a loop after the last line that you saw.",
        ),
      );
  }

  stop(): void {
    if (this.moves > 0) this.own?.close();
    else this.own?.call("stop").catch(() => {});
    usePreview.setState({ status: null, waiting: null, trouble: null, pace: "manual" });
    setPreviewOpen(false);
  }

  close(): void {
    this.unsubscribe();
    clearTimeout(this.editTimer);
    this.own?.close();
    usePreview.setState(usePreview.getInitialState());
  }

  private start(what: string, begin: (sandbox: Sandbox) => Promise<Status>): void {
    this.again = () => this.start(what, begin);
    if (this.moves > 0) this.own?.cancel();
    usePreview.setState({ trouble: null, pace: "manual" });
    setPreviewOpen(true);
    void this.move("Starting Python…", async (sandbox, say) => {
      this.isLoading = true;
      await sandbox.call("stop");
      say("Loading the story…");
      await sandbox.sync();
      this.isLoading = false;
      await this.configure();
      say(what);
      return begin(sandbox);
    }).then(() => this.stage?.focus());
  }

  private configure(): Promise<void> {
    return this.sandbox.call("configure", usePreview.getState().settings, this.slots.summary);
  }

  private async move(
    first: string,
    call: (sandbox: Sandbox, say: (what: string) => void) => Promise<Status | null>,
    isJump = true,
  ): Promise<void> {
    const { sandbox } = this;
    const waiting = { what: first, legs: null as number | null };
    let isShown = !usePreview.getState().status;
    const show = (change: Partial<typeof waiting>): void => {
      Object.assign(waiting, change);
      if (isShown) usePreview.setState({ waiting: { ...waiting } });
    };
    const timer = setTimeout(() => {
      isShown = true;
      show({});
    }, SHOWS_WAITING_AFTER_MS);
    sandbox.onProgress = (legs) => show({ legs });
    show({});
    this.moves++;
    try {
      const status = await call(sandbox, (what) => show({ what }));
      if (status) usePreview.setState({ status, isJump });
      for (const request of status?.requests ?? []) this.obey(request).catch(toastError);
    } catch (error) {
      if (!(error instanceof Closed)) usePreview.setState({ status: null, trouble: messageOf(error) });
    } finally {
      clearTimeout(timer);
      if (--this.moves === 0) usePreview.setState({ waiting: null });
    }
  }

  /** What the game's own buttons ask of its window. The values come from its Python, so none is trusted. */
  private async obey([name, value]: Request): Promise<void> {
    if (name === "rollback" && typeof value === "number")
      await this.move("Going back…", (sandbox) => sandbox.call("rollBackToEvent", value));
    else if (name === "rollback") this.rollBack();
    else if (name === "queue_event") await this.stage?.queue(String(value));
    else if (name === "open_url") offerPage(String(value));
    else if (name === "copy_text") offerCopy(String(value));
    else if (name === "screenshot") offerPicture(await this.stage?.screenshot());
    else if (name === "roll_forward") this.rollForward();
    else if (name === "skip") usePreview.setState(({ pace }) => ({ pace: pace === "skip" ? "manual" : "skip" }));
    else if (name === "hide_interface") this.stage?.command("hide_windows");
    else if (name === "full_screen") await this.stage?.setFullScreen(value === true);
    else if (name === "scroll" && Array.isArray(value)) this.stage?.scroll(String(value[0]), String(value[1]));
    else if (name === "load") this.resume(decode(this.slots.all[String(value)]?.play ?? ""));
    else if (name === "save" || name === "delete_save") {
      const { slot, name: title } = Object(value);
      if (name === "delete_save") this.slots.delete(String(value));
      else
        this.slots.save(
          String(slot),
          String(title),
          this.stage?.picture() ?? "",
          await this.sandbox.call("bookmark", true),
        );
      await this.configure();
      await this.move("Saving…", (sandbox) => sandbox.call("look"), false);
    }
  }
}

const players = new WeakMap<ProjectSession, Player>();

export function playerOf(session: ProjectSession): Player {
  const player = players.get(session) ?? new Player(session);
  players.set(session, player);
  return player;
}

export function closePlayer(session: ProjectSession): void {
  players.get(session)?.close();
  players.delete(session);
}
