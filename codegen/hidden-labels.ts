import { definedLabel, type Story, UserError, walk } from "../graph-model/index.ts";
import { openingLabel } from "../importer/index.ts";

/** The labels that a string or bracket which is still open has swallowed, each with its file. */
function hiddenLabels(story: Story): [name: string, file: string][] {
  return [...story.sections.values()].flatMap(({ pieces, text, file, statements }) => {
    const opening = pieces
      .slice(1)
      .flatMap(({ start, length }) => openingLabel(text.slice(start, start + length)) ?? []);
    const read = new Set<string | undefined>();
    if (opening.length > 0)
      walk(statements, (statement) => void read.add(definedLabel(statement)?.written));
    return opening.filter((name) => !read.has(name)).map((name): [string, string] => [name, file]);
  });
}

/**
 * A command cannot see hidden labels. Once the string is closed, one that it made could have the
 * name of another.
 */
export function refuseBlindNames(before: Story, after: Story): void {
  const was = hiddenLabels(before);
  const now = hiddenLabels(after);
  if (now.length === 0) return;
  const uses = (story: Story, name: string): number => {
    let count = 0;
    for (const { text, statements } of story.sections.values())
      if (text.includes(name))
        walk(statements, (one) => {
          count += Number(definedLabel(one)?.name === name);
        });
    return count;
  };
  const [, file] =
    (now.length > was.length
      ? now[0]
      : now.find(([name]) => uses(after, name) > uses(before, name))) ?? [];
  if (file)
    throw new UserError(
      `A string or bracket in ${file} is still open, and hides the labels below it. Close it first.`,
    );
}
