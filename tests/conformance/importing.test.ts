import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  conform,
  hasEngine,
  NEEDS_ENGINE,
  STORIES,
  THE_QUESTION,
  TUTORIAL,
} from "../support/programs.ts";

const GAMES = [THE_QUESTION, TUTORIAL, ...readdirSync(STORIES).map((name) => join(STORIES, name))];

describe.skipIf(!hasEngine)(`against the real engine (${NEEDS_ENGINE})`, () => {
  test.concurrent.each(["roundtrip", "graph"])("conform %s agrees in full", async (mode) => {
    const { status, stdout } = await conform(mode, ...GAMES);
    expect(stdout).toContain(`100.00% agree, ${GAMES.length} of ${GAMES.length} games in full`);
    expect(status).toBe(0);
  });
});
