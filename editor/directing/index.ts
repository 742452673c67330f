export { linesInBox, usesTextBox } from "./lines-in-box.ts";
export { SpriteHandles } from "./sprite-handles.tsx";
export { statementAt } from "./statement-at.ts";
