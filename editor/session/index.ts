export { api, type UploadOptions } from "./api.ts";
export { ifAllowed } from "./browser-copy.ts";
export { ApiError, isUnreachable, request } from "./http.ts";
export { openSession } from "./open-session.ts";
export { ProjectSession } from "./project-session.ts";
export { SaveStatus } from "./save-status.tsx";
export { SessionProvider, useSaveState, useSession, useStory } from "./session-context.tsx";
export { unsavedText } from "./unsaved-text.ts";
export { filesOfDrop, filesOfInput, type UploadFile } from "./uploads.ts";
