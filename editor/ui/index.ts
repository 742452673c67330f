export * from "./best-matches.ts";
export * from "./button.tsx";
export * from "./catalog-panel.tsx";
export * from "./content.tsx";
export * from "./counted.ts";
export * from "./dialog.tsx";
export { keepBusy } from "./double-presses.ts";
export * from "./download-and-copy.ts";
export * from "./error-boundary.tsx";
export * from "./fields.tsx";
export * from "./form-dialog.tsx";
export * from "./hold-keys.ts";
export * from "./keys.tsx";
export * from "./lazy.tsx";
export { ChunkUnavailable } from "./load-chunk.ts";
export * from "./logo.tsx";
export * from "./menu.tsx";
export * from "./pick.ts";
export type { PickerItem } from "./picker.tsx";
export { PickerList, type PickerRow } from "./picker-list.tsx";
export * from "./questions.tsx";
export {
  noteReconnected,
  noteUnreachable,
  onReconnect,
  Unreachable,
  useOnReconnect,
} from "./reconnecting.ts";
export * from "./risk-list.tsx";
export * from "./tabs.tsx";
export * from "./theme.ts";
export * from "./time.tsx";
export * from "./toast.tsx";
export * from "./tooltip.tsx";
export * from "./ui-root.tsx";
export * from "./use-fetched.ts";
export * from "./virtual-list.tsx";
export { whenIdle } from "./when-idle.ts";
