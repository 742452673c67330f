import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startDisplay } from "./display.ts";
import { NEWER_ENGINE, ROOT } from "./programs.ts";
import { newFolder } from "./server.ts";

/** A folder that has an SDK's name and its `renpy.sh`, which runs some lines of shell. */
export function sdkOf(script: string, name = "renpy-8.3.4-sdk", parent = newFolder()) {
  const folder = join(parent, name);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "renpy.sh"), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return folder;
}

/** Ren'Py 8.3.4, or with `root` "" the installed engine, as an SDK with a display of its own. */
export async function realSdk(settings: Record<string, string> = {}, root = NEWER_ENGINE) {
  const { name, close } = await startDisplay("800x600");
  const variables = Object.entries({
    DISPLAY: name,
    HOME: newFolder(),
    RENPY_ROOT: root,
    RENPY_PERFORMANCE_TEST: "0",
    SDL_AUDIODRIVER: "dummy",
    ...settings,
  }).map(([name, value]) => `${name}='${value}'`);
  const engine = join(ROOT, "tests/tools/renpy-sdk/renpy.sh");
  return { folder: sdkOf(`exec env ${variables.join(" ")} '${engine}' "$@"`), close };
}
