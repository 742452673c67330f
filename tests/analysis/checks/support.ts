import { checkStory } from "../../../analysis/index.ts";
import { encodingProblems, type LiveStory } from "../../../importer/index.ts";

/** A file's name gives its size, as in `bg a 640x480.png`. */
async function measure(path: string) {
  const [width, height] = /(\d+)x(\d+)/.exec(path)?.slice(1).map(Number) ?? [];
  return width ? { width, height } : undefined;
}

export const problemsOf = ({ story, project }: LiveStory) =>
  checkStory({
    story,
    assets: project.assetPaths(),
    encodingProblems: [...project.files].flatMap(([file, format]) =>
      encodingProblems(file, format),
    ),
    measure,
    listArchive: async () => undefined,
  });

/** Takes the indentation of the test off a script. */
export function dedent(text: string) {
  const [, indent = ""] = /^\n( *)/.exec(text) ?? [];
  return `${text.replaceAll(`\n${indent}`, "\n").trim()}\n`;
}
