import type { ChangeKind, Changes } from "../../collab-server/protocol.ts";
import type { ProjectDocument } from "../../graph-model/index.ts";
import { isSame, openingLabel } from "../../importer/index.ts";
import type { Snapshot } from "../../merge/index.ts";

/**
 * The things of one sort that restoring a version would delete, replace or bring back, or cannot
 * restore.
 */
export interface Effect {
  readonly kind: ChangeKind | "missing";
  readonly sort: string;
  readonly names: readonly string[];
}

interface Changed {
  readonly kind: ChangeKind;
  readonly name: string;
}

function changedKeys<Value>(
  now: Readonly<Record<string, Value>>,
  then: Readonly<Record<string, Value>>,
): Changed[] {
  return Object.keys({ ...now, ...then }).flatMap((name): Changed[] => {
    if (isSame(now[name], then[name])) return [];
    return [{ name, kind: !now[name] ? "added" : then[name] ? "changed" : "removed" }];
  });
}

/** `changes` lead from the project as it is to the version. */
export function effectsOf(
  changes: Changes,
  project: ProjectDocument,
  snapshot: Snapshot,
  missingAssets: readonly string[],
): Effect[] {
  const missing = new Set(missingAssets);
  const notes = Object.fromEntries(project.allNotes());
  const sorts: Record<string, readonly Changed[]> = {
    Labels: changes.sections.flatMap(({ kind, before, after }) => {
      const [now, then] = [before, after].map(openingLabel);
      const name = now && then && now !== then ? `${now} (becomes ${then})` : (now ?? then);
      return name ? [{ kind, name }] : [];
    }),
    Scripts: changes.scripts.map(({ kind, path }) => ({ kind, name: path })),
    "Other files": changes.assets
      .filter(({ path }) => !missing.has(path))
      .map(({ kind, path }) => ({ kind, name: path })),
    "Notes on the map": changedKeys(notes, snapshot.notes).map(({ kind, name }) => {
      const text = (notes[name] ?? snapshot.notes[name])?.text ?? "";
      return { kind, name: text.split("\n", 1)[0]?.slice(0, 60) || "An empty note" };
    }),
    "On the map": [
      changedKeys(project.marks.toJSON(), snapshot.marks).length > 0 && "Colours and tags",
      changedKeys(project.groups.toJSON(), snapshot.groups ?? {}).length > 0 && "Groups",
      Object.entries(snapshot.positions).some(
        ([id, point]) => !isSame(project.positions.get(id), point),
      ) && "The places of cards",
    ].flatMap((name) => (name ? [{ kind: "changed", name }] : [])),
  };
  const effects = (["removed", "changed", "added"] as const).flatMap((kind) =>
    Object.entries(sorts)
      .map(([sort, all]) => ({
        kind,
        sort,
        names: all.filter((one) => one.kind === kind).map(({ name }) => name),
      }))
      .filter(({ names }) => names.length > 0),
  );
  return missing.size > 0
    ? [{ kind: "missing", sort: "Files", names: missingAssets }, ...effects]
    : effects;
}
