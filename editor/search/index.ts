export { DeclaredActions } from "./declared-actions.tsx";
export { loadRename } from "./load-rename.ts";
export { useMentions } from "./mentions.tsx";
export { rememberedLines } from "./remembered-lines.ts";
export { openRename } from "./rename.tsx";
export { certainUses, doubtfulUses, UseList } from "./use-list.tsx";
