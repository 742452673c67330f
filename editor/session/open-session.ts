import * as Y from "yjs";
import {
  DOCUMENT_NAMES,
  type DocumentName,
  mayWrite,
  type ProjectInfo,
} from "../../collab-server/protocol.ts";
import { ProjectDocument, UserError } from "../../graph-model/index.ts";
import { api } from "./api.ts";
import { browserCopies } from "./browser-copy.ts";
import { ApiError, isAccessDenied } from "./http.ts";
import { keepPageForOffline } from "./keep-page.ts";
import { recallProject, rememberProject } from "./known-projects.ts";
import { ProjectSession } from "./project-session.ts";

interface Admission {
  readonly info: ProjectInfo;
  readonly online: boolean;
  readonly refusal: string | null;
}

/**
 * The project's details from the server. The ones remembered from last time are used while the
 * server is down, or when it refuses a browser that has unsaved edits.
 */
async function admission(
  id: string,
  known: ProjectInfo | null,
  hasUnsaved: boolean,
): Promise<Admission> {
  try {
    const info = await api.project(id);
    rememberProject(info);
    return { info, online: true, refusal: null };
  } catch (error) {
    const isServerDown = error instanceof ApiError && (error.status === 0 || error.status >= 500);
    if (known && isServerDown) return { info: known, online: false, refusal: null };
    if (known && hasUnsaved && isAccessDenied(error))
      return { info: known, online: false, refusal: error.message };
    throw error;
  }
}

/** How long to wait for the server's newer copy when the browser has one to show. */
const SERVER_WAIT_MS = 3000;
/** Copying the editor's files for offline use would slow the opening, so it waits this long. */
const OPENING_MS = 2500;

/** Resolves once there is a story to show. The caller closes the session. */
export async function openSession(id: string): Promise<ProjectSession> {
  const project = new ProjectDocument();
  const comments = new Y.Doc();
  const copies = browserCopies(id, project.doc, comments);
  const known = recallProject(id);
  const { info, online, refusal } = await admission(
    id,
    known,
    copies.story.hasUnsaved || copies.comments.hasUnsaved,
  );
  // Only a writer's browser keeps a copy. One who was a writer last time may have left edits in it.
  const isKept = (name: DocumentName): boolean =>
    copies[name].hasUnsaved || [info, known].some((one) => one && mayWrite(one.role, name));
  await Promise.all(DOCUMENT_NAMES.filter(isKept).map((name) => copies[name].open()));
  const session = new ProjectSession(info, project, comments, { copies, refusal });
  const hasCopy = (): boolean => project.meta.has("version");
  const answered = session.until(({ status, ended }) => status !== "offline" || ended !== null);
  if (online)
    await (hasCopy()
      ? Promise.race([answered, new Promise((go) => setTimeout(go, SERVER_WAIT_MS))])
      : answered);
  if (online) setTimeout(() => keepPageForOffline().catch(() => {}), OPENING_MS);
  if (hasCopy()) return session;
  session.close();
  throw new UserError(
    session.saveState.ended ??
      "The server cannot be reached, and this browser has no copy to show.",
  );
}
