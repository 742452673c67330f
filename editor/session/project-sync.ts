import * as Y from "yjs";
import {
  DOCUMENT_NAMES,
  type DocumentName,
  mayWrite,
  type ProjectInfo,
  roleAllows,
} from "../../collab-server/protocol.ts";
import { noteReconnected } from "../ui/index.ts";
import { api, projectUrl } from "./api.ts";
import type { BrowserCopies, BrowserCopy } from "./browser-copy.ts";
import { Connection } from "./connection.ts";
import { isAccessDenied } from "./http.ts";
import { rememberProject } from "./known-projects.ts";

export interface SaveState {
  readonly status: "saved" | "saving" | "offline";
  /** Why the server cannot save for now, such as a full disk. It keeps trying. */
  readonly trouble: string | null;
  /** Why the server takes no more edits from this page, such as a revoked link. */
  readonly ended: string | null;
  readonly canEdit: boolean;
  /** The one language that may be changed, with a link that allows nothing else. */
  readonly translates: string | null;
  readonly canComment: boolean;
  /** Whether the page holds edits that the server lacks and will not take. */
  readonly hasRefusedEdits: boolean;
}

export const writesStory = ({ canEdit, translates }: SaveState): boolean =>
  canEdit || translates !== null;

const REVIEW_EVERY_MS = 5000;
/** Typing reads Saving… until it pauses for this long, so that the status does not flicker. */
const TYPING_PAUSE_MS = 300;

/** Keeps a project's documents in step with the server, as far as this browser's links allow. */
export class ProjectSync {
  readonly connections: Readonly<Record<DocumentName, Connection>>;
  state: SaveState;
  /** Called just before editing stops, while a field can still hand over what it holds. */
  onStopping: () => void = () => {};
  /** The documents that this page has been allowed to write. */
  private readonly written = new Set<DocumentName>();
  private readonly closing = new AbortController();
  private isStopping = false;
  private reviews = 0;
  private reviewTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    public info: ProjectInfo,
    readonly copies: BrowserCopies,
    private readonly onChange: () => void,
    /** Why the server turns this browser away altogether. */
    private refusal: string | null = null,
  ) {
    this.connections = { story: this.connect("story"), comments: this.connect("comments") };
    this.state = this.currentState();
    addEventListener("offline", () => this.reconnect(), this.closing);
    document.addEventListener("visibilitychange", () => this.hurry(), this.closing);
    // A new link is usually opened in another tab.
    addEventListener("focus", () => this.state.ended !== null && this.review(), this.closing);
    if (refusal !== null) this.shutOut(refusal);
    this.reviewLater();
  }

  /** Whether the server may yet take the refused edits, given the right link. */
  get canResume(): boolean {
    return Object.values(this.connections).every(({ isBroken }) => !isBroken);
  }

  /** Has the last edits confirmed now, without waiting for a pause in them. */
  hurry(): void {
    for (const connection of Object.values(this.connections)) connection.hurry();
  }

  close(): void {
    this.closing.abort();
    clearTimeout(this.reviewTimer);
    for (const connection of Object.values(this.connections)) connection.destroy();
  }

  private allows(name: DocumentName): boolean {
    return mayWrite(this.info.role, name);
  }

  private mayWrite(name: DocumentName): boolean {
    return this.refusal === null && this.allows(name) && !this.connections[name].isBroken;
  }

  private connect(name: DocumentName): Connection {
    const copy = this.copies[name];
    const { doc } = copy;
    if (this.allows(name)) this.written.add(name);
    doc.on("update", (_update, _origin, _doc, { local, beforeState }) => {
      const isAllowed = name === "story" ? writesStory(this.state) : this.state.canComment;
      if (local && isAllowed) copy.noteUnsaved(doc.clientID, beforeState.get(doc.clientID) ?? 0);
    });
    const connection = new Connection(name, doc, {
      url: location.origin.replace(/^http/, "ws") + projectUrl(this.info.id),
      writable: this.allows(name),
      pauseMs: TYPING_PAUSE_MS,
      onChange: () => this.update(),
      onFailure: () => void (name === "story" && this.review()),
      onRefused: () => void this.review(),
      onServerClocks: (clocks) => void (this.allows(name) || this.compare(copy, clocks)),
    });
    connection.provider.on("sync", (synced) => synced && name === "story" && noteReconnected());
    return connection;
  }

  private reconnect(): void {
    for (const connection of Object.values(this.connections)) connection.reconnect();
  }

  /**
   * A link that may not write gets no confirmations, but the server's clocks show what it lacks.
   */
  private compare(copy: BrowserCopy, server: ReadonlyMap<number, number>): void {
    if (!copy.isOpen) return;
    for (const [client, own] of Y.decodeStateVector(Y.encodeStateVector(copy.doc))) {
      const theirs = server.get(client) ?? 0;
      if (own > theirs) copy.noteUnsaved(client, theirs);
      // A deletion advances no Yjs clock, so equal clocks do not show that it has arrived.
      else if (own > (copy.unsaved.get(client) ?? own)) copy.noteSaved([client]);
    }
  }

  /**
   * Asks what this browser's links allow now. It may hold several, so losing one need not end
   * anything.
   */
  private async review(): Promise<void> {
    const turn = ++this.reviews;
    const answer: ProjectInfo | Error = await api.project(this.info.id).catch((error) => error);
    if (turn !== this.reviews || this.closing.signal.aborted) return;
    const told = Object.values(this.connections).find(
      ({ ended, isBroken }) => ended && !isBroken,
    )?.ended;
    if (!(answer instanceof Error)) this.admit(answer);
    else if (told || isAccessDenied(answer)) this.shutOut(told ?? answer.message);
    this.reviewLater();
  }

  private reviewLater(): void {
    clearTimeout(this.reviewTimer);
    if (this.state.ended !== null && this.canResume)
      this.reviewTimer = setTimeout(() => this.review(), REVIEW_EVERY_MS);
  }

  private shutOut(reason: string): void {
    this.refusal = reason;
    for (const connection of Object.values(this.connections)) connection.end(reason);
  }

  private admit(info: ProjectInfo): void {
    this.info = info;
    this.refusal = null;
    rememberProject(info);
    for (const name of DOCUMENT_NAMES) this.connections[name].resume(this.allows(name));
    for (const name of DOCUMENT_NAMES.filter((one) => this.allows(one))) {
      this.written.add(name);
      void this.copies[name].open();
    }
    this.update();
  }

  private whyEnded(): string | null {
    const broken = Object.values(this.connections).find(({ isBroken }) => isBroken);
    // Somebody who has a new job is not told that the old one has stopped, unless edits are left.
    const isDemoted = (name: DocumentName): boolean =>
      !this.allows(name) &&
      ((this.written.has(name) && this.info.role !== "translator") || this.copies[name].hasUnsaved);
    const more = this.allows("comments")
      ? " and comment"
      : this.allows("story")
        ? " and translate"
        : "";
    const demotion = `Your link has been changed, has been revoked or has expired. You can now only read${more}.`;
    return this.refusal ?? broken?.ended ?? (DOCUMENT_NAMES.some(isDemoted) ? demotion : null);
  }

  private currentState(): SaveState {
    const all = Object.values(this.connections);
    const hasRefusedEdits = DOCUMENT_NAMES.some(
      (name) =>
        this.connections[name].isOverruled ||
        (this.copies[name].hasUnsaved && !this.mayWrite(name)),
    );
    const isOffline = hasRefusedEdits || all.some(({ online }) => !online);
    return {
      status: isOffline ? "offline" : all.every(({ saved }) => saved) ? "saved" : "saving",
      trouble: all.find(({ trouble }) => trouble)?.trouble ?? null,
      ended: this.whyEnded(),
      canEdit: this.mayWrite("story") && roleAllows(this.info.role, "editor"),
      translates: (this.mayWrite("story") && this.info.language) || null,
      canComment: this.mayWrite("comments"),
      hasRefusedEdits,
    };
  }

  private update(): void {
    if (this.isStopping) return;
    if (writesStory(this.state) && !this.mayWrite("story")) {
      // Committing a field's text is an edit, which would call this again.
      this.isStopping = true;
      this.onStopping();
      this.isStopping = false;
    }
    for (const name of DOCUMENT_NAMES)
      if (this.connections[name].isConfirmed) this.copies[name].noteSaved();
    const next = this.currentState();
    if (JSON.stringify(next) === JSON.stringify(this.state)) return;
    const hasJustEnded = next.ended !== null && this.state.ended === null;
    this.state = next;
    if (hasJustEnded) this.reviewLater();
    this.onChange();
  }
}
