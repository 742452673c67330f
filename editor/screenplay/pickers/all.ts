export { insertAtRow } from "./insertions.tsx";
export { askLanguage } from "./language-picker.ts";
export { pickAt } from "./picker.tsx";
export {
  pickExpression,
  pickImage,
  pickPosition,
  pickSeconds,
  pickSound,
  pickTransition,
} from "./stage-pickers.tsx";
export { changeExpression, changeSpeaker, pickLabel } from "./story-pickers.tsx";
