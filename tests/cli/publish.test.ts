import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { forkline, scratchFolder } from "../support/programs.ts";
import { scratchGame } from "../support/server.ts";

const SCRIPT = 'image cat = Live2D("cat")\n\nlabel start:\n    "Hi."\n';

test("publish lists what cannot play, and replaces its own site but not what was added", async () => {
  const site = join(scratchFolder(), "new", "site");
  const first = await forkline(
    "publish",
    scratchGame({ "script.rpy": SCRIPT, "old.png": "old" }),
    site,
  );
  expect(first.status).toBe(0);
  expect(first.stdout).toContain("script.rpy:1: Live2D shows as a labelled box");
  const licences = readFileSync(join(site, "licences.txt"), "utf8");
  for (const name of ["Mozilla Public License", "PYTHON SOFTWARE", "pixi.js", "react", "Bitstream"])
    expect(licences).toContain(name);
  expect(licences).toMatch(/Emscripten authors[^=]*Permission is hereby granted/);
  expect(licences).not.toMatch(/<year>|<owner>/);
  writeFileSync(join(site, "CNAME"), "game.example");
  writeFileSync(join(site, "files", "cover.png"), "mine");
  const broken = scratchGame({ "script.rpy": 'label start:\n    "Hi.\n', "new.png": "new" });
  const second = await forkline("publish", broken, site);
  expect(second.status).toBe(1);
  expect(second.stderr).toContain("script.rpy:2: error");
  expect(readdirSync(join(site, "files"))).toEqual(["cover.png", expect.stringMatching(/^new-/)]);
  expect(existsSync(join(site, "CNAME"))).toBe(true);
});

test("publish refuses a folder that is not its own, and one inside the game", async () => {
  const game = scratchGame({ "script.rpy": SCRIPT });
  const other = scratchFolder();
  writeFileSync(join(other, "game.json"), '{"name": "mine"}');
  const [foreign, inside] = await Promise.all([
    forkline("publish", game, other),
    forkline("publish", game, join(game, "game", "web")),
  ]);
  expect([foreign.status, inside.status]).toEqual([2, 2]);
  expect(foreign.stderr).toContain("did not write");
  expect(inside.stderr).toContain("inside the game");
  expect(readdirSync(other)).toEqual(["game.json"]);
  expect(readdirSync(join(game, "game"))).toEqual(["script.rpy"]);
});
