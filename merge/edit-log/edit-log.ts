import * as v from "valibot";
import * as Y from "yjs";
import { groupBy, memoized, type ProjectDocument } from "../../graph-model/index.ts";
import {
  type Key,
  type KeyRange,
  packKeys,
  unpackKeys,
  type Whereabouts,
  whereIs,
} from "./characters.ts";

const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Keys = v.array(v.tuple([Count, Count, Count]));
/** The keys of some characters, and of the ones that took their places. */
const Pairs = v.tuple([Keys, Keys]);
const Stamp = {
  section: v.string(),
  by: Count,
  clock: Count,
  time: Count,
  author: v.optional(v.string()),
};
const LineBefore = { keys: Keys, text: v.string(), edges: Keys };
const Space = v.picklist(["label", "name"]);

/**
 * What Yjs does not keep of an edit, and a merge needs. docs/working-together.md describes each
 * kind.
 */
const StepSchema = v.variant("kind", [
  v.object({
    kind: v.literal("cut"),
    ...Stamp,
    keys: Keys,
    text: v.string(),
    copies: Pairs,
    links: Pairs,
    replacement: v.optional(v.string()),
    removedFrom: v.optional(v.object({ file: v.string(), order: v.string() })),
  }),
  v.object({ kind: v.literal("restore"), ...Stamp, copies: Pairs, links: Pairs }),
  v.object({ kind: v.literal("carry"), ...Stamp, copies: Pairs, links: Pairs }),
  v.object({
    kind: v.literal("reword"),
    ...Stamp,
    ...LineBefore,
    added: Keys,
    erased: Keys,
    shifted: Keys,
    isOpen: v.boolean(),
    mergesSeen: Count,
  }),
  v.object({
    kind: v.literal("merge"),
    ...Stamp,
    ...LineBefore,
    anchors: Keys,
    since: Count,
    serial: Count,
    seen: v.array(v.tuple([Count, Count])),
    result: v.string(),
    versions: v.array(
      v.object({ id: v.string(), size: Count, text: v.string(), conflict: v.optional(Keys) }),
    ),
  }),
  v.object({ kind: v.literal("pause"), ...Stamp, until: Count }),
  v.object({ kind: v.literal("translate"), ...Stamp, since: Count }),
  v.object({
    kind: v.literal("accept"),
    ...Stamp,
    suggestion: v.string(),
    keys: Keys,
    lines: v.array(v.string()),
  }),
  v.object({ kind: v.literal("erase"), ...Stamp, keys: Keys }),
  v.object({
    kind: v.literal("define"),
    ...Stamp,
    space: Space,
    name: v.string(),
    head: v.string(),
  }),
  v.object({ kind: v.literal("rename"), ...Stamp, space: Space, from: v.string(), to: v.string() }),
  v.object({ kind: v.literal("weighed"), ...Stamp, lines: v.array(v.string()) }),
  v.object({ kind: v.literal("sound"), ...Stamp }),
  v.object({ kind: v.literal("damaged"), ...Stamp }),
  v.object({ kind: v.literal("unfinished"), ...Stamp }),
]);

export type Step = v.InferOutput<typeof StepSchema>;
export type StepOf<Kind extends Step["kind"]> = Extract<Step, { kind: Kind }>;
export type NewStep = {
  [Kind in Step["kind"]]: Omit<StepOf<Kind>, "by" | "clock" | "time">;
}[Step["kind"]];
type Forwarding = StepOf<"cut" | "restore" | "carry">;
type Pair = readonly [from: Key, to: Key];

/** The origin of the transactions that write the edit log. */
export const EDIT_LOG_ORIGIN = Symbol("trail");

export const packPairs = (pairs: readonly Pair[]): [KeyRange[], KeyRange[]] => [
  packKeys(pairs.map(([from]) => from)),
  packKeys(pairs.map(([, to]) => to)),
];

const unpackPairs = memoized(([from, to]: [KeyRange[], KeyRange[]]) => {
  const targets = unpackKeys(to);
  return new Map(unpackKeys(from).map((key, at) => [key, targets[at]]));
});

export const keysOf = memoized((step: StepOf<"cut" | "erase" | "reword" | "merge">) =>
  unpackKeys(step.keys),
);

/** Where one step sent a character (`copies`), or the line that a character heads (`links`). */
export const sentTo = (step: Forwarding, way: "copies" | "links", key: Key): Key | undefined =>
  unpackPairs(step[way]).get(key);

function rangesOf(step: Step): KeyRange[] {
  if (step.kind === "reword")
    return [step.keys, step.edges, step.added, step.erased, step.shifted].flat();
  if (step.kind === "merge")
    return [
      step.keys,
      step.edges,
      step.anchors,
      ...step.versions.map(({ conflict = [] }) => conflict),
    ].flat();
  return [
    ...("keys" in step ? step.keys : []),
    ...("copies" in step ? [...step.copies, ...step.links].flat() : []),
  ];
}

/** The record of recent edits that a project's document carries. */
export class EditLog {
  static readonly of = memoized((project: ProjectDocument) => new EditLog(project));

  readonly stored: Y.Array<unknown>;
  private known: Set<unknown>;
  /** Those that were made here, and so need no checking. */
  private readonly written = new WeakSet<object>();
  private index: Map<string, Step[]> | null = null;
  private readonly byKind = new Map<Step["kind"], Step[]>();
  private readonly listeners = new Set<(step: Step) => void>();

  private constructor(readonly project: ProjectDocument) {
    // The root keeps the name that the first document format gave it.
    this.stored = project.doc.getArray("trail");
    this.known = new Set(this.stored.toArray());
    // The event's own list of changes misses a step that Yjs has already merged with the one before
    // it.
    this.stored.observe(() => {
      const all = this.stored.toArray();
      const fresh = all.filter((value) => !this.known.has(value));
      const hasShrunk = all.length - fresh.length < this.known.size;
      if (hasShrunk) {
        this.known = new Set(all);
        this.index = null;
        this.byKind.clear();
      }
      for (const value of fresh) this.known.add(value);
      for (const step of this.valid(fresh)) {
        const siblings = this.index?.get(step.section) ?? [];
        if (!siblings.includes(step)) this.index?.set(step.section, [...siblings, step]);
        this.byKind.delete(step.kind);
        for (const listener of this.listeners) listener(step);
      }
    });
  }

  get sections(): string[] {
    return [...this.bySection.keys()];
  }

  get renames(): readonly StepOf<"rename">[] {
    return this.everywhere("rename");
  }

  /**
   * The number of the last `merge` step. Only the one authority writes them, so they are in one
   * order.
   */
  get lastMerge(): number {
    return this.everywhere("merge").reduce((last, { serial }) => Math.max(last, serial), 0);
  }

  /** The steps of one kind in all sections. */
  everywhere<Kind extends Step["kind"]>(kind: Kind): readonly StepOf<Kind>[] {
    const steps =
      this.byKind.get(kind) ?? this.sections.flatMap((section) => this.steps(section, kind));
    this.byKind.set(kind, steps);
    return steps as StepOf<Kind>[];
  }

  /** Every step, each after all those that its author had seen. */
  inOrder(): Step[] {
    return this.valid(this.stored.toArray());
  }

  has(step: Step): boolean {
    return this.known.has(step);
  }

  allSteps(section: string): readonly Step[] {
    return this.bySection.get(section) ?? [];
  }

  steps<Kind extends Step["kind"]>(section: string, ...kinds: Kind[]): StepOf<Kind>[] {
    return this.allSteps(section).filter((step): step is StepOf<Kind> =>
      kinds.includes(step.kind as Kind),
    );
  }

  onStep(listener: (step: Step) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  write(added: readonly NewStep[], dropped: readonly unknown[] = []): void {
    if (added.length + dropped.length === 0) return;
    const { doc } = this.project;
    const stamp = {
      by: doc.clientID,
      clock: Y.getState(doc.store, doc.clientID),
      time: Date.now(),
    };
    const unwanted = new Set(dropped);
    doc.transact(() => {
      const all = unwanted.size > 0 ? this.stored.toArray() : [];
      for (let at = all.length - 1; at >= 0; at--)
        if (unwanted.has(all[at])) this.stored.delete(at);
      const steps = added.map((step) => ({ ...step, ...stamp }));
      for (const step of steps) this.written.add(step);
      if (steps.length > 0) this.stored.push(steps);
    }, EDIT_LOG_ORIGIN);
  }

  /** The name that a client's edits were made under, if they have one. */
  authorOf(client: number): string | undefined {
    for (const steps of this.bySection.values()) {
      const author = steps.findLast((step) => step.by === client && step.author)?.author;
      if (author) return author;
    }
    return undefined;
  }

  /** Every key that a character, or the line that it heads, has had since, its own included. */
  descendants(key: Key, way: "copies" | "links"): Map<Key, Whereabouts | null> {
    const found = new Map([[key, whereIs(this.project, key)]]);
    for (const [current, place] of found) {
      for (const step of place && !place.shown
        ? this.steps(place.section, "cut", "restore", "carry")
        : []) {
        const next = sentTo(step, way, current);
        if (next !== undefined && !found.has(next)) found.set(next, whereIs(this.project, next));
      }
    }
    return found;
  }

  /**
   * Where a character, or the line that it heads, is in the script now. Two people can have sent it
   * two ways.
   */
  follow(key: Key, way: "copies" | "links"): Whereabouts[] {
    return [...this.descendants(key, way).values()].flatMap((place) => (place?.shown ? place : []));
  }

  private get bySection(): Map<string, Step[]> {
    this.index ??= groupBy(this.inOrder(), ({ section }) => section);
    return this.index;
  }

  /**
   * Anyone who may edit can write anything here, so a step counts only if it has its shape and
   * names real keys.
   */
  private valid(values: readonly unknown[]): Step[] {
    const { store } = this.project.doc;
    const exists = ([client, clock, length]: KeyRange): boolean =>
      clock + length <= Y.getState(store, client);
    return values.filter(
      (value): value is Step =>
        this.written.has(value as object) ||
        (v.is(StepSchema, value) && rangesOf(value).every(exists)),
    );
  }
}
