import { create } from "zustand";
import type { EngineJob, EngineProblem } from "../../collab-server/protocol.ts";
import { nodeAt, placeOf, type Story, sectionAt } from "../../graph-model/index.ts";
import type { LiveStory } from "../../importer/index.ts";
import type { ShownProblem } from "./problem-store.ts";

interface Report {
  /** The story that the engine was given. */
  readonly story: Story;
  readonly problems: readonly EngineProblem[];
}

/** What the real engine last reported, which is listed with Forkline's own problems. */
export const useEngineProblems = create<Partial<Record<EngineJob, Report>>>(() => ({}));

export const setEngineProblems = (
  job: EngineJob,
  story: Story,
  problems: Report["problems"],
): void => useEngineProblems.setState({ [job]: { story, problems } });

export const hasEngineProblems = (): boolean =>
  Object.values(useEngineProblems.getState()).some(({ problems }) => problems.length > 0);

/** A problem stays with its line while others are edited, and goes when its own is. */
function whereItIsNow(problem: EngineProblem, then: Story, { story, flow }: LiveStory) {
  const site = problem.line ? sectionAt(then, { file: problem.file, line: problem.line }) : null;
  if (!site) return [{ ...problem, file: problem.file || "Ren'Py", fixes: [], node: null }];
  const section = story.sections.get(site.section.id);
  const text = site.section.text.split("\n")[site.line];
  const [line] = (section?.text.split("\n") ?? [])
    .flatMap((now, at) => (now === text ? [at] : []))
    .sort((a, b) => Math.abs(a - site.line) - Math.abs(b - site.line));
  if (!section || line === undefined) return [];
  const node = nodeAt(flow, { section, line })?.id ?? null;
  const spot = { section: section.id, line };
  return [{ ...problem, ...placeOf(story, section, line), spot, fixes: [], node }];
}

export const engineProblemsIn = (live: LiveStory): ShownProblem[] =>
  Object.values(useEngineProblems.getState()).flatMap(({ story, problems }) =>
    problems.flatMap((problem): ShownProblem[] => whereItIsNow(problem, story, live)),
  );
