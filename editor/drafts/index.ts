export { areDrafts, isDraftText } from "./draft-input.ts";
export { addDrafts, pickDrafts, projectFromDraft } from "./load.ts";
