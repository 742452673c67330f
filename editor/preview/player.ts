import type {
  Answer,
  Itinerary,
  SavedPlay,
  Settings,
  SourceLocation,
  Stage,
  StageTick,
  Status,
  Ticked,
  WindowRequest,
} from "../../engine-runtime/index.ts";
import { messageOf, UserError } from "../../graph-model/index.ts";
import { onReconnect, toastError } from "../ui/index.ts";
import { confirmCopy, confirmOpenUrl, confirmScreenshot } from "./confirm-requests.ts";
import { KeptData } from "./kept-data.ts";
import { usePreview } from "./preview-store.ts";
import { type SandboxFrame as Sandbox, SandboxClosed } from "./sandbox/sandbox-frame.ts";
import { decode, linkTo, SaveSlots } from "./saved-plays.ts";

/** Edits that follow each other within this time reach the preview together. */
const EDIT_PAUSE_MS = 60;
const SHOWS_WAITING_AFTER_MS = 500;
/** Before one line: those of the text box and of the speaker's expression. */
const MOST_TRANSITIONS = 2;

const played = (spot: SourceLocation): SourceLocation =>
  usePreview.getState().version?.fromScript(spot) ?? spot;

/** The rest of the editor knows only the script's lines. */
function inScript(status: Status): Status {
  const { version } = usePreview.getState();
  if (!version) return status;
  const spot = status.spot && version.toScript(status.spot);
  return { ...status, spot, visited: status.visited.map(version.toScript) };
}

/** An open project, or a published game. */
export interface PlayedGame {
  /** Its saves and persistent data are kept under this. */
  readonly id: string;
  newSandbox(warn: (message: string) => void): Sandbox;
  /** Calls the listener after each edit, until the returned function is called. */
  watch?(listener: () => void): () => void;
  /** Shows or hides the stage. */
  setOpen?(isOpen: boolean): void;
}

/** Plays one game on a stage. */
export class Player {
  stage: Stage | null = null;
  readonly slots: SaveSlots;
  private readonly kept: KeptData;
  private current: Sandbox | null = null;
  private restart: (() => void) | null = null;
  private editTimer: ReturnType<typeof setTimeout> | undefined;
  private pendingCalls = 0;
  private lastGlimpse: Promise<Status | null> = Promise.resolve(null);
  /**
   * Set until Python and the story have loaded, which they cannot while the server is out of reach.
   */
  private isLoading = false;
  private readonly unsubscribe: () => void;

  constructor(private readonly game: PlayedGame) {
    this.slots = new SaveSlots(game.id);
    this.kept = new KeptData(game.id);
    const onEdit = (): void => {
      if (!usePreview.getState().status) return;
      this.editTimer ??= setTimeout(async () => {
        await this.callSandbox("Taking in the edit…", (sandbox) => sandbox.sync());
        this.editTimer = undefined;
        if (this.current?.isBehind) onEdit();
      }, EDIT_PAUSE_MS);
    };
    const stopWatching = game.watch?.(onEdit);
    const stopFollowing = usePreview.subscribe(
      (now, was) => now.version !== was.version && onEdit(),
    );
    const stopWaiting = onReconnect(
      () => this.isLoading && usePreview.getState().failure && this.playAgain(),
    );
    this.unsubscribe = () => {
      stopWaiting();
      stopWatching?.();
      stopFollowing();
    };
  }

  private get sandbox(): Sandbox {
    if (!this.current || this.current.ended)
      this.current = this.game.newSandbox((message) => this.warn(message));
    return this.current;
  }

  /**
   * Starts Python and loads the story, so that playing need not wait. A failure shows when
   * something is played.
   */
  warmUp(): void {
    if (!usePreview.getState().status) this.sandbox.sync().catch(() => {});
  }

  /** How a line looks when it is entered directly. Null while the preview is in use. */
  glimpse(at: SourceLocation): Promise<Status | null> {
    // Each takes several calls, which those of another must not come between.
    const look = (): Promise<Status | null> => this.enterAndLeave(at);
    this.lastGlimpse = this.lastGlimpse.then(look, look);
    return this.lastGlimpse;
  }

  private async enterAndLeave(at: SourceLocation): Promise<Status | null> {
    const isIdle = (): boolean => this.pendingCalls === 0 && !usePreview.getState().status;
    if (!isIdle()) return null;
    const { sandbox } = this;
    await sandbox.sync();
    if (!isIdle()) return null;
    const { seed, language } = usePreview.getState().settings;
    const start = { seed, language, at, decisions: [], spot: at, passed: 0 };
    let status = await sandbox.call("resume", start);
    // Most games fade their text box in before its first line.
    for (
      let left = MOST_TRANSITIONS;
      left > 0 && isIdle() && status.event.event === "transition";
      left--
    )
      status = await sandbox.call("answer", null);
    // A play that has begun meanwhile has stopped this one, and must not be stopped in turn.
    if (!isIdle()) return null;
    await sandbox.call("stop");
    return status;
  }

  playFrom(spot: SourceLocation, takesFocus = true): void {
    this.start(
      "Finding a route there…",
      (sandbox) => sandbox.call("playFrom", played(spot)),
      takesFocus,
    );
  }

  playRoute(itinerary: Itinerary, spot: SourceLocation | null): void {
    this.start("Playing up to there…", (sandbox) =>
      sandbox.call("playRoute", itinerary, spot && played(spot)),
    );
  }

  playFromTitle(): void {
    this.start("Starting the game…", (sandbox) => sandbox.call("playFromTitle"));
  }

  resume(saved: SavedPlay): void {
    this.start("Playing up to there…", (sandbox) => sandbox.call("resume", saved));
  }

  playAgain(): void {
    this.restart?.();
  }

  answer(answer: Answer): Promise<void> {
    return this.callSandbox(
      "The story's Python is running…",
      (sandbox) => sandbox.call("answer", answer),
      false,
    );
  }

  /** Most ticks change only the stage's pictures, and the rest of the editor is not told. */
  async tick(tick: StageTick): Promise<Ticked | null> {
    if (!this.current || !usePreview.getState().status) return null;
    const ticking = this.current.call("tick", tick);
    const ticked = await ticking.catch(() => undefined);
    if (ticked === undefined || (ticked?.status && usePreview.getState().status))
      await this.callSandbox("", async () => (await ticking)?.status ?? null, false);
    return ticked ?? null;
  }

  rollBack(turn?: number): void {
    usePreview.setState({ pace: "manual" });
    void this.callSandbox("Going back…", (sandbox) => sandbox.call("rollBack", turn));
  }

  rollForward(): void {
    void this.callSandbox("Going forward…", (sandbox) => sandbox.call("rollForward"));
  }

  changeChoice(turn: number, pick: number): void {
    void this.callSandbox("Finding a route there…", (sandbox) =>
      sandbox.call("changeChoice", turn, pick),
    );
  }

  /** Plays to the same line again, as in another language. */
  async changeSettings(change: Partial<Settings>): Promise<void> {
    usePreview.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
    if (usePreview.getState().status)
      this.resume({ ...(await this.sandbox.call("bookmark", false)), ...change });
  }

  /** Plays the present line, and every node after it, with a named state or with a route. */
  chooseState(state: string | undefined): void {
    usePreview.setState(({ settings }) => ({ settings: { ...settings, state } }));
    const spot = usePreview.getState().status?.spot;
    if (spot) this.playFrom(spot);
  }

  /** Starts again as on a first launch. */
  resetPersistent(): void {
    this.kept.keep({});
    this.playAgain();
  }

  changedVariables(): Promise<readonly string[]> {
    return this.sandbox.call("changedVariables");
  }

  bookmark(): Promise<SavedPlay> {
    return this.sandbox.call("bookmark", false);
  }

  async link(): Promise<string> {
    return linkTo(await this.bookmark());
  }

  readFile(path: string): Promise<Uint8Array> {
    return (
      this.sandbox.files.get(path)?.read() ??
      Promise.reject(new UserError(`The project has no file ${path}.`))
    );
  }

  warn(message: string): void {
    usePreview.setState(({ warnings }) => ({ warnings: [...new Set([...warnings, message])] }));
  }

  /** A search can be cancelled. Running Python cannot, so its sandbox is closed. */
  interrupt(): void {
    if (usePreview.getState().waiting?.choicesTried != null) this.sandbox.cancel();
    else
      this.current?.close(
        new UserError(
          "You stopped the story. If its Python never ends, look for a loop after the last line that you saw.",
        ),
      );
  }

  stop(): void {
    if (this.pendingCalls > 0) this.current?.close();
    else this.current?.call("stop").catch(() => {});
    usePreview.setState({ status: null, waiting: null, failure: null, pace: "manual" });
    this.game.setOpen?.(false);
  }

  close(): void {
    this.unsubscribe();
    clearTimeout(this.editTimer);
    this.current?.close();
    usePreview.setState(usePreview.getInitialState());
  }

  private start(
    what: string,
    begin: (sandbox: Sandbox) => Promise<Status>,
    takesFocus = true,
  ): void {
    this.restart = () => this.start(what, begin);
    if (this.pendingCalls > 0) this.current?.cancel();
    usePreview.setState({ failure: null, pace: "manual" });
    this.game.setOpen?.(true);
    void this.callSandbox("Starting Python…", async (sandbox, showProgress) => {
      this.isLoading = true;
      // The worker takes calls in order, so none waits for an answer that it does not need. If one
      // fails, so does the next.
      const showLoading = (): void => void (this.isLoading && showProgress("Loading the story…"));
      sandbox.call("stop").then(showLoading, () => {});
      await sandbox.sync();
      this.isLoading = false;
      this.configure().catch(() => {});
      showProgress(what);
      return begin(sandbox);
    }).then(() => takesFocus && this.stage?.focus());
  }

  private configure(): Promise<void> {
    const settings = { ...usePreview.getState().settings, lasting: this.kept.lasting };
    return this.sandbox.call("configure", settings, this.slots.summary);
  }

  /** Makes a call that moves the story, and shows a progress message if that is slow. */
  private async callSandbox(
    firstMessage: string,
    call: (sandbox: Sandbox, showProgress: (what: string) => void) => Promise<Status | null>,
    isJump = true,
  ): Promise<void> {
    const { sandbox } = this;
    const waiting = { what: firstMessage, choicesTried: null as number | null };
    let isShown = !usePreview.getState().status;
    const show = (change: Partial<typeof waiting>): void => {
      Object.assign(waiting, change);
      if (isShown) usePreview.setState({ waiting: { ...waiting } });
    };
    const timer = setTimeout(() => {
      isShown = true;
      show({});
    }, SHOWS_WAITING_AFTER_MS);
    sandbox.onProgress = (choicesTried) => show({ choicesTried });
    show({});
    this.pendingCalls++;
    try {
      const status = await call(sandbox, (what) => show({ what }));
      if (status) usePreview.setState({ status: inScript(status), isJump });
      if (status && !this.kept.keep(status.lasting))
        this.warn(
          "This browser has no room for persistent data, so it lasts until the page closes.",
        );
      for (const request of status?.requests ?? []) this.handleRequest(request).catch(toastError);
    } catch (error) {
      if (!(error instanceof SandboxClosed))
        usePreview.setState({ status: null, failure: messageOf(error) });
    } finally {
      clearTimeout(timer);
      if (--this.pendingCalls === 0) usePreview.setState({ waiting: null });
    }
  }

  /** Does what the game asks of its window. The values come from its Python, so none is trusted. */
  private async handleRequest([name, value, detail, extra]: WindowRequest): Promise<void> {
    if (name === "rollback" && typeof value === "number")
      await this.callSandbox("Going back…", (sandbox) => sandbox.call("rollBackToEvent", value));
    else if (name === "rollback") this.rollBack();
    else if (name === "queue_event") await this.stage?.queue(String(value));
    else if (name === "open_url") confirmOpenUrl(String(value));
    else if (name === "copy_text") confirmCopy(String(value));
    else if (name === "screenshot") confirmScreenshot(await this.stage?.screenshot());
    else if (name === "roll_forward") this.rollForward();
    else if (name === "skip")
      usePreview.setState(({ pace }) => ({ pace: pace === "skip" ? "manual" : "skip" }));
    else if (name === "hide_interface") this.stage?.command("hide_windows");
    else if (name === "full_screen") await this.stage?.setFullScreen(value === true);
    else if (name === "scroll") this.stage?.scroll(String(value), String(detail));
    else if (name === "load") this.resume(decode(this.slots.all[String(value)]?.play ?? ""));
    else if (name === "save" || name === "delete_save" || name === "copy_save") {
      if (name === "delete_save") this.slots.delete(String(value));
      else if (name === "copy_save") this.slots.copy(String(value), String(detail));
      else
        this.slots.save(
          String(value),
          String(detail),
          this.stage?.picture() ?? "",
          await this.sandbox.call("bookmark", true),
          String(extra),
        );
      await this.configure();
      await this.callSandbox("Saving…", (sandbox) => sandbox.call("look"), false);
    }
  }
}
