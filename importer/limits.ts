import { UserError } from "../graph-model/index.ts";

const MIB = 1024 * 1024;

export const LIMITS = {
  scriptBytes: 64 * MIB,
  sheetBytes: 64 * MIB,
  assetBytes: 2000 * MIB,
  unpackedBytes: 8192 * MIB,
  archiveEntries: 200_000,
  nesting: 100,
  /** The text of a draft. A long novel is about 1 MiB. */
  draftBytes: 8 * MIB,
  /** A .docx or Twine HTML file, which may hold pictures too. */
  draftFileBytes: 64 * MIB,
  wordXmlBytes: 32 * MIB,
  wordXmlTags: 2_000_000,
  draftScenes: 5000,
  draftParagraphs: 200_000,
  draftNames: 2000,
  draftNesting: 30,
} as const;

export function refuseOver(limit: number, size: number, what: string): void {
  if (size <= limit) return;
  throw new UserError(
    `${what} is ${Math.ceil(size / MIB)} MiB, and the limit is ${Math.floor(limit / MIB)} MiB.`,
  );
}
