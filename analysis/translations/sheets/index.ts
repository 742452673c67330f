export * from "./plan-import.ts";
export * from "./sheet-files.ts";
export type { Sheet } from "./sheet-rows.ts";
