import { memoizedByText } from "../collections.ts";
import type { RawLine } from "../source.ts";
import { parsePython } from "./parse.ts";
import { dottedName, type Expression, isAssignment, isDefinition, sourceOf } from "./tree.ts";

export interface Assignment {
  /** Dotted, as written. */
  readonly name: string;
  readonly operator: string;
  readonly node: Expression;
  /** The source of `node`. */
  readonly value: string;
}

function readAssignments(code: string): Assignment[] {
  const { statements } = parsePython(code);
  if (statements[0] && statements[0].keyword !== "" && !isAssignment(statements[0])) return [];
  return statements.filter(isAssignment).flatMap(({ keyword: operator, targets, values: [node] }) =>
    targets.flatMap((target) => {
      const name = dottedName(target);
      return name && node ? [{ name, operator, node, value: sourceOf(code, node) }] : [];
    }),
  );
}

/** What a line of Python gives to plain or dotted names, whatever conditions hold. */
export const assignmentsIn = memoizedByText<readonly Assignment[]>(readAssignments);

/** Those of a block and the blocks in it, but for functions and classes. */
export const assignmentsInBlock = (lines: readonly RawLine[]): Assignment[] =>
  lines.flatMap(({ text, children }) => {
    if (children.length === 0) return assignmentsIn(text);
    return parsePython(text).statements.some(isDefinition) ? [] : assignmentsInBlock(children);
  });
