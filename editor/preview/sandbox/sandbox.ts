import {
  asksForSizes,
  type GameFiles,
  gameData,
  gameFiles,
} from "../../../engine-runtime/index.ts";
import { perSection } from "../../../graph-model/index.ts";
import type { LiveStory } from "../../../importer/index.ts";
import { type ProjectSession, request } from "../../session/index.ts";
import type { Calls, Scripts } from "./messages.ts";
import { SandboxFrame } from "./sandbox-frame.ts";

const FRAME_PAGE = "/sandbox/frame.html";

const sectionAsksForSizes = perSection(({ text }) => asksForSizes(text));

/** An open project's story in a sandbox, which is kept up with its edits. */
export class Sandbox extends SandboxFrame {
  /** The story to play. */
  source: () => Pick<LiveStory, "story" | "sectionTexts"> = () => this.session.live;
  files: GameFiles = new Map();
  private sent = new Map<string, string>();
  private sentStory: unknown;
  private sentAssets = "";
  private syncing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly session: ProjectSession,
    private readonly warn: (message: string) => void,
  ) {
    super();
    // A frame does not tell when its page fails to load, and would leave every call waiting.
    request(FRAME_PAGE).then(
      () => this.start({ src: FRAME_PAGE }, null),
      (error) => this.close(error),
    );
  }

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
    return [...this.session.live.story.sections.values()].some(sectionAsksForSizes);
  }

  get isBehind(): boolean {
    return this.sentStory !== this.source().story || this.sentAssets !== this.assetsKey;
  }

  private async sendChanges(): Promise<ReturnType<Calls["load"]>> {
    const assets = this.assetsKey;
    if (assets !== this.sentAssets) this.files = await this.openFiles();
    const data = assets === this.sentAssets ? null : await gameData(this.files, this.needsSizes);
    const live = this.source();
    if (!data && this.sentStory === live.story) return null;
    const texts = [...live.sectionTexts()];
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
}
