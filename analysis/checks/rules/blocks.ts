import {
  type Block,
  type Choice,
  childBlocks,
  type Expression,
  isDeclaration,
  opensLabel,
  type ParsedSection,
  parseExpression,
  perSection,
  type Statement,
  type StatementOf,
  sourceOf,
  walk,
} from "../../../graph-model/index.ts";
import { editFix, type Finding, type Rule, siteOf } from "../finding.ts";

const isAlways = (condition: string | null): boolean => condition === null || condition === "True";

function holdsLabel(statement: Statement): boolean {
  return opensLabel(statement) || childBlocks(statement).some((block) => block.some(holdsLabel));
}

/**
 * Reports the first dead line of each run, and tells whether control can get past the block's end.
 */
function readBlock(
  section: ParsedSection,
  block: Block,
  findings: Finding[],
  entered = true,
): boolean {
  let live = entered;
  let reported = !entered;
  for (const statement of block) {
    if (isDeclaration(statement)) continue;
    // A last `return` is a harmless habit, and a statement of the game's own may do its work while
    // loading.
    const isHabit =
      statement.kind === "return" || statement.kind === "pass" || statement.kind === "custom";
    if (!live && !reported && !isHabit && !holdsLabel(statement)) {
      reported = true;
      const { lineStart, blockEnd } = statement.span;
      findings.push({
        code: "unreachable-code",
        severity: "warning",
        message: "No player gets here: every path above has jumped or returned.",
        at: siteOf(section, statement),
        fixes: [editFix("Delete this statement", section, lineStart, blockEnd, "")],
      });
    }
    const enters: boolean = live || opensLabel(statement);
    const ends: boolean[] = childBlocks(statement).map((inner) =>
      readBlock(section, inner, findings, enters),
    );
    live = (enters && maySkip(statement)) || (statement.kind !== "while" && ends.includes(true));
    if (live || holdsLabel(statement)) reported = false;
  }
  return live;
}

/** Whether control can pass a statement without going through one of its blocks. */
function maySkip(statement: Statement): boolean {
  if (statement.kind === "if")
    return !statement.branches.some(({ condition }) => condition === null);
  if (statement.kind === "menu") {
    return (
      statement.set !== null ||
      !statement.choices.some(({ block, condition }) => block && isAlways(condition))
    );
  }
  return statement.kind !== "jump" && statement.kind !== "return" && statement.kind !== "label";
}

const OPPOSITES: Readonly<Record<string, string>> = {
  "!=": "==",
  ">=": "<",
  "<=": ">",
  "not in": "in",
  "is not": "is",
};

/** A condition in a form that it shares with its opposite, and which of the two it is. */
function normalized(code: string, node: Expression): { test: string; holds: boolean } {
  const negated = (inner: Expression): ReturnType<typeof normalized> => {
    const { test, holds } = normalized(code, inner);
    return { test, holds: !holds };
  };
  if (node.kind === "group" && node.items[0]) return normalized(code, node.items[0]);
  if (node.kind === "unary" && node.operator === "not") return negated(node.value);
  const [left, right, ...more] = node.kind === "operation" ? node.items : [];
  if (node.kind !== "operation" || !left || !right || more.length > 0)
    return { test: sourceOf(code, node), holds: true };
  const [operator = ""] = node.operators;
  const value = sourceOf(code, right);
  if ((operator === "==" || operator === "!=") && (value === "True" || value === "False"))
    return (operator === "==") === (value === "True") ? normalized(code, left) : negated(left);
  const opposite = OPPOSITES[operator];
  return {
    test: `${sourceOf(code, left)} ${opposite ?? operator} ${value}`,
    holds: opposite === undefined,
  };
}

/** Whether one of the conditions is plainly the opposite of another. */
function coverEverything(conditions: readonly string[]): boolean {
  const all = conditions.map((code) => normalized(code, parseExpression(code).expression));
  return all.some((one) =>
    all.some((other) => other.test === one.test && other.holds !== one.holds),
  );
}

function readMenu(section: ParsedSection, menu: StatementOf<"menu">, findings: Finding[]): void {
  const choices = menu.choices.filter(({ block }) => block);
  const add = (
    code: Finding["code"],
    where: Choice | Statement,
    message: string,
    severity: Finding["severity"] = "hint",
  ): void => {
    findings.push({ code, severity, message, at: siteOf(section, where) });
  };
  if (choices.length === 1) add("single-choice", menu, "This menu has only one choice.");
  const conditions = choices.flatMap(({ condition }) =>
    condition && !isAlways(condition) ? [condition] : [],
  );
  if (
    menu.set === null &&
    choices.length > 0 &&
    conditions.length === choices.length &&
    !coverEverything(conditions)
  ) {
    add(
      "hidden-choices",
      menu,
      "Every choice has a condition. If none holds, the story skips this menu.",
    );
  }
  for (const choice of choices) {
    if (choice.text.value.trim() === "")
      add("empty-choice", choice, "This choice has no text.", "warning");
    else if (choice.block?.length && choice.block.every(({ kind }) => kind === "pass"))
      add("empty-choice", choice, "Nothing happens in this choice.");
  }
}

const findingsIn = perSection((section) => {
  const findings: Finding[] = [];
  readBlock(section, section.statements, findings);
  walk(
    section.statements,
    (statement) => statement.kind === "menu" && readMenu(section, statement, findings),
  );
  return findings;
});

export const blocksAndMenus: Rule = ({ sections }) => sections.flatMap(findingsIn);
