import {
  assignmentsIn,
  type Block,
  type Choice,
  childBlocks,
  definedLabel,
  groupBy,
  isDeclaration,
  opensLabel,
  type ParsedSection,
  parsePython,
  perSection,
  type Statement,
  walk,
} from "../graph-model/index.ts";
import { withoutStore } from "./scopes.ts";
import { sectionIndex } from "./section-index.ts";
import type { Reference } from "./types.ts";
import { dottedPath } from "./variables.ts";

/** A change that a line under a choice makes to a variable. */
export interface ChoiceEffect {
  /** With its attributes, as in `ada.trust`. */
  readonly name: string;
  readonly statement: Statement;
  readonly line: number;
  readonly code: string;
  /** Set if the line does nothing but assign to the variable. `target` is the name as written. */
  readonly assignment: {
    readonly target: string;
    readonly operator: string;
    readonly value: string;
  } | null;
  /** It stands in an `if`, a loop or a block of Python, so the choice may not always make it. */
  readonly isNested: boolean;
}

export interface ChoiceEffects {
  readonly section: ParsedSection;
  readonly choice: Choice;
  /** The label under which it is written. */
  readonly label: string;
  /** Without those of the choices inside it, and of the labels and functions that it goes to. */
  readonly effects: readonly ChoiceEffect[];
}

const isChange = ({ role, store, snippet }: Reference): boolean =>
  store === "" &&
  snippet.form === "statement" &&
  (role === "sets" || role === "changes" || role === "mutates");

function onlyAssignment(code: string, name: string): ChoiceEffect["assignment"] {
  const { statements, isValid } = parsePython(code);
  const [only] = isValid && statements.length === 1 ? statements : [];
  const [found] = only?.targets.length === 1 && only.values.length === 1 ? assignmentsIn(code) : [];
  return found && withoutStore(found.name) === name
    ? { target: found.name, operator: found.operator, value: found.value }
    : null;
}

function effectOf(reference: Reference, isInBlock: boolean): ChoiceEffect {
  const { statement, code } = reference.snippet;
  const name = dottedPath(reference);
  return {
    name,
    statement,
    line: reference.line,
    code: code.trim(),
    assignment: onlyAssignment(code, name),
    isNested: isInBlock || statement.kind !== "pythonLine",
  };
}

/** Every choice of a section, from the top, with what its own lines change. */
export const choiceEffectsIn = perSection((section): ChoiceEffects[] => {
  const choices: Omit<ChoiceEffects, "effects">[] = [];
  let label = "";
  walk(section.statements, (statement) => {
    if (opensLabel(statement)) label = definedLabel(statement)?.name ?? label;
    if (statement.kind !== "menu") return;
    for (const choice of statement.choices)
      if (choice.block) choices.push({ section, choice, label });
  });
  if (choices.length === 0) return [];
  const changes = groupBy(
    sectionIndex(section).references.filter(isChange),
    ({ snippet }) => snippet.statement,
  );
  const effectsOf = (block: Block, isInBlock: boolean): ChoiceEffect[] =>
    block
      .filter((statement) => statement.kind !== "menu" && !isDeclaration(statement))
      .flatMap((statement) => [
        ...(changes.get(statement) ?? []).map((reference) => effectOf(reference, isInBlock)),
        ...childBlocks(statement).flatMap((inner) => effectsOf(inner, true)),
      ]);
  return choices
    .sort((a, b) => a.choice.span.line - b.choice.span.line)
    .map((one) => ({ ...one, effects: effectsOf(one.choice.block ?? [], false) }));
});

/** The number that an effect adds, if that is all that it does. */
export function amountAdded({ assignment }: ChoiceEffect): number | null {
  if (!assignment || !/^(0|[1-9]\d*)(\.\d+)?$/.test(assignment.value)) return null;
  const { operator, value } = assignment;
  return operator === "+=" ? Number(value) : operator === "-=" ? -Number(value) : null;
}

/** Without the variable's name where that is enough: `+2`, `-1`, `= True`, `*= 2`. */
export function printEffect(effect: ChoiceEffect): string {
  if (!effect.assignment) return effect.code;
  const { operator, value } = effect.assignment;
  return amountAdded(effect) === null ? `${operator} ${value}` : operator.charAt(0) + value;
}

/** Whether one line of its own is all that a choice does to a variable, given those effects. */
export const isPlainChange = (effects: readonly ChoiceEffect[]): boolean =>
  effects.length <= 1 && effects.every(({ assignment, isNested }) => assignment && !isNested);
