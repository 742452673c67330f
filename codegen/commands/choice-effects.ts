import { UserError } from "../../graph-model/index.ts";
import { type ChoiceEffects, isPlainChange } from "../../language/index.ts";
import type { Draft } from "../draft.ts";
import { rewriteLine, slotAfter, slotInside } from "../slots.ts";
import { checkExpression } from "../text/conditions.ts";
import { isNumber, readValue } from "../text/simple-python.ts";
import { deleteStatement, insertCode } from "./statements.ts";

/** What follows a variable's name, from what `printEffect` prints or from a bare value. */
function assignmentOf(typed: string): string {
  const [, operator, value] = /^((?:[-+*/%|&^]|\/\/|\*\*)?=)(?!=)\s*(.*)$/s.exec(typed) ?? [];
  if (operator && value) {
    checkExpression(value);
    return `${operator} ${value}`;
  }
  const [, sign, amount = ""] = /^([-+])\s*([\d.]+)$/.exec(typed) ?? [];
  if (isNumber(amount)) return `${sign}= ${amount}`;
  if (readValue(typed).kind !== "python") return `= ${typed}`;
  throw new UserError('Write a change such as +1, -2, = 5, = True or = "words".');
}

/** Sets what a choice does to one variable. Empty text removes the line that changes it. */
export function setChoiceEffect(
  draft: Draft,
  { section, choice, effects }: ChoiceEffects,
  name: string,
  text: string,
): void {
  const own = effects.filter((effect) => effect.name === name);
  if (!isPlainChange(own))
    throw new UserError(`This choice changes ${name} in more than a plain line. Edit it there.`);
  const [old] = own;
  const typed = text.trim();
  if (typed === "") {
    if (old) deleteStatement(draft, section, old.statement);
    return;
  }
  const code = `$ ${old?.assignment?.target ?? name} ${assignmentOf(typed)}`;
  if (old) {
    rewriteLine(draft, section, old.statement.span, code);
    return;
  }
  // It joins the changes that open the choice, where no jump can have come before it.
  const block = choice.block ?? [];
  const firstOther = block.findIndex(
    (one) => !effects.some(({ statement, isNested }) => statement === one && !isNested),
  );
  const above = block[(firstOther < 0 ? block.length : firstOther) - 1];
  insertCode(draft, above ? slotAfter(section, above) : slotInside(draft, section, choice), code);
}
