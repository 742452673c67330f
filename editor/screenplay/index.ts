export { rowsOf } from "./model/rows.ts";
export { extensionEntries } from "./rows/row-menu.ts";
