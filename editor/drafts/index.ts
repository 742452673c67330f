export { areDrafts, isDraftText, needsPreview, type Paste } from "./draft-input.ts";
export { addDrafts, pickDrafts, previewPaste, projectFromDraft } from "./load.ts";
