export * from "./collections.ts";
export * from "./comments.ts";
export * from "./dialogue-ids.ts";
export * from "./display-statements.ts";
export * from "./document.ts";
export * from "./engine-api/index.ts";
export * from "./engine-api/listing.ts";
export * from "./engine-api/needed-names.ts";
export {
  type DatedNames,
  isUniform,
  propertiesConflict,
  STYLE_PROPERTIES,
  TRANSFORM_PROPERTIES,
  WARPERS,
} from "./engine-api/properties.ts";
export * from "./engine-api/screen-statements.ts";
export * from "./engine-api/support.ts";
export type * from "./engine-route.ts";
export * from "./facts.ts";
export { buildFlow, loadedFiles } from "./flow/build-flow.ts";
export { certainExit, literalsNaming } from "./flow/effects.ts";
export * from "./flow/label-edges.ts";
export { labelOverrides, labelsBehind } from "./flow/label-overrides.ts";
export * from "./flow/locate.ts";
export { reviseFlow } from "./flow/revise-flow.ts";
export type { EdgeKind, FlowEdge, FlowGraph, FlowNode, Port, Site } from "./flow/types.ts";
export * from "./game-release.ts";
export * from "./id-rules.ts";
export { AreaIndex } from "./map/area-index.ts";
export * from "./map/board.ts";
export * from "./map/card-text.ts";
export * from "./map/cards.ts";
export * from "./map/diagram-text.ts";
export * from "./map/edge-path.ts";
export { FRAME, type Frame, framesIn, type MapItem } from "./map/frames.ts";
export * from "./map/geometry.ts";
export * from "./map/layout.ts";
export * from "./map/layout-plan.ts";
export * from "./map/levels.ts";
export * from "./map/neighbourhood.ts";
export { sizeInWords } from "./map/overview/captions.ts";
export { fitOverview } from "./map/overview/fit.ts";
export { overviewOf, type Tile, type TileWay } from "./map/overview/overview.ts";
export type { MapTone, Shape } from "./map/picture/shapes.ts";
export * from "./map/picture/svg.ts";
export * from "./map/picture/tiles.ts";
export * from "./map/picture/tones.ts";
export * from "./map/placing.ts";
export { cutToWidth, shortName } from "./map/short-names.ts";
export * from "./map/structure/own-groups.ts";
export { sameShape } from "./map/structure/same-shape.ts";
export { type Structure, structureOf } from "./map/structure/structure.ts";
export { GROUP_ROLES, type Group, type GroupRole } from "./map/structure/types.ts";
export * from "./matching.ts";
export * from "./patched-map.ts";
export * from "./paths.ts";
export * from "./plan/comment-block.ts";
export * from "./plan/scene-plan.ts";
export * from "./portable-paths.ts";
export * from "./private-names.ts";
export * from "./python/index.ts";
export * from "./releases.ts";
export * from "./saved-text.ts";
export { formatArguments, isClearMark, sayCode } from "./say-code.ts";
export { shortDigest } from "./short-digest.ts";
export { similarity } from "./similarity.ts";
export type * from "./statements.ts";
export * from "./story.ts";
export * from "./story-index.ts";
export * from "./suggestions.ts";
export * from "./symbols.ts";
export * from "./text/engine-text.ts";
export * from "./text/escapes.ts";
export * from "./text/markup.ts";
export * from "./text/plain-text.ts";
export * from "./text/words.ts";
export * from "./user-error.ts";
export * from "./walk.ts";
