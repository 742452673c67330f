export { DeclaredActions } from "./declared-actions.tsx";
export { loadRename } from "./load-rename.ts";
export { openRename } from "./rename.tsx";
export { sure, UseList, unsure } from "./use-list.tsx";
