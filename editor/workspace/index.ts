export type * from "./contribution.ts";
export * from "./focus.ts";
export * from "./map-view.ts";
export * from "./overlays.ts";
export * from "./undo-toast.ts";
export * from "./use-command.ts";
export * from "./view.ts";
