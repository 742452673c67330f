import type { Aside, Assignment, Emphasis, Formula, Run, Unconverted } from "../shape.ts";

export interface Link {
  readonly kind: "link";
  readonly text: string;
  /** What happens when it is followed, the jump included. */
  readonly body: readonly PassageNode[];
}

export interface Condition {
  readonly kind: "if";
  readonly branches: { readonly condition: Formula | null; readonly body: PassageNode[] }[];
}

/** A passage's markup, whichever story format it is in. */
export type PassageNode =
  /** `isLink` marks the words of a link, which are not narration if a line has no others. */
  | { readonly kind: "text"; readonly run: Run; readonly isLink?: boolean }
  | { readonly kind: "break" }
  | { readonly kind: "emphasis"; readonly emphasis: Emphasis; readonly isOn: boolean }
  | { readonly kind: "jump" | "call"; readonly scene: string }
  | Link
  | Condition
  | Assignment
  | Aside
  | Unconverted;

export const textNode = (text: string): PassageNode => ({ kind: "text", run: { text } });

export const variableNode = (variable: string): PassageNode => ({
  kind: "text",
  run: { text: variable, variable },
});

export const linkTo = (text: string, scene: string, first: readonly PassageNode[] = []): Link => ({
  kind: "link",
  text,
  body: [...first, { kind: "jump", scene }],
});

/** Every node in order, those inside branches included, but not those behind a link. */
export const allNodes = (nodes: readonly PassageNode[]): PassageNode[] =>
  nodes.flatMap((node) =>
    node.kind === "if" ? [node, ...node.branches.flatMap(({ body }) => allNodes(body))] : [node],
  );

export const isBlank = (nodes: readonly PassageNode[]): boolean =>
  nodes.every((node) => node.kind === "break" || (node.kind === "text" && !node.run.text.trim()));

/** Script has no place for a last branch that holds nothing, so its condition is kept as a mark. */
export const EMPTY_BRANCH = "a condition with nothing in it";
