import { foldedPath, windowsFault } from "../../../graph-model/index.ts";
import type { Finding, Rule } from "../finding.ts";

export const portableNames: Rule = ({ story, assets }) => {
  const seen = new Map<string, string>();
  return [...story.files.map(({ path }) => path), ...assets].flatMap((file): Finding[] => {
    const twin = seen.get(foldedPath(file));
    if (twin === undefined) seen.set(foldedPath(file), file);
    const fault = twin ? `Windows or macOS take this file and ${twin} for one` : windowsFault(file);
    const message = `${fault}, so the game cannot be unpacked whole there. Rename the file.`;
    return fault ? [{ code: "file-name", severity: "warning", message, at: { file } }] : [];
  });
};
