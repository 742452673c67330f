import { createHash } from "node:crypto";
import { readdir } from "node:fs/promises";
import type { Socket } from "node:net";
import { dirname, join } from "node:path";
import { isScriptPath } from "../../graph-model/index.ts";
import { HttpError } from "../errors.ts";
import { SerialQueue } from "../serial-queue.ts";
import type { Database } from "../storage/database.ts";
import { gameFolderOf, statOrNull } from "./game-folder.ts";
import { describeHolder, type Holder, readHolder } from "./lock-holder.ts";
import { LockSocket } from "./lock-socket.ts";

interface Lock {
  /** The rooms and other parts of this server that need the folder. */
  readonly users: Set<unknown>;
  readonly queue: SerialQueue;
  /** A guest shares the folder with the holder, a server of the same database. */
  state: "none" | "holder" | "guest";
  letGo(): void;
}

/**
 * The user of a folder that this server was told to link. It stays until the project is deleted.
 */
const LINKED = Symbol("linked");
/** Retries are needed because a holder that is stopping may accept a connection and drop it. */
const MOST_ATTEMPTS = 20;

function foldersAbove(path: string): string[] {
  return dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))];
}

/** Finds scripts by name only, since reading the details of every file is slow in a large game. */
async function scriptsBelow(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const folders = entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith("."));
  const deeper = await Promise.all(folders.map(({ name }) => scriptsBelow(join(folder, name))));
  return [
    ...entries.flatMap(({ name }) => (isScriptPath(name) ? join(folder, name) : [])),
    ...deeper.flat(),
  ];
}

/** The folders that could be linked as another game, and would share scripts with this one. */
async function overlapping(root: string): Promise<Set<string>> {
  return new Set([root, ...(await scriptsBelow(root))].flatMap(foldersAbove));
}

/**
 * Keeps the servers of different databases out of each other's folders, where each would take the
 * other's writes for outside edits. The servers of one database take turns through its locks, so
 * they may share a folder.
 */
export class FolderLocks {
  private readonly locks = new Map<string, Lock>();
  private readonly askers = new Set<Socket>();
  private self: Holder;

  private constructor(
    private readonly database: Database,
    identity: string,
  ) {
    this.self = {
      pid: process.pid,
      database: createHash("sha256").update(identity).digest("hex"),
      origin: null,
    };
  }

  static async of(database: Database): Promise<FolderLocks> {
    return new FolderLocks(database, await database.identity());
  }

  /** The folders that this server was told to link. */
  get linked(): string[] {
    return [...this.locks].flatMap(([root, { users }]) => (users.has(LINKED) ? [root] : []));
  }

  announce(origin: string): void {
    this.self = { ...this.self, origin };
    for (const asker of this.askers) this.answer(asker);
  }

  /**
   * Runs the work of linking a folder, unless another server has it. Only PostgreSQL's servers work
   * side by side.
   */
  async link<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
    if (!(await statOrNull(path))?.isDirectory()) return work();
    const { root } = await gameFolderOf(path);
    const refusal = (folder: string, holder: Partial<Holder>): HttpError =>
      new HttpError(
        409,
        `${folder} is being edited by ${describeHolder(holder)}. Use that one, or stop it first.`,
      );
    const linking = {};
    try {
      const rival = await this.take(root, linking, this.database.shared);
      if (rival) throw refusal(root, rival);
      for (const folder of await overlapping(root)) {
        const holder = this.locks.has(folder) ? null : await this.holderOf(folder);
        if (holder) throw refusal(folder, holder);
      }
      const result = await work();
      this.locks.get(root)?.users.add(LINKED);
      return result;
    } finally {
      this.release(root, linking);
    }
  }

  /** Call it before each reading or writing of a folder. It costs nothing once the lock is had. */
  async require(root: string, user: unknown): Promise<void> {
    const rival = await this.take(root, user, true);
    if (rival) throw new HttpError(409, `it is being edited by ${describeHolder(rival)}`);
  }

  release(root: string, user: unknown = LINKED): void {
    const lock = this.locks.get(root);
    if (!lock?.users.delete(user) || lock.users.size > 0) return;
    this.locks.delete(root);
    lock.letGo();
  }

  close(): void {
    for (const [root, { users }] of this.locks) for (const user of users) this.release(root, user);
  }

  /** Takes the lock, or returns the server that holds it. */
  private take(root: string, user: unknown, mayShare: boolean): Promise<Partial<Holder> | null> {
    const lock = this.locks.get(root) ?? {
      users: new Set(),
      queue: new SerialQueue(),
      state: "none",
      letGo() {},
    };
    this.locks.set(root, lock);
    lock.users.add(user);
    return lock.queue.run(() => this.acquire(root, lock, mayShare));
  }

  private async acquire(
    root: string,
    lock: Lock,
    mayShare: boolean,
  ): Promise<Partial<Holder> | null> {
    if (lock.state === "holder" || lock.users.size === 0) return null;
    if (lock.state === "guest") return mayShare ? null : this.holderOf(root);
    const isWelcome = ({ database }: Partial<Holder>): boolean =>
      mayShare && database === this.self.database;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      if (await this.becomeHolder(root, lock)) return null;
      const socket = await new LockSocket(root).connect();
      const holder =
        socket && (await readHolder(socket, (said) => isWelcome(said) || said.origin !== null));
      if (!socket || !holder) continue;
      if (isWelcome(holder)) this.becomeGuest(root, lock, socket);
      else socket.destroy();
      return isWelcome(holder) ? null : holder;
    }
    return {};
  }

  private async becomeHolder(root: string, lock: Lock): Promise<boolean> {
    const own = new Set<Socket>();
    const server = await new LockSocket(root).listen((asker) => {
      for (const askers of [own, this.askers]) {
        askers.add(asker);
        asker.once("close", () => askers.delete(asker));
      }
      this.answer(asker.resume());
    });
    if (!server) return false;
    this.keep(lock, "holder", () => {
      server.close();
      for (const asker of own) asker.destroy();
    });
    return true;
  }

  /** When the holder goes, one of its guests takes its place. */
  private becomeGuest(root: string, lock: Lock, socket: Socket): void {
    socket.unref().once("close", () => {
      lock.state = "none";
      // If that fails, `require` tries again and says why.
      lock.queue.run(() => this.acquire(root, lock, true)).catch(() => {});
    });
    this.keep(lock, "guest", () => socket.destroy());
  }

  private keep(lock: Lock, state: Lock["state"], letGo: () => void): void {
    lock.state = state;
    lock.letGo = letGo;
    // Its last user may have left while it was being taken.
    if (lock.users.size === 0) letGo();
  }

  private async holderOf(root: string): Promise<Partial<Holder> | null> {
    const socket = await new LockSocket(root).connect();
    return (
      socket && readHolder(socket, ({ origin }) => origin !== null).finally(() => socket.destroy())
    );
  }

  private answer(asker: Socket): void {
    asker.write(`${JSON.stringify(this.self)}\n`);
  }
}
