import { imageDimensionsFromStream } from "image-dimensions";
import { fontCharacters, openRpa } from "../../importer/index.ts";
import { type ProjectSession, request } from "../session/index.ts";
import type { FileFacts } from "./messages.ts";

type Readers = {
  [Fact in keyof FileFacts]: (session: ProjectSession, path: string) => Promise<FileFacts[Fact]>;
};

const READERS: Readers = {
  async imageSize(session, path) {
    const stopper = new AbortController();
    try {
      const { body } = await request(session.assetUrl(path), { signal: stopper.signal });
      return body ? await imageDimensionsFromStream(body) : undefined;
    } finally {
      stopper.abort();
    }
  },
  fontCharacters: async (session, path) => fontCharacters(await session.readAsset(path)),
  text: async (session, path) => new TextDecoder().decode(await session.readAsset(path)),
  async archivedPaths(session, path) {
    const size = Number(session.project.assets.get(path)?.size) || 0;
    const files = await openRpa(path, size, (start, length) =>
      session.readAsset(path, { start, end: start + length }),
    );
    return files.map((file) => file.path);
  },
};

/** Rejects while offline, and for a damaged file. */
export const lookUp = (
  session: ProjectSession,
  fact: keyof FileFacts,
  path: string,
): Promise<unknown> => READERS[fact](session, path);
