import {
  configSource,
  type GameRelease,
  gameRelease,
  isKnownBefore,
  mayBeBefore,
  type ParsedSection,
  perSection,
  type Refusal,
} from "../../../graph-model/index.ts";
import { refusalsIn } from "../../../importer/index.ts";
import { pythonFaults, registeredWords } from "../../../language/index.ts";
import type { CheckCode } from "../codes.ts";
import { type Context, didYouMean, type Finding, suggester, swapFix } from "../finding.ts";

interface Candidate extends Refusal {
  readonly code: CheckCode;
  readonly suggestion?: string | undefined;
}

const EMPTY_BLOCKS_REFUSED_FROM = "8.2";

/** All that could keep a section from loading, the likeliest cause of each line first. */
const candidatesIn = perSection((section): Candidate[] => [
  ...section.problems.map((problem) =>
    problem.code === "empty-block" ? { ...problem, from: EMPTY_BLOCKS_REFUSED_FROM } : problem,
  ),
  ...refusalsIn(section).map((refusal): Candidate => {
    const { unknown } = refusal;
    return {
      ...refusal,
      code: "syntax",
      suggestion: unknown && suggester(() => unknown.known)(unknown.word),
    };
  }),
  ...pythonFaults(section).map((fault): Candidate => ({ ...fault, code: "python-syntax" })),
]);

function finding(section: ParsedSection, candidate: Candidate, release: GameRelease): Finding {
  const { code, line, before, from, unknown, suggestion } = candidate;
  const at = { section, line };
  const message = candidate.message + didYouMean(suggestion);
  if (code === "tab") {
    const fix = { title: "Replace tabs with spaces", kind: "untab", file: section.file } as const;
    return { code, severity: "error", message, at, fixes: [fix] };
  }
  if (from && mayBeBefore(release, from)) {
    const remark = " Older releases load this, and the game seems to be made for one.";
    return { code, severity: "warning", message: message + remark, at };
  }
  const { stated } = release;
  const remark =
    before && stated ? ` This game is for ${stated.release.join(".")}, by ${stated.source}.` : "";
  const fixes = swapFix(at, unknown?.word ?? "", suggestion);
  return { code, severity: "error", message: message + remark, at, fixes };
}

/** Whatever keeps the game's own release of the engine from loading it: one finding for each line. */
export function syntax({ story, sections, assets, hasHiddenScripts }: Context): Finding[] {
  const release = gameRelease(story);
  const registered = registeredWords(sections);
  const mayRegisterAny =
    hasHiddenScripts ||
    registered.isOpen ||
    assets.some(
      (path) => /\.rpe(\.py)?$/.test(path) || (registered.imports && path.endsWith(".py")),
    );
  const checksConflicts =
    configSource(story, "check_conflicting_properties") === "True" &&
    !isKnownBefore(release, "8.1");
  const applies = ({ before, unlessRegistered: name, isConflict }: Candidate): boolean =>
    (!before || isKnownBefore(release, before)) &&
    (!name || !(mayRegisterAny || registered.names.includes(name))) &&
    (!isConflict || checksConflicts);
  const withTabs = new Set<string>();
  return sections.flatMap((section) => {
    const withErrors = new Set<number>();
    return candidatesIn(section).flatMap((candidate) => {
      if (!applies(candidate)) return [];
      const found = finding(section, candidate, release);
      if (found.code === "tab") {
        const isFirst = !withTabs.has(section.file);
        withTabs.add(section.file);
        return isFirst ? [found] : [];
      }
      if (withErrors.has(candidate.line)) return [];
      if (found.severity === "error") withErrors.add(candidate.line);
      return [found];
    });
  });
}
