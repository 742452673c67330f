import { UserError } from "../graph-model/index.ts";

const MIB = 1024 * 1024;

export const LIMITS = {
  scriptBytes: 64 * MIB,
  sheetBytes: 64 * MIB,
  sheetLines: 500_000,
  /** Delimiters in CSV. */
  sheetCells: 5_000_000,
  sheetTags: 2_000_000,
  assetBytes: 2000 * MIB,
  unpackedBytes: 8192 * MIB,
  archiveEntries: 200_000,
  nesting: 100,
  /** The text of a draft. A long novel is about 1 MiB. */
  draftBytes: 8 * MIB,
  /** A .docx or Twine HTML file, which may hold pictures too. */
  draftFileBytes: 64 * MIB,
  wordXmlBytes: 32 * MIB,
  /** In a .docx or a page of HTML: how many there are, and how many lie inside each other. */
  draftTags: 2_000_000,
  draftTagNesting: 200,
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

export function refuseNesting(limit: number, depth: number, name: string, things: string): void {
  if (depth > limit)
    throw new UserError(
      `${name} has ${things} nested more than ${limit} deep, which is the limit.`,
    );
}

/** Counts a draft's tags as they open and close, and refuses as soon as there are too many. */
export class TagCounter {
  private count = 0;
  private depth = 0;

  constructor(private readonly name: string) {}

  open(): void {
    this.add();
    refuseNesting(LIMITS.draftTagNesting, ++this.depth, this.name, "tags");
  }

  close(): void {
    this.add();
    this.depth--;
  }

  add(): void {
    if (++this.count > LIMITS.draftTags)
      throw new UserError(
        `${this.name} has too many tags, and the limit is ${LIMITS.draftTags}. Split it up.`,
      );
  }
}
