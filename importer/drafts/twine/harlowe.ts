import { type Formula, unconverted } from "../shape.ts";
import {
  assignmentsOf,
  formulaOf,
  STORY_VARIABLE,
  STRING,
  stringIn,
  variableIn,
} from "./formulas.ts";
import { commonNodes, conditionOf, negated, type Scanner } from "./markup.ts";
import {
  allNodes,
  EMPTY_BRANCH,
  isBlank,
  linkTo,
  type PassageNode,
  textNode,
  variableNode,
} from "./nodes.ts";

interface Macro {
  /** Harlowe ignores case, hyphens and underscores in it. */
  readonly name: string;
  readonly given: string;
  readonly written: string;
}

const LONGEST_MACRO = 20_000;
/** An apostrophe after a word opens no string, as in `$cast's first`. */
const STRING_OR_BRACKET = new RegExp(`(?<![\\w)])(?:${STRING})|[()]`, "gs");

function takeMacro(scanner: Scanner): Macro | null {
  const from = scanner.at;
  const [opener, name = ""] = scanner.take(/\(([a-z][\w-]{0,40}):(?!\/\/)/iy) ?? [];
  if (!opener) return null;
  const rest = scanner.text.slice(scanner.at, scanner.at + LONGEST_MACRO);
  let depth = 1;
  for (const { 0: found, index } of rest.includes(")") ? rest.matchAll(STRING_OR_BRACKET) : []) {
    depth += Number(found === "(") - Number(found === ")");
    if (depth > 0) continue;
    scanner.at += index + 1;
    return {
      name: name.toLowerCase().replace(/[-_]/g, ""),
      given: rest.slice(0, index).trim(),
      written: scanner.text.slice(from, scanner.at),
    };
  }
  // It is never closed, so the rest of its line is all that can be meant.
  const line = scanner.take(/.*/y)?.[0] ?? "";
  return { name: "", given: "", written: opener + line };
}

/** Reads up to the `]` that closes a hook, or to the end. */
function readNodes(scanner: Scanner, isHook: boolean): PassageNode[] {
  return scanner.nested(() => {
    const nodes: PassageNode[] = [];
    let collapsed = 0;
    let brackets = 0;
    while (scanner.at < scanner.text.length) {
      const [mark] = scanner.take(/[{}\]]|\[(?!\[(?!\[))/y) ?? [];
      if (mark === "]" && brackets === 0 && isHook) break;
      if (mark === "[" || mark === "]") {
        brackets = Math.max(0, brackets + (mark === "[" ? 1 : -1));
        nodes.push(textNode(mark));
      } else if (mark) collapsed = Math.max(0, collapsed + (mark === "{" ? 1 : -1));
      else if (collapsed > 0 && scanner.take(/\n/y)) nodes.push(textNode(" "));
      else readNext(scanner, nodes);
    }
    return nodes;
  });
}

/** The hook that a macro is attached to: `[words]`, a link, or `[==` for all that follows. */
function takeHook(scanner: Scanner): PassageNode[] | null {
  if (scanner.take(/[ \t]*\[=+/y)) return readNodes(scanner, false);
  if (scanner.take(/[ \t]*(?=\[\[(?!\[))/y)) return commonNodes(scanner);
  if (!scanner.take(/\s{0,20}(?:\|\w+>)?\[(?!\[(?!\[))/y)) return null;
  const nodes = readNodes(scanner, true);
  scanner.take(/<\w+\|/y);
  return nodes;
}

/** Adds an `(else-if:)` or an `(else:)` to the condition that only space sets it apart from. */
function addBranch(
  nodes: PassageNode[],
  condition: Formula | null,
  body: PassageNode[],
  marks: readonly PassageNode[],
): boolean {
  const at = nodes.findLastIndex(
    (node) => node.kind !== "break" && !(node.kind === "text" && node.run.text.trim() === ""),
  );
  const last = nodes[at];
  if (last?.kind !== "if" || last.branches.at(-1)?.condition === null) return false;
  last.branches.push({ condition, body });
  nodes.splice(at, nodes.length, ...marks, last);
  return true;
}

function readCondition(
  scanner: Scanner,
  { name, given, written }: Macro,
  nodes: PassageNode[],
): void {
  const marks: PassageNode[] = [];
  const test = name === "else" ? null : conditionOf(given, written, marks);
  const condition = test && name === "unless" ? negated(test) : test;
  const body = takeHook(scanner);
  if (body && test && isBlank(body) && !scanner.take(/(?=\s*\(else)/iy))
    marks.push(unconverted(EMPTY_BRANCH, written));
  if (body && !name.startsWith("else"))
    nodes.push(...marks, { kind: "if", branches: [{ condition, body }] });
  else if (!body) nodes.push(unconverted("a macro", written));
  else if (!addBranch(nodes, condition, body, marks))
    nodes.push(unconverted("a condition, written as False below", written), {
      kind: "if",
      branches: [{ condition: ["False"], body }],
    });
}

const TWO_STRINGS = new RegExp(`^(${STRING})(?:\\s*,\\s*(${STRING}))?$`, "s");

function macroNodes(scanner: Scanner, { name, given, written }: Macro): PassageNode[] {
  const kept = [unconverted("a macro", written)];
  const [text = null, second = null] =
    TWO_STRINGS.exec(given)
      ?.slice(1)
      .map((one) => stringIn(one ?? "")) ?? [];
  if (name === "set") return assignmentsOf(given) ?? kept;
  if (name === "put")
    return assignmentsOf(given.replace(/^(.{1,200}) into (\S+)$/, "$2 to $1")) ?? kept;
  if (text && !second && /^(?:goto|redirect|display)$/.test(name))
    return [{ kind: name === "display" ? "call" : "jump", scene: text }];
  if (text && name === "linkgoto") return [linkTo(text, second ?? text)];
  if (/^(?:print|either|random)$/.test(name)) {
    const variable = name === "print" && variableIn(given);
    if (variable) return [variableNode(variable)];
    if (name === "print" && text !== null && !second) return [textNode(text)];
    const value = formulaOf(name === "print" ? given : written);
    const shown = `_shown${scanner.at}`;
    return value
      ? [{ kind: "set", variable: shown, operator: "=", value }, variableNode(shown)]
      : kept;
  }
  const body = takeHook(scanner) ?? [];
  if (text && second && name === "linkrevealgoto") return [linkTo(text, second, body)];
  const leaves = allNodes(body).some(({ kind }) => kind === "jump");
  if (text && !second && leaves && /^link(?:replace|reveal|repeat|rerun)?$/.test(name))
    return [{ kind: "link", text, body }];
  // Whatever else a macro does to its hook, the words in it are still the story's.
  return [...kept, ...body];
}

function readNext(scanner: Scanner, nodes: PassageNode[]): void {
  const macro = takeMacro(scanner);
  if (macro && /^(?:if|unless|elseif|else)$/.test(macro.name)) {
    readCondition(scanner, macro, nodes);
    return;
  }
  for (const node of macro ? macroNodes(scanner, macro) : markupNodes(scanner)) nodes.push(node);
}

const BEFORE_HOOK = new RegExp(`${STORY_VARIABLE}(?=\\[(?!\\[(?!\\[)))`, "uy");

function markupNodes(scanner: Scanner): PassageNode[] {
  const verbatim = scanner.between("`", "`");
  if (verbatim !== null) return [textNode(verbatim)];
  const hook = scanner.take(/\|\w{1,40}[>)](?=\[)/y)?.[0];
  if (hook) return [unconverted("a hook's name", hook), ...(takeHook(scanner) ?? [])];
  // A variable in front of a hook shows it if it is true.
  const variable = scanner.take(BEFORE_HOOK)?.[0];
  if (variable)
    return [
      { kind: "if", branches: [{ condition: [{ variable }], body: takeHook(scanner) ?? [] }] },
    ];
  return commonNodes(scanner);
}

export const readHarlowe = (scanner: Scanner): PassageNode[] => readNodes(scanner, false);
