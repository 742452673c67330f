import { IndexeddbPersistence } from "y-indexeddb";
import * as Y from "yjs";
import {
  type DocumentName,
  ProjectDocument,
  type ProjectInfo,
  Refusal,
  ROLE_TO_WRITE,
  roleAllows,
} from "../../graph-model/index.ts";
import { api } from "./api.ts";
import { ApiError } from "./http.ts";
import { keepPageForOffline } from "./keep-page.ts";
import { ProjectSession } from "./project-session.ts";

/** A browser may refuse every kind of storage. Editing then still works, online. */
async function ifAllowed<Result>(use: () => Result | Promise<Result>): Promise<Result | null> {
  try {
    return await use();
  } catch {
    return null;
  }
}

/** What the server says of the project, or while it cannot be reached, what it said last. */
async function infoOf(id: string): Promise<{ info: ProjectInfo; online: boolean }> {
  const key = `forkline/${id}`;
  try {
    const info = await api.project(id);
    await ifAllowed(() => localStorage.setItem(key, JSON.stringify(info)));
    return { info, online: true };
  } catch (error) {
    const isServerDown = error instanceof ApiError && (error.status === 0 || error.status >= 500);
    const known = isServerDown && (await ifAllowed(() => localStorage.getItem(key)));
    if (!known) throw error;
    return { info: JSON.parse(known), online: false };
  }
}

/** Only what one may write is kept: anything else could hold changes that the server will never take. */
async function keepInBrowser({ id, role }: ProjectInfo, name: DocumentName, doc: Y.Doc): Promise<void> {
  if (!roleAllows(role, ROLE_TO_WRITE[name])) return;
  const kept = new IndexeddbPersistence(`forkline/${id}/${name}`, doc);
  // If the database cannot be opened, only this promise says so.
  await kept._db;
  await kept.whenSynced;
}

/** How long to wait for the server's newer copy when the browser has one to show. */
const PATIENCE_MS = 3000;
/** Copying the editor's files for offline use would slow the opening, so it waits this long. */
const OPENING_MS = 2500;

/** Resolves once there is a story to show. The caller closes the session. */
export async function openSession(id: string): Promise<ProjectSession> {
  const { info, online } = await infoOf(id);
  const [project, comments] = [new ProjectDocument(), new Y.Doc()];
  await ifAllowed(() =>
    Promise.all([keepInBrowser(info, "story", project.doc), keepInBrowser(info, "comments", comments)]),
  );
  const session = new ProjectSession(info, project, comments);
  const hasCopy = (): boolean => project.meta.has("version");
  const answered = session.until(({ status, ended }) => status !== "offline" || ended !== null);
  if (online) await (hasCopy() ? Promise.race([answered, new Promise((go) => setTimeout(go, PATIENCE_MS))]) : answered);
  if (online) setTimeout(() => ifAllowed(keepPageForOffline), OPENING_MS);
  if (hasCopy()) return session;
  session.close();
  throw new Refusal(session.saveState.ended ?? "The server cannot be reached, and this browser has no copy to show.");
}
