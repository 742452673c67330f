// A module of its own, so that the encodings which these need load only when one of them runs.
export { applyFix, ignoreProblem, setCheckEnabled } from "../../analysis/index.ts";
export { reinterpret } from "../../codegen/index.ts";
