import {
  buildFlow,
  compareText,
  type FlowGraph,
  loadedFiles,
  type Problem,
  placeOf,
  type Story,
} from "../../graph-model/index.ts";
import { archivePaths, type CharacterRuns } from "../../importer/index.ts";
import type { CheckCode } from "./codes.ts";
import { checkSettings, isSwitchedOff } from "./directives.ts";
import type { CheckedProblem, Context, Finding, Rule, Size } from "./finding.ts";
import { overwrittenCharacters, undefinedCharacters, undefinedScreens } from "./rules/cast.ts";
import { colors } from "./rules/colors.ts";
import { unreachableCode } from "./rules/dead-code.ts";
import { engineCalls } from "./rules/engine-calls.ts";
import { overwrittenEngineNames } from "./rules/engine-names.ts";
import { portableNames } from "./rules/file-names.ts";
import { missingFiles, missingSounds, unusedSounds } from "./rules/files.ts";
import { missingGlyphs } from "./rules/glyphs.ts";
import { missingImpliedImages, missingNamedImages } from "./rules/image-names.ts";
import { duplicateImages, imageSizes, missingImages, unusedImages } from "./rules/images.ts";
import { earlyReads } from "./rules/init-order.ts";
import { duplicateLabels, missingLabels, unreachableLabels } from "./rules/labels.ts";
import { menus } from "./rules/menus.ts";
import { naming } from "./rules/naming.ts";
import { parametersOutOfScope } from "./rules/parameter-scope.ts";
import { characterArguments, labelArguments, screenArguments } from "./rules/parameters.ts";
import {
  accidentalFallthrough,
  callsThatNeverReturn,
  endlessLoops,
  runsOffEnd,
} from "./rules/paths.ts";
import { proofs } from "./rules/proofs.ts";
import { defaultsOverStores, repeatedDefaults, repeatedDefines } from "./rules/redeclared.ts";
import { unknownSettings } from "./rules/settings.ts";
import { syntax } from "./rules/syntax.ts";
import { textMarkup } from "./rules/text.ts";
import { duplicateIds, translations } from "./rules/translations.ts";
import { missingDefaults, undefinedNames, unusedVariables } from "./rules/variables.ts";

export interface CheckInput {
  readonly story: Story;
  readonly flow?: FlowGraph;
  readonly assets: readonly string[];
  readonly encodingProblems: readonly Problem[];
  /** Leaves out the checks that follow variables through the whole story, which take longest. */
  readonly isQuick?: boolean;
  /** Is told when those checks cannot be made of this game, and why. */
  onUnproved?(message: string): void;
  /** Gives undefined for a file that it cannot measure. It is asked only about backgrounds. */
  measure(path: string): Promise<Size | undefined>;
  /** The characters of a font, or undefined if it cannot be read. */
  readFont?(path: string): Promise<CharacterRuns | undefined>;
  /** The paths in an `.rpa` archive, or undefined if it cannot be read. */
  listArchive(path: string): Promise<readonly string[] | undefined>;
}

const scriptNames: Rule = ({ assets }) =>
  assets
    .filter((path) => /\.rpym?(\.txt)?$/i.test(path))
    .map((file): Finding => {
      const message =
        "Ren'Py does not load this file. A script's name must end in .rpy, in lower case.";
      return { code: "script-name", severity: "warning", message, at: { file } };
    });

const RULES: readonly Rule[] = [
  ...[syntax, scriptNames, portableNames, textMarkup],
  ...[missingLabels, duplicateLabels, unreachableLabels, unreachableCode, menus],
  ...[
    labelArguments,
    screenArguments,
    characterArguments,
    parametersOutOfScope,
    colors,
    missingNamedImages,
    missingImpliedImages,
  ],
  ...[
    earlyReads,
    repeatedDefaults,
    defaultsOverStores,
    repeatedDefines,
    engineCalls,
    overwrittenEngineNames,
  ],
  ...[runsOffEnd, accidentalFallthrough, callsThatNeverReturn, endlessLoops],
  ...[
    undefinedNames,
    unknownSettings,
    unusedVariables,
    missingDefaults,
    undefinedCharacters,
    overwrittenCharacters,
    undefinedScreens,
    naming,
  ],
  ...[missingImages, missingFiles, missingSounds, unusedImages, unusedSounds, duplicateImages],
  ...[translations, duplicateIds],
];

const ofEncoding = ({ code, message, file }: Problem): Finding => ({
  code: code as CheckCode,
  severity: "error",
  message,
  at: { file },
  fixes: [{ title: "Save as UTF-8", kind: "to-utf8", file }],
});

function problemOf(story: Story, { at, fixes = [], lacks: _, ...rest }: Finding): CheckedProblem {
  if ("file" in at) return { ...rest, file: at.file, fixes };
  const spot = { section: at.section.id, line: at.line };
  // A `_ren.py` file is parsed from a conversion, whose offsets are not the file's.
  return {
    ...rest,
    ...placeOf(story, at.section, at.line),
    spot,
    fixes: at.section.file.endsWith(".py") ? [] : fixes,
  };
}

export const inFileOrder = (problems: readonly CheckedProblem[]): CheckedProblem[] =>
  problems.toSorted((a, b) => compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0));

/**
 * Every problem of a story, by file and line. Sections that an earlier call saw are not read again.
 */
export async function checkStory({
  story,
  flow = buildFlow(story),
  assets,
  encodingProblems,
  isQuick = false,
  onUnproved,
  measure,
  readFont,
  listArchive,
}: CheckInput): Promise<CheckedProblem[]> {
  const sections = loadedFiles(story).flatMap((file) => file.sections);
  const listings = await Promise.all(archivePaths(assets).map(listArchive));
  const hasHiddenScripts = listings.some(
    (paths) => paths?.some((path) => /\.(rpym?|py)c?$/.test(path)) ?? true,
  );
  const loose = new Set(listings.length > 0 ? assets : []);
  const archived = new Set(
    listings.flatMap((paths) => paths ?? []).filter((path) => !loose.has(path)),
  );
  const all = archived.size > 0 ? [...assets, ...archived] : assets;
  const context: Context = { story, flow, assets: all, sections, hasHiddenScripts };
  const measureLoose = async (path: string) => (archived.has(path) ? undefined : measure(path));
  const settings = checkSettings(story);
  const sizes = settings.disabled.has("image-size") ? [] : await imageSizes(context, measureLoose);
  const glyphs = await missingGlyphs(context, async (path) =>
    archived.has(path) ? undefined : readFont?.(path),
  );
  const findings = [
    encodingProblems.map(ofEncoding),
    settings.faults,
    ...RULES.map((rule) => rule(context)),
    isQuick ? [] : proofs(context, onUnproved),
    sizes,
    glyphs,
  ].flat();
  const problems = findings
    // Nothing can be done here about a file inside an archive.
    .filter(
      ({ code, at }) =>
        !isSwitchedOff(settings, code, at) && !("file" in at && archived.has(at.file)),
    )
    .map((finding) => problemOf(story, finding));
  const distinct = new Map(
    problems.map((problem) => [`${problem.file}:${problem.line} ${problem.message}`, problem]),
  );
  return inFileOrder([...distinct.values()]);
}
