import {
  callOf,
  childrenOf,
  type Expression,
  type ExpressionOf,
  isAssignment,
  type PythonCall,
  type PythonStatement,
  parameterValues,
  parseExpression,
  partValue,
  plainCall,
  sourceOf,
  textOf,
} from "../graph-model/index.ts";
import { codeInString, isShownText, tagLiterals } from "./quoted-code.ts";
import { MAIN_STORE, namesBoundBy, type Scope, withLocals, withoutStore } from "./scopes.ts";
import type { Literal, Reference, SectionIndex, Snippet } from "./types.ts";
import { kindOf, type ValueKind } from "./values.ts";

const MUTATING_METHOD = /^(append|add|remove|discard|extend|insert|pop|clear|update)$/;
const STORE_DICTIONARY = /^(globals\(\)|(renpy\.)?store\.__dict__|vars\((renpy\.)?store\))$/;
const TARGET_ROLES: Readonly<Record<string, Reference["role"]>> = {
  "=": "sets",
  import: "imports",
  global: "declares global",
};

type Position = Partial<Pick<Literal, "argument" | "isWhole" | "isPartial">>;

/** Whether a call can define names that the script does not spell out. */
function hidesNames({ name, arguments: [first, second] }: PythonCall): boolean {
  if (name === "renpy.load_module") return textOf(first?.node) === null;
  if (name === "setattr")
    return first !== undefined && withoutStore(first.value) === "" && !textOf(second?.node);
  return name === "exec" || name === "renpy.load_string" || name.endsWith("move_transitions");
}

/** Adds the names, strings and calls of one snippet to its section's index. */
export class CodeIndexer {
  constructor(
    private readonly index: SectionIndex,
    private readonly snippet: Snippet,
    private readonly scope: Scope,
  ) {}

  statement(statement: PythonStatement): void {
    const { keyword, targets, values, parameters } = statement;
    const role = TARGET_ROLES[keyword] ?? (isAssignment(statement) ? "changes" : "binds");
    for (const target of targets)
      this.target(target, role, isAssignment(statement) ? kindOf(values[0]) : "unknown");
    for (const value of parameterValues(parameters)) this.read(value);
    for (const value of values) this.read(value, { isPartial: keyword === "+=" });
    this.index.isOpaque ||= keyword === "exec" || (keyword === "import" && targets.length === 0);
  }

  target(node: Expression, role: Reference["role"], value: ValueKind = "unknown"): void {
    if (node.kind === "name" || node.kind === "attribute") this.reference(node, role, value);
    else if (node.kind === "subscript") {
      this.index.isOpaque ||= this.isStoreDictionary(node.owner);
      this.target(node.owner, "mutates");
      for (const item of node.items) this.read(item);
    } else if (role === "mutates" || node.kind === "string") this.read(node);
    else if (node.kind === "call") {
      // Only a pattern of `case` has a call in it.
      this.read(node.callee);
      for (const item of node.items) this.target(item, role);
    } else for (const child of childrenOf(node)) this.target(child, role);
  }

  read(node: Expression, position: Position = {}): void {
    if (node.kind === "name" || node.kind === "attribute") this.reference(node, "reads");
    else if (node.kind === "string") this.string(node, position);
    else if (node.kind === "call") this.call(node);
    else if (node.kind === "comprehension") this.comprehension(node);
    else if (node.kind === "lambda") {
      for (const value of parameterValues(node.parameters)) this.read(value);
      const targets = node.parameters.map(({ target }) => target);
      this.binding(targets, { ...this.snippet, timing: "inner" }).read(node.value);
    } else if (node.kind === "named") {
      this.target(node.target, "binds");
      this.read(node.value);
    } else if (node.kind === "operation") {
      for (const [at, item] of node.items.entries()) {
        const after = node.operators[at];
        this.read(item, {
          isPartial: node.operators[at - 1] === "+" || after === "+" || after === "%",
        });
      }
    } else {
      const isWhole =
        position.isWhole &&
        (node.kind === "list" || node.kind === "tuple" || node.kind === "group");
      for (const child of childrenOf(node)) this.read(child, { isWhole });
    }
  }

  /** An indexer for code in which some names are local. */
  private binding(targets: readonly Expression[], snippet = this.snippet): CodeIndexer {
    const inner = new CodeIndexer(
      this.index,
      snippet,
      withLocals(this.scope, targets.flatMap(namesBoundBy)),
    );
    for (const target of targets) inner.target(target, "binds");
    return inner;
  }

  private comprehension({ value, loops }: ExpressionOf<"comprehension">): void {
    const inner = this.binding(loops.map(({ target }) => target));
    inner.read(value);
    for (const [at, { source, conditions }] of loops.entries()) {
      // Python evaluates the first source before the loop's names exist.
      (at === 0 ? this : inner).read(source);
      for (const condition of conditions) inner.read(condition);
    }
  }

  private reference(node: Expression, role: Reference["role"], value: ValueKind = "unknown"): void {
    const { snippet, scope } = this;
    const parts: { name: string; from: number }[] = [];
    let root = node;
    for (; root.kind === "attribute"; root = root.owner)
      parts.unshift({ name: root.name, from: snippet.start + root.to - root.name.length });
    if (root.kind !== "name") {
      for (const { name } of role === "sets" ? parts.slice(0, -1) : parts)
        this.index.attributes.push(name);
      if (role === "reads") this.read(root, { isPartial: true });
      else this.target(root, "mutates");
      return;
    }
    parts.unshift({ name: root.name, from: snippet.start + root.from });
    const isLocal = scope.locals.has(root.name);
    const prefix =
      root.name === "store" ? 1 : root.name === "renpy" && parts[1]?.name === "store" ? 2 : 0;
    const isQualified = !isLocal && prefix > 0 && parts.length > prefix;
    if (isQualified) parts.splice(0, prefix);
    const store = isLocal ? null : isQualified || root.name === "persistent" ? "" : scope.store;
    this.index.references.push({
      section: snippet.section,
      line: snippet.line,
      parts,
      store,
      role,
      value,
      snippet,
    });
  }

  private isStoreDictionary(node: Expression): boolean {
    return STORE_DICTIONARY.test(sourceOf(this.snippet.code, node));
  }

  private call(node: ExpressionOf<"call">): void {
    const { callee } = node;
    const written = callOf(this.snippet.code, node);
    const call = plainCall(written);
    this.snippet.calls.push(call);
    this.index.isOpaque ||= hidesNames(call);
    if (callee.kind === "attribute" && MUTATING_METHOD.test(callee.name)) {
      this.index.attributes.push(callee.name);
      this.target(callee.owner, "mutates");
    } else this.read(callee);
    if (callee.kind === "attribute" && /^(update|setdefault)$/.test(callee.name))
      this.index.isOpaque ||= this.isStoreDictionary(callee.owner);
    for (const given of written.arguments) {
      const slot = given.keyword ?? call.arguments.indexOf(given);
      this.read(given.node, { argument: { call, slot } });
    }
    for (const item of call.name === "renpy.dynamic" ? node.items : []) {
      if (item.kind !== "keyword") continue;
      const name = {
        kind: "name",
        name: item.name,
        from: item.from,
        to: item.from + item.name.length,
      } as const;
      new CodeIndexer(this.index, this.snippet, MAIN_STORE).target(name, "binds");
    }
  }

  private string({ parts, fields }: ExpressionOf<"string">, position: Position): void {
    const { snippet, index } = this;
    for (const field of fields) this.read(field);
    for (const part of snippet.form === "quoted" ? [] : parts) {
      const value = partValue(part);
      const literal: Literal = {
        section: snippet.section,
        line: snippet.line,
        value,
        body: part.body,
        from: snippet.start + part.bodyFrom,
        tag: null,
        argument: (parts.length === 1 && position.argument) || null,
        isWhole: position.isWhole ?? false,
        isPartial: position.isPartial || /f/i.test(part.prefix) || value.includes("["),
        snippet,
      };
      index.literals.push(literal, ...tagLiterals(literal));
      for (const { code, start, sets, isField } of /f/i.test(part.prefix)
        ? []
        : codeInString(literal)) {
        // The engine evaluates it later in the main store. Only a screen lends it names of its own.
        const scope = snippet.statement.kind === "screen" && !sets ? this.scope : MAIN_STORE;
        const { expression, isValid } = parseExpression(code);
        const inner = new CodeIndexer(
          index,
          {
            ...snippet,
            code,
            start,
            form: "quoted",
            calls: [],
            isShown: isValid && isField && isShownText(literal),
          },
          scope,
        );
        if (sets) inner.target(expression, "sets");
        else inner.read(expression);
      }
    }
  }
}
