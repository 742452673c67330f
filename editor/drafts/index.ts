export { areDrafts, isDraftText, needsPreview } from "./draft-input.ts";
export { addDrafts, pickDrafts, previewPaste, projectFromDraft } from "./load.ts";
