import * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";
import { unseenImporters } from "./imports.ts";

/**
 * A client with no new text may have nothing to send, and one that is not y-websocket may then send
 * nothing.
 */
const ANSWER_MS = 2000;
const NO_STATE = Y.encodeStateVector(new Map());

export interface HandshakeSteps {
  /** Sends sync step 1. */
  ask(stateVector: Uint8Array): void;
  /** The page has nothing new, so the handshake goes on as any other. */
  goOn(): void;
  /** The page's whole document has arrived. */
  compare(): void;
}

/**
 * The handshake of a page that has missed an import. If it has edits of its own, it is asked for
 * its whole document before it is sent anything, since only that shows what the story looked like
 * to it.
 */
export class ReturningPage {
  private readonly updates: Uint8Array[] = [];
  /** The server sent step 1 when the socket opened. */
  private unanswered = 1;
  private isAsked = false;
  private readonly timer: NodeJS.Timeout | undefined;

  static hasMissedImport(project: ProjectDocument, stateVector: Uint8Array): boolean {
    return unseenImporters(project, Y.decodeStateVector(stateVector)).size > 0;
  }

  constructor(
    private readonly doc: Y.Doc,
    stateVector: Uint8Array,
    private readonly steps: HandshakeSteps,
  ) {
    const clocks = [...Y.decodeStateVector(stateVector)];
    if (clocks.some(([client, clock]) => clock > Y.getState(doc.store, client))) this.askForAll();
    else this.timer = setTimeout(steps.goOn, ANSWER_MS).unref();
  }

  receive(update: Uint8Array, isAnswer: boolean): void {
    const isNews = !this.isAsked && !Y.snapshotContainsUpdate(Y.snapshot(this.doc), update);
    clearTimeout(this.timer);
    this.updates.push(update);
    if (isAnswer) this.unanswered--;
    if (isNews) this.askForAll();
    else if (!this.isAsked) this.steps.goOn();
    else if (isAnswer && this.unanswered === 0) this.steps.compare();
  }

  /** The page's document, with all that it has typed since it sent it. */
  copy(): Y.Doc {
    const doc = new Y.Doc();
    for (const update of this.updates) Y.applyUpdate(doc, update);
    return doc;
  }

  private askForAll(): void {
    this.isAsked = true;
    this.unanswered++;
    this.steps.ask(NO_STATE);
  }
}
