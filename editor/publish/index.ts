export { showPublishDialog } from "./load.ts";
