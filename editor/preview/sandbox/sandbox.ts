import {
  asksForSizes,
  type GameFiles,
  gameData,
  gameFiles,
} from "../../../engine-runtime/index.ts";
import { UserError } from "../../../graph-model/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import { type ProjectSession, request } from "../../session/index.ts";
import type { Calls, FromWorker, Scripts, ToWorker } from "./messages.ts";

/** Rejects the pending calls of a sandbox that was closed on purpose. */
export class SandboxClosed extends Error {}

/** A project's story, running where its Python can reach neither the network nor this page. */
export class Sandbox {
  onProgress: (choicesTried: number) => void = () => {};
  /** The story to play. */
  source: () => Pick<LiveStory, "story" | "sectionTexts"> = () => this.session.live;
  files: GameFiles = new Map();
  /** Set once it can no longer be used. */
  ended: Error | null = null;
  private readonly frame = document.createElement("iframe");
  private readonly port: MessagePort;
  private readonly waiting: { resolve(value: unknown): void; reject(error: Error): void }[] = [];
  private sent = new Map<string, string>();
  private sentStory: unknown;
  private sentAssets = "";
  private syncing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly session: ProjectSession,
    private readonly warn: (message: string) => void,
    /** Scripts that this copy of the game has beside the project's. */
    private readonly extra: readonly [string, readonly { id: string; text: string }[]][] = [],
  ) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    this.port.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    this.frame.sandbox.add("allow-scripts");
    Object.assign(this.frame, {
      hidden: true,
      title: "The game's Python",
      src: "/sandbox/frame.html",
    });
    this.frame.addEventListener(
      "load",
      () => this.frame.contentWindow?.postMessage(null, "*", [port2]),
      {
        once: true,
      },
    );
    // A frame does not tell when its page fails to load, and would leave every call waiting.
    request(this.frame.src).then(
      () => this.ended ?? document.body.append(this.frame),
      (error) => this.close(error),
    );
  }

  call<Name extends keyof Calls>(
    name: Name,
    ...values: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    if (this.ended) return Promise.reject(this.ended);
    this.port.postMessage({ kind: "call", name, values } satisfies ToWorker);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  /** Updates the worker's copy of the project. Returns the new status, if a story is playing. */
  sync(): Promise<ReturnType<Calls["load"]>> {
    const next = this.syncing.then(() => this.sendChanges());
    this.syncing = next.catch(() => {});
    return next;
  }

  /** Changes when what Python is told of the files does. */
  private get assetsKey(): string {
    return JSON.stringify([this.session.project.assets.toJSON(), this.needsSizes]);
  }

  private get needsSizes(): boolean {
    return [...this.session.live.story.sections.values()].some(({ text }) => asksForSizes(text));
  }

  get isBehind(): boolean {
    return this.sentStory !== this.source().story || this.sentAssets !== this.assetsKey;
  }

  /** Asks a search to stop, and to return what it has found. */
  cancel(): void {
    this.port.postMessage({ kind: "cancel" } satisfies ToWorker);
  }

  /** Removing the frame ends its worker, even in a loop that nothing else can stop. */
  close(reason: Error = new SandboxClosed()): void {
    this.ended ??= reason;
    this.frame.remove();
    this.port.close();
    for (const { reject } of this.waiting.splice(0)) reject(reason);
  }

  private async sendChanges(): Promise<ReturnType<Calls["load"]>> {
    const assets = this.assetsKey;
    if (assets !== this.sentAssets) this.files = await this.openFiles();
    const data = assets === this.sentAssets ? null : await gameData(this.files, this.needsSizes);
    const live = this.source();
    if (!data && this.sentStory === live.story) return null;
    const texts = [...live.sectionTexts(), ...this.extra];
    const scripts: Scripts = texts.map(([path, sections]) => [
      path,
      sections.map(({ id, text }) => (this.sent.get(id) === text ? [id] : [id, text])),
    ]);
    this.sent = new Map(
      texts.flatMap(([, sections]) => sections.map(({ id, text }) => [id, text])),
    );
    this.sentStory = live.story;
    this.sentAssets = assets;
    return this.call("load", scripts, data);
  }

  private openFiles(): Promise<GameFiles> {
    const { session } = this;
    const stored = session.project.assetPaths().map((path) => ({
      path,
      read: () => session.readAsset(path),
      open: async () => ({
        size: session.project.assets.get(path)?.size ?? 0,
        read: (start: number, length: number) =>
          session.readAsset(path, { start, end: start + length }),
      }),
    }));
    return gameFiles(stored, this.warn);
  }

  private receive(message: FromWorker): void {
    if (message.kind === "progress") this.onProgress(message.choicesTried);
    else if (message.kind === "result") this.waiting.shift()?.resolve(message.value);
    else if (message.kind === "failed")
      this.waiting.shift()?.reject(new UserError(message.message));
    else this.close(new UserError(`The preview's Python stopped: ${message.message}`));
  }
}
