import type { FolderRequest } from "./folder-browser.tsx";

/** Has the owner browse to a folder of the server's machine. Undefined if that is cancelled. */
export async function browseFolders<Result>(
  request: FolderRequest<Result>,
): Promise<Result | undefined> {
  return (await import("./folder-browser.tsx")).showFolderBrowser(request);
}
