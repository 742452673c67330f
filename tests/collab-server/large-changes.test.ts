import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { repository } from "../support/git.ts";
import { scratchGame, serve, until } from "../support/server.ts";
import { chapter } from "./folder-support.ts";

const FILLER = Array.from({ length: 150 }, (_, at) => chapter(`filler_${at}`, 60)).join("");
const MOVED = '    "A line that moves."\n';
const MAIN = `label start:\n${MOVED}    "It stays."\n    "A quiet night."\n    jump old_name\n\n${FILLER}label last:\n    "The end."\n\nlabel old_name:\n    "Here."\n`;
/** The move and the rename each reach from one end of the script to the other. */
const SIDE = MAIN.replace(MOVED, "")
  .replace('    "The end."\n', `$&${MOVED}`)
  .replaceAll("old_name", "new_name")
  .replace("A quiet", "A stormy")
  .replace(/"filler_(\d+) 7\./g, '"reworded $1.');

async function onMain() {
  const folder = scratchGame({ "script.rpy": MAIN });
  const script = join(folder, "game/script.rpy");
  const git = repository(folder);
  git("checkout", "-b", "side");
  writeFileSync(script, SIDE);
  git.commit();
  git("checkout", "main");
  const server = await serve({ game: folder });
  onTestFinished(async () => void (await server.stop()));
  return { server, git, script };
}

test("a large checkout arrives as one edit, and what was typed offline follows its moves and renames", async () => {
  const { server, git, script } = await onMain();
  const [watcher, away] = [await server.connect(), await server.connect()];
  away.connection.provider.disconnect();
  away.type("A line that", " truly");
  away.type("quiet night", " at sea");
  away.type('"filler_70 60."\n', "    call old_name\n");
  const seen = new Set<string>();
  watcher.project.doc.on("update", () => seen.add(watcher.text()));
  git("checkout", "side");
  await until(() => seen.size > 0);
  await watcher.saved();
  expect([...seen].map((text) => text === SIDE)).toEqual([true]);
  expect(git.status()).toBe("");

  away.connection.provider.connect();
  const merged = SIDE.replace("A line that", "$& truly")
    .replace("stormy night", "$& at sea")
    .replace('"filler_70 60."\n', "$&    call new_name\n");
  await away.saved();
  expect(readFileSync(script, "utf8")).toBe(merged);
});

test("no key is lost that is typed while another program saves a large change", async () => {
  const { server, script } = await onMain();
  const writer = await server.connect();
  writeFileSync(script, SIDE);
  let keys = 0;
  await until(() => {
    writer.type('"filler_99 30', "x");
    keys++;
    return writer.text().includes("new_name");
  });
  await writer.saved();
  expect(readFileSync(script, "utf8")).toBe(SIDE.replace('"filler_99 30', `$&${"x".repeat(keys)}`));
});
