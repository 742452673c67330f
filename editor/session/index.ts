export { api, type UploadOptions } from "./api.ts";
export { ifAllowed } from "./browser-copy.ts";
export { ApiError, isUnreachable, type OnProgress, request } from "./http.ts";
export { openSession } from "./open-session.ts";
export { ProjectSession, type SaveState } from "./project-session.ts";
export { SaveStatus } from "./save-status.tsx";
export { SessionProvider, useFlow, useSaveState, useSession, useStory } from "./session-context.tsx";
export { unsavedText } from "./unsaved-text.ts";
export { filesOfDrop, filesOfInput, type UploadFile } from "./uploads.ts";
