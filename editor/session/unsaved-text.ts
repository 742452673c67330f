import * as Y from "yjs";
import { Comments, type ProjectDocument } from "../../graph-model/index.ts";
import type { BrowserCopies, BrowserCopy } from "./browser-copy.ts";

/** The entries of a document's maps that hold something unsaved, each as `[map, key]`. */
function unsavedEntries({ doc, unsaved }: BrowserCopy): [map: unknown, key: string][] {
  return [...unsaved].flatMap(([client, from]) =>
    (doc.store.clients.get(client) ?? []).flatMap((struct): [unknown, string][] => {
      if (!(struct instanceof Y.Item) || struct.deleted || struct.id.clock + struct.length <= from)
        return [];
      let top = struct;
      while (top.parent instanceof Y.AbstractType && top.parent._item) top = top.parent._item;
      return top.parentSub === null ? [] : [[top.parent, top.parentSub]];
    }),
  );
}

/**
 * The words that the server lacks, as script: each label that holds any, whole, then notes and
 * comments.
 */
export function unsavedText(project: ProjectDocument, copies: BrowserCopies): string {
  const entries = unsavedEntries(copies.story);
  const keysIn = (wanted: unknown): Set<string> =>
    new Set(entries.flatMap(([map, key]) => (map === wanted ? key : [])));
  const sections = keysIn(project.sections);
  const scripts = [...project.scripts().values()]
    .flat()
    .filter(({ id }) => sections.has(id))
    .map(({ file, text }) => `# From ${file}\n${text.toString().trimEnd()}\n`);
  const commented = (title: string, text: string): string =>
    `# ${title}\n${text.replace(/^/gm, "# ")}\n`;
  const notes = [...keysIn(project.noteTexts)].flatMap((id) => project.note(id)?.text || []);
  const messages = new Set(unsavedEntries(copies.comments).map(([, key]) => key));
  const comments = new Comments(copies.comments.doc)
    .threads()
    .flatMap(({ anchor, messages: all }) =>
      all
        .filter(({ id }) => messages.has(id))
        .map(({ text }) => commented(`A comment on: ${anchor.quote}`, text)),
    );
  return [...scripts, ...notes.map((text) => commented("A note", text)), ...comments].join("\n");
}
