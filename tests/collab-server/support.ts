import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import * as decoding from "lib0/decoding";
import { onTestFinished } from "vitest";
import WebSocket from "ws";
import { loadServer, type ServerOptions } from "../../collab-server/index.ts";
import { Caller, type Client, newFolder, scratchGame } from "../support/server.ts";

export const label = (name: string, ...lines: string[]) =>
  `label ${name}:\n${lines.map((line) => `    "${line}"\n`).join("")}    return\n\n`;
export const SCRIPT =
  label("start", "One.", "Two.") + label("middle", "Three.", "Four.") + label("ending", "Five.");
export const GAME = { "script.rpy": SCRIPT, "images/park.png": "a park" };

export const zipOf = (files: Record<string, string>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [`game/${path}`, Buffer.from(text)]),
    ),
  );

export async function download(caller: Caller, project = caller.project) {
  const response = await caller.fetch("GET", `/api/projects/${project}/export`);
  const files = Object.entries(unzipSync(new Uint8Array(await response.arrayBuffer())));
  return Object.fromEntries(
    files.map(([path, bytes]) => [path.replace("game/", ""), Buffer.from(bytes).toString()]),
  );
}

export const assetUrl = (project: string, client: Client, path: string) =>
  `/api/projects/${project}/assets/${client.project.assets.get(path)?.revision}/${path}`;

/** A server inside the test's own process, which starts quickly and can have lower limits. */
export async function serveHere({
  folder,
  data = newFolder(),
  ...options
}: { folder?: string; data?: string } & Partial<ServerOptions> = {}) {
  const { openStore, linkFolder, startServer } = await loadServer();
  const store = await openStore({ data });
  const editor = newFolder();
  mkdirSync(join(editor, "sandbox"));
  for (const page of ["index.html", "sandbox/index.html"])
    writeFileSync(join(editor, page), "<!doctype html>");
  const server = await startServer({
    store,
    editor,
    data,
    host: "127.0.0.1",
    ports: [0],
    logLevel: "silent",
    ...options,
  });
  const entrance = await server.ownerLink();
  const project = folder
    ? await linkFolder(store, folder)
    : (await new Caller(entrance).api("POST", "/projects?file=Story.zip", zipOf(GAME))).id;
  const caller = new Caller(`${entrance}&project=${project}`);
  let stopping: Promise<void> | undefined;
  const stop = () => {
    caller.closeClients();
    stopping ??= server.close().then(() => store.database.close());
    return stopping;
  };
  onTestFinished(stop);
  return Object.assign(caller, { store, data, stop });
}

/** A linked folder, its server and one writer. */
export async function linked(
  files: Parameters<typeof scratchGame>[0] = GAME,
  options: Partial<ServerOptions> = {},
) {
  const folder = scratchGame(files);
  const server = await serveHere({ folder, ...options });
  const at = (path: string) => join(folder, "game", path);
  return {
    folder,
    server,
    client: await server.connect(),
    at,
    read: (path = "script.rpy") => readFileSync(at(path), "utf8"),
  };
}

/** A bare socket, or the HTTP status with which it was refused. */
export function openSocket(url: string, key: string, headers = {}) {
  const socket = new WebSocket(url, {
    headers: { ...(key && { Authorization: `Bearer ${key}` }), ...headers },
  });
  const received: number[][] = [];
  socket.on("message", (data: Buffer) => {
    const decoder = decoding.createDecoder(data);
    received.push([decoding.readVarUint(decoder), decoding.readVarUint(decoder)]);
  });
  return new Promise<number | { socket: WebSocket; received: number[][]; closed: Promise<number> }>(
    (resolve, reject) => {
      socket.on("error", reject);
      socket.on("unexpected-response", (request, response) => {
        resolve(response.statusCode ?? 0);
        request.destroy();
      });
      socket.on("open", () => {
        onTestFinished(() => socket.terminate());
        resolve({ socket, received, closed: once(socket, "close").then(([code]) => code) });
      });
    },
  );
}

export async function acceptedSocket(url: string, key: string) {
  const opened = await openSocket(url, key);
  if (typeof opened === "number") throw new Error(`The socket was refused with ${opened}.`);
  return opened;
}
