export { anchorAt, locate, renewedAnchor } from "./anchors.ts";
export { useHasEntries } from "./use-has-entries.ts";
