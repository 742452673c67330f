import { setTimeout as sleep } from "node:timers/promises";
import { Client, serve, type TestServer, until } from "../support/server.ts";
import { madeStory } from "./browser.ts";

async function metric(server: TestServer, name: string) {
  const text = await (await server.fetch("GET", "/api/metrics")).text();
  return Number(new RegExp(`^forkline_${name} (.*)`, "m").exec(text)?.[1]);
}

/** A full collection comes first, so that the figures are of what is still held. */
async function memoryOf(server: TestServer) {
  process.kill(server.pid, "SIGUSR2");
  await sleep(2000);
  return {
    heapMb: (await metric(server, "heap_bytes")) / 1e6,
    residentMb: (await metric(server, "resident_bytes")) / 1e6,
  };
}

async function openAll(server: TestServer, projects: string[]) {
  const clients: Client[] = [];
  for (const project of projects) {
    const client = new Client(server.socketUrl(project), server.key);
    await client.saved();
    client.type("label start:\n", '    "An edit."\n');
    await client.saved();
    clients.push(client);
  }
  return async () => {
    for (const client of clients) client.close();
    await until(async () => (await metric(server, "open_projects")) === 0, 300_000);
  };
}

/** The server's memory after each round in which 200 projects are opened, edited and left. */
export async function benchOpenProjects({ projects = 200, labels = 50, rounds = 5 } = {}) {
  const maker = await serve({ game: madeStory(labels) });
  const ids: string[] = [];
  while (ids.length < projects)
    ids.push((await maker.api("POST", `/projects/${maker.project}/duplicate`)).id);
  await maker.stop();
  const collectOnSignal =
    "data:text/javascript,process.on('SIGUSR2',()=>{gc();setTimeout(gc,500)})";
  const server = await serve({
    data: maker.data,
    node: ["--expose-gc", "--import", collectOnSignal],
  });
  try {
    const after = [];
    while (after.length < rounds) {
      const leave = await openAll(server, ids);
      await leave();
      after.push(await memoryOf(server));
    }
    return after;
  } finally {
    await server.stop();
  }
}
