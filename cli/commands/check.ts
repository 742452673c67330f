import { imageDimensionsFromData } from "image-dimensions";
import { CHECKS, checkStory, didYouMean, isCheckCode, suggester } from "../../analysis/index.ts";
import { messageOf, UserError } from "../../graph-model/index.ts";
import { fontCharacters, type ImportOptions, openRpa } from "../../importer/index.ts";
import { openStory } from "../open-story.ts";
import { warn } from "../output.ts";
import { withPathPrefix } from "../path-prefix.ts";
import { type ProblemOptions, printProblems } from "../print-problems.ts";

export interface CheckOptions extends ImportOptions, ProblemOptions {
  readonly disable?: string;
  readonly hints: boolean;
}

export async function check(game: string, options: CheckOptions): Promise<number> {
  const disabled = options.disable?.split(/[\s,]+/).filter(Boolean) ?? [];
  const unknown = disabled.find((code) => !isCheckCode(code));
  if (unknown) {
    const codes = Object.keys(CHECKS).sort();
    const help =
      didYouMean(suggester(() => codes)(unknown)) || ` The codes are: ${codes.join(", ")}.`;
    throw new UserError(`No check has the code ${unknown}.${help}`);
  }
  const opened = await openStory(game, options);
  const measure = async (path: string) =>
    imageDimensionsFromData(new Uint8Array(await opened.readAsset(path)));
  const readFont = async (path: string) => fontCharacters(await opened.readAsset(path));
  const listArchive = async (path: string): Promise<string[] | undefined> => {
    const { size, read } = await opened.openAsset(path);
    const files = await openRpa(path, size, read).catch(
      (error: unknown) => void warn(messageOf(error)),
    );
    return files?.map((file) => file.path);
  };
  const onUnproved = options.hints ? warn : () => {};
  const problems = (await checkStory({ ...opened, measure, readFont, listArchive, onUnproved }))
    .filter(
      ({ code, severity }) => !disabled.includes(code) && (options.hints || severity !== "hint"),
    )
    .map(({ spot: _spot, fixes: _fixes, ...problem }) => problem);
  return printProblems("check", problems, await withPathPrefix(game, options));
}
