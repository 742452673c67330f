import {
  type Address,
  type CancellableTask,
  type Decision,
  type DecisionPath,
  decisionsOf,
  describeLimits,
  type Instruction,
  type Interpreter,
  type Limit,
  newGame,
  type SourceLocation,
  StateSearch,
} from "../../engine-runtime/index.ts";
import {
  definedLabel,
  type FlowGraph,
  loadedFiles,
  type Place,
  placeOf,
  SPECIAL_LABELS,
} from "../../graph-model/index.ts";

export interface Reached extends Place {
  readonly spot: SourceLocation;
  /** What to give `play --choices`. */
  readonly choices: readonly number[];
  readonly decisions: readonly Decision[];
}

export interface Unreached extends Place {
  readonly kind: "label" | "choice" | "branch";
  readonly text: string;
  readonly spot: SourceLocation;
}

export interface Exploration {
  /** True only when every state was tried. */
  readonly complete: boolean;
  /** Why it is not complete. */
  readonly limits: readonly Limit[];
  readonly endings: readonly (Reached & { readonly label: string })[];
  readonly errors: readonly (Reached & { readonly message: string })[];
  /** Places where the story can go neither on nor to an end. */
  readonly deadEnds: readonly Reached[];
  readonly unreached: readonly Unreached[];
  readonly covered: {
    readonly legs: number;
    readonly states: number;
    readonly labels: number;
    readonly ofLabels: number;
  };
}

export interface ExploreOptions {
  readonly seed: number;
  readonly input: string;
  /** The most legs, from one decision to the next, to play. */
  readonly budget: number;
}

export const EXPLORE_BUDGET = 5000;

/** The engine enters these by itself, outside of a playthrough. */
const isOutsideTheStory = (label: string): boolean =>
  label.startsWith("_") || (SPECIAL_LABELS.has(label) && label !== "start");

function labelAbove({ code, index }: Address): string {
  const above = code.instructions
    .slice(0, index + 1)
    .findLast(({ statement }) => statement.kind === "label");
  return (above && definedLabel(above.statement)?.name) ?? "";
}

function coverage(
  interpreter: Interpreter,
  ran: ReadonlySet<Instruction>,
): { unreached: Unreached[]; labels: number } {
  const { program } = interpreter;
  const found = { unreached: [] as Unreached[], labels: 0 };
  for (const section of loadedFiles(program.story).flatMap(({ sections }) => sections)) {
    if (section.file.startsWith("tl/")) continue;
    const { instructions, labels } = program.code(section);
    const note = (
      kind: Unreached["kind"],
      text: string,
      line: number,
      index: number | undefined,
    ): void => {
      if (ran.has(instructions[index ?? -1] as Instruction)) return;
      found.unreached.push({
        kind,
        text,
        spot: { section: section.id, line },
        ...placeOf(program.story, section, line),
      });
    };
    for (const [name, index] of labels) {
      const { statement, line } = instructions[index] as Instruction;
      if (
        statement.kind === "call" ||
        isOutsideTheStory(name) ||
        ("init" in statement && statement.init)
      )
        continue;
      found.labels++;
      note("label", name, line, index);
    }
    instructions.forEach((instruction, index) => {
      const { statement, operation, targets, line } = instruction;
      if (statement.kind === "menu" && operation?.[0] === "menu" && ran.has(instruction)) {
        for (const [at, { text, span, block }] of statement.choices.entries())
          if (block) note("choice", text.value, span.line, targets[at]);
      }
      if (statement.kind !== "if" || targets.length === 0) return;
      const first = instructions.find((one) => one.statement === statement) as Instruction;
      const branch = statement.branches.find(({ span }) => span.line === line);
      if (branch && ran.has(first)) note("branch", branch.condition ?? "else", line, index + 1);
    });
  }
  return found;
}

/**
 * Whether the story showed a screen that can move it, and never waited for it as a called screen.
 */
function hasUnpressedButtons(
  flow: FlowGraph,
  ran: ReadonlySet<Instruction>,
  called: ReadonlySet<string>,
): boolean {
  const played = new Set([...ran].map(({ statement }) => statement));
  return [...flow.nodes.values()].some(
    ({ id, kind, title }) =>
      kind === "screen" &&
      !called.has(title) &&
      (flow.incoming.get(id) ?? []).some(({ statement }) => statement && played.has(statement)),
  );
}

/** Plays the routes from `start`. It yields its progress, and stops early if it is given true. */
export function* explore(
  interpreter: Interpreter,
  flow: FlowGraph,
  { seed, input, budget }: ExploreOptions,
): CancellableTask<Exploration> {
  const { story } = interpreter.program;
  const ran = new Set<Instruction>();
  const endings = new Map<string, Reached & { label: string }>();
  const errors = new Map<string, Reached & { message: string }>();
  const deadEnds = new Map<string, Reached>();
  const keep = <Extra>(
    found: Map<string, Reached & Extra>,
    key: string,
    path: DecisionPath | null,
    spot: SourceLocation,
    extra: Extra,
  ): void => {
    const decisions = decisionsOf(path);
    if (decisions.length >= (found.get(key)?.decisions.length ?? Infinity)) return;
    const section = story.sections.get(spot.section);
    const place = section ? placeOf(story, section, spot.line) : { file: "", line: 0 };
    const choices = decisions.flatMap(({ answer }) => ("pick" in answer ? [answer.pick] : []));
    found.set(key, { ...extra, ...place, spot, choices, decisions });
  };
  const start = newGame(interpreter, () => flow, { seed, language: null, at: "start" });
  const search = new StateSearch(interpreter, start, {
    input,
    timers: false,
    stopsAt: (one) => !ran.add(one),
  });
  let legs = 0;
  try {
    for (let segment = search.next(); segment; segment = search.next()) {
      const { outcome, event, path, last } = segment;
      const line = last?.code.instructions[last.index]?.line ?? 0;
      const spot = { section: last?.code.section.id ?? "", line };
      if (outcome === "ended" && last)
        keep(endings, labelAbove(last), path, spot, { label: labelAbove(last) });
      if (outcome === "stuck") keep<unknown>(deadEnds, JSON.stringify(spot), path, spot, {});
      if (event?.event === "error")
        keep(errors, JSON.stringify(event), path, event.spot, { message: event.message });
      if (++legs >= budget || (yield legs)) break;
    }
  } finally {
    search.close();
  }
  const { unreached, labels } = coverage(interpreter, ran);
  const limits: Exploration["limits"][number][] = [
    ...(search.waiting > 0 ? (["budget"] as const) : []),
    ...search.gaps,
  ];
  if (hasUnpressedButtons(flow, ran, search.calledScreens)) limits.push("buttons");
  const missed = unreached.filter(({ kind }) => kind === "label").length;
  return {
    complete: limits.length === 0,
    limits,
    endings: [...endings.values()],
    errors: [...errors.values()],
    deadEnds: [...deadEnds.values()],
    unreached,
    covered: { legs, states: search.states, labels: labels - missed, ofLabels: labels },
  };
}

export function describeCompleteness({ complete, limits, covered }: Exploration): string {
  const extent = `${covered.labels} of ${covered.ofLabels} labels were reached, over ${covered.states} distinct states`;
  if (complete) return `Every route was played. ${extent}.`;
  return `The search is partial: ${describeLimits(limits)}. ${extent}.`;
}
