export { type Conflict, type ConflictKind, conflictsAt, conflictsIn, conflictsOf } from "./conflicts.ts";
export { holderOf } from "./definitions.ts";
export { followPosition } from "./following.ts";
export { Mender } from "./mender.ts";
export { recordEdits, sectionsTouched } from "./recorder.ts";
export { type Settlement, settleConflict, settlementsFor } from "./settle.ts";
export { Trail } from "./trail.ts";
export { undoFilter } from "./undo-filter.ts";
export { type UndoStep, WordUndoManager } from "./word-undo.ts";
