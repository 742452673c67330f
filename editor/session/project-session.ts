import type { Awareness } from "y-protocols/awareness";
import type * as Y from "yjs";
import { checkPortable, type Draft, runCommand } from "../../codegen/index.ts";
import type { ProjectInfo, Role } from "../../collab-server/protocol.ts";
import {
  isProjectPath,
  isScriptPath,
  type ProjectDocument,
  RiskyEdit,
  UserError,
} from "../../graph-model/index.ts";
import { LIMITS, LiveStory, refuseOver } from "../../importer/index.ts";
import { recordEdits } from "../../merge/index.ts";
import { toast } from "../ui/index.ts";
import { api, projectUrl } from "./api.ts";
import { type BrowserCopies, browserCopies } from "./browser-copy.ts";
import { followRelease } from "./follow-release.ts";
import { type OnProgress, request } from "./http.ts";
import { ProjectSync, type SaveState, writesStory } from "./project-sync.ts";
import { UndoHistory } from "./undo-history.ts";

export type { SaveState };

interface Opening {
  readonly copies?: BrowserCopies;
  /**
   * Why the server has turned this browser away, when the project is opened only for its unsaved
   * edits.
   */
  readonly refusal?: string | null;
}

function checkAssetPath(path: string): void {
  if (isScriptPath(path)) throw new UserError(`${path} is a script, not an asset.`);
  if (!isProjectPath(path))
    throw new UserError(
      `${path} cannot be part of a game. Use a path like images/park.png, with no hidden folder.`,
    );
}

/** One open project: its documents, its connection, and the ways to change it. */
export class ProjectSession {
  readonly id: string;
  readonly live: LiveStory;
  /** The server takes the name that it shows in the history from the field `user: { name }`. */
  readonly awareness: Awareness;
  /** The origin of this person's transactions. Those are what `undo` takes back. */
  readonly origin: object = {};
  readonly undo: UndoHistory;
  readonly sync: ProjectSync;
  private readonly listeners = new Set<() => void>();
  private acceptedRisks: readonly string[] = [];
  private isRecording = false;

  constructor(
    info: ProjectInfo,
    readonly project: ProjectDocument,
    readonly comments: Y.Doc,
    { copies = browserCopies(info.id, project.doc, comments), refusal = null }: Opening = {},
  ) {
    this.id = info.id;
    this.live = new LiveStory(project);
    this.undo = new UndoHistory(
      this.live,
      this.origin,
      () => writesStory(this.saveState),
      (line, what) =>
        toast(
          what === "line"
            ? `A teammate has changed the same words since, so undo left this line as it is: ${line}`
            : `A teammate has written here since you made it, so undo left it in place: ${line}`,
        ),
    );
    this.sync = new ProjectSync(info, copies, () => this.onSyncChange(), refusal);
    this.awareness = this.sync.connections.story.provider.awareness;
    this.onSyncChange();
    followRelease(this.live, (path) => this.readAsset(path));
  }

  get info(): ProjectInfo {
    return this.sync.info;
  }

  get role(): Role {
    return this.info.role;
  }

  get saveState(): SaveState {
    return this.sync.state;
  }

  /** Can change while the page is open. Whatever called `useSession` is then drawn again. */
  get canEdit(): boolean {
    return this.saveState.canEdit;
  }

  get canComment(): boolean {
    return this.saveState.canComment;
  }

  canTranslate(language: string): boolean {
    return this.canEdit || this.saveState.translates === language;
  }

  /** Runs a command that a translator's link may allow. */
  translate(
    language: string,
    command: (draft: Draft) => void,
    options: { typing?: boolean } = {},
  ): void {
    if (this.canEdit) {
      this.run(command, options);
      return;
    }
    if (!this.canTranslate(language))
      throw new UserError(this.saveState.ended ?? `Your link does not let you change ${language}.`);
    this.asStep(() => runCommand(this.live, command, this.origin), options.typing);
  }

  /**
   * Runs a command as one undo step. With `typing`, it joins the step before it if that was a
   * moment ago. Any other that could break the game throws a RiskyEdit, which `toastError` asks about.
   */
  run<Result>(command: (draft: Draft) => Result, { typing = false } = {}): Result {
    const holdBack = (reasons: string[]): void => {
      if (reasons.every((reason) => this.acceptedRisks.includes(reason))) return;
      throw new RiskyEdit(reasons, (redo = () => this.run(command)) =>
        this.accepting(reasons, redo),
      );
    };
    return this.step(
      () => runCommand(this.live, command, this.origin, typing ? undefined : holdBack),
      typing,
    );
  }

  /** Runs a gesture whose risks the writer has seen. Any other that it has by now is still asked about. */
  accepting(reasons: readonly string[], gesture: () => void): void {
    this.acceptedRisks = reasons;
    try {
      gesture();
    } finally {
      this.acceptedRisks = [];
    }
  }

  /** The address changes with the content, so it can be cached for good. */
  assetUrl(path: string): string {
    const revision = encodeURIComponent(this.project.assets.get(path)?.revision ?? "missing");
    return `${projectUrl(this.id)}/assets/${revision}/${path.split("/").map(encodeURIComponent).join("/")}`;
  }

  /** `range` reads part of a large file: from `start` up to, and without, `end`. */
  async readAsset(
    path: string,
    range?: { start: number; end: number },
  ): Promise<Uint8Array<ArrayBuffer>> {
    if (range && range.end <= range.start) return new Uint8Array();
    const headers: HeadersInit = range ? { Range: `bytes=${range.start}-${range.end - 1}` } : {};
    return new Uint8Array(await (await request(this.assetUrl(path), { headers })).arrayBuffer());
  }

  async uploadAsset(path: string, blob: Blob, onProgress?: OnProgress): Promise<void> {
    checkAssetPath(path);
    if (!this.project.assets.has(path)) checkPortable(path);
    refuseOver(LIMITS.assetBytes, blob.size, path);
    const asset = await api.uploadAsset(this.id, blob, onProgress);
    this.change(() => this.project.assets.set(path, asset));
  }

  deleteAsset(path: string): void {
    this.change(() => this.project.assets.delete(path));
  }

  renameAsset(from: string, to: string): void {
    const { assets } = this.project;
    const asset = assets.get(from);
    if (from === to) return;
    checkAssetPath(to);
    if (!asset) throw new UserError(`The project has no file ${from}.`);
    if (assets.has(to)) throw new UserError(`There is already a file ${to}.`);
    this.change(() => {
      assets.delete(from);
      assets.set(to, asset);
    });
  }

  /** Wait for this before asking the server about the project, as for a download or a version. */
  async whenSaved(): Promise<void> {
    this.sync.hurry();
    const { status, trouble, ended } = await this.until(
      (state) => state.status !== "saving" || state.trouble !== null,
    );
    if (status !== "saved")
      throw new UserError(ended ?? trouble ?? "You are offline. Try again once you are back.");
  }

  until(holds: (state: SaveState) => boolean): Promise<SaveState> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (!holds(this.saveState)) return;
        stop();
        resolve(this.saveState);
      };
      const stop = this.subscribe(check);
      check();
    });
  }

  /** Calls the listener after each change of `saveState`, until the returned function is called. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  close(): void {
    this.sync.close();
    this.project.doc.destroy();
    this.comments.destroy();
  }

  private step<Result>(edit: () => Result, typing = false): Result {
    if (!this.canEdit)
      throw new UserError(this.saveState.ended ?? "Your link does not let you edit this project.");
    return this.asStep(edit, typing);
  }

  private asStep<Result>(edit: () => Result, typing = false): Result {
    if (!typing) this.undo.stopCapturing();
    const result = edit();
    if (!typing) this.undo.stopCapturing();
    return result;
  }

  private change(edit: () => void): void {
    this.step(() => this.project.doc.transact(edit, this.origin));
  }

  private onSyncChange(): void {
    if (writesStory(this.saveState) && !this.isRecording) {
      this.isRecording = true;
      recordEdits(
        this.live,
        () => this.awareness.getLocalState()?.user?.name ?? "",
        () => this.role === "translator",
      );
    }
    for (const listener of this.listeners) listener();
  }
}
