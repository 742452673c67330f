import { setTimeout as sleep } from "node:timers/promises";
import { BackgroundTask } from "../background-task.ts";
import { HttpError, noSuchProject } from "../errors.ts";
import { SerialQueue } from "../serial-queue.ts";
import type { Services } from "../services.ts";
import type { Signal } from "../storage/database.ts";
import type { Link } from "../storage/link-table.ts";
import { Room } from "./room.ts";

interface Entry {
  readonly opening: Promise<Room>;
  room?: Room;
  users: number;
  idle?: NodeJS.Timeout;
}

export interface RoomLease {
  readonly room: Room;
  leave(): void;
}

const MAINTAIN_EVERY_MS = 5000;
const MAINTENANCES_PER_PING = 6;
/** How long one project that is slow to close may hold up the closing of the others. */
const LONGEST_CLOSE_WAIT_MS = 1000;

/**
 * The projects that are open on this server. Each stays in memory while it is used, and a moment
 * longer.
 */
export class Rooms {
  private readonly entries = new Map<string, Entry>();
  private readonly closing = new Map<string, Promise<unknown>>();
  /** Those that stay open with nobody in them, each with the room that was entered for it. */
  private readonly held = new Map<string, Promise<Room | null>>();
  private readonly accessCheck = new BackgroundTask(() => this.checkAllAccess(), 20);
  /**
   * Idle projects close one at a time. Otherwise all their last versions would be in memory at
   * once, and delay the storing of live edits.
   */
  private readonly idleClosings = new SerialQueue();
  private readonly timer: NodeJS.Timeout;
  private maintenanceCount = 0;
  private isStopping = false;

  constructor(
    private readonly services: Services,
    private readonly lingerMs: number,
  ) {
    this.timer = setInterval(() => this.maintain(), MAINTAIN_EVERY_MS).unref();
  }

  get open(): Room[] {
    return [...this.entries.values()].flatMap(({ room }) => room ?? []);
  }

  async enter(id: string): Promise<RoomLease> {
    if (this.isStopping) throw new HttpError(503, "The server is stopping.");
    const entry = this.entries.get(id) ?? { opening: this.load(id), users: 0 };
    this.entries.set(id, entry);
    entry.users++;
    clearTimeout(entry.idle);
    try {
      entry.room = await entry.opening;
    } catch (error) {
      if (this.entries.get(id) === entry) this.entries.delete(id);
      throw error;
    }
    const leave = (): void => {
      if (--entry.users === 0) this.closeWhenIdle(id, entry);
    };
    return { room: entry.room, leave };
  }

  /** Keeps a project open, and opens it again whenever it can be, as after a time in the trash. */
  async hold(id: string): Promise<void> {
    const entering = this.enter(id).then(({ room }) => room);
    this.held.set(
      id,
      entering.catch(() => null),
    );
    await entering;
  }

  /** Runs work in a room that has all that other servers have stored. */
  async withRoom<Result>(id: string, work: (room: Room) => Promise<Result>): Promise<Result> {
    const { room, leave } = await this.enter(id);
    try {
      room.startRepairs();
      await room.journal.catchUp();
      return await work(room);
    } finally {
      leave();
    }
  }

  onSignal(signal: Signal): void {
    if (signal.kind === "review") {
      this.accessCheck.request();
      return;
    }
    const deliverTo = ({ journal, channels }: Room): void => {
      if (signal.kind === "presence")
        channels[signal.document].relay(Buffer.from(signal.update, "base64"));
      else if (signal.kind === "appended") journal.reading.request();
      else for (const channel of Object.values(channels)) channel.publishPresence();
    };
    this.entries.get(signal.project)?.opening.then(deliverTo, () => {});
  }

  /**
   * After rights have changed: closes the sockets that have lost theirs, here at once and on other
   * servers soon.
   */
  async recheckAccess(): Promise<void> {
    this.services.store.database.publish({ kind: "review" });
    this.accessCheck.request();
    await this.accessCheck.done();
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    this.isStopping = true;
    await this.accessCheck.stop();
    await Promise.allSettled([...this.entries.values()].map(({ opening }) => opening));
    for (const { id } of this.open) this.evict(id, "restart", "The server is stopping.");
    await Promise.all(this.closing.values());
  }

  private async load(id: string): Promise<Room> {
    const { store, log } = this.services;
    await this.closing.get(id);
    const row = await store.projects.find("id", id);
    if (!row || row.deleted !== null) throw noSuchProject();
    const abandon = (): void => this.evict(id, "restart", "The project is being loaded again.");
    const room = new Room(this.services, row, await store.log.after(id, 0), abandon);
    await room.open().catch(async (error: unknown) => {
      await room.destroy();
      throw error;
    });
    store.database.publish({ kind: "opened", project: id });
    log.debug({ project: id }, "room opened");
    return room;
  }

  private closeWhenIdle(id: string, entry: Entry): void {
    const close = async (): Promise<void> => {
      const isIdle = (): boolean => entry.users === 0 && this.entries.get(id) === entry;
      try {
        if (isIdle()) await entry.room?.finish();
        if (isIdle()) this.evict(id, "restart", "The project was idle.");
      } catch {
        // What could not be stored stays in memory until it can be.
        if (isIdle()) this.closeWhenIdle(id, entry);
      }
    };
    const closeOrMoveOn = (): Promise<void> =>
      Promise.race([close(), sleep(LONGEST_CLOSE_WAIT_MS, undefined, { ref: false })]);
    clearTimeout(entry.idle);
    entry.idle = setTimeout(() => this.idleClosings.run(closeOrMoveOn), this.lingerMs).unref();
  }

  private evict(id: string, why: "restart" | "gone", reason: string): void {
    const { room, idle } = this.entries.get(id) ?? {};
    if (!room) return;
    clearTimeout(idle);
    this.entries.delete(id);
    for (const peer of room.peers) peer.close(why, reason);
    const closed = room
      .finish()
      .catch((err: unknown) =>
        this.services.log.error({ project: id, err }, "closed with unsaved edits"),
      )
      .then(() => room.destroy())
      .finally(() => this.closing.delete(id));
    this.closing.set(id, closed);
  }

  private async holdAgain(): Promise<void> {
    for (const [id, entered] of this.held) {
      const room = await entered;
      const isLost = !room || !this.open.includes(room);
      // While it is in the trash, this fails.
      if (isLost && this.held.get(id) === entered) await this.hold(id).catch(() => {});
    }
  }

  private async checkAllAccess(): Promise<void> {
    const { projects, links } = this.services.store;
    const { folderLocks } = this.services;
    for (const root of folderLocks.linked)
      if ((await projects.find("folder", root))?.deleted !== null) folderLocks.release(root);
    const inForce = new Map<string, Link | undefined>();
    for (const room of this.open) {
      const row = await projects.find("id", room.id);
      if (!row || row.deleted !== null)
        this.evict(room.id, "gone", "This project has been deleted.");
      else if (row.sequence > room.journal.sequence) room.journal.reading.request();
      for (const peer of room.peers) {
        const { id } = peer.link;
        if (!inForce.has(id)) inForce.set(id, await links.inForce(id));
        peer.holdTo(inForce.get(id));
      }
    }
  }

  /** Runs on a timer. Checking access again makes up for any signal that was lost. */
  private maintain(): void {
    this.accessCheck.request();
    void this.holdAgain();
    const pings = ++this.maintenanceCount % MAINTENANCES_PER_PING === 0;
    for (const room of this.open) {
      for (const peer of pings ? room.peers : []) peer.ping();
      room
        .maintain()
        .catch((err: unknown) =>
          this.services.log.warn({ project: room.id, err }, "no automatic version"),
        );
    }
  }
}
