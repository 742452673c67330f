import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { type Draft, recordEdits, runCommand, undoFilter } from "../../codegen/index.ts";
import {
  type DocumentName,
  isProjectPath,
  isScriptPath,
  type ProjectDocument,
  type ProjectInfo,
  Refusal,
  ROLE_TO_WRITE,
  type Role,
  roleAllows,
} from "../../graph-model/index.ts";
import { LIMITS, LiveStory, refuseOver } from "../../importer/index.ts";
import { api, projectUrl } from "./api.ts";
import { Connection } from "./connection.ts";
import { ApiError, type OnProgress, request } from "./http.ts";

export interface SaveState {
  readonly status: "saved" | "saving" | "offline";
  /** Why the server cannot save for now, such as a full disk. It keeps trying. */
  readonly trouble: string | null;
  /** Why this page will not connect again, such as a revoked link. */
  readonly ended: string | null;
}

function checkAssetPath(path: string): void {
  if (isScriptPath(path)) throw new Refusal(`${path} is a script, not an asset.`);
  if (!isProjectPath(path))
    throw new Refusal(`${path} cannot be part of a game. Use a path like images/park.png, with no hidden folder.`);
}

/** One open project: its documents, its connection, and the ways to change it. */
export class ProjectSession {
  readonly id: string;
  readonly role: Role;
  readonly live: LiveStory;
  /** The server takes the name that it shows in the history from the field `user: { name }`. */
  readonly awareness: Awareness;
  /** The origin of this person's transactions. Those are what `undo` takes back. */
  readonly origin: object = {};
  readonly undo: Y.UndoManager;
  saveState: SaveState = { status: "offline", trouble: null, ended: null };
  private readonly connections: readonly Connection[];
  private readonly closing = new AbortController();
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly info: ProjectInfo,
    readonly project: ProjectDocument,
    readonly comments: Y.Doc,
  ) {
    this.id = info.id;
    this.role = info.role;
    this.live = new LiveStory(project);
    this.undo = new Y.UndoManager(project.doc, {
      trackedOrigins: new Set([this.origin]),
      deleteFilter: undoFilter(project),
    });
    if (this.canEdit) recordEdits(this.live);
    const story = this.connect("story", project.doc);
    this.connections = [story, this.connect("comments", comments)];
    this.awareness = story.provider.awareness;
    for (const connection of this.connections) addEventListener("offline", () => connection.reconnect(), this.closing);
  }

  get canEdit(): boolean {
    return roleAllows(this.role, "editor");
  }

  get canComment(): boolean {
    return roleAllows(this.role, "commenter");
  }

  /** Runs a command as one undo step. With `typing`, it joins the step before it if that was a moment ago. */
  run<Result>(command: (draft: Draft) => Result, { typing = false } = {}): Result {
    return this.step(() => runCommand(this.live, command, this.origin), typing);
  }

  /** The address changes with the content, so it can be cached for good. */
  assetUrl(path: string): string {
    const revision = encodeURIComponent(this.project.assets.get(path)?.revision ?? "missing");
    return `${projectUrl(this.id)}/assets/${revision}/${path.split("/").map(encodeURIComponent).join("/")}`;
  }

  /** `range` reads part of a large file: from `start` up to, and without, `end`. */
  async readAsset(path: string, range?: { start: number; end: number }): Promise<Uint8Array<ArrayBuffer>> {
    if (range && range.end <= range.start) return new Uint8Array();
    const headers: HeadersInit = range ? { Range: `bytes=${range.start}-${range.end - 1}` } : {};
    return new Uint8Array(await (await request(this.assetUrl(path), { headers })).arrayBuffer());
  }

  async uploadAsset(path: string, blob: Blob, onProgress?: OnProgress): Promise<void> {
    checkAssetPath(path);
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
    if (!asset) throw new Refusal(`The project has no file ${from}.`);
    if (assets.has(to)) throw new Refusal(`There is already a file ${to}.`);
    this.change(() => {
      assets.delete(from);
      assets.set(to, asset);
    });
  }

  /** Wait for this before asking the server about the project, as for a download or a version. */
  async whenSaved(): Promise<void> {
    const { status, trouble, ended } = await this.until((state) => state.status !== "saving" || state.trouble !== null);
    if (status !== "saved") throw new Refusal(ended ?? trouble ?? "You are offline. Try again once you are back.");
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
    this.closing.abort();
    for (const connection of this.connections) connection.destroy();
    this.project.doc.destroy();
    this.comments.destroy();
  }

  private step<Result>(edit: () => Result, typing = false): Result {
    if (!this.canEdit) throw new Refusal("Your link does not let you edit this project.");
    if (!typing) this.undo.stopCapturing();
    const result = edit();
    if (!typing) this.undo.stopCapturing();
    return result;
  }

  private change(edit: () => void): void {
    this.step(() => this.project.doc.transact(edit, this.origin));
  }

  private connect(name: DocumentName, doc: Y.Doc): Connection {
    return new Connection(name, doc, {
      url: location.origin.replace(/^http/, "ws") + projectUrl(this.id),
      writable: roleAllows(this.role, ROLE_TO_WRITE[name]),
      onChange: () => this.updateSaveState(),
      onFailure: () => void (name === "story" && this.learnWhyRefused()),
    });
  }

  private async learnWhyRefused(): Promise<void> {
    const error: unknown = await api.project(this.id).catch((thrown) => thrown);
    if (error instanceof ApiError && [401, 403, 404].includes(error.status))
      for (const connection of this.connections) connection.end(error.message);
  }

  private updateSaveState(): void {
    const all = this.connections;
    const next: SaveState = {
      status: all.some(({ online }) => !online) ? "offline" : all.every(({ saved }) => saved) ? "saved" : "saving",
      trouble: all.find(({ trouble }) => trouble)?.trouble ?? null,
      ended: all.find(({ ended }) => ended)?.ended ?? null,
    };
    if (JSON.stringify(next) === JSON.stringify(this.saveState)) return;
    this.saveState = next;
    for (const listener of this.listeners) listener();
  }
}
