import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const FORKLINE = join(ROOT, "dist/cli/forkline.js");
export const STORIES = join(ROOT, "tests/fixtures/stories");
export const THE_QUESTION = "/usr/share/games/renpy/the_question";
export const TUTORIAL = "/usr/share/games/renpy/demo";

/**
 * Whether the real engine and its two sample games are installed. CI must have them, so nothing is
 * skipped there.
 */
const isInstalled = existsSync(THE_QUESTION) && existsSync(TUTORIAL);
export const hasEngine = isInstalled && !process.env.FORKLINE_WITHOUT_ENGINE;
export const NEEDS_ENGINE = "needs Debian's renpy, renpy-thequestion and renpy-demo";
if (!isInstalled && process.env.CI) throw new Error(`CI ${NEEDS_ENGINE}`);

/** Where `get-renpy` has unpacked Ren'Py 8.3.4. CI must have that too. */
export const NEWER_ENGINE = process.env.FORKLINE_RENPY_83 || "/opt/renpy-8.3.4";
const isUnpacked = existsSync(join(NEWER_ENGINE, ".complete"));
export const hasEngine83 = isUnpacked && !process.env.FORKLINE_WITHOUT_ENGINE;
export const NEEDS_ENGINE_83 = `needs Ren'Py 8.3.4: run tests/tools/get-renpy ${NEWER_ENGINE}`;
if (!isUnpacked && process.env.CI) throw new Error(`CI ${NEEDS_ENGINE_83}`);

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

export function run(
  program: string,
  args: string[],
  options: { cwd?: string; input?: string; env?: Record<string, string> } = {},
) {
  return new Promise<Finished>((resolve, reject) => {
    const child = spawn(program, args, {
      cwd: options.cwd ?? ROOT,
      env: { ...process.env, ...options.env },
    });
    const output = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (text) => {
        output[name] += text;
      });
    }
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
    child.stdin.on("error", () => {}).end(options.input ?? "");
  });
}

export const forkline = (...args: string[]) => run(process.execPath, [FORKLINE, ...args]);
export const renpyRef = (...args: string[]) => run(join(ROOT, "tests/tools/renpy-ref"), args);
export const conform = (...args: string[]) => run(join(ROOT, "tests/tools/conform"), args);

/** Asks Ren'Py 8.3.4, and not the installed engine. */
export const renpyRef83 = (...args: string[]) =>
  run(join(ROOT, "tests/tools/renpy-ref"), args, { env: { RENPY_ROOT: NEWER_ENGINE } });

export const jsonLines = (text: string) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

const scratchFolders: string[] = [];
process.once("exit", () => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A folder that is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "forkline-test-"));
  scratchFolders.push(folder);
  return folder;
}
