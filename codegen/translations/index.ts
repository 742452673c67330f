export * from "./blocks.ts";
export * from "./edit.ts";
export { canPin, hasVoiceFile, pin, rekey, unpin, usesAutoVoice } from "./id-clause.ts";
export * from "./language-bounds.ts";
export { recordSource, rewordPair } from "./review.ts";
export * from "./source-strings.ts";
export * from "./text-faults.ts";
export { followTyping } from "./typing.ts";
export * from "./unmarked-strings.ts";
