export { build } from "./build.ts";
export {
  deleteNotes,
  moveNodes,
  setColor,
  setGroup,
  setNote,
  setTags,
  typeInNote,
} from "./commands/board.ts";
export * from "./commands/characters.ts";
export * from "./commands/choice-effects.ts";
export * from "./commands/clipboard.ts";
export * from "./commands/connections.ts";
export * from "./commands/declarations.ts";
export * from "./commands/deleting.ts";
export * from "./commands/deleting-lines.ts";
export * from "./commands/dialogue.ts";
export * from "./commands/directives.ts";
export * from "./commands/file-names.ts";
export * from "./commands/font-path.ts";
export * from "./commands/forks.ts";
export * from "./commands/game-settings.ts";
export * from "./commands/game-title.ts";
export * from "./commands/groups.ts";
export * from "./commands/joining.ts";
export {
  addLabel,
  addLabelAfter,
  insertLabelOn,
  moveToFile,
  type NewLabel,
} from "./commands/labels.ts";
export * from "./commands/mentions.ts";
export * from "./commands/names.ts";
export * from "./commands/ordering.ts";
export * from "./commands/placement.ts";
export * from "./commands/planning.ts";
export * from "./commands/positions.ts";
export { type Renaming, renameLabel, renameName } from "./commands/renaming.ts";
export * from "./commands/renaming-images.ts";
export * from "./commands/replacing.ts";
export * from "./commands/splitting.ts";
export * from "./commands/staging.ts";
export * from "./commands/statements.ts";
export * from "./commands/variables.ts";
export * from "./draft.ts";
export * from "./drafts/add-draft.ts";
export { fontAdviceForDraft } from "./drafts/draft-language.ts";
export { type Cast, type Casting, charactersByKey, likelyCasting } from "./drafts/draft-names.ts";
export { gameFromDraft } from "./drafts/game-from-draft.ts";
export * from "./drafts/paste.ts";
export * from "./drafts/report.ts";
export * from "./export.ts";
export * from "./new-game/choices.ts";
export * from "./new-game/new-game.ts";
export { risksOf, runCommand } from "./run-command.ts";
export { ScriptText } from "./script-text.ts";
export * from "./site/manifest.ts";
export * from "./site/site-files.ts";
export * from "./slots.ts";
export * from "./suggestions/index.ts";
export { ONLY_LINES } from "./suggestions/only-lines.ts";
export { expressionFault, mendedCondition } from "./text/conditions.ts";
export { type Match, matchesOf, type Query } from "./text/matching-text.ts";
export { printBlock } from "./text/print.ts";
export * from "./text/prose-lines.ts";
export * from "./text/quote.ts";
export * from "./text/simple-python.ts";
export * from "./text/spliced.ts";
export * from "./text/style.ts";
export * from "./text/writer-text.ts";
export * from "./translations/index.ts";
