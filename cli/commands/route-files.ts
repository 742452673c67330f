// The parts of `explore` and `replay` that use files, and so run outside the sandbox.
import { mkdir, readFile } from "node:fs/promises";
import { dirname } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { readRoutes } from "../../analysis/index.ts";
import { statOrNull } from "../../collab-server/index.ts";
import { UserError } from "../../graph-model/index.ts";
import type { ImportOptions } from "../../importer/index.ts";
import { withPathPrefix } from "../path-prefix.ts";
import type { OptionsOf } from "../sandbox/messages.ts";
import { runSandboxed } from "../sandbox/run-sandboxed.ts";

export async function exploreAndSave(
  path: string,
  options: ImportOptions & OptionsOf<"explore">,
): Promise<number> {
  // A bad path is reported before the search, which may be long.
  if (options.save) await mkdir(dirname(options.save), { recursive: true });
  if (options.save && (await statOrNull(options.save))?.isDirectory())
    throw new UserError(`${options.save} is a folder. Give --save a file, such as routes.json.`);
  const { status, saved } = await runSandboxed(
    "explore",
    path,
    await withPathPrefix(path, options),
  );
  if (options.save && saved !== null) await writeFileAtomic(options.save, saved);
  return status;
}

export async function replayFiles(
  path: string,
  files: string[],
  options: ImportOptions & { json?: boolean },
): Promise<number> {
  const routes = [];
  for (const file of files) {
    if (!(await statOrNull(file))?.isFile())
      throw new UserError(
        `There is no file at ${file}. "forkline explore GAME --save FILE" writes one.`,
      );
    routes.push(...readRoutes(file, await readFile(file, "utf8")));
  }
  if (routes.length === 0) throw new UserError(`There is no route to play in ${files.join(", ")}.`);
  return (await runSandboxed("replay", path, { ...options, routes })).status;
}
