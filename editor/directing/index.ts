export { overflowMarks, usesTextBox } from "./overflow-marks.ts";
export { SpriteHandles } from "./sprite-handles.tsx";
export { statementAt } from "./statement-at.ts";
