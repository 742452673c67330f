/**
 * The build puts this in place of Vite's helper around every `import()`. A browser may remember a
 * failed import until the page is reloaded, so nothing is imported before its files have been
 * fetched into the cache.
 */
import { UserError } from "../../graph-model/index.ts";
import { isServerDown, noteUnreachable, Unreachable } from "./reconnecting.ts";

/** A part of the editor could not be fetched, and can be once the server is back. */
export class ChunkUnavailable extends Unreachable {
  constructor() {
    super(
      "This part of the editor has not been loaded yet, and the Forkline server cannot be reached.",
    );
  }
}

const loading = new Map<string, Promise<void>>();

function throwUnavailable(): never {
  noteUnreachable();
  throw new ChunkUnavailable();
}

function addStyles(href: string): Promise<void> {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
  document.head.append(link);
  return new Promise<void>((resolve, reject) => {
    link.onload = () => resolve();
    link.onerror = reject;
  }).catch(() => {
    link.remove();
    throwUnavailable();
  });
}

async function loadFile(path: string): Promise<void> {
  if (document.querySelector(`script[src="${path}"], link[href="${path}"]`)) return;
  if (path.endsWith(".css")) return addStyles(path);
  const response = await fetch(path).catch(throwUnavailable);
  if (isServerDown(response)) throwUnavailable();
  if (!response.ok)
    throw new UserError("Forkline has been updated since this page was opened. Reload the page.");
  await response.blob().catch(throwUnavailable);
}

function loadOnce(file: string): Promise<void> {
  const load =
    loading.get(file) ??
    loadFile(`/${file}`).catch((error) => {
      loading.delete(file);
      throw error;
    });
  loading.set(file, load);
  return load;
}

/** Vite chooses the name. `files` are the chunk, and the scripts and styles that it needs. */
export async function __vitePreload<Module>(
  load: () => Promise<Module>,
  files: string[] = [],
): Promise<Module> {
  await Promise.all(files.map(loadOnce));
  return load();
}
