import { UserError } from "../graph-model/index.ts";

const MIB = 1024 * 1024;

export const LIMITS = {
  scriptBytes: 64 * MIB,
  sheetBytes: 64 * MIB,
  assetBytes: 2000 * MIB,
  unpackedBytes: 8192 * MIB,
  archiveEntries: 200_000,
  nesting: 100,
} as const;

export function refuseOver(limit: number, size: number, what: string): void {
  if (size <= limit) return;
  throw new UserError(
    `${what} is ${Math.ceil(size / MIB)} MiB, and the limit is ${Math.floor(limit / MIB)} MiB.`,
  );
}
