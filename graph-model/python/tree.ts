// The tree of one logical line of Python 2 or 3. Offsets count from the start of the code that was
// parsed.
import type { Range } from "../source.ts";

/** One pair of quotes. Its range includes the prefix and the quotes. */
export interface StringPart extends Range {
  readonly prefix: string;
  /** The source between the quotes. */
  readonly body: string;
  readonly bodyFrom: number;
}

export interface PythonParameter {
  /** A name, or in Python 2 a tuple of names. */
  readonly target: Expression;
  readonly annotation: Expression | null;
  readonly fallback: Expression | null;
}

export interface ComprehensionLoop {
  readonly target: Expression;
  readonly source: Expression;
  readonly conditions: readonly Expression[];
}

interface Items {
  items: readonly Expression[];
}

interface ExpressionFields {
  name: { name: string };
  /** `True`, `False`, `None` or `...`. */
  constant: { text: string };
  number: { text: string };
  /**
   * Adjacent literals are one string. `fields` are the expressions in the braces of an f-string.
   */
  string: { parts: readonly StringPart[]; fields: readonly Expression[] };
  attribute: { owner: Expression; name: string };
  subscript: { owner: Expression } & Items;
  call: { callee: Expression } & Items;
  /** An argument that is passed by name. */
  keyword: { name: string; value: Expression };
  /** `target := value`, or `value as target`. */
  named: { target: Expression; value: Expression };
  /** Also `*`, `**`, `await`, `yield` and the backquotes of Python 2. */
  unary: { operator: string; value: Expression };
  /** A run of operators of one precedence, each between two items: `a < b <= c`. */
  operation: { operators: readonly string[] } & Items;
  conditional: { value: Expression; test: Expression; otherwise: Expression };
  lambda: { parameters: readonly PythonParameter[]; value: Expression };
  /** It is the only item of the brackets around it. */
  comprehension: { value: Expression; loops: readonly ComprehensionLoop[] };
  /** Round brackets that make no tuple. */
  group: Items;
  tuple: Items;
  list: Items;
  /** A dictionary or a set. */
  braces: Items;
  /** Items with colons between them: an entry of a dictionary, or a slice. */
  colons: Items;
  /** Stands where an expression is left out. */
  missing: unknown;
}

export type ExpressionOf<Kind extends keyof ExpressionFields> = Range & {
  readonly kind: Kind;
} & Readonly<ExpressionFields[Kind]>;
export type Expression = {
  [Kind in keyof ExpressionFields]: ExpressionOf<Kind>;
}[keyof ExpressionFields];

export interface PythonStatement {
  /**
   * The word that it starts with, `@` for a decorator, the operator of an assignment, or "" for an
   * expression.
   */
  readonly keyword: string;
  /** What it assigns, defines, imports, loops with or declares global. `import *` has none. */
  readonly targets: readonly Expression[];
  /** What it evaluates. An assignment's value is the first. */
  readonly values: readonly Expression[];
  /** Those of a `def`. */
  readonly parameters: readonly PythonParameter[];
}

export interface PythonLine {
  /** More than one after a semicolon, or where a block is written on its header's line. */
  readonly statements: readonly PythonStatement[];
  /** If not, the tree holds all that could be read. */
  readonly isValid: boolean;
}

export const isAssignment = ({ keyword }: PythonStatement): boolean => keyword.endsWith("=");
export const isDefinition = ({ keyword }: PythonStatement): boolean =>
  keyword === "def" || keyword === "class";

export const parameterValues = (parameters: readonly PythonParameter[]): Expression[] =>
  parameters.flatMap(({ annotation, fallback }) =>
    [annotation, fallback].filter((value) => value !== null),
  );

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "string":
      return node.fields;
    case "attribute":
      return [node.owner];
    case "subscript":
      return [node.owner, ...node.items];
    case "call":
      return [node.callee, ...node.items];
    case "keyword":
    case "unary":
      return [node.value];
    case "named":
      return [node.target, node.value];
    case "conditional":
      return [node.value, node.test, node.otherwise];
    case "lambda":
      return [...parameterValues(node.parameters), node.value];
    case "comprehension":
      return [
        node.value,
        ...node.loops.flatMap(({ target, source, conditions }) => [target, source, ...conditions]),
      ];
    default:
      return "items" in node ? node.items : [];
  }
}

/** Visits some expressions and all that they hold, outer ones first. */
export function walkExpressions(
  nodes: readonly Expression[],
  visit: (node: Expression) => void,
): void {
  for (const node of nodes) {
    visit(node);
    walkExpressions(childrenOf(node), visit);
  }
}

export const expressionsIn = ({ statements }: PythonLine): Expression[] =>
  statements.flatMap(({ targets, parameters, values }) => [
    ...targets,
    ...parameterValues(parameters),
    ...values,
  ]);

/** `a.b.c` as text. Null unless it is only names and dots. */
export function dottedName(node: Expression | undefined): string | null {
  if (node?.kind === "name") return node.name;
  if (node?.kind !== "attribute") return null;
  const owner = dottedName(node.owner);
  return owner === null ? null : `${owner}.${node.name}`;
}

export const sourceOf = (code: string, { from, to }: Range): string => code.slice(from, to);
