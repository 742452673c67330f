import {
  childrenOf,
  dottedName,
  type Expression,
  expressionsIn,
  isAssignment,
  memoized,
  type PythonStatement,
  parsePython,
} from "../graph-model/index.ts";
import type { Reference } from "./types.ts";

/** The first values that a variable can be given, each the empty one of its kind. */
type Value = "False" | "0" | '""' | "[]" | "{}" | "set()" | "None";
/** The values with which one use of a variable works, the likeliest first. */
type Fit = readonly Value[];

const COLLECTION: Fit = ["[]", "{}", "set()", '""'];
const BY_METHOD: readonly (readonly [methods: string, fit: Fit])[] = [
  ["append extend insert sort reverse", ["[]"]],
  ["add discard union intersection difference issubset issuperset", ["set()"]],
  ["get items keys values setdefault", ["{}"]],
  ["update", ["{}", "set()"]],
  ["remove", ["[]", "set()"]],
  ["pop clear copy", ["[]", "{}", "set()"]],
  ["count index", ["[]", '""']],
  ["strip lower upper title capitalize split replace startswith endswith format join", ['""']],
];

/** The empty value of the kind that an expression plainly has. */
function emptyLike(node: Expression | undefined): Value | null {
  switch (node?.kind) {
    case "constant":
      return node.text === "None" ? "None" : "False";
    case "number":
      return "0";
    case "string":
      return '""';
    case "list":
      return "[]";
    case "braces":
      return node.items.length === 0 || node.items[0]?.kind === "colons" ? "{}" : "set()";
    case "unary":
      return node.operator === "not" ? "False" : emptyLike(node.value);
    case "group":
      return emptyLike(node.items[0]);
    case "operation":
      return /^([=!<>]=|[<>]|in|not in|is|is not)$/.test(node.operators[0] ?? "")
        ? "False"
        : (node.items.map(emptyLike).find(Boolean) ?? null);
    case "call": {
      const { callee } = node;
      if (callee.kind === "attribute" && callee.owner.kind === "call")
        return emptyLike(callee.owner);
      const name = dottedName(callee) ?? "";
      if (/^(int|float|len|round|renpy\.random\.(randint|random))$/.test(name)) return "0";
      return name === "renpy.input" || name === "str" ? '""' : name === "set" ? "set()" : null;
    }
    default:
      return null;
  }
}

/** `needs` rules other values out, since the code would fail with them. `suggests` only ranks. */
interface Evidence {
  readonly needs?: Fit;
  readonly suggests?: Value | null;
}

function inOperation(operator: string, other: Expression | undefined, isLeft: boolean): Evidence {
  const like = emptyLike(other);
  if (operator === "and" || operator === "or") return { suggests: "False" };
  if (operator === "in" || operator === "not in")
    return isLeft ? {} : { needs: COLLECTION, suggests: "[]" };
  if (/^(==|!=|is|is not)$/.test(operator)) return { suggests: like };
  if (operator === "%" && like === '""') return {};
  if (operator !== "+") return { needs: operator === "|" ? ["set()", "{}", "0"] : ["0"] };
  return like && like !== "None" && like !== "False"
    ? { needs: [like] }
    : { needs: ["0", '""', "[]"], suggests: "0" };
}

function inExpression(parent: Expression, node: Expression): Evidence {
  switch (parent.kind) {
    case "attribute":
      return {
        needs: BY_METHOD.find(([names]) => names.split(" ").includes(parent.name))?.[1] ?? [],
      };
    case "subscript":
      if (parent.owner !== node) return {};
      return { needs: parent.items[0]?.kind === "string" ? ["{}"] : ["{}", "[]"] };
    case "call":
      if (parent.callee === node) return { needs: [] };
      return /^(len|sorted|enumerate)$/.test(dottedName(parent.callee) ?? "")
        ? { needs: COLLECTION, suggests: "[]" }
        : {};
    case "unary":
      return parent.operator === "not"
        ? { suggests: "False" }
        : parent.operator === "-"
          ? { needs: ["0"] }
          : {};
    case "conditional":
      return parent.test === node ? { suggests: "False" } : {};
    case "comprehension":
      return parent.value === node ? {} : { needs: COLLECTION, suggests: "[]" };
    case "operation": {
      const at = parent.items.indexOf(node);
      const other = parent.items[at === 0 ? 1 : at - 1];
      return inOperation(parent.operators[Math.max(0, at - 1)] ?? "", other, at === 0);
    }
    default:
      return {};
  }
}

function inStatement(statement: PythonStatement, node: Expression, clause: string): Evidence {
  const { keyword, targets, values } = statement;
  if (isAssignment(statement) && targets.includes(node))
    return keyword === "="
      ? { suggests: emptyLike(values[0]) }
      : inOperation(keyword.slice(0, -1), values[0], true);
  const word = keyword || clause;
  if (word === "set") return { needs: ["set()", "[]"], suggests: "set()" };
  if (word === "for") return { needs: COLLECTION, suggests: "[]" };
  return /^(if|elif|while|showif|sensitive|selected)$/.test(word) ? { suggests: "False" } : {};
}

/** What some code tells of each name in it, by where the name ends. */
const evidenceIn = memoized(({ code, clause }: Reference["snippet"]) => {
  const found = new Map<number, () => Evidence>();
  const note = (node: Expression, tell: () => Evidence): void => {
    if (!found.has(node.to) && dottedName(node) !== null) found.set(node.to, tell);
  };
  const line = parsePython(code);
  for (const statement of line.statements)
    for (const node of [...statement.targets, ...statement.values])
      note(node, () => inStatement(statement, node, clause));
  const parents = expressionsIn(line);
  for (const parent of parents)
    for (const node of childrenOf(parent)) {
      note(node, () => inExpression(parent, node));
      parents.push(node);
    }
  return found;
});

function evidenceOf({ snippet, parts }: Reference, length: number): Evidence {
  const last = parts[length - 1];
  const end = last ? last.from + last.name.length - snippet.start : -1;
  return evidenceIn(snippet).get(end)?.() ?? {};
}

/**
 * The first values that suit every use of a variable: one if the uses tell its kind, several if the
 * writer has to choose, and none if it must be an object or a function.
 */
export function startingValues(name: string, uses: readonly Reference[]): string[] {
  const evidence = uses.map((use) => evidenceOf(use, name.split(".").length));
  const needed = evidence.flatMap(({ needs }) => (needs ? [needs] : []));
  const fits = (value: Value): boolean => needed.every((fit) => fit.includes(value));
  const suggested = [...new Set(evidence.flatMap(({ suggests }) => suggests ?? []))].filter(fits);
  // A variable of any kind can be tested for truth.
  const telling = suggested.filter((value) => value !== "False");
  if (suggested.length > 0) return telling.length > 0 ? telling : suggested;
  if (needed[0]) return needed[0].filter(fits);
  return uses.some(({ role }) => role === "sets") ? ["None"] : ['""', "0", "False", "[]"];
}
