import {
  ENGINE_NAMES,
  ENGINE_SCREENS,
  groupBy,
  type ParsedSection,
  type Site,
  SPECIAL_LABELS,
  type Story,
} from "../../../graph-model/index.ts";
import { storyNames } from "../../../language/index.ts";
import { type Effect, effectsIn, type PlainFunction } from "./effects.ts";

/** The engine calls these once, on the way to `start`. */
export const TITLE_LABELS = ["splashscreen", "before_main_menu", "main_menu"];

/** Why nothing can be proved of a story's variables, or of where it goes. */
export interface Hidden {
  readonly reason: string;
  readonly site: Site | null;
}

const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/**
 * A Start button keeps the variables of a game that is under way. None is, where only the title
 * screen uses the button's screen.
 */
function withoutRestartsFromTitle(effects: readonly Effect[]): Effect[] {
  const users = groupBy(
    effects.filter(({ kind }) => kind === "runs"),
    ({ name }) => name,
  );
  const isOfTitle = (owner: string, visited: readonly string[] = []): boolean =>
    owner === "screen main_menu" ||
    (owner.startsWith("screen ") &&
      !ENGINE_SCREENS.has(owner.slice("screen ".length)) &&
      !users.has(null) &&
      !visited.includes(owner) &&
      users.get(owner)?.every((user) => isOfTitle(user.owner, [...visited, owner])) === true);
  const starts = effects.filter(({ kind, owner }) => kind === "starts" && isOfTitle(owner));
  return effects.filter(
    ({ kind, owner, line, name }) =>
      kind !== "jumps" ||
      !starts.some((start) => start.owner === owner && start.line === line && start.name === name),
  );
}

/** What screens, functions and the engine may do to a story, beside its own statements. */
export class OutsideCode {
  /** What may happen at any moment, as from a screen that stays up or from a callback. */
  readonly anyTime: Effect[];
  hidden: Hidden | null = null;
  /** The variables that the story's statements, or what they use, may set. */
  readonly written = new Set<string>();
  private readonly byOwner: ReadonlyMap<string, Effect[]>;
  private readonly functions: ReadonlyMap<string, PlainFunction[]>;
  private readonly unsteady = new Set<string>();
  private readonly attributes: ReadonlyMap<string, Effect[]>;

  constructor(
    private readonly story: Story,
    sections: readonly ParsedSection[],
    hasHiddenCode: boolean,
  ) {
    const found = sections.map(effectsIn);
    const effects = withoutRestartsFromTitle(found.flatMap((one) => one.effects));
    for (const [at, section] of sections.entries()) {
      const hiding = found[at]?.effects.find(({ kind }) => kind === "hides");
      if (hiding)
        this.hidden ??= { reason: `${hiding.name}`, site: { section, line: hiding.line } };
    }
    if (hasHiddenCode)
      this.hidden ??= { reason: "files that may hold code of their own", site: null };
    this.byOwner = groupBy(effects, ({ owner }) => owner);
    this.functions = groupBy(
      found.flatMap((one) => one.functions),
      ({ name }) => name,
    );
    this.anyTime = this.withWhatTheyRun([
      ...(this.byOwner.get("any time") ?? []),
      // What runs while loading can leave functions and actions behind for later.
      ...(this.byOwner.get("init") ?? []).filter(({ kind }) => kind !== "sets"),
      ...this.usedByEngine(effects).flatMap((owner) => this.byOwner.get(owner) ?? []),
    ]);
    for (const { kind, name } of this.anyTime) if (kind === "sets" && name) this.unsteady.add(name);
    for (const { kind, name, owner } of effects)
      if (kind === "sets" && name && owner !== "init") this.written.add(name);
    this.attributes = groupBy(
      this.anyTime.filter(({ kind }) => kind === "sets attribute"),
      ({ name }) => lastPart(name ?? ""),
    );
  }

  private usedByEngine(effects: readonly Effect[]): string[] {
    const used = new Set(effects.flatMap(({ kind, name }) => (kind === "runs" ? [name] : [])));
    return [...this.byOwner.keys()].filter((owner) => {
      const [kind, name = ""] = owner.split(" ");
      // A screen that nothing uses may be one that the engine knows by name.
      if (kind === "screen") return used.has(null) || !used.has(owner) || ENGINE_SCREENS.has(name);
      return kind === "function" && (ENGINE_NAMES.has(name) || name.startsWith("_"));
    });
  }

  /** Some effects, and those of every screen and function that they use. */
  withWhatTheyRun(effects: readonly Effect[]): Effect[] {
    const all = [...effects];
    const entered = new Set<string>();
    for (const { kind, name } of all) {
      if (kind !== "runs" || name === null || entered.has(name)) continue;
      entered.add(name);
      for (const effect of this.byOwner.get(name) ?? []) all.push(effect);
    }
    return all.filter(({ kind }) => kind !== "runs");
  }

  /** The one function of this name, if nothing else is ever given the name. */
  onlyFunction(name: string): PlainFunction | undefined {
    const [only] = this.functions.get(name) ?? [];
    const isAlone = storyNames(this.story).writes.get(name)?.length === 1;
    return isAlone && !this.attributes.has(name) ? only : undefined;
  }

  /** Whether something other than the story's statements may set a variable. */
  maySet(name: string): boolean {
    if (this.hidden || this.unsteady.has(name) || name.startsWith("persistent.")) return true;
    const isEngines = ENGINE_NAMES.has(name.replace(/\..*/, "")) || name.startsWith("_");
    return isEngines || !!this.attributes.get(lastPart(name))?.some((one) => one.name !== name);
  }

  /** The labels that may be entered at any moment in some way. Null stands for every label. */
  entries(kind: "jumps" | "calls" | "starts" | "replays"): (string | null)[] {
    const named = (wanted: Effect["kind"]): (string | null)[] =>
      this.anyTime.flatMap((effect) => (effect.kind === wanted ? [effect.name] : []));
    if (kind === "jumps" && this.hidden) return [null];
    if (kind !== "calls") return [...new Set(named(kind))];
    const strings = named("may name label").flatMap((name) =>
      name === null ? [...storyNames(this.story).quoted.keys()] : [name],
    );
    const byEngine = [...SPECIAL_LABELS, ...strings].filter(
      (name) => name !== "start" && !TITLE_LABELS.includes(name),
    );
    return [...new Set([...named("calls"), ...byEngine])];
  }
}
