import {
  assignmentsIn,
  childrenOf,
  dottedName,
  type Expression,
  groupBy,
  type ParsedSection,
  parsePython,
  type Story,
} from "../../../graph-model/index.ts";
import {
  dottedPath,
  type Reference,
  type Snippet,
  sectionIndex,
  storyNames,
  withoutStore,
} from "../../../language/index.ts";
import { evaluate } from "../python/evaluate.ts";
import { formulaOf, isLocalName } from "../python/formula.ts";
import { CHANGING_METHODS, READING_METHODS } from "../python/functions.ts";
import { isComparison } from "../python/operators.ts";
import { ANY, anyOf, isCollection, UNKNOWN, type Value } from "../python/values.ts";

const COPYING_FUNCTIONS =
  /^(len|bool|str|list|set|tuple|sorted|sum|any|all|min|max|enumerate|renpy\.random\.choice)$/;
/** Clauses that test or go through a value, and keep no hold of it. */
const TESTING_CLAUSES = /^(if|elif|while|showif|set|for|in)$/;

/** Whether code in which a collection is a direct child of a node can keep hold of it. */
function keepsHold(parent: Expression, child: Expression, isParentKept: boolean): boolean {
  switch (parent.kind) {
    case "subscript":
    case "comprehension":
      return parent.kind === "subscript" ? child !== parent.owner : child === parent.value;
    case "attribute":
      return ![...READING_METHODS, ...CHANGING_METHODS].includes(parent.name);
    case "call":
      return !COPYING_FUNCTIONS.test(dottedName(parent.callee) ?? "");
    case "unary":
    case "string":
      return false;
    case "operation":
      return /^(and|or)$/.test(parent.operators[0] ?? "")
        ? isParentKept
        : !isComparison(parent.operators[0]) && parent.operators[0] !== "+";
    case "conditional":
      return child !== parent.test && isParentKept;
    default:
      return parent.kind !== "group" || isParentKept;
  }
}

/** Whether a snippet may give a variable's collection a second name, or change it unseen. */
function shares({ code, form, clause }: Snippet, name: string): boolean {
  const own = name.slice(name.lastIndexOf(".") + 1);
  const visit = (node: Expression, isKept: boolean, isCalled = false): boolean => {
    if ((node.kind === "name" || node.kind === "attribute") && node.name === own)
      return isKept || withoutStore(dottedName(node) ?? "") !== name;
    return childrenOf(node).some((child) => {
      // A method that is not called at once can change the collection later.
      const isBound = node.kind === "attribute" && !isCalled;
      return visit(
        child,
        isBound || keepsHold(node, child, isKept),
        node.kind === "call" && child === node.callee,
      );
    });
  };
  if (form === "field" || form === "target") return false;
  if (form === "quoted" || form === "unread") return form === "unread" || code !== own;
  const { statements, isValid } = parsePython(code);
  return (
    !isValid ||
    statements.some(({ keyword, targets, values }) => {
      if (keyword === "del" || keyword === "import") return true;
      const isTested = TESTING_CLAUSES.test(form === "statement" ? keyword : clause);
      return targets.length > 1 || values.some((value) => visit(value, !isTested));
    })
  );
}

/** What is known of each variable from its declarations, before the story starts. */
export class Declared {
  private readonly references: ReadonlyMap<string, Reference[]>;
  private readonly values = new Map<string, Value>();
  private readonly sharing = new Map<string, boolean>();

  constructor(
    private readonly story: Story,
    sections: readonly ParsedSection[],
    private readonly isWritten: (name: string) => boolean,
    private readonly maySet: (name: string) => boolean,
  ) {
    const all = sections.flatMap((section) => sectionIndex(section).references);
    const named = all.flatMap((reference) =>
      reference.parts.map(({ name }) => ({ name, reference })),
    );
    this.references = new Map(
      [...groupBy(named, ({ name }) => name)].map(([name, found]) => [
        name,
        found.map(({ reference }) => reference),
      ]),
    );
  }

  private near(name: string): Reference[] {
    return this.references.get(name.slice(name.lastIndexOf(".") + 1)) ?? [];
  }

  private loadingWrites(name: string): Reference[] {
    return this.near(name).filter(
      (one) =>
        one.role !== "reads" &&
        one.store === "" &&
        one.snippet.timing === "init" &&
        dottedPath(one) === name,
    );
  }

  /** An attribute of an object is no variable, since another name may lead to the same object. */
  isVariable(name: string): boolean {
    if (!name.includes(".")) return true;
    return (
      name.startsWith("persistent.") ||
      this.loadingWrites(name).some(({ role }) => role === "defines")
    );
  }

  isTaken(name: string): boolean {
    return storyNames(this.story).writes.has(name);
  }

  /** A constant, as against a variable that has a `default` or that the story sets. */
  isDefined(name: string): boolean {
    return (
      !this.isWritten(name) &&
      this.loadingWrites(name).every(({ snippet }) => snippet.statement.kind !== "default")
    );
  }

  /** A value as a variable may be known to hold it: a collection only if no other name can. */
  heldBy(name: string, value: Value): Value {
    if (!value.some(isCollection)) return value;
    let isShared = this.sharing.get(name);
    if (isShared === undefined) {
      // What is made while loading is not made again for a second playthrough.
      const outlasts =
        this.isWritten(name) &&
        this.loadingWrites(name).some(({ snippet }) => snippet.statement.kind !== "default");
      isShared =
        isLocalName(name) ||
        name.startsWith("_") ||
        outlasts ||
        this.near(name).some(({ snippet }) => shares(snippet, name));
      this.sharing.set(name, isShared);
    }
    return isShared ? anyOf(value.map((one) => (isCollection(one) ? ANY : one))) : value;
  }

  /** All that a variable may hold when a game starts. */
  initial(name: string): Value {
    const known = this.values.get(name);
    if (known) return known;
    this.values.set(name, UNKNOWN);
    const writes = this.loadingWrites(name);
    const isUnset = name === "_in_replay" || name === "_return" || name.startsWith("persistent.");
    const value =
      writes.length > 0
        ? anyOf(writes.flatMap((write) => this.given(write, name)))
        : isUnset
          ? [null]
          : UNKNOWN;
    this.values.set(name, this.heldBy(name, value));
    return this.initial(name);
  }

  private given({ role, snippet }: Reference, name: string): Value {
    const { statement, code } = snippet;
    const isDeclared =
      role === "defines" && (statement.kind === "define" || statement.kind === "default");
    const assigned =
      role === "sets" ? assignmentsIn(code).filter((one) => withoutStore(one.name) === name) : [];
    const source = isDeclared
      ? statement.value
      : assigned.length === 1
        ? assigned[0]?.value
        : undefined;
    if (source === undefined) return UNKNOWN;
    return evaluate(formulaOf(source).tree, {
      scope: null,
      read: (other) =>
        this.isVariable(other) && !this.maySet(other) ? this.initial(other) : UNKNOWN,
      isTaken: (other) => this.isTaken(other),
    });
  }
}
