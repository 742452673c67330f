// Turns the Python that a story runs into steps. What it cannot follow makes unknown all that it
// may write, and may go wherever it names.
import {
  dottedName,
  type ExpressionOf,
  engineEntry,
  type ParsedSection,
  type PythonStatement,
  parsePython,
  plainEngineName,
  type RawLine,
  type Site,
  sourceOf,
  textOf,
  walkLines,
} from "../../../graph-model/index.ts";
import { FORGOTTEN, type FunctionScope, variableName } from "../python/formula.ts";
import { assignmentOf, parametersOf, scopeOf } from "./assignments.ts";
import { type Effect, effectsIn } from "./effects.ts";
import type { Labels } from "./labels.ts";
import type { OutsideCode } from "./outside-code.ts";
import type { Assignment, Step, Steps } from "./steps.ts";

export type PythonLine = Pick<RawLine, "text" | "span" | "children">;

/** Where some Python is written, and the statement of the story that it runs for. */
interface Setting {
  readonly section: ParsedSection;
  readonly site: Site;
  readonly scope: FunctionScope | null;
  /** Where `return` goes in a function, and where `renpy.call` comes back to. */
  readonly exit: Step;
  readonly statementEnd: Step;
  readonly functions: readonly string[];
}

/** Calls that only change what is seen or heard. */
const PRESENTS =
  /^(renpy\.(notify|pause|show|hide|scene|with_statement|play|block_rollback|music\.\w+|sound\.\w+)|achievement\.\w+)$/;

export const forgetting = (names: Iterable<string>): Assignment[] =>
  [...new Set(names)].map((name) => ({ name, value: FORGOTTEN }));

export class PythonSteps {
  private readonly applied = new Set<Effect>();

  constructor(
    private readonly steps: Steps,
    private readonly labels: Labels,
    private readonly outside: OutsideCode,
  ) {}

  /** Each method gives the step at which the story goes on, which nothing may lead to. */
  statement(from: Step, site: Site, lines: readonly PythonLine[]): Step {
    const end = this.steps.add(site);
    const setting = { section: site.section, site, scope: null, functions: [] };
    this.block(from, lines, { ...setting, exit: end, statementEnd: end }).edges.push({ to: end });
    return end;
  }

  /** For the Python of an assumption, of which only the assignments are followed. */
  assumed(from: Step, site: Site, code: string): Step {
    let step = from;
    for (const statement of parsePython(code).statements) {
      const assignment = assignmentOf(this.steps, code, statement, null);
      const sets = assignment ? [assignment] : forgetting(this.outside.written);
      step = this.steps.setting(step, site, sets);
    }
    return step;
  }

  /** For what the Python on a line of script does beside giving a value. */
  effectsOn(from: Step, site: Site): Step {
    return this.having(from, site, this.effectsOf([site.line], site), null);
  }

  /** Python that runs as the story passes it, and that no step stands for. */
  firstMissedEffect(sections: readonly ParsedSection[]): Site | null {
    for (const section of sections) {
      const missed = effectsIn(section).effects.find(
        (effect) =>
          effect.owner === "story" &&
          !this.applied.has(effect) &&
          this.outside.withWhatTheyRun([effect]).length > 0,
      );
      if (missed) return { section, line: missed.line };
    }
    return null;
  }

  calling(from: Step, site: Site, callee: Step, back: Step): void {
    const call = this.steps.after(from, site);
    call.edges.push({ to: callee });
    call.back = this.steps.add(site);
    // Parameters go back to values from before the call, which the model has not kept.
    const forgotten = forgetting(this.labels.parameterNames);
    this.steps.setting(call.back, site, forgotten).edges.push({ to: back });
  }

  returning(from: Step, site: Site): void {
    this.steps.after(from, site).isReturn = true;
  }

  private having(from: Step, site: Site, own: readonly Effect[], statementEnd: Step | null): Step {
    const effects = this.outside.withWhatTheyRun(own);
    if (effects.length === 0) return from;
    const written = effects.flatMap(({ kind, name }) => (kind === "sets" && name ? [name] : []));
    const top = this.steps.after(from, site);
    top.needsPython = true;
    const fork = this.steps.setting(top, site, forgetting([...written, "_return"]));
    const next = this.steps.after(fork, site);
    const ways = new Map(effects.map((effect) => [`${effect.kind} ${effect.name}`, effect]));
    for (const { kind, name } of ways.values()) {
      if (kind === "jumps" || kind === "starts") fork.edges.push({ to: this.labels.target(name) });
      else if (kind === "returns") this.returning(fork, site);
      else if (kind === "calls") {
        const back = this.steps.add(site);
        back.edges.push({ to: top }, ...(statementEnd ? [{ to: statementEnd }] : []));
        this.calling(fork, site, this.labels.target(name), back);
      }
    }
    return next;
  }

  private block(from: Step, lines: readonly PythonLine[], setting: Setting): Step {
    let step = from;
    for (let at = 0; at < lines.length; at++) {
      const chain = this.ifChain(lines, at);
      at += Math.max(0, chain.length - 1);
      step =
        chain.length > 0
          ? this.branches(step, chain, setting)
          : this.line(step, lines[at] as PythonLine, setting);
    }
    return step;
  }

  /** An `if` with its `elif` and `else` lines, if each has its block below it. */
  private ifChain(lines: readonly PythonLine[], start: number): PythonLine[] {
    const keywordAt = (at: number): string | undefined =>
      lines[at] && parsePython(lines[at].text).statements[0]?.keyword;
    if (!lines[start]?.text.startsWith("if") || keywordAt(start) !== "if") return [];
    let end = start + 1;
    while (keywordAt(end) === "elif" || keywordAt(end) === "else") end++;
    const chain = lines.slice(start, end);
    return chain.every(({ children }) => children.length > 0) ? chain : [];
  }

  private branches(from: Step, chain: readonly PythonLine[], setting: Setting): Step {
    const { site, scope } = setting;
    const ends: Step[] = [];
    let rest: Step | null = from;
    for (const { text, span, children } of chain) {
      if (!rest) break;
      const [test] = parsePython(text).statements[0]?.values ?? [];
      let entered: Step = rest;
      if (test) {
        const before = this.having(
          rest,
          site,
          this.effectsOf([span.line], setting),
          setting.statementEnd,
        );
        const gate = { site, kind: "python", condition: sourceOf(text, test) } as const;
        [entered, rest] = this.steps.testing(before, gate, scope);
      } else rest = null;
      ends.push(this.block(entered, children, setting));
    }
    return this.steps.joining(rest ? [...ends, rest] : ends, site);
  }

  private effectsOf(lines: readonly number[], { section }: Pick<Setting, "section">): Effect[] {
    const effects = lines.flatMap((line) => effectsIn(section).byLine.get(line) ?? []);
    for (const effect of effects) this.applied.add(effect);
    return effects;
  }

  private line(from: Step, line: PythonLine, setting: Setting): Step {
    const { statements, isValid } = parsePython(line.text);
    const [only] =
      isValid && statements.length === 1 && line.children.length === 0 ? statements : [];
    const followed = only && this.followed(from, line, only, setting);
    if (followed) return followed;
    const { site, scope, exit, statementEnd } = setting;
    const lines: number[] = [];
    walkLines([line], ({ span }) => lines.push(span.line));
    const start = this.steps.after(from, site);
    start.needsPython = true;
    const locals = [...(scope?.locals ?? [])].map((name) => `${scope?.name}#${name}`);
    const step = this.steps.setting(start, site, forgetting([...locals, "_return"]));
    const end = this.having(step, site, this.effectsOf(lines, setting), statementEnd);
    if (!scope) return end;
    end.edges.push({ to: exit });
    return this.steps.after(end, site);
  }

  /** Null if the model does not follow such a statement. */
  private followed(
    from: Step,
    line: PythonLine,
    statement: PythonStatement,
    setting: Setting,
  ): Step | null {
    const { site, scope, statementEnd } = setting;
    const { keyword, values } = statement;
    const [value] = values;
    const effects = this.effectsOf([line.span.line], setting);
    const withOtherEffects = (isOwn: (effect: Effect) => boolean): Step => {
      const own = effects.findIndex(isOwn);
      return this.having(
        from,
        site,
        effects.filter((_, at) => at !== own),
        statementEnd,
      );
    };
    if (keyword === "pass" || keyword === "global" || (keyword === "" && value?.kind === "string"))
      return from;
    // An assignment inside an expression is one that the model would miss.
    if (line.text.includes(":=")) return null;
    if (keyword === "return" && scope) {
      withOtherEffects(() => false).edges.push({ to: setting.exit });
      return this.steps.add(site);
    }
    const assignment = assignmentOf(this.steps, line.text, statement, scope);
    if (assignment) {
      const before = withOtherEffects(
        ({ kind, name }) => kind === "sets" && name === assignment.name,
      );
      return this.steps.setting(before, site, [assignment]);
    }
    if (keyword !== "" || value?.kind !== "call") return null;
    const callee = variableName(value.callee, scope) ?? "";
    const called = this.outside.onlyFunction(callee);
    const sets = called && parametersOf(this.steps, line.text, value, called, setting);
    if (!called || !sets) return this.engineCall(from, line.text, value, setting);
    const before = withOtherEffects(({ name }) => name === `function ${callee}`);
    const exit = this.steps.add(site);
    const functions = [...setting.functions, callee];
    const inner = { ...setting, section: called.section, scope: scopeOf(called), exit, functions };
    this.block(this.steps.setting(before, site, sets), called.header.children, inner).edges.push({
      to: exit,
    });
    return exit;
  }

  private engineCall(
    from: Step,
    code: string,
    call: ExpressionOf<"call">,
    setting: Setting,
  ): Step | null {
    const { site, statementEnd } = setting;
    const name = plainEngineName(dottedName(call.callee) ?? "");
    const given = call.items.map((item) => sourceOf(code, item));
    if (given.some((source) => source.includes("("))) return null;
    const label = call.items.length === 1 ? textOf(call.items[0]) : null;
    if (name === "renpy.end_replay") {
      const gate = { site, kind: "python", condition: "_in_replay" } as const;
      return this.steps.testing(from, gate)[1];
    }
    if (name === "renpy.jump" && label) from.edges.push({ to: this.labels.target(label) });
    else if (name === "renpy.call" && label)
      this.calling(from, site, this.labels.target(label), statementEnd);
    else if (engineEntry(name)?.flow === "quit" && given.length === 0) this.steps.after(from, site);
    else {
      const isConstant = call.items.every((item) => {
        const value = item.kind === "keyword" ? item.value : item;
        return this.steps
          .formula(sourceOf(code, value))
          .reads.every((read) => !this.outside.written.has(read));
      });
      return PRESENTS.test(name) && isConstant && !setting.scope ? from : null;
    }
    return this.steps.add(site);
  }
}
