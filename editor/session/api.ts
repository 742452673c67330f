import type {
  Changes,
  EngineJob,
  EngineStatus,
  FolderAnswer,
  FolderListing,
  FolderState,
  ImportPreview,
  LinkRequest,
  LinkRights,
  NewShareLink,
  ProjectInfo,
  SdkChoice,
  ShareLink,
  Version,
  Visitor,
} from "../../collab-server/protocol.ts";
import type { Asset, EngineRoute } from "../../graph-model/index.ts";
import type { Snapshot } from "../../merge/index.ts";
import { call, type OnProgress, upload } from "./http.ts";
import type { UploadFile } from "./uploads.ts";

export interface UploadOptions {
  /** For a new project. Without it, the project is named after the folder or file. */
  readonly name?: string;
  /** Used for each script whose encoding would be a guess. */
  readonly encoding?: string;
  readonly onProgress?: OnProgress;
}

export const projectUrl = (id: string): string => `/api/projects/${encodeURIComponent(id)}`;

function query(values: Record<string, string | undefined>): URLSearchParams {
  return new URLSearchParams(
    Object.entries(values).flatMap(([key, value]) => (value ? [[key, value]] : [])),
  );
}

async function sendGame<Result>(
  url: string,
  files: readonly UploadFile[],
  options: UploadOptions,
): Promise<Result> {
  // Reading archives brings in every legacy encoding, which the first load can do without.
  const { file, blob } = await (await import("./pack-upload.ts")).packUpload(files);
  return upload(
    `${url}?${query({ file, name: options.name, encoding: options.encoding })}`,
    blob,
    options.onProgress,
  );
}

/** The server's routes. Each call rejects with an ApiError. */
export const api = {
  visitor: (): Promise<Visitor> => call("GET", "/api/visitor"),

  /** Last changed first. The owner's list includes the trash. */
  projects: (): Promise<ProjectInfo[]> => call("GET", "/api/projects"),
  project: (id: string): Promise<ProjectInfo> => call("GET", projectUrl(id)),
  /** From a template's or a folder's files, or from one .zip, .forkline or .rpy file. */
  createProject: (
    files: readonly UploadFile[],
    options: UploadOptions = {},
  ): Promise<ProjectInfo> => sendGame("/api/projects", files, options),
  /** `folder` is a path on the server's machine. */
  linkFolder: (folder: string): Promise<ProjectInfo> => call("POST", "/api/folders", { folder }),
  /** With `setTitle`, the name also becomes the title that the game's players see. */
  renameProject: (id: string, name: string, setTitle = false): Promise<ProjectInfo> =>
    call("PATCH", projectUrl(id), { name, setTitle }),
  /** Null if Python works it out. */
  gameTitle: (id: string): Promise<{ title: string | null }> =>
    call("GET", `${projectUrl(id)}/title`),
  duplicateProject: (id: string, name?: string): Promise<ProjectInfo> =>
    call("POST", `${projectUrl(id)}/duplicate`, { name }),
  /** Puts it in the trash. A linked folder's files are left as they are. */
  deleteProject: (id: string): Promise<void> => call("DELETE", projectUrl(id)),
  recoverProject: (id: string): Promise<ProjectInfo> => call("POST", `${projectUrl(id)}/recover`),
  /** Deletes a project that is in the trash for good. */
  purgeProject: (id: string): Promise<void> => call("POST", `${projectUrl(id)}/purge`),
  /** The `href` of a download link. */
  exportUrl: (id: string, format: "zip" | "forkline" | "site" = "zip"): string =>
    `${projectUrl(id)}/export?format=${format}`,

  browse: (path?: string): Promise<FolderListing> => call("GET", `/api/folders?${query({ path })}`),

  sdk: (): Promise<SdkChoice> => call("GET", "/api/sdk"),
  nameSdk: (path: string): Promise<SdkChoice> => call("PUT", "/api/sdk", { path }),
  startEngine: (id: string, job: EngineJob, route?: EngineRoute): Promise<EngineStatus> =>
    call("POST", `${projectUrl(id)}/engine/${job}`, { route }),
  engineStatus: (id: string, job: EngineJob): Promise<EngineStatus> =>
    call("GET", `${projectUrl(id)}/engine/${job}`),
  stopEngine: (id: string, job: EngineJob): Promise<void> =>
    call("DELETE", `${projectUrl(id)}/engine/${job}`),

  folderState: (id: string): Promise<FolderState> => call("GET", `${projectUrl(id)}/folder`),
  answerFolderQuestion: (id: string, answer: FolderAnswer): Promise<unknown> =>
    call("POST", `${projectUrl(id)}/folder`, answer),

  uploadAsset: (id: string, blob: Blob, onProgress?: OnProgress): Promise<Asset> =>
    upload(`${projectUrl(id)}/assets`, blob, onProgress),

  previewImport: (
    id: string,
    files: readonly UploadFile[],
    options: UploadOptions = {},
  ): Promise<ImportPreview> => sendGame(`${projectUrl(id)}/imports`, files, options),
  /** Merges with the project as it is by then. The history gets a version from just before. */
  applyImport: (id: string, preview: string, author?: string): Promise<ImportPreview> =>
    call("POST", `${projectUrl(id)}/imports/${preview}`, { author }),

  /** Newest first. */
  versions: (id: string): Promise<Version[]> => call("GET", `${projectUrl(id)}/versions`),
  saveVersion: (id: string, name: string | null): Promise<Version> =>
    call("POST", `${projectUrl(id)}/versions`, { name }),
  nameVersion: (id: string, version: string, name: string | null): Promise<Version> =>
    call("PATCH", `${projectUrl(id)}/versions/${version}`, { name }),
  snapshot: (id: string, version: string): Promise<Snapshot> =>
    call("GET", `${projectUrl(id)}/versions/${version}`),
  /** The files that restoring a version cannot bring back, since their content was never kept. */
  missingAssets: (id: string, version: string): Promise<string[]> =>
    call("GET", `${projectUrl(id)}/versions/${version}/missing-assets`),
  /**
   * What changed up to a version, or to CURRENT_VERSION, since `from`: by default the version
   * before it.
   */
  changes: (id: string, to: string, from?: string): Promise<Changes> =>
    call("GET", `${projectUrl(id)}/versions/${to}/changes?${query({ from })}`),

  links: (id: string): Promise<ShareLink[]> => call("GET", `${projectUrl(id)}/links`),
  createLink: (id: string, link: LinkRequest): Promise<NewShareLink> =>
    call("POST", `${projectUrl(id)}/links`, link),
  changeLink: (id: string, link: string, rights: LinkRights): Promise<ShareLink> =>
    call("PATCH", `${projectUrl(id)}/links/${link}`, rights),
  revokeLink: (id: string, link: string): Promise<void> =>
    call("DELETE", `${projectUrl(id)}/links/${link}`),
};
