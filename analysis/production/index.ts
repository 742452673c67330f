export * from "./attach-takes.ts";
export * from "./fill-need.ts";
export * from "./needs.ts";
export * from "./recording-lines.ts";
export * from "./recording-sheet.ts";
