import { VERSION_FILE } from "../../graph-model/index.ts";
import { type LiveStory, readRelease } from "../../importer/index.ts";
import { onReconnect } from "../ui/index.ts";

/** Keeps a story told of the release that its version file names. */
export function followRelease(
  live: LiveStory,
  readAsset: (path: string) => Promise<Uint8Array>,
): void {
  const { assets, doc } = live.project;
  const revision = (): string | undefined => assets.get(VERSION_FILE)?.revision;
  let known: string | undefined;
  const read = async (): Promise<void> => {
    const wanted = revision();
    if (wanted === known) return;
    // Offline, the file cannot be read. It is tried again on reconnecting.
    const stated = await readRelease(assets, readAsset).catch(() => null);
    if (stated === null || wanted !== revision()) return;
    known = wanted;
    live.stateRelease(stated);
  };
  assets.observe(read);
  doc.on("destroy", onReconnect(read));
  void read();
}
