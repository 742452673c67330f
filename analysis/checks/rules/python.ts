import { perSection } from "../../../graph-model/index.ts";
import { sectionIndex, snippetFault } from "../../../language/index.ts";
import type { Finding, Rule } from "../finding.ts";

const faultsIn = perSection((section): Finding[] => {
  const broken = new Set(section.problems.map(({ line }) => line));
  return sectionIndex(section).snippets.flatMap((snippet): Finding[] => {
    const message = !broken.has(snippet.line) && snippetFault(snippet);
    return message
      ? [{ code: "python-syntax", severity: "error", message, at: { section, line: snippet.line } }]
      : [];
  });
});

export const pythonSyntax: Rule = ({ sections }) => sections.flatMap(faultsIn);
