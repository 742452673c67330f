import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { openProject } from "../../cli/open-project.ts";
import { gameFiles } from "../../codegen/index.ts";
import { SMALL_FILE_BYTES } from "../../importer/index.ts";
import { forkline } from "../support/programs.ts";
import { rpaOf } from "../support/rpa.ts";
import { newFolder, scratchGame, serve, type TestServer } from "../support/server.ts";

const SCRIPT = Buffer.from('label start:\n    "Hello."\n');
/** Its pattern fits no chunk evenly, so a piece that is out of place shows. */
const LARGE = Buffer.alloc(SMALL_FILE_BYTES + 12_345, "a large file, 23 bytes.");
const same = (bytes: Uint8Array | undefined) => bytes !== undefined && LARGE.equals(bytes);

let server: TestServer;
beforeAll(async () => {
  server = await serve();
});
afterAll(() => server.stop());

async function downloaded(id: string, format: string) {
  const answer = await server.fetch("GET", `/api/projects/${id}/export?format=${format}`);
  return unzipSync(new Uint8Array(await answer.arrayBuffer()));
}

test("large files come whole through the command, an upload and each kind of download", async () => {
  const packed = `${LARGE}.`;
  const game = scratchGame({
    "script.rpy": SCRIPT,
    "a.wav": LARGE,
    "b.rpa": rpaOf({ "b.webm": packed }),
  });
  const bundle = join(newFolder(), "a.forkline");
  const out = newFolder();
  await forkline("import", game, bundle);
  await forkline("export", bundle, out);
  expect(same(readFileSync(join(out, "game/a.wav")))).toBe(true);
  const whole = new Map<string, Uint8Array>();
  for await (const [path, bytes] of gameFiles(await openProject(bundle))) whole.set(path, bytes);
  expect(same(whole.get("a.wav"))).toBe(true);

  const { id } = await server.api("POST", "/projects?file=a.forkline", readFileSync(bundle));
  const copy = await server.api("POST", `/projects/${id}/duplicate`);
  expect(same((await downloaded(copy.id, "zip"))["game/a.wav"])).toBe(true);
  expect(same((await downloaded(id, "forkline"))["assets/a.wav"])).toBe(true);
  const site = await downloaded(id, "site");
  const files = new Map<string, { address: string; size: number }>(
    JSON.parse(Buffer.from(site["game.json"]).toString()).files,
  );
  expect(same(site[files.get("a.wav").address])).toBe(true);
  expect(Buffer.from(packed).equals(site[files.get("b.webm").address])).toBe(true);
  expect(files.get("b.webm").size).toBe(packed.length);
});

test("a large file that fails its checksum is refused, and nothing is made of it", async () => {
  const zip = zipSync({ "game/script.rpy": SCRIPT, "game/a.webm": LARGE }, { level: 0 });
  zip[SMALL_FILE_BYTES] ^= 1;
  const before = await server.api("GET", "/projects");
  await expect(server.api("POST", "/projects?file=a.zip", zip)).rejects.toThrow(
    /400.*a\.webm in a\.zip is damaged/,
  );
  expect(await server.api("GET", "/projects")).toEqual(before);
  const path = join(newFolder(), "a.zip");
  writeFileSync(path, zip);
  const { status, stderr } = await forkline("import", path, join(newFolder(), "a.forkline"));
  expect([status, stderr]).toEqual([2, expect.stringContaining("a.webm in a.zip is damaged")]);
});
