export * from "./assets/archive-paths.ts";
export * from "./assets/font-characters.ts";
export * from "./assets/image-sizes.ts";
export * from "./assets/rpa.ts";
export * from "./assets/visible-files.ts";
export { codecOf, ENCODINGS, encodingNamed, sameBytes } from "./bytes/codecs.ts";
export { decodeScript, encodingProblems } from "./bytes/decode-script.ts";
export { detectEncoding } from "./bytes/guess-encoding.ts";
export * from "./drafts/formats.ts";
export { readPlainText } from "./drafts/plain-text.ts";
export * from "./drafts/read-draft.ts";
export { sliceWords, spelled, tidyWords, widthOf } from "./drafts/runs.ts";
export * from "./drafts/shape.ts";
export * from "./drafts/speakers.ts";
export { isSpeech } from "./drafts/wrapping.ts";
export { LIMITS, refuseOver } from "./limits.ts";
export { ATL_STATEMENTS, parseAtl } from "./parser/atl.ts";
export { STATEMENT_WORDS } from "./parser/block-parser.ts";
export { RESERVED_WORDS } from "./parser/cursor.ts";
export { embeddedPython, lineText } from "./parser/embedded-python.ts";
export { parseLayers } from "./parser/layered-image.ts";
export { countNewlines, lex } from "./parser/lexer.ts";
export { FILE_START, parseScript } from "./parser/parse-script.ts";
export { pythonBlock } from "./parser/raw-lines.ts";
export { refusalsIn } from "./parser/refusals.ts";
export { SCREEN_STATEMENTS } from "./parser/screen.ts";
export { AUDIO_OPTIONS } from "./parser/stage-statements.ts";
export { parseStyle } from "./parser/style.ts";
export { isStatementLine } from "./parser/unclosed.ts";
export * from "./project/archive.ts";
export { readBundle } from "./project/bundle.ts";
export * from "./project/file-content.ts";
export * from "./project/game.ts";
export * from "./project/import-game.ts";
export { LiveStory } from "./project/live-story.ts";
export { putNote } from "./project/notes.ts";
export { type CutPiece, cutScript, pairSections } from "./project/pair-sections.ts";
export * from "./project/project-assets.ts";
export * from "./project/put-section.ts";
export { readRelease } from "./project/read-release.ts";
export * from "./project/replace-scripts.ts";
export { openingLabel, splitSections } from "./project/split-sections.ts";
export { readScripts, type SectionText, StoryReader } from "./project/story-reader.ts";
export {
  isSame,
  joinRuns,
  lineSplices,
  patchText,
  type Splice,
  spliceBetween,
} from "./project/text-patch.ts";
export {
  isUnspaced,
  type Token,
  tokensOf,
  type WordChange,
  wordChanges,
  wordsOf,
} from "./project/words.ts";
