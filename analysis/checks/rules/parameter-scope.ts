import { groupBy, type ParsedSection } from "../../../graph-model/index.ts";
import { storyNames, type Write } from "../../../language/index.ts";
import { type Context, type Finding, placeName, type Rule } from "../finding.ts";
import { belongsToEngine, hidesNames, isNamedByString, readsByName } from "./known-names.ts";

const isParameter = ({ reference }: Write): boolean =>
  reference?.role === "binds" && reference.snippet.statement.kind === "label";

/** The sections that can play before some labels return. Null if a computed jump is among them. */
function sectionsAfter({ flow }: Context, starts: readonly string[]): Set<ParsedSection> | null {
  const reached = new Set(starts);
  const sections = new Set<ParsedSection>();
  for (const id of reached) {
    const node = flow.nodes.get(id);
    if (!node || node.kind === "computed") return null;
    sections.add(node.section);
    for (const { target } of flow.outgoing.get(id) ?? []) reached.add(target);
  }
  return sections;
}

/** A label's parameter is gone once the label returns. */
export const parametersOutOfScope: Rule = (context) => {
  const { story, flow } = context;
  if (hidesNames(context)) return [];
  return [...storyNames(story).writes].flatMap(([name, writes]): Finding[] => {
    const [first] = writes;
    if (!first || !writes.every(isParameter)) return [];
    const own = groupBy(writes, ({ section }) => section);
    const reads = (readsByName(story).get(name) ?? []).filter(
      ({ section, snippet }) => snippet.timing === "story" && !own.has(section),
    );
    if (reads.length === 0 || belongsToEngine(name) || isNamedByString(context, name)) return [];
    const starts = [...flow.labels.values()].filter(({ section }) => own.has(section));
    const inScope = sectionsAfter(
      context,
      starts.map(({ id }) => id),
    );
    const message = `${name} is only a parameter of the label at ${placeName(story, first)}, and is gone once that returns.`;
    return reads
      .filter(({ section }) => inScope && !inScope.has(section))
      .map((at) => ({ code: "undefined-variable", severity: "warning", message, at }));
  });
};
