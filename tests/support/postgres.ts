import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, readdirSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import pg from "pg";
import { scratchFolder } from "./programs.ts";
import { until } from "./server.ts";

const DEBIAN = "/usr/lib/postgresql";
const PROGRAMS = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
  .map((version) => join(DEBIAN, version, "bin"))
  .findLast((folder) => existsSync(join(folder, "initdb")));

export const hasPostgres = PROGRAMS !== undefined;
export const NEEDS_POSTGRES = "needs Debian's postgresql";
if (!hasPostgres && process.env.CI) throw new Error(`CI ${NEEDS_POSTGRES}`);

export async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Starts a cluster of its own, in a scratch folder and on a free port. */
export async function startPostgres() {
  const [folder, port] = [scratchFolder(), await freePort()];
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "postgres"]));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder, stdio: "ignore" } as const;
  execFileSync(
    `${PROGRAMS}/initdb`,
    ["-D", folder, "-U", "forkline", "-A", "trust", "-E", "UTF8", "--no-locale", "-N"],
    options,
  );
  const urlOf = (name: string) => `postgres://forkline@127.0.0.1:${port}/${name}`;
  const ask = async (sql: string) => {
    const client = new pg.Client(urlOf("postgres")).on("error", () => {});
    await client.connect();
    return client.query(sql).finally(() => client.end());
  };
  let [child, count] = [undefined as ChildProcess | undefined, 0];
  const quit = () => child?.kill("SIGQUIT");
  process.once("exit", quit);
  const cluster = {
    async start() {
      child = spawn(
        `${PROGRAMS}/postgres`,
        ["-D", folder, "-p", String(port), "-h", "127.0.0.1", "-k", ""],
        options,
      );
      await until(() => ask("SELECT 1").catch(() => false));
    },
    /** Stops it with no checkpoint, so that it must recover as from a crash. */
    async crash() {
      if (child && quit()) await once(child, "exit");
    },
    async newDatabase() {
      const name = `test${++count}`;
      await ask(`CREATE DATABASE ${name}`);
      return urlOf(name);
    },
    async remove() {
      await cluster.crash();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await cluster.start();
  return cluster;
}

export type Cluster = Awaited<ReturnType<typeof startPostgres>>;
