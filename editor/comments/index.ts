export { anchorAt, locate, renewedAnchor } from "./anchors.ts";
