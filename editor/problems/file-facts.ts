import { imageDimensionsFromStream } from "image-dimensions";
import { openRpa } from "../../importer/index.ts";
import type { ProjectSession } from "../session/index.ts";
import type { FileFacts } from "./messages.ts";

type Readers = { [Fact in keyof FileFacts]: (session: ProjectSession, path: string) => Promise<FileFacts[Fact]> };

const READERS: Readers = {
  async imageSize(session, path) {
    const stopper = new AbortController();
    try {
      const { ok, body } = await fetch(session.assetUrl(path), { signal: stopper.signal });
      return ok && body ? await imageDimensionsFromStream(body) : undefined;
    } finally {
      stopper.abort();
    }
  },
  async archivedPaths(session, path) {
    const size = Number(session.project.assets.get(path)?.size) || 0;
    const files = await openRpa(path, size, (start, length) => session.readAsset(path, { start, end: start + length }));
    return files.map((file) => file.path);
  },
};

/** Offline, or for a damaged file, the checks simply go without. */
export const lookUp = (session: ProjectSession, fact: keyof FileFacts, path: string): Promise<unknown> =>
  READERS[fact](session, path).catch(() => undefined);
