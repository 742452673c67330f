import { groupBy, memoized } from "../collections.ts";
import { dottedName, type Expression, isAssignment, parsePython, textOf } from "../python/index.ts";
import type { Block, RawLine } from "../statements.ts";
import { perFile, perSection, type Story } from "../story.ts";
import { childBlocks } from "../walk.ts";

const SETTING = "config.label_overrides";

/** Null stands for what only running the game can tell. */
type Pair = readonly [from: string | null, to: string | null];

export interface LabelOverride {
  readonly from: string | null;
  readonly to: string | null;
  /** It is set while the game loads, whatever conditions hold. */
  readonly isSure: boolean;
}

/** The entries of a dictionary, or of the arguments of `dict` or `update`. */
function pairsIn(node: Expression): Pair[] {
  if (node.kind === "keyword") return [[node.name, textOf(node.value)]];
  if (node.kind === "colons") return [[textOf(node.items[0]), textOf(node.items[1])]];
  if (node.kind === "braces" || (node.kind === "call" && dottedName(node.callee) === "dict"))
    return node.items.flatMap(pairsIn);
  return [[null, null]];
}

function pairsInCode(code: string): Pair[] {
  if (!code.includes(SETTING)) return [];
  return parsePython(code).statements.flatMap((statement): Pair[] => {
    const [target] = statement.targets;
    const [value] = statement.values;
    if (value?.kind === "call" && dottedName(value.callee) === `${SETTING}.update`)
      return value.items.flatMap(pairsIn);
    if (!value || !isAssignment(statement)) return [[null, null]];
    if (target?.kind === "subscript" && dottedName(target.owner) === SETTING)
      return [[textOf(target.items[0]), textOf(value)]];
    return dottedName(target) === SETTING ? pairsIn(value) : [[null, null]];
  });
}

const inCode = (code: string, isSure: boolean): LabelOverride[] =>
  pairsInCode(code).map(([from, to]) => ({ from, to, isSure }));

const inLines = (lines: readonly RawLine[], isSure: boolean): LabelOverride[] =>
  lines.flatMap(({ text, children }) => [...inCode(text, isSure), ...inLines(children, false)]);

function inBlock(block: Block, isInit: boolean): LabelOverride[] {
  return block.flatMap((statement) => {
    if (statement.kind === "pythonLine") return inCode(statement.code, isInit);
    if (statement.kind === "python") return inLines(statement.body, isInit || statement.early);
    if (statement.kind !== "define")
      return childBlocks(statement).flatMap((inner) => inBlock(inner, statement.kind === "init"));
    const index = statement.index === null ? "" : `[${statement.index}]`;
    return inCode(`${statement.name}${index} = ${statement.value}`, true);
  });
}

const overridesIn = perSection(({ text, statements }) =>
  text.includes(SETTING) ? inBlock(statements, false) : [],
);

const overridesInFile = perFile(({ sections }) => sections.flatMap(overridesIn));

/** What `config.label_overrides` puts in the place of each label. */
export const labelOverrides = memoized((story: Story) =>
  groupBy(story.files.flatMap(overridesInFile), ({ from }) => from),
);

/** The labels that a jump or call to a name can get to. The engine looks a name up only once. */
export function labelsBehind(story: Story, name: string): string[] {
  const overrides = labelOverrides(story).get(name);
  if (!overrides) return [name];
  const isReplaced = overrides.some(({ isSure, to }) => isSure && to !== null);
  return [...new Set([...(isReplaced ? [] : [name]), ...overrides.flatMap(({ to }) => to ?? [])])];
}
