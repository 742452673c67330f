export { api, type UploadOptions } from "./api.ts";
export { ApiError, type OnProgress } from "./http.ts";
export { openSession } from "./open-session.ts";
export { ProjectSession, type SaveState } from "./project-session.ts";
export { SaveStatus } from "./save-status.tsx";
export { SessionProvider, useFlow, useSession, useStory } from "./session-context.tsx";
export { filesOfDrop, filesOfInput, type UploadFile } from "./uploads.ts";
