export { canPlay, locationOfNode, selectedNode } from "./node-location.ts";
export { askAssumption } from "./play-comments.ts";
export { playerOf } from "./player.ts";
export { type PlayedVersion, playVersion } from "./preview-store.ts";
export { nodeAtLocation } from "./route-overlay.ts";
export { Sandbox, SandboxClosed } from "./sandbox/sandbox.ts";
