// Turns a story's statements into steps.
import {
  type Block,
  groupBy,
  isDeclaration,
  type ParsedSection,
  type Site,
  type Statement,
  type StatementOf,
  type Target,
} from "../../../graph-model/index.ts";
import { type Directive, directivesIn, readAssumption } from "../../../language/index.ts";
import { CHANGED, FORGOTTEN } from "../python/formula.ts";
import type { Labels } from "./labels.ts";
import { forgetting, type PythonSteps } from "./python-steps.ts";
import type { Assignment, Step, Steps } from "./steps.ts";

/** A line of a section, and the step before which the story is at that line. */
export interface LineStep {
  readonly line: number;
  readonly step: Step;
  /** For a choice or a branch, the step at which it has been taken. */
  readonly taken?: Step;
  /** With `taken`, the step before its whole `menu` or `if`. */
  readonly opening?: Step;
}

/** A `# forkline: always` comment, and the step that only a route which breaks it gets to. */
export interface FactStep {
  readonly directive: Directive;
  readonly broken: Step;
}

/** What code outside of the story allows its statements to do. */
export interface Freedoms {
  /** A screen's `Call` goes on after the menu that it interrupts. */
  readonly skipsMenus: boolean;
  /** A creator-defined statement chooses where the story goes. */
  readonly hasSteeringStatements: boolean;
}

/** An assumption takes the place of these, and comes before any other statement. */
const REPLACED_BY_ASSUMPTION = /^(call|python|pythonLine|custom)$/;
const LOST_RESULT = forgetting(["_return"]);

export class ScriptSteps {
  readonly lines: LineStep[] = [];
  readonly facts: FactStep[] = [];
  private readonly directives: ReadonlyMap<number, readonly Directive[]>;

  constructor(
    private readonly section: ParsedSection,
    private readonly steps: Steps,
    private readonly labels: Labels,
    private readonly python: PythonSteps,
    private readonly freedoms: Freedoms,
  ) {
    this.directives = groupBy(directivesIn(section), ({ target }) => target);
  }

  /** Each method gives the step at which the story goes on, which nothing may lead to. */
  block(from: Step, block: Block): Step {
    let step = from;
    for (const statement of block) step = this.statement(step, statement);
    return step;
  }

  private at(line: number): Site {
    return { section: this.section, line };
  }

  private statement(from: Step, statement: Statement): Step {
    // Most statements are lines of dialogue, which make no step of their own.
    if (statement.kind === "say" && this.directives.size === 0) {
      from.statements.push(statement);
      this.lines.push({ line: statement.span.line, step: from });
      return from;
    }
    const site = this.at(statement.span.line);
    if (isDeclaration(statement)) {
      // The story steps over it, but may jump to a label inside.
      if ("block" in statement && statement.block.some(({ kind }) => kind === "label"))
        this.block(this.steps.add(site), statement.block);
      return from;
    }
    const named = statement.kind === "label" || statement.kind === "menu" ? statement.label : null;
    const entered = named ? this.label(from, named.name, statement, site) : from;
    const step = this.checked(entered, site.line);
    step.statements.push(statement);
    this.lines.push({ line: site.line, step });
    const assumptions = this.directivesOn(site.line, "assume");
    if (assumptions.length === 0) return this.played(step, statement, site);
    // Real players go through the statement, so a proof must hold both with and without these.
    const assumed = assumptions.flatMap(({ rest }) => this.assumed(step, rest, site));
    const isReplaced = REPLACED_BY_ASSUMPTION.test(statement.kind);
    const before = this.steps.joining(isReplaced ? [step] : [...assumed, step], site);
    return this.steps.joining([...assumed, this.played(before, statement, site)], site);
  }

  private directivesOn(line: number, wanted: string): Directive[] {
    return this.directives.get(line)?.filter(({ verb, rest }) => verb === wanted && rest) ?? [];
  }

  private assumed(from: Step, text: string, site: Site): Step[] {
    const assumption = readAssumption(text);
    if (!assumption) return [];
    const end = this.python.assumed(this.steps.after(from, site), site, assumption.code);
    if (assumption.label === null) return [end];
    end.edges.push({ to: this.labels.target(assumption.label) });
    return [];
  }

  private played(step: Step, statement: Statement, site: Site): Step {
    switch (statement.kind) {
      case "label":
        return this.block(step, statement.block);
      case "menu":
        return this.menu(step, statement, site);
      case "if":
        return this.branches(step, statement, site);
      case "while": {
        const top = this.steps.after(step, site);
        const gate = { site, kind: "loop", condition: statement.condition } as const;
        const [inside, after] = this.steps.testing(this.python.effectsOn(top, site), gate);
        this.block(inside, statement.block).edges.push({ to: top });
        return after;
      }
      case "jump":
        this.python.effectsOn(step, site).edges.push({ to: this.target(statement.target) });
        return this.steps.add(site);
      case "call":
        return this.call(step, statement, site);
      case "return": {
        const value = this.steps.formula(statement.value ?? "None");
        const before = this.python.effectsOn(step, site);
        this.python.returning(this.steps.setting(before, site, [{ name: "_return", value }]), site);
        return this.steps.add(site);
      }
      case "pythonLine":
        return this.python.statement(step, site, [
          { ...statement, text: statement.code, children: [] },
        ]);
      case "python":
        if (!statement.store && !statement.hide)
          return this.python.statement(step, site, statement.body);
        return this.unfollowed(step, site);
      case "useScreen":
        return statement.action === "call"
          ? this.python.effectsOn(this.unfollowed(step, site), site)
          : step;
      case "custom":
      case "invalid":
        return this.custom(step, statement, site);
      default:
        return step;
    }
  }

  private unfollowed(from: Step, site: Site): Step {
    const step = this.steps.after(from, site);
    step.needsPython = true;
    return this.steps.setting(step, site, LOST_RESULT);
  }

  /** A pinned fact is a fork, with an edge that only a route which breaks the fact can take. */
  private checked(from: Step, line: number): Step {
    let step = from;
    for (const fact of this.directivesOn(line, "always")) {
      const site = this.at(fact.line);
      const fork = this.steps.after(step, site);
      step = this.steps.after(fork, site);
      const gate = { site, kind: "fact", condition: fact.rest, needs: false } as const;
      const guard = this.steps.formula(`not (${fact.rest})`);
      this.facts.push({ directive: fact, broken: this.steps.after(fork, site, { guard, gate }) });
    }
    return step;
  }

  private label(from: Step, name: string, statement: Statement, site: Site): Step {
    const entrance = this.steps.joining([from, this.labels.entrance(name)], site);
    if (statement.kind !== "label" || !statement.parameters) return entrance;
    const unbound = this.steps.setting(
      entrance,
      site,
      forgetting(statement.parameters.map(({ name }) => name)),
    );
    return this.steps.joining([unbound, this.labels.entrance(name, true)], site);
  }

  private target(target: Target): Step {
    return "name" in target
      ? this.labels.entrance(target.name)
      : this.labels.computed(target.expression, target.scope);
  }

  private call(from: Step, call: StatementOf<"call">, site: Site): Step {
    const { target } = call;
    const given = call.arguments ?? [];
    const name = "name" in target ? target.name : null;
    const parameters =
      name && given.every(({ stars }) => stars === "") && this.labels.parametersOf(name);
    const sets = (parameters || []).map(({ name, fallback }, position): Assignment => {
      const positional = given[position]?.keyword === null ? given[position] : undefined;
      const source = (given.find(({ keyword }) => keyword === name) ?? positional)?.value;
      const usual = fallback === null ? null : this.steps.formula(fallback);
      return {
        name,
        value: source ? this.steps.formula(source) : usual?.reads.length === 0 ? usual : FORGOTTEN,
      };
    });
    const before = this.steps.setting(this.python.effectsOn(from, site), site, sets);
    const back = this.steps.add(site);
    // A label that the script lacks may be one of the engine's.
    if (name && !this.labels.names.has(name))
      this.unfollowed(before, site).edges.push({ to: back });
    else
      this.python.calling(
        before,
        site,
        name && parameters ? this.labels.entrance(name, true) : this.target(target),
        back,
      );
    if (call.from) this.labels.entrance(call.from.name).edges.push({ to: back });
    return back;
  }

  private branches(from: Step, { branches, compileTime }: StatementOf<"if">, site: Site): Step {
    const ends: Step[] = [];
    let rest: Step | null = from;
    for (const { condition, block, span } of branches) {
      if (!rest) break;
      const own = this.at(span.line);
      const before: Step = rest;
      let taken: Step = before;
      if (condition === null) rest = null;
      else if (compileTime)
        [taken, rest] = [this.steps.after(before, own), this.steps.after(before, own)];
      else
        [taken, rest] = this.steps.testing(this.python.effectsOn(before, own), {
          site: own,
          kind: "branch",
          condition,
        });
      this.lines.push({ line: span.line, step: before, taken, opening: from });
      ends.push(
        this.block(span.line === site.line ? taken : this.checked(taken, span.line), block),
      );
    }
    return this.steps.joining(rest ? [...ends, rest] : ends, site);
  }

  private menu(from: Step, menu: StatementOf<"menu">, site: Site): Step {
    if (menu.prompt) {
      from.statements.push(menu.prompt);
      this.lines.push({ line: menu.prompt.span.line, step: from });
    }
    let before = this.python.effectsOn(from, site);
    for (const { span } of menu.choices) before = this.python.effectsOn(before, this.at(span.line));
    const fork = this.steps.after(before, site);
    fork.menu = menu;
    const [set] = menu.set ? this.steps.formula(menu.set).reads : [];
    const offers: (string | null)[] = [];
    const ends = menu.choices.flatMap(({ text, condition, block, span }, choice) => {
      if (!block) return [];
      const own = this.at(span.line);
      // The set holds a caption once its `%` formats are filled in.
      const caption = text.value.includes("%") ? "..." : JSON.stringify(text.value);
      const parts = [condition && `(${condition})`, menu.set && `${caption} not in (${menu.set})`];
      const offer = parts.filter(Boolean).join(" and ") || null;
      offers.push(offer);
      const taken = this.steps.after(fork, own, {
        choice,
        guard: offer === null ? undefined : this.steps.formula(offer),
        gate:
          condition === null ? undefined : { site: own, kind: "choice", condition, needs: true },
      });
      this.lines.push({ line: span.line, step: taken, taken, opening: from });
      const remembered = set
        ? [{ name: set, value: this.steps.formula(`${CHANGED}(${set}, "choose", ${caption})`) }]
        : [];
      return [
        this.block(this.checked(this.steps.setting(taken, own, remembered), span.line), block),
      ];
    });
    const end = this.steps.joining(ends, site);
    if (this.freedoms.skipsMenus) fork.edges.push({ to: end });
    else if (!offers.includes(null))
      fork.edges.push({
        to: end,
        guard: this.steps.formula(`not (${offers.join(" or ") || "False"})`),
      });
    return end;
  }

  /** Python runs its blocks in any order, any number of times. */
  private custom(from: Step, statement: StatementOf<"custom" | "invalid">, site: Site): Step {
    const top = this.steps.after(from, site);
    const fork = this.unfollowed(top, site);
    const after = this.steps.after(fork, site);
    const whole = statement as Statement;
    const blocks =
      whole.kind === "custom" ? whole.blocks : whole.kind === "invalid" ? [whole.block] : [];
    for (const block of blocks)
      this.block(this.steps.after(fork, site), block).edges.push({ to: top });
    if (this.freedoms.hasSteeringStatements) fork.edges.push({ to: this.labels.target(null) });
    return after;
  }
}
