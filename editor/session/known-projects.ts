import type { ProjectInfo } from "../../collab-server/protocol.ts";
import { ifAllowed } from "./browser-copy.ts";

/** What the server last said of a project, for opening it while the server says nothing. */
export const recallProject = (id: string): ProjectInfo | null =>
  ifAllowed(() => JSON.parse(localStorage.getItem(`forkline/${id}`) ?? "null"));

export function rememberProject(info: ProjectInfo): void {
  ifAllowed(() => localStorage.setItem(`forkline/${info.id}`, JSON.stringify(info)));
}
