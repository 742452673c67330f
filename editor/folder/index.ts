export { useIsPaused } from "./use-pause.ts";
