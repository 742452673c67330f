// Where a run is said to have ended or failed.
import type { Address, Interpreter, SourceLocation } from "../../engine-runtime/index.ts";
import { definedLabel } from "../../graph-model/index.ts";

export interface Ending {
  readonly label: string;
  readonly spot: SourceLocation;
}

export const spotOf = ({ code, index }: Address): SourceLocation => ({
  section: code.section.id,
  line: code.instructions[index]?.line ?? 0,
});

/** `last` is the last instruction of the game's own script that was played. */
export function endingAt(last: Address): Ending {
  const above = last.code.instructions
    .slice(0, last.index + 1)
    .findLast(({ statement }) => statement.kind === "label");
  return { label: (above && definedLabel(above.statement)?.name) ?? "", spot: spotOf(last) };
}

/** An error in the preview's own screens counts as one of the line that led there. */
export const spotOfError = (
  { program }: Interpreter,
  spot: SourceLocation,
  last: Address | null,
): SourceLocation => (program.story.sections.has(spot.section) || !last ? spot : spotOf(last));

/** An ending's name is its label, with the line if the label has several endings. */
export const withNames = <One extends { readonly label: string; readonly line: number }>(
  endings: readonly One[],
): (One & { name: string })[] =>
  endings.map((ending) => {
    const isShared = endings.some((other) => other !== ending && other.label === ending.label);
    return { ...ending, name: isShared ? `${ending.label}, line ${ending.line}` : ending.label };
  });
