import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import WebSocket from "ws";
import * as Y from "yjs";
import { exportScripts } from "../../codegen/index.ts";
import type { DocumentName } from "../../collab-server/protocol.ts";
import { Connection } from "../../editor/session/connection.ts";
import { ProjectDocument } from "../../graph-model/index.ts";
import { FORKLINE, scratchFolder } from "./programs.ts";

let scratch: string | undefined;
let count = 0;

export function newFolder() {
  scratch ??= scratchFolder();
  const folder = join(scratch, String(++count));
  mkdirSync(folder);
  return folder;
}

/**
 * A project folder that is safe to link: a copy of a game, or one made of the given files of
 * `game/`.
 */
export function scratchGame(source: string | Record<string, string | Uint8Array>) {
  const folder = join(newFolder(), "story");
  if (typeof source === "string") cpSync(source, folder, { recursive: true, dereference: true });
  for (const [path, content] of typeof source === "string" ? [] : Object.entries(source)) {
    mkdirSync(dirname(join(folder, "game", path)), { recursive: true });
    writeFileSync(join(folder, "game", path), content);
  }
  return folder;
}

/** Waits for a condition. The limit only guards against a hang. */
export async function until(holds: () => unknown, limitMs = 60_000) {
  const deadline = Date.now() + limitMs;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${holds}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** A client of one document, on the editor's own connection. It reconnects by itself. */
export class Client {
  readonly project: ProjectDocument;
  readonly connection: Connection;

  constructor(
    url: string,
    key: string,
    {
      document = "story" as DocumentName,
      doc = new Y.Doc(),
      writable = true,
      onChange = () => {},
      pauseMs = 0,
    } = {},
  ) {
    class SignedIn extends WebSocket {
      constructor(address: string) {
        super(address, { headers: { Authorization: `Bearer ${key}` } });
      }
    }
    // Each provider listens for the process's exit.
    process.setMaxListeners(0);
    this.project = new ProjectDocument(doc);
    this.connection = new Connection(document, doc, {
      url,
      writable,
      socket: SignedIn as never,
      onChange,
      pauseMs,
    });
  }

  saved() {
    return until(() => this.connection.online && this.connection.saved);
  }

  /** A script as it would be exported. */
  text(path = "script.rpy") {
    const bytes = exportScripts(this.project).get(path);
    return bytes && new TextDecoder().decode(bytes);
  }

  /** The one section that holds some text. */
  section(holding: string) {
    const found = [...this.project.scripts().values()]
      .flat()
      .filter(({ text }) => text.toString().includes(holding));
    if (found.length !== 1) throw new Error(`${found.length} sections hold ${holding}`);
    return found[0];
  }

  /** Types just after some text. */
  type(after: string, words: string) {
    const { text } = this.section(after);
    text.insert(text.toString().indexOf(after) + after.length, words);
  }

  close() {
    this.connection.destroy();
  }
}

/** Talks to a server as its owner, or with `key` as someone else. */
export class Caller {
  readonly origin: string;
  readonly key: string;
  /** The project that the link opens. */
  readonly project: string;
  private readonly clients: Client[] = [];

  constructor(readonly url: string) {
    const { origin, searchParams } = new URL(url);
    this.origin = origin;
    this.key = searchParams.get("key") ?? "";
    this.project = searchParams.get("project") ?? "";
  }

  /** A body of bytes goes as it is, and any other as JSON. */
  fetch(method: string, path: string, body?: object, { key = this.key, headers = {} } = {}) {
    return fetch(this.origin + path, {
      method,
      headers: { ...(key && { Authorization: `Bearer ${key}` }), ...headers },
      body: body instanceof Uint8Array || body === undefined ? body : JSON.stringify(body),
      redirect: "manual",
    });
  }

  /** Calls a route below /api, and throws unless it succeeds. */
  async api(method: string, path: string, body?: object) {
    const response = await this.fetch(method, `/api${path}`, body);
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    return response.status === 204 ? undefined : response.json();
  }

  async share(
    role: string,
    {
      project = this.project,
      ...more
    }: { project?: string; expires?: number; label?: string; language?: string } = {},
  ) {
    const link = await this.api("POST", `/projects/${project}/links`, { role, ...more });
    return { ...link, key: new URL(link.url).searchParams.get("key") } as {
      id: string;
      url: string;
      key: string;
    };
  }

  socketUrl(project = this.project) {
    return `${this.origin.replace("http", "ws")}/api/projects/${project}`;
  }

  /** Resolves once the client has the document. */
  async connect({
    project = this.project,
    key = this.key,
    ...options
  }: { project?: string; key?: string } & ConstructorParameters<typeof Client>[2] = {}) {
    const client = new Client(this.socketUrl(project), key, options);
    this.clients.push(client);
    await client.saved();
    return client;
  }

  closeClients() {
    for (const client of this.clients.splice(0)) client.close();
  }
}

export interface ServeOptions {
  /** A folder is linked and written to, so give a `scratchGame`. */
  game?: string;
  data?: string;
  port?: number;
  args?: string[];
  /** Flags for Node itself. */
  node?: string[];
  /** An installed copy of the command, in place of the checkout's. */
  program?: string;
  /** Another Node than the one that runs the tests. */
  runtime?: string;
}

/** Starts the built `forkline serve`. Its `url` signs the owner in. */
export async function serve({
  game,
  data = newFolder(),
  port = 0,
  args = [],
  node = [],
  program = FORKLINE,
  runtime = process.execPath,
}: ServeOptions = {}) {
  const call = [
    ...node,
    program,
    "serve",
    ...(game ? [game] : []),
    "--data",
    data,
    "--port",
    String(port),
  ];
  const child = spawn(runtime, [...call, "--no-open", ...args], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  const output = { stdout: "", stderr: "" };
  const killChild = () => child.kill("SIGKILL");
  process.setMaxListeners(0).once("exit", killChild);
  const exited = once(child, "close").finally(() => process.off("exit", killChild));
  const url = await new Promise<string>((resolve, reject) => {
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
        const [printed] = /http\S+(?=\n)/.exec(output.stdout) ?? [];
        if (printed) resolve(printed);
      });
    }
    exited.then(
      ([status]) => reject(new Error(`The server stopped with status ${status}: ${output.stderr}`)),
      reject,
    );
  });
  const caller = new Caller(url);
  const kill = async (signal: NodeJS.Signals = "SIGKILL") => {
    child.kill(signal);
    return (await exited)[0] as number | null;
  };
  return Object.assign(caller, {
    data,
    output,
    pid: child.pid as number,
    /** Ends the process, and leaves its clients trying to reconnect. */
    kill,
    /** After `kill`: starts another with the same port and data. */
    startAgain: () => serve({ game, data, args, port: Number(new URL(url).port) }),
    /** Closes its clients, and stops it cleanly. */
    stop() {
      caller.closeClients();
      return kill("SIGTERM");
    },
  });
}

export type TestServer = Awaited<ReturnType<typeof serve>>;
