import { create } from "zustand";
import type { SiteFile } from "../../codegen/index.ts";
import { UserError } from "../../graph-model/index.ts";
import { noteUnreachable, Unreachable } from "../ui/index.ts";

const RETRY_AFTER_MS = [500, 2000];

/** The bytes of the files that are on their way, counted since there last were none. */
export const useDownloads = create(() => ({ files: 0, received: 0, total: 0 }));

/** A Forkline server says why, and a plain host does not. */
export async function refusalIn(response: Response): Promise<UserError> {
  const { error } = Object(await response.json().catch(() => null));
  const plain = `The host answered ${response.status} for a file of the game. If the game has been updated, reload the page.`;
  return new UserError(typeof error === "string" ? error : plain);
}

async function receive(address: string, onBytes: (count: number) => void, init?: RequestInit) {
  const response = await fetch(address, init);
  if (!response.ok || !response.body) throw await refusalIn(response);
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const reader = response.body.getReader();
  let count = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    pieces.push(next.value);
    count += next.value.length;
    onBytes(count);
  }
  return new Blob(pieces);
}

/** Fetches one of the site's files. A phone's line often drops, so it is tried more than once. */
export async function download({ address, size }: SiteFile, init?: RequestInit): Promise<Blob> {
  let counted = 0;
  const onBytes = (count: number): void => {
    const change = Math.min(count, size) - counted;
    counted += change;
    useDownloads.setState(({ received }) => ({ received: received + change }));
  };
  useDownloads.setState(({ files, received, total }) =>
    files > 0
      ? { files: files + 1, received, total: total + size }
      : { files: 1, received: 0, total: size },
  );
  try {
    for (const pause of [...RETRY_AFTER_MS, 0]) {
      try {
        return await receive(address, onBytes, init);
      } catch (error) {
        if (error instanceof UserError) throw error;
        await new Promise((resolve) => setTimeout(resolve, pause));
      }
    }
    noteUnreachable(address);
    throw new Unreachable("Part of the game could not be fetched. Check your connection.");
  } finally {
    useDownloads.setState(({ files }) => ({ files: files - 1 }));
  }
}

/** Some hosts notice that a file is gzipped and say so, and then the browser has inflated it. */
export async function inflated(blob: Blob): Promise<Blob> {
  const [first, second] = new Uint8Array(await blob.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) return blob;
  return new Response(blob.stream().pipeThrough(new DecompressionStream("gzip"))).blob();
}
