import {
  type Choice,
  configSource,
  type Expression,
  type ParsedSection,
  parseExpression,
  perSection,
  type Statement,
  type StatementOf,
  sourceOf,
  walk,
} from "../../../graph-model/index.ts";
import { isAlways } from "../../../language/index.ts";
import { type Finding, type Rule, siteOf } from "../finding.ts";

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
  walk(
    section.statements,
    (statement) => statement.kind === "menu" && readMenu(section, statement, findings),
  );
  return findings;
});

const STUCK =
  "Every choice has a condition. If none holds, config.menu_include_disabled shows them all greyed out, and the player is stuck.";

export const menus: Rule = ({ story, sections }) => {
  const findings = sections.flatMap(findingsIn);
  if (configSource(story, "menu_include_disabled") !== "True") return findings;
  return findings.map((found) =>
    found.code === "hidden-choices" ? { ...found, severity: "warning", message: STUCK } : found,
  );
};
