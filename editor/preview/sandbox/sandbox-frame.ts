import type { GameFiles } from "../../../engine-runtime/index.ts";
import { UserError } from "../../../graph-model/index.ts";
import type { Calls, FromWorker, PythonFiles, ToWorker } from "./messages.ts";
import frameScript from "./public/frame.js?raw";

/** A plain host sends no policy, so this page brings its own. It allows no request at all. */
const PAGE_WITH_POLICY = `<!doctype html>
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; worker-src blob:">
<script>${frameScript}</script>`;

/** Rejects the pending calls of a sandbox that was closed on purpose. */
export class SandboxClosed extends Error {}

/** A story, running where its Python can reach neither the network nor this page. */
export abstract class SandboxFrame {
  onProgress: (choicesTried: number) => void = () => {};
  /** Set once it can no longer be used. */
  ended: Error | null = null;
  abstract readonly files: GameFiles;
  /** Whether the story has changed since the last `sync`. */
  abstract readonly isBehind: boolean;
  private readonly frame = document.createElement("iframe");
  private readonly channel = new MessageChannel();
  private readonly port = this.channel.port1;
  private readonly waiting: { resolve(value: unknown): void; reject(error: Error): void }[] = [];

  /** Updates the worker's copy of the story. Returns the new status, if a story is playing. */
  abstract sync(): Promise<ReturnType<Calls["load"]>>;

  call<Name extends keyof Calls>(
    name: Name,
    ...values: Parameters<Calls[Name]>
  ): Promise<ReturnType<Calls[Name]>> {
    if (this.ended) return Promise.reject(this.ended);
    this.port.postMessage({ kind: "call", name, values } satisfies ToWorker);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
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

  /** For a page whose host lets a frame with no origin fetch nothing. */
  protected startWith(python: PythonFiles): void {
    this.start({ srcdoc: PAGE_WITH_POLICY }, python);
  }

  /** Calls that were made before this wait for it. */
  protected start(page: { src: string } | { srcdoc: string }, python: PythonFiles | null): void {
    if (this.ended) return;
    const { frame, channel } = this;
    this.port.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(data);
    frame.sandbox.add("allow-scripts");
    Object.assign(frame, { hidden: true, title: "The game's Python", ...page });
    const handOver = (): void => frame.contentWindow?.postMessage(python, "*", [channel.port2]);
    frame.addEventListener("load", handOver, { once: true });
    document.body.append(frame);
  }

  private receive(message: FromWorker): void {
    if (message.kind === "progress") this.onProgress(message.choicesTried);
    else if (message.kind === "result") this.waiting.shift()?.resolve(message.value);
    else if (message.kind === "failed")
      this.waiting.shift()?.reject(new UserError(message.message));
    else this.close(new UserError(`The preview's Python stopped: ${message.message}`));
  }
}
