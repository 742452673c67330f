import type { ProjectSession } from "../session/index.ts";

export const showPublishDialog = async (session: ProjectSession): Promise<void> =>
  (await import("./publish-dialog.tsx")).showPublishDialog(session);
