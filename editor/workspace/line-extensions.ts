import type { ComponentType } from "react";
import { create } from "zustand";
import type { ParsedSection, Statement } from "../../graph-model/index.ts";

/** A line of the screenplay, or the line under the caret in the script. */
export interface LinePlace {
  readonly section: ParsedSection;
  /** From 0, within the section. */
  readonly line: number;
  /** For a choice, its menu; for a branch, its `if`. */
  readonly statement: Statement;
  /** Offsets in the section's text: the words of a line or a choice, and otherwise the code. */
  readonly from: number;
  readonly to: number;
}

/** Something that another feature can do with a line. It appears in each line's menu. */
export interface LineAction {
  readonly id: string;
  readonly label: string;
  readonly icon?: ComponentType<{ size?: number }>;
  /** Asked each time the menu opens. */
  available?(place: LinePlace): boolean;
  run(place: LinePlace): void;
}

/** Something that another feature shows beside a line, in both the screenplay and the script. */
export interface LineMark {
  /** The id of a parsed section, and a line within it, from 0. */
  readonly section: string;
  readonly line: number;
  readonly tone: "error" | "warning" | "hint" | "comment" | "playing";
  readonly message: string;
  /** Offered with the message: quick fixes, or opening a thread. */
  readonly actions?: readonly { readonly label: string; run(): void }[];
}

interface LineExtensions {
  readonly actions: readonly LineAction[];
  /** By source, then by section. */
  readonly marks: Readonly<Record<string, ReadonlyMap<string, readonly LineMark[]>>>;
}

export const useLineExtensions = create<LineExtensions>(() => ({ actions: [], marks: {} }));

/** Adds an action to every line, until the returned function is called. */
export function addLineAction(action: LineAction): () => void {
  const others = (): LineAction[] =>
    useLineExtensions.getState().actions.filter(({ id }) => id !== action.id);
  useLineExtensions.setState({ actions: [...others(), action] });
  return () => useLineExtensions.setState({ actions: others() });
}

/** Replaces all the marks of one source, such as "problems" or "comments". */
export function setLineMarks(source: string, marks: readonly LineMark[]): void {
  const bySection = new Map<string, LineMark[]>();
  for (const mark of marks) {
    const siblings = bySection.get(mark.section) ?? [];
    bySection.set(mark.section, siblings);
    siblings.push(mark);
  }
  useLineExtensions.setState((state) => ({ marks: { ...state.marks, [source]: bySection } }));
}

export const marksIn = (marks: LineExtensions["marks"], section: string): LineMark[] =>
  Object.values(marks).flatMap((bySection) => bySection.get(section) ?? []);

/** A section's own syntax errors, which need no waiting for, and the marks of other features. */
export function withSyntaxMarks(
  { id, problems }: ParsedSection,
  marks: readonly LineMark[],
): LineMark[] {
  const isNew = ({ line, message }: { line: number; message: string }): boolean =>
    !marks.some((mark) => mark.line === line && mark.message === message);
  const own = problems.filter(isNew).map(({ code, line, message }): LineMark => {
    return {
      section: id,
      line,
      message,
      tone: code === "syntax" || code === "nesting" ? "error" : "warning",
    };
  });
  return [...own, ...marks];
}
