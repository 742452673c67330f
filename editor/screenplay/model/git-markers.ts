import {
  definedLabel,
  memoized,
  type ParsedSection,
  type Story,
} from "../../../graph-model/index.ts";
import { FILE_START, parseScript } from "../../../importer/index.ts";
import { conflictsAt } from "../../../merge/index.ts";

const readings = memoized((_: ParsedSection): { section?: ParsedSection } => ({}));

/**
 * Git's markers end a label's block, so the lines below them would show only as code. This gives
 * the section with the statements that it has if git's first side is taken, at the offsets that
 * they have now.
 */
export function pastGitMarkers(story: Story, section: ParsedSection): ParsedSection {
  if (section.problems.length === 0) return section;
  const skipped = conflictsAt(story, section)
    .flatMap((conflict) =>
      conflict.kind === "git" ? [...conflict.markers, ...conflict.theirs.extents] : [],
    )
    .filter((extent) => extent.section === section);
  if (skipped.length === 0) return section;
  const blanked = skipped.reduce(
    (text, { from, to }) =>
      text.slice(0, from) + text.slice(from, to).replace(/[^\n]/g, " ") + text.slice(to),
    section.text,
  );
  const known = readings(section);
  // A section that opens with a local label has its scope from the one above.
  const [label] = section.statements.flatMap((statement) => definedLabel(statement) ?? []);
  const carried = { ...FILE_START, scope: label?.name.split(".")[0] ?? null };
  known.section ??= {
    ...section,
    statements: parseScript(blanked, { file: section.file, carried }).statements,
  };
  return known.section;
}
