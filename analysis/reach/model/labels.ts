import { groupBy, type ParsedSection, type StatementOf, walk } from "../../../graph-model/index.ts";
import { labelsIn } from "../../../language/index.ts";
import type { Step, Steps } from "./steps.ts";

type Parameters = NonNullable<StatementOf<"label">["parameters"]>;

/** The steps by which labels are entered, which exist before the labels' own do. */
export class Labels {
  readonly names: ReadonlySet<string>;
  /** Every name that some label has as a parameter. */
  readonly parameterNames = new Set<string>();
  private readonly parameters = new Map<string, Parameters>();
  private readonly entrances = new Map<string, Step>();
  private readonly dispatches = new Map<string, Step>();

  constructor(
    private readonly steps: Steps,
    sections: readonly ParsedSection[],
  ) {
    const definitions = groupBy(sections.flatMap(labelsIn), ({ name }) => name);
    this.names = new Set(definitions.keys());
    for (const { statements } of sections)
      walk(statements, (statement) => {
        if (statement.kind !== "label" || !statement.parameters) return;
        const { label, parameters } = statement;
        for (const { name } of parameters) this.parameterNames.add(name);
        const isPlain = parameters.every(({ marker }) => marker === "");
        if (isPlain && definitions.get(label.name)?.length === 1)
          this.parameters.set(label.name, parameters);
      });
  }

  /** Where a jump arrives. With `isBound`, a call that has set the label's parameters. */
  entrance(name: string, isBound = false): Step {
    const key = isBound ? `${name} bound` : name;
    const step = this.entrances.get(key) ?? this.steps.add(null);
    this.entrances.set(key, step);
    return step;
  }

  parametersOf(name: string): Parameters | undefined {
    return this.parameters.get(name);
  }

  /** Where a name that Python gives leads. Null stands for every label. */
  target(name: string | null): Step {
    return name === null || name.startsWith(".") ? this.computed(null, null) : this.entrance(name);
  }

  /** Leads to each label that an expression may name. `scope` is the label that `.part` is under. */
  computed(expression: string | null, scope: string | null): Step {
    const key = JSON.stringify([expression, scope]);
    const known = this.dispatches.get(key);
    if (known) return known;
    const step = this.steps.add(null);
    this.dispatches.set(key, step);
    for (const name of this.names) {
      const local = name.startsWith(`${scope}.`) ? [name.slice(scope?.length)] : [];
      const spellings = JSON.stringify([name, ...local]);
      const guard = expression ? this.steps.formula(`(${expression}) in ${spellings}`) : undefined;
      step.edges.push({ to: this.entrance(name), guard });
    }
    return step;
  }
}
