import { perSection } from "../../../graph-model/index.ts";
import type { Finding, Rule } from "../finding.ts";
import { pythonFault } from "../reading/python-syntax.ts";
import { snippetsOf } from "../reading/snippets.ts";

const faultsIn = perSection((section): Finding[] => {
  const broken = new Set(section.problems.map(({ line }) => line));
  return snippetsOf(section).flatMap((snippet): Finding[] => {
    const isPython = snippet.form !== "loose" && snippet.form !== "field" && !broken.has(snippet.line);
    const message = isPython && pythonFault(snippet);
    return message ? [{ code: "python-syntax", severity: "error", message, at: { section, line: snippet.line } }] : [];
  });
});

export const pythonSyntax: Rule = ({ sections }) => sections.flatMap(faultsIn);
