import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { appendFileSync, createReadStream, readFileSync, rmSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { newFolder, serve, type TestServer } from "../support/server.ts";
import { madeStory } from "./browser.ts";
import { costOf, forklineCost } from "./processes.ts";

const MIB = 2 ** 20;
const COPY = `const fs = require("fs");
fs.createReadStream(process.argv[1]).pipe(fs.createWriteStream(process.argv[2]))`;

const peakMegabytes = ({ pid }: TestServer) =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;

async function upload(server: TestServer, path: string, file: string) {
  const headers = { Authorization: `Bearer ${server.key}` };
  const call = request(`${server.origin}/api${path}`, { method: "POST", headers });
  const [[response]] = await Promise.all([
    once(call, "response"),
    pipeline(createReadStream(file), call),
  ]);
  const answer = Buffer.concat(await response.toArray()).toString();
  if (response.statusCode !== 201) throw new Error(answer);
  return JSON.parse(answer);
}

async function download(server: TestServer, path: string, least: number) {
  let size = 0;
  for await (const piece of (await server.fetch("GET", `/api${path}`)).body) size += piece.length;
  if (size < least) throw new Error(`${path} gave only ${size} bytes.`);
}

/**
 * The most memory that a process holds while a project with one large film goes through it. The
 * baseline is Node copying that film with a stream. It needs Linux.
 */
export async function benchTransfers({ mebibytes = 500 } = {}) {
  const game = madeStory(20);
  const scratch = newFolder();
  const film = join(game, "game/film.webm");
  const block = randomBytes(MIB);
  for (let count = 0; count < mebibytes; count++) appendFileSync(film, block);
  const bundle = join(scratch, "story.forkline");
  const out = join(scratch, "out");
  const megabytes: Record<string, number> = {};
  const written = (cost: { megabytes: number }) => {
    rmSync(out, { recursive: true });
    return cost.megabytes;
  };
  const baseline = written(costOf(process.execPath, "-e", COPY, film, out));
  megabytes["`import`"] = forklineCost("import", game, bundle).megabytes;
  megabytes["`export`"] = written(forklineCost("export", bundle, out));

  const data = join(scratch, "data");
  async function onNewServer<Result>(name: string, work: (server: TestServer) => Promise<Result>) {
    const server = await serve({ data });
    try {
      const result = await work(server);
      megabytes[name] = peakMegabytes(server);
      return result;
    } finally {
      await server.stop();
    }
  }
  const { id } = await onNewServer("upload", (server) =>
    upload(server, "/projects?file=story.forkline", bundle),
  );
  appendFileSync(film, "another film");
  await onNewServer("upload of the film alone", (server) =>
    upload(server, `/projects/${id}/assets`, film),
  );
  await onNewServer("download", (server) =>
    download(server, `/projects/${id}/export?format=zip`, mebibytes * MIB),
  );
  for (const folder of [game, scratch]) rmSync(folder, { recursive: true });
  return { baseline, megabytes };
}
