import { loadedFiles, type Story } from "../../graph-model/index.ts";
import { countNewlines, lex, openingLabel } from "../../importer/index.ts";
import type { SiteManifest } from "./manifest.ts";

/** Comments hold plans, notes and versions that lost a merge. Every line keeps its number. */
function withoutComments(text: string): string {
  let kept = "";
  let end = 0;
  for (const line of lex(text).lines) {
    kept += "\n".repeat(countNewlines(text, end, line.lineStart));
    kept += text.slice(line.lineStart, line.start) + line.text;
    end = line.end;
  }
  return kept + "\n".repeat(countNewlines(text, end));
}

/**
 * Saves name sections, and must still load after a new release. So a section is called by its
 * label, which stays when others are added before it. A playtest keeps the project's own ids, by
 * which its notes find their lines.
 */
export function siteScripts(story: Story, keepsIds: boolean): SiteManifest["scripts"] {
  const taken = new Set<string>();
  const idOf = (path: string, text: string, index: number): string => {
    const label = openingLabel(text);
    const id = label === null || taken.has(label) ? `${path}#${index}` : label;
    taken.add(id);
    return id;
  };
  return loadedFiles(story).map(({ path, sections }) => [
    // The text of a `_ren.py` file is already the script that the engine makes of it.
    path.replace(/_ren\.py$/, "_ren.rpy"),
    sections.map(({ id, text }, index) => ({
      id: keepsIds ? id : idOf(path, text, index),
      text: withoutComments(text),
    })),
  ]);
}
