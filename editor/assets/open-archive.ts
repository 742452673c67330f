// Few games have archives, so the reader and its inflater load only for those.
export { openRpa } from "../../importer/index.ts";
