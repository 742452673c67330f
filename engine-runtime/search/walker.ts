import type { Start } from "../play/start.ts";
import type { Instruction } from "../program/compile.ts";
import type { Address } from "../program/program.ts";
import { Dice } from "./dice.ts";
import type { Distances } from "./distances.ts";
import { countBeyond, type Gate, gatesOf, isPassed } from "./gates.ts";
import { type RoutePath, stepsOf } from "./route-path.ts";
import type { Position, Runner } from "./runner.ts";
import { Walk } from "./walk.ts";

interface Base {
  readonly position: Position;
  uses: number;
}

const MAX_BASES = 400;
/** The share of walks that aim at no gate, and only try what has been tried least. */
const AIMLESS = 0.25;
/** A route this short takes its luck from a seed, which `play --seed` can give. */
const SHORT_ROUTE = 30;
const SEEDED_ATTEMPTS = 150;
/** The distance of a gate from which the map shows no path to the goal. */
const OFF_THE_MAP = 40;

/**
 * Goes deep where `StateSearch` goes wide. Each walk starts from a state that once had something
 * new, and plays many steps without saving or comparing states. Most aim at a gate.
 */
export class Walker {
  readonly dice = new Dice();
  /** How often each move has been made, by its name. */
  readonly tries = new Map<string, number>();
  /** Counts each time that a gate came nearer to being passed. */
  advances = 0;
  private readonly bases = new Map<RoutePath, Base>();
  private readonly gates = new Map<Instruction, Gate[]>();
  private open: Gate[] = [];
  private readonly fresh: RoutePath[] = [];
  private hasWalked = false;
  private seeds = 0;

  constructor(
    readonly runner: Runner,
    /** The start to vary the seed of. Null if every route must begin in the same way. */
    private readonly start: Start | null,
    readonly distances?: Distances,
  ) {}

  get hasGates(): boolean {
    return this.openGates().length > 0;
  }

  /** Keeps a position to start later walks from. */
  keep(position: Position): void {
    if (this.bases.has(position.path)) return;
    this.bases.set(position.path, { position: this.runner.hold(position), uses: 0 });
    if (this.bases.size <= MAX_BASES) return;
    const later = [...this.bases.values()].slice(1, -MAX_BASES / 4);
    const dropped = this.dice.weighted(later, ({ uses }) => 1 + uses) as Base;
    this.bases.delete(dropped.position.path);
    this.runner.release(dropped.position);
  }

  /**
   * For a position that lies past lines which the walks had missed, such as a tutorial that the
   * title screen starts. It gets the next walk: a gate's best play would never lead there.
   */
  keepFresh(position: Position): void {
    this.keep(position);
    if (this.hasWalked) this.fresh.push(position.path);
  }

  /** Measures the gates of an instruction that is about to play. Returns those that came nearer. */
  measure(instruction: Instruction, at: Address, path: RoutePath): Gate[] {
    const kind = instruction.operation?.[0];
    if (kind !== "unless" && kind !== "menu" && !instruction.comments) return [];
    const { interpreter, ran, effort } = this.runner;
    if (!interpreter.program.story.sections.has(at.code.section.id)) return [];
    const all = this.gates.get(instruction) ?? gatesOf(instruction, at);
    const gates = all.filter((gate) => !isPassed(gate, ran));
    if (!this.gates.has(instruction)) this.open.push(...gates);
    this.gates.set(instruction, gates);
    return gates.filter((gate) => {
      const { condition, wanted, best } = gate;
      const shortfall = condition === null ? 0 : interpreter.invoke("shortfall", condition, wanted);
      effort.addInstruction(instruction);
      const isNearer = best !== null && shortfall < best.shortfall;
      const isAsNear = shortfall === best?.shortfall && path.length <= best.path.length;
      if (!best || isNearer || isAsNear) gate.best = { shortfall, path };
      if (isNearer) {
        gate.attempts = Math.floor(gate.attempts / 2);
        this.advances++;
      }
      return isNearer;
    });
  }

  ruleOut(instruction: Instruction): void {
    const isLeft = ({ leadsTo }: Gate): boolean =>
      leadsTo?.code.instructions[leadsTo.index] !== instruction;
    this.open = this.open.filter(isLeft);
    for (const [at, gates] of this.gates) this.gates.set(at, gates.filter(isLeft));
  }

  walk(): void {
    const { runner, dice } = this;
    const trailToFresh = this.fresh.pop();
    const fresh = trailToFresh && this.bases.get(trailToFresh);
    const gate = fresh || dice.roll() < AIMLESS ? undefined : this.pickGate();
    const base = fresh ?? (gate?.best && this.baseOn(gate.best.path)) ?? this.anyBase();
    if (!base) return;
    const path = gate?.best?.path ?? base.position.path;
    const hasChance = runner.limits.has("chance");
    const triesLuck = hasChance && (gate?.attempts ?? base.uses) > 0 && dice.roll() < 0.6;
    const isShort = path.length <= SHORT_ROUTE && path.start.at === "start" && !path.isAssumed;
    const start = triesLuck && isShort && (gate?.attempts ?? 0) < SEEDED_ATTEMPTS && this.start;
    const seeded = start && runner.begin({ ...path.start, seed: start.seed + ++this.seeds }, 1);
    const guide = stepsOf(path, seeded ? null : base.position.path);
    const luck = triesLuck && !seeded ? ++this.seeds : null;
    base.uses++;
    this.hasWalked = true;
    if (gate) gate.attempts++;
    const walk = new Walk(this, gate, guide, luck);
    runner.play(
      seeded || base.position,
      walk,
      (segment) => walk.isStuck && runner.reportStuck(segment),
    );
    if (seeded) runner.release(seeded);
  }

  private openGates(): Gate[] {
    this.open = this.open.filter((gate) => !isPassed(gate, this.runner.ran));
    return this.open;
  }

  private pickGate(): Gate | undefined {
    const { distances, runner } = this;
    const picked = this.dice.weighted(this.openGates(), (gate) => {
      const { attempts, leadsTo } = gate;
      if (distances)
        return (
          1 / ((1 + attempts) * (1 + ((leadsTo && distances.at(leadsTo)) ?? OFF_THE_MAP)) ** 2)
        );
      gate.beyond ??= countBeyond(gate, runner.interpreter.program, runner.ran);
      return (5 + gate.beyond) / (1 + attempts) ** 1.5;
    });
    if (picked) picked.beyond = null;
    return picked;
  }

  /** A base on the way to a path's end: most often a late one, but sometimes the first. */
  private baseOn(path: RoutePath): Base | undefined {
    const found: Base[] = [];
    for (let at: RoutePath | null = path.parent ?? path; at; at = at.parent) {
      const base = this.bases.get(at);
      if (base) found.push(base);
    }
    return found[Math.floor((found.length + 1) ** this.dice.roll()) - 1];
  }

  private anyBase(): Base | undefined {
    // The base that is furthest in is the likeliest to lead on.
    const bases = [...this.bases.values()].sort(
      (a, b) => b.position.path.length - a.position.path.length,
    );
    const ranked = bases.map((base, rank) => ({
      base,
      weight: 1 / ((1 + rank) * (1 + base.uses)) ** 1.5,
    }));
    return this.dice.weighted(ranked, ({ weight }) => weight)?.base;
  }
}
