import { createWriteStream } from "node:fs";
import { mkdir, readdir, realpath, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { Writable } from "node:stream";
import { streamGameFiles, writeBundle } from "../../codegen/index.ts";
import { requireWritable, statOrNull } from "../../collab-server/index.ts";
import { foldedPath, UserError } from "../../graph-model/index.ts";
import { type ImportOptions, type Project, piecesIn } from "../../importer/index.ts";
import { openProject, storyOfProject } from "../open-project.ts";
import { plural, reportLoadProblems, warn } from "../output.ts";

export async function saveBundle(project: Project, out: string): Promise<void> {
  await mkdir(dirname(out), { recursive: true });
  // A failure must not destroy the file that it would have replaced.
  const partial = `${out}.${process.pid}.partial`;
  try {
    await writeBundle(
      project,
      Writable.toWeb(createWriteStream(partial)) as WritableStream<Uint8Array>,
    );
    await rename(partial, out);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function importCommand(
  game: string,
  out: string,
  options: ImportOptions,
): Promise<number> {
  if (!out.endsWith(".forkline"))
    throw new UserError(`The file to write must end in .forkline, and ${out} does not.`);
  const project = await openProject(game, options);
  await saveBundle(project, out);
  const opened = storyOfProject(project);
  warn(
    `Wrote ${out}: ${plural(opened.story.files.length, "script")}, ${plural(opened.assets.length, "other file")}.`,
  );
  return reportLoadProblems(opened);
}

export async function exportCommand(
  input: string,
  out: string,
  { force }: { force?: boolean },
): Promise<number> {
  const project = await openProject(input);
  const root = resolve(out, "game");
  const existing = (await statOrNull(root)) ? await realpath(root) : null;
  const source = await realpath(input);
  if (existing === source || existing === join(source, "game"))
    throw new UserError("A game cannot be exported onto itself.");
  if (existing && !force && (await readdir(root)).length > 0) {
    throw new UserError(
      `${root} already holds files. Choose an empty folder, or add --force to write over them.`,
    );
  }
  for (const path of [...project.document.files.keys(), ...project.document.assetPaths()])
    requireWritable(path);
  const written = new Set<string>();
  let count = 0;
  for await (const [path, content] of streamGameFiles(project)) {
    await mkdir(dirname(join(root, path)), { recursive: true });
    // Where two names are one file, the second must fail, and not replace the first.
    const flag = written.has(foldedPath(path)) ? "wx" : "w";
    written.add(foldedPath(path));
    await writeFile(join(root, path), piecesIn(content), { flag });
    count++;
  }
  warn(`Wrote ${plural(count, "file")} to ${root}.`);
  return 0;
}
