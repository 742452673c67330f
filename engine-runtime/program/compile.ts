import {
  type Block,
  engineText,
  isClearMark,
  isDeclaration,
  type ParsedSection,
  type Statement,
  type StatementOf,
} from "../../graph-model/index.ts";
import { directivesIn, readAssumption } from "../../language/index.ts";
import type { MenuItem, Operation, PlainLine } from "../machine/messages.ts";
import { customOperation, encode, operationOf } from "./operations.ts";

export interface Instruction {
  /**
   * What the Python layer runs, if anything. A number that it gives back picks one of `targets`.
   */
  readonly operation: Operation | null;
  /** The operation as it is sent. */
  readonly json: string | null;
  readonly statement: Statement;
  readonly line: number;
  /** For a line that is only a speaker's name and fixed words. */
  plain: PlainLine | null;
  /** Which paragraph of a monologue. */
  readonly part: number;
  readonly targets: number[];
  /**
   * Where control goes otherwise, if not to the next instruction. `leave` ends an init or translate
   * block.
   */
  next: number | "leave" | null;
  /** The texts of its `assume` comments, and the conditions of its `always` comments. */
  comments: { readonly assume: string[]; readonly always: string[] } | null;
}

export interface Code {
  readonly section: ParsedSection;
  readonly instructions: readonly Instruction[];
  readonly labels: ReadonlyMap<string, number>;
  /** Where each declaration starts, in source order, with those that stand inside labels. */
  readonly declarations: readonly { readonly statement: Statement; readonly index: number }[];
}

/**
 * Turns a section into a flat list, so that a place in the story is just a section and a number.
 */
class Compiler implements Code {
  readonly instructions: Instruction[] = [];
  readonly labels = new Map<string, number>();
  readonly declarations: { statement: Statement; index: number }[] = [];
  private inInit = false;
  /** What the `IF` statements around this place ask for. */
  private guards: readonly string[] = [];
  /** For a label under an `IF`, the test that passes on to the next label of its name. */
  private readonly labelTests = new Map<string, Instruction>();

  constructor(
    readonly section: ParsedSection,
    private readonly collapseAll: boolean,
  ) {
    this.block(section.statements);
    for (const { verb, rest, target } of directivesIn(section)) {
      const isValid = verb === "always" || (verb === "assume" && readAssumption(rest));
      const instruction = isValid && target >= 0 && this.instructionAt(target);
      if (!instruction) continue;
      instruction.comments ??= { assume: [], always: [] };
      instruction.comments[verb].push(rest);
    }
  }

  /** A comment on a label speaks of what follows it, when its parameters have their values. */
  private instructionAt(line: number): Instruction | undefined {
    const own = this.instructions.filter(({ statement }) => !isDeclaration(statement));
    const isThere = ({ statement, operation, line: at }: Instruction): boolean =>
      at === line && operation?.[0] !== "label" && (!!operation || statement.kind === "if");
    return own.find(isThere) ?? own.find((one) => one.line > line);
  }

  private get here(): number {
    return this.instructions.length;
  }

  private emit(
    statement: Statement,
    operation: Operation | null,
    part = 0,
    line = statement.span.line,
  ): Instruction {
    const json = operation && encode(operation, this.section.file);
    const instruction = {
      operation,
      json,
      statement,
      line,
      part,
      plain: null,
      targets: [],
      next: null,
      comments: null,
    };
    this.instructions.push(instruction);
    return instruction;
  }

  private block(block: Block): void {
    for (const statement of block) {
      const runsInPlace =
        this.inInit &&
        !/^(init|translate)$/.test(statement.kind) &&
        !("early" in statement && statement.early);
      if (
        (isDeclaration(statement) && !runsInPlace) ||
        (statement.kind === "label" && statement.init)
      )
        this.declaration(statement);
      else this.statement(statement);
    }
  }

  /**
   * The story steps over a declaration. It runs while the game loads, or in place of a line that it
   * translates.
   */
  private declaration(statement: Statement): void {
    const over = this.emit(statement, null);
    const { inInit } = this;
    this.declarations.push({ statement, index: this.here });
    const test = this.guardTest(statement);
    this.inInit = statement.kind !== "translate";
    if (statement.kind === "init" || statement.kind === "translate") this.block(statement.block);
    else this.statement(statement);
    this.inInit = inInit;
    test?.targets.push(this.here);
    this.emit(statement, null).next = "leave";
    over.next = this.here;
  }

  private guardTest(statement: Statement): Instruction | null {
    if (this.guards.length === 0) return null;
    return this.emit(statement, ["unless", this.guards.join(" and ")]);
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "say":
        this.say(statement);
        break;
      case "label":
        this.label(statement, statement.label.name, statement.parameters);
        this.block(statement.block);
        break;
      case "menu":
        this.menu(statement);
        break;
      case "if": {
        const outer = this.guards;
        const failed: string[] = [];
        const exits = statement.branches.map(({ condition, block, span }) => {
          if (statement.compileTime)
            this.guards = [...outer, ...failed, `(${condition ?? "True"})`];
          failed.push(`not (${condition})`);
          const test = this.emit(
            statement,
            condition === null ? null : ["unless", condition],
            0,
            span.line,
          );
          this.block(block);
          const exit = this.emit(statement, null);
          test.targets.push(this.here);
          return exit;
        });
        this.guards = outer;
        for (const exit of exits) exit.next = this.here;
        break;
      }
      case "while": {
        const top = this.here;
        const test = this.emit(statement, ["unless", statement.condition]);
        this.block(statement.block);
        this.emit(statement, null).next = top;
        test.targets.push(this.here);
        break;
      }
      case "jump":
        this.emit(statement, ["jump", statement.target]);
        break;
      case "call":
        this.emit(statement, ["call", statement.target, statement.arguments]);
        if (statement.from) this.label(statement, statement.from.name, null);
        break;
      case "return":
        this.emit(statement, ["leave", statement.value]);
        break;
      case "custom":
        this.custom(statement);
        break;
      default:
        this.simple(statement);
    }
  }

  private label(
    statement: Statement,
    name: string,
    parameters: StatementOf<"label">["parameters"],
  ): void {
    if (!this.labels.has(name)) this.labels.set(name, this.here);
    this.labelTests.get(name)?.targets.push(this.here);
    const test = this.guardTest(statement);
    if (test) this.labelTests.set(name, test);
    else this.labelTests.delete(name);
    this.emit(statement, ["label", name, parameters]);
  }

  private simple(statement: Statement): void {
    const transition =
      statement.kind !== "with" && "transition" in statement ? statement.transition : null;
    if (transition) this.emit(statement, ["transition", "None"]);
    this.emit(statement, operationOf(statement, this.section));
    if (transition) this.emit(statement, ["transition", transition]);
  }

  private say(say: StatementOf<"say">): void {
    const { who, attributes, temporaryAttributes, interact, transition } = say;
    const hasClauses =
      attributes.length + temporaryAttributes.length > 0 ||
      !interact ||
      say.arguments ||
      transition;
    const isBare = !hasClauses && /^(?!__)\w*$/.test(who ?? "");
    say.parts.forEach((prose, part) => {
      const what = engineText(this.section, prose, this.collapseAll);
      const spoken: Operation = [
        "say",
        who,
        what,
        attributes,
        temporaryAttributes,
        interact,
        say.arguments,
        transition,
      ];
      const isMark = isClearMark(say, part);
      const instruction = this.emit(say, isMark ? ["nvl", "clear", null] : spoken, part);
      if (isBare && !isMark && what && !/[[%]|__/.test(what)) instruction.plain = [who ?? "", what];
    });
  }

  private menu(menu: StatementOf<"menu">): void {
    if (menu.label) this.label(menu, menu.label.name, null);
    if (menu.prompt) this.say(menu.prompt);
    const items = menu.choices.map(
      ({ text, condition, block, arguments: passed }): MenuItem => [
        engineText(this.section, text, this.collapseAll),
        condition,
        block !== null,
        passed,
      ],
    );
    const blocks = menu.choices.map(({ block }) => block ?? []);
    this.fork(this.emit(menu, ["menu", items, menu.set, menu.arguments, menu.transition]), blocks);
  }

  private custom(statement: StatementOf<"custom">): void {
    if (!this.inInit) {
      const over = this.emit(statement, null);
      this.declarations.push({ statement, index: this.here });
      this.emit(statement, customOperation("init", statement)).next = "leave";
      over.next = this.here;
    } else this.emit(statement, customOperation("init", statement));
    this.fork(this.emit(statement, customOperation("run", statement)), statement.blocks);
  }

  private fork(fork: Instruction, blocks: readonly Block[]): void {
    const exits = blocks.map((block) => {
      fork.targets.push(this.here);
      this.block(block);
      return this.emit(fork.statement, null);
    });
    for (const exit of [fork, ...exits]) exit.next = this.here;
  }
}

const compiled = [new WeakMap<ParsedSection, Code>(), new WeakMap<ParsedSection, Code>()] as const;

export function compile(section: ParsedSection, collapseAll: boolean): Code {
  const cache = compiled[collapseAll ? 1 : 0];
  const code = cache.get(section) ?? new Compiler(section, collapseAll);
  cache.set(section, code);
  return code;
}
