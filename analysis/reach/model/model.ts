import { loadedFiles, type ParsedSection, type Story } from "../../../graph-model/index.ts";
import { storyNames, usesAny } from "../../../language/index.ts";
import { isLocalName } from "../python/formula.ts";
import { Declared } from "./declared.ts";
import { type Graph, graphOf, type Node } from "./graph.ts";
import { Labels } from "./labels.ts";
import { type Hidden, OutsideCode, TITLE_LABELS } from "./outside-code.ts";
import { forgetting, PythonSteps } from "./python-steps.ts";
import { type FactStep, type LineStep, ScriptSteps } from "./script-steps.ts";
import { type Step, Steps } from "./steps.ts";

/** A story as steps that can be reasoned about without running its Python. */
export class Model {
  readonly graph: Graph;
  readonly declared: Declared;
  readonly hidden: Hidden | null;
  readonly steps: readonly Step[];
  readonly facts: FactStep[] = [];
  /** Those that some step sets. */
  readonly variables: ReadonlySet<string>;
  /** Where `play` begins, with no title screen before it. */
  readonly start: Node | undefined;
  private greatest: number | undefined;
  private readonly outside: OutsideCode;
  private readonly labels: Labels;
  private readonly lines = new Map<ParsedSection, readonly LineStep[]>();
  /** Set by labels that may be called at any moment, and that then come back. */
  private readonly setInPassing = new Set<string>();

  constructor(
    readonly story: Story,
    hasHiddenCode: boolean,
  ) {
    const files = loadedFiles(story);
    const sections = files.flatMap((file) => file.sections);
    const steps = new Steps();
    this.outside = new OutsideCode(story, sections, hasHiddenCode);
    this.labels = new Labels(steps, sections);
    const python = new PythonSteps(steps, this.labels, this.outside);
    const freedoms = {
      skipsMenus: this.outside.anyTime.some(({ kind }) => kind === "calls"),
      hasSteeringStatements: storyNames(story).literals.some(
        ({ argument }) =>
          argument?.call.name === "renpy.register_statement" &&
          argument.call.arguments.some(
            ({ keyword }, at) => keyword === "next" || (keyword === null && at > 4),
          ),
      ),
    };
    for (const file of files) {
      let step = steps.add(null);
      for (const section of file.sections) {
        const script = new ScriptSteps(section, steps, this.labels, python, freedoms);
        step = script.block(step, section.statements);
        this.facts.push(...script.facts);
        this.lines.set(
          section,
          script.lines.sort((a, b) => a.line - b.line),
        );
      }
      // The end of a file acts as a return.
      const none = [{ name: "_return", value: steps.formula("None") }];
      steps.setting(step, step.site, none).isReturn = true;
    }
    const missed = python.firstMissedEffect(sections);
    if (missed) this.outside.hidden ??= { reason: "Python in an unusual place", site: missed };
    this.hidden = this.outside.hidden;
    const opening = this.opening(steps);
    const interruption = this.interruption(steps);
    const anyReturn = steps.add(null);
    steps.after(anyReturn, null);
    for (const { back } of [...steps.all]) if (back) anyReturn.edges.push({ to: back });
    if (usesAny(story, "pop_call", "pop_return", "set_return_stack"))
      this.loseCalls(steps, anyReturn);
    this.steps = steps.all;
    this.graph = graphOf({ opening, interruption, anyReturn }, steps.all.length);
    this.start = this.graph.nodes[0]?.next[0];
    this.variables = new Set(steps.all.flatMap(({ sets }) => sets.map(({ name }) => name)));
    this.declared = new Declared(
      story,
      sections,
      (name) => this.isWritten(name),
      (name) => this.outside.maySet(name),
    );
  }

  /** About the greatest number that a condition compares with. */
  get greatestCompared(): number {
    this.greatest ??= this.steps
      .flatMap(({ edges }) => edges.flatMap(({ guard }) => guard ?? []))
      .flatMap(({ source, reads }) => [
        ...(source.match(/\d+/g) ?? []).map(Number),
        ...reads
          .flatMap((name) => this.declared.initial(name))
          .filter((one) => typeof one === "number"),
      ])
      .reduce((most, one) => Math.max(most, Math.abs(one)), 0);
    return this.greatest;
  }

  /** The first edge is the plain way to `start`. The others lead through the title screen. */
  private opening(steps: Steps): Step {
    const { labels, outside } = this;
    const opening = steps.add(null);
    opening.edges.push({ to: labels.entrance("start") });
    let title = steps.after(opening, null);
    for (const name of TITLE_LABELS.filter((label) => labels.names.has(label))) {
      const call = steps.after(title, null);
      call.edges.push({ to: labels.entrance(name) });
      call.back = steps.after(title, null);
      title = call.back;
    }
    for (const name of ["start", ...outside.entries("starts")])
      title.edges.push({ to: labels.target(name) });
    const replay = steps.setting(steps.after(opening, null), null, [
      { name: "_in_replay", value: steps.formula("True") },
    ]);
    for (const name of outside.entries("replays")) replay.edges.push({ to: labels.target(name) });
    for (const name of ["_start", "_main_menu", "_invoke_main_menu"])
      labels.entrance(name).edges.push({ to: opening, calls: "none" });
    return opening;
  }

  private interruption(steps: Steps): Step {
    const { labels, outside } = this;
    const step = steps.add(null);
    const exists = (name: string | null): boolean =>
      name === null || name.startsWith(".") || labels.names.has(name);
    for (const name of outside.entries("jumps").filter(exists))
      step.edges.push({ to: labels.target(name), calls: "unknown" });
    if (outside.anyTime.some(({ kind }) => kind === "returns"))
      steps.after(step, null, { calls: "unknown" }).isReturn = true;
    const called = outside
      .entries("calls")
      .filter(exists)
      .map((name) => labels.target(name));
    for (const to of called) step.edges.push({ to, calls: "none" });
    const reached = new Set(called);
    for (const { sets, edges, back } of reached) {
      for (const { name } of sets) this.setInPassing.add(name);
      for (const { to } of edges) reached.add(to);
      if (back) reached.add(back);
    }
    return step;
  }

  /** For a story that takes calls off the stack by itself. */
  private loseCalls(steps: Steps, anyReturn: Step): void {
    for (const step of steps.all.filter(({ isReturn }) => isReturn)) {
      step.isReturn = undefined;
      step.edges.push({ to: anyReturn, calls: "unknown" });
    }
    for (const { name } of forgetting(this.labels.parameterNames)) this.setInPassing.add(name);
  }

  isWritten(name: string): boolean {
    return this.variables.has(name) || this.outside.written.has(name);
  }

  /** Whether only the model's own steps can change a variable, so that a proof may rest on it. */
  isSteady(name: string): boolean {
    if (this.setInPassing.has(name)) return false;
    const isOwn = isLocalName(name) || name === "_return" || name === "_in_replay";
    return isOwn ? this.hidden === null : !this.outside.maySet(name);
  }

  linesOf(section: ParsedSection): readonly LineStep[] {
    return this.lines.get(section) ?? [];
  }

  nodesOf(step: Step | undefined): readonly Node[] {
    return (step && this.graph.byStep.get(step)) ?? [];
  }
}
