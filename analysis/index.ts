export * from "./checks/index.ts";
export * from "./explorer/index.ts";
export * from "./reach/index.ts";
export * from "./statistics/index.ts";
export type { Original, Translation } from "./translations/entries.ts";
export * from "./translations/interface-strings.ts";
export * from "./translations/rematch.ts";
export * from "./translations/report.ts";
export * from "./translations/sheets/index.ts";
