import { DRAFT_ENDINGS } from "../../importer/index.ts";
import { filesOfInput, type ProjectSession, type UploadFile } from "../session/index.ts";
import type { DraftInput, Paste } from "./draft-input.ts";

/** Opens the system's file dialog. Cancelling it gives no files. */
export function pickDrafts(multiple: boolean): Promise<UploadFile[]> {
  const accept = DRAFT_ENDINGS.join();
  const input = Object.assign(document.createElement("input"), { type: "file", accept, multiple });
  return new Promise((resolve) => {
    input.addEventListener("change", () => resolve(filesOfInput(input.files ?? [])));
    input.addEventListener("cancel", () => resolve([]));
    input.click();
  });
}

/** Shows a draft's preview, and makes a new project of it. */
export async function projectFromDraft(inputs: readonly DraftInput[]): Promise<void> {
  await (await import("./bring.tsx")).projectFromDraft(inputs);
}

/** Shows each draft's preview in turn, and adds it to the open project. */
export async function addDrafts(
  session: ProjectSession,
  inputs: readonly DraftInput[],
): Promise<void> {
  await (await import("./bring.tsx")).addDrafts(session, inputs);
}

/** Shows the preview of text that is pasted into the screenplay. */
export async function previewPaste(session: ProjectSession, paste: Paste): Promise<void> {
  await (await import("./bring.tsx")).previewPaste(session, paste);
}
