import { needsOf, picksIn, type SourceLocation } from "../../../engine-runtime/index.ts";
import {
  compareText,
  definedLabel,
  type FlowEdge,
  type FlowGraph,
  groupBy,
  opensLabel,
  placeOf,
  type Story,
} from "../../../graph-model/index.ts";
import { withNames } from "../../explorer/places.ts";
import { edgeFollower } from "./edges-taken.ts";
import type { Mark, Marks } from "./marks.ts";
import type { Odds, PlaceShare } from "./odds.ts";
import type { Outcome, PlayedRun } from "./real-player.ts";
import { TYPED_WORD, wordsRead } from "./run.ts";
import { Counts, type Spread, spreadOf } from "./spread.ts";

type OutcomeOf<Kind> = Extract<Outcome, { kind: Kind }>;

const lengthOf = (outcome: Outcome): number =>
  "itinerary" in outcome ? outcome.itinerary.steps.length : 0;

function partOf({ statement, clause }: Mark) {
  if (clause && "text" in clause) return { kind: "choice", text: clause.text.value } as const;
  if (clause) return { kind: "branch", text: clause.condition ?? "else" } as const;
  const label = opensLabel(statement) && definedLabel(statement);
  return label ? ({ kind: "label", text: label.name } as const) : null;
}

/** Adds up runs, however they were played. */
export class Tally {
  runs = 0;
  private assumed = 0;
  private readonly outcomes = new Map<string, { outcome: Outcome; count: number }>();
  private readonly passed = new Counts<Mark>();
  private readonly edges = new Counts<FlowEdge>();
  private readonly scores = new Map<string, Counts<number>>();
  private readonly words = new Counts<number>();
  private readonly edgesTaken: (passed: readonly Mark[]) => FlowEdge[];
  /** The map draws two calls from one port to one label as one edge. */
  private readonly drawn = new Map<FlowEdge, FlowEdge>();

  constructor(
    private readonly story: Story,
    flow: FlowGraph,
    private readonly marks: Marks,
  ) {
    this.edgesTaken = edgeFollower(flow);
    for (const edges of flow.outgoing.values())
      for (const same of groupBy(
        edges,
        (one) => `${one.port.id} ${one.kind} ${one.target}`,
      ).values())
        for (const edge of same) this.drawn.set(edge, same[0] as FlowEdge);
  }

  add(run: PlayedRun): void {
    const { outcome, passed, scores } = run;
    this.runs++;
    if (run.isAssumed) this.assumed++;
    const key = JSON.stringify({ ...outcome, itinerary: null });
    const known = this.outcomes.get(key) ?? { outcome, count: 0 };
    const shortest = lengthOf(outcome) < lengthOf(known.outcome) ? outcome : known.outcome;
    this.outcomes.set(key, { outcome: shortest, count: known.count + 1 });
    for (const mark of new Set(passed)) this.passed.add(mark);
    const edges = this.edgesTaken(passed).map((edge) => this.drawn.get(edge) ?? edge);
    for (const edge of new Set(edges)) this.edges.add(edge);
    if (outcome.kind !== "ended") return;
    this.words.add(wordsRead(run));
    for (const [name, value] of scores) {
      if (!this.scores.has(name)) this.scores.set(name, new Counts());
      this.scores.get(name)?.add(value);
    }
  }

  odds(played: number): Odds {
    const { runs } = this;
    const routeOf = ({ itinerary }: OutcomeOf<"error" | "stuck">) => ({
      itinerary,
      choices: picksIn(itinerary.steps),
      needs: needsOf(itinerary, { seed: 0, input: TYPED_WORD }),
    });
    return {
      runs,
      played,
      endings: withNames(
        this.having("ended").map(([{ label, spot }, count]) => ({
          label,
          ...this.at(spot, count),
        })),
      ),
      errors: this.having("error").map(([error, count]) => ({
        message: error.message,
        ...this.at(error.spot, count),
        ...routeOf(error),
      })),
      stuck: this.having("stuck").map(([stuck, count]) => ({
        ...this.at(stuck.spot, count),
        ...routeOf(stuck),
      })),
      cutOff: this.having("cut off").map(([{ spot }, count]) => this.at(spot, count)),
      assumed: this.shareOf(this.assumed),
      scores: [...this.scores]
        .map(([name, counts]) => ({ name, ...(spreadOf(counts) as Spread) }))
        .sort((a, b) => compareText(a.name, b.name)),
      words: spreadOf(this.words),
      parts: this.marks.all.flatMap((mark) => {
        const part = partOf(mark);
        const spot = { section: mark.section.id, line: mark.line };
        return part ? { ...part, ...this.at(spot, this.passed.get(mark) ?? 0) } : [];
      }),
      edges: [...this.edges].map(([{ port, kind, target }, count]) => ({
        port: { node: port.node, id: port.id },
        kind,
        target,
        share: this.shareOf(count),
      })),
    };
  }

  private shareOf(count: number): number {
    return count / Math.max(1, this.runs);
  }

  private at(spot: SourceLocation, count: number): PlaceShare {
    const section = this.story.sections.get(spot.section);
    const place = section ? placeOf(this.story, section, spot.line) : { file: "", line: 0 };
    return { ...place, spot, share: this.shareOf(count) };
  }

  private having<Kind extends Outcome["kind"]>(kind: Kind): [OutcomeOf<Kind>, number][] {
    return [...this.outcomes.values()]
      .filter(({ outcome }) => outcome.kind === kind)
      .sort((a, b) => b.count - a.count)
      .map(({ outcome, count }) => [outcome as OutcomeOf<Kind>, count]);
  }
}
