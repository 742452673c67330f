import type { SourceLocation } from "../../engine-runtime/index.ts";
import { type ParsedSection, type Statement, type Story, walk } from "../../graph-model/index.ts";

/** The statement that begins at a line, or the menu that has a choice there. */
export function statementAt(
  story: Story,
  { section: id, line }: SourceLocation,
): { section: ParsedSection; statement: Statement } | undefined {
  const section = story.sections.get(id);
  let statement: Statement | undefined;
  walk(section?.statements ?? [], (one) => {
    const choices =
      one.kind === "menu" ? [...one.choices, ...(one.prompt ? [one.prompt] : [])] : [];
    if ([one, ...choices].some(({ span }) => span.line === line)) statement ??= one;
  });
  return section && statement && { section, statement };
}
