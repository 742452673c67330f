import { createHash } from "node:crypto";
import { once } from "node:events";
import { rm } from "node:fs/promises";
import { connect, createServer, type Server, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FileLocks } from "../storage/file-locks.ts";

/** Versions of Node pad a shorter name in different ways. */
const LINUX_NAME_LENGTH = 108;
const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException).code);

/**
 * A local socket that is named after a folder. Only one process can listen on it, the system frees
 * it when that process dies, and it leaves nothing in the folder.
 */
export class LockSocket {
  private readonly name: string;
  private readonly address: string;
  /** Linux and Windows have names that are not files. */
  private readonly isFile: boolean;

  constructor(root: string, platform = process.platform) {
    this.name = `forkline-${createHash("sha256").update(root).digest("hex").slice(0, 24)}`;
    this.isFile = platform !== "linux" && platform !== "win32";
    if (this.isFile) this.address = join(tmpdir(), this.name);
    else if (platform === "win32") this.address = `\\\\.\\pipe\\${this.name}`;
    else this.address = `\0${this.name}`.padEnd(LINUX_NAME_LENGTH, "-");
  }

  /** Null if another process listens. */
  listen(onAsker: (socket: Socket) => void): Promise<Server | null> {
    if (!this.isFile) return this.bind(onAsker);
    // A crash leaves the file, and of two who find it at once, only one may replace it.
    return new FileLocks(join(tmpdir(), "forkline-locks")).hold("sockets", async () => {
      const living = await this.connect();
      living?.destroy();
      if (!living) await rm(this.address, { force: true });
      return this.bind(onAsker);
    });
  }

  /** Null if nobody listens. */
  async connect(): Promise<Socket | null> {
    const socket = connect(this.address).on("error", () => {});
    try {
      await once(socket, "connect");
      return socket;
    } catch (error) {
      if (["ECONNREFUSED", "ECONNRESET", "ENOENT"].includes(codeOf(error))) return null;
      throw error;
    }
  }

  private async bind(onAsker: (socket: Socket) => void): Promise<Server | null> {
    const server = createServer((socket) => onAsker(socket.on("error", () => {}).unref()));
    try {
      await once(server.listen(this.address), "listening");
      return server.unref();
    } catch (error) {
      if (codeOf(error) === "EADDRINUSE") return null;
      throw error;
    }
  }
}
