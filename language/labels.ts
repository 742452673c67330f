import { definedLabel, perSection, type Site, walk } from "../graph-model/index.ts";

export const labelsIn = perSection((section) => {
  const found: (Site & { name: string })[] = [];
  walk(section.statements, (statement) => {
    const label = definedLabel(statement);
    if (label) found.push({ section, line: statement.span.line, name: label.name });
  });
  return found;
});
