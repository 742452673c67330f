import * as Y from "yjs";
import { CURRENT_VERSION, type SectionChange, type Version } from "../../collab-server/protocol.ts";
import { openingLabel } from "../../importer/index.ts";
import type { Snapshot } from "../../merge/index.ts";
import { type Restored, restoreProject, restoreSection } from "../../merge/index.ts";
import { api, type ProjectSession } from "../session/index.ts";
import { fullTime, showDialog, toast } from "../ui/index.ts";
import { toastWithUndo } from "../workspace/index.ts";
import { RestoreDialog } from "./restore-dialog.tsx";
import { type Effect, effectsOf } from "./restore-effects.ts";

function remarksOn({ renamed, kept, missing }: Restored): string[] {
  const pairs = [...renamed].map(([from, to]) => `${to} for ${from}`);
  return [
    pairs.length > 0 && `To fit the script as it is now, it has ${pairs.join(", ")}.`,
    kept.length > 0 && `Still in use, and so kept: ${kept.join(", ")}.`,
    missing.length > 0 && `The story now leads to what no label is named: ${missing.join(", ")}.`,
  ].filter((remark) => remark !== false);
}

const MOST_NAMED = 5;

function exceptionFor(missingAssets: readonly string[]): string {
  if (missingAssets.length === 0) return "";
  const more = missingAssets.length - MOST_NAMED;
  const names =
    missingAssets.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
  return `, except for ${names}, which could not be restored because no copy was kept`;
}

/** Saves what is about to be replaced as a version, makes the edit, and tells how it went. */
async function restore(
  session: ProjectSession,
  version: Version,
  /** Asked after the edit, which may have renamed it. */
  what: () => string,
  edit: () => string[],
  missingAssets: readonly string[] = [],
): Promise<void> {
  await session.whenSaved();
  await api.saveVersion(session.id, null);
  const before = Y.snapshot(session.project.doc);
  const remarks = edit();
  const except = exceptionFor(missingAssets);
  if (Y.equalSnapshots(before, Y.snapshot(session.project.doc)))
    toast([`${what()} is already as it was then${except}.`, ...remarks].join(" "));
  else {
    const message = [
      `${what()} is back as it was on ${fullTime(version.time)}${except}.`,
      ...remarks,
    ].join(" ");
    toastWithUndo(session, message, except ? {} : { tone: "success" });
  }
}

export async function restoreChange(
  session: ProjectSession,
  version: Version,
  change: SectionChange,
): Promise<void> {
  const snapshot = await api.snapshot(session.id, version.id);
  const title = (): string =>
    openingLabel(session.project.section(change.section)?.text.toString() ?? "") ?? change.title;
  await restore(session, version, title, () =>
    remarksOn(session.run((draft) => restoreSection(draft, snapshot, change.section))),
  );
}

async function effectsNow(
  session: ProjectSession,
  version: Version,
  snapshot: Snapshot,
): Promise<Effect[]> {
  await session.whenSaved();
  const [changes, missingAssets] = await Promise.all([
    api.changes(session.id, version.id, CURRENT_VERSION),
    api.missingAssets(session.id, version.id),
  ]);
  return effectsOf(changes, session.project, snapshot, missingAssets);
}

/** Gives a snapshot in which some assets are as the project has them now. */
function keepingAssets(
  snapshot: Snapshot,
  { project }: ProjectSession,
  paths: readonly string[],
): Snapshot {
  const assets = { ...snapshot.assets };
  for (const path of paths) {
    const present = project.assets.get(path);
    if (present) assets[path] = present;
    else delete assets[path];
  }
  return { ...snapshot, assets };
}

/**
 * Shows what will change and asks, again if that has changed by the answer. False if the answer is
 * no.
 */
export async function restoreEverything(
  session: ProjectSession,
  version: Version,
): Promise<boolean> {
  const snapshot = await api.snapshot(session.id, version.id);
  let agreed: Effect[] | null = null;
  for (;;) {
    const effects = await effectsNow(session, version, snapshot);
    if (effects.length === 0 || JSON.stringify(effects) === JSON.stringify(agreed)) break;
    const isAgain = agreed !== null;
    const answer = await showDialog<true>((close) => (
      <RestoreDialog version={version} effects={effects} isAgain={isAgain} close={close} />
    ));
    if (!answer) return false;
    agreed = effects;
  }
  const missingAssets = agreed?.find(({ kind }) => kind === "missing")?.names ?? [];
  const edit = (): string[] => {
    session.run((draft) => restoreProject(draft, keepingAssets(snapshot, session, missingAssets)));
    return [];
  };
  await restore(session, version, () => "The project", edit, missingAssets);
  return true;
}
