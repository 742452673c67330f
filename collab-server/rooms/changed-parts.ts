import type * as Y from "yjs";
import type { ProjectDocument } from "../../graph-model/index.ts";

export interface ChangedParts {
  /** Those that were edited, added, moved or removed. */
  readonly sections: Set<string>;
  /** Whether more changed about the scripts than the text of their sections. */
  structure: boolean;
  has(map: object): boolean;
}

export function changedParts(project: ProjectDocument, transaction: Y.Transaction): ChangedParts {
  const has = (map: object): boolean => transaction.changed.has(map as never);
  const parts: ChangedParts = { sections: new Set(), structure: has(project.files), has };
  const root: unknown = project.sections;
  for (const [type, keys] of transaction.changed) {
    const item = type._item;
    const outer = (type._item?.parent as Y.Map<unknown> | undefined)?._item;
    const ids = type === root ? keys : item?.parent === root ? [item?.parentSub] : [];
    for (const id of ids) parts.sections.add(id ?? "");
    parts.structure ||= type === root || item?.parent === root;
    if (outer && outer.parent === root) parts.sections.add(outer.parentSub ?? "");
  }
  return parts;
}
