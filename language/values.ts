import type { Expression } from "../graph-model/index.ts";

export type ValueKind =
  | "character"
  | "switch"
  | "number"
  | "text"
  | "list"
  /** A dictionary or a set. */
  | "braces"
  /** What a function of `renpy` gives, which is most often the text of `renpy.input`. */
  | "from renpy"
  /** Another variable, or what a call gives. */
  | "object"
  | "unknown";

/** What an expression seems to give, judged by what it starts with. */
export function kindOf(node: Expression | undefined): ValueKind {
  switch (node?.kind) {
    case "name":
      if (/(Character|Speaker)$/.test(node.name)) return "character";
      return node.name === "renpy"
        ? "from renpy"
        : node.name.startsWith("_")
          ? "unknown"
          : "object";
    case "constant":
      return node.text === "True" || node.text === "False" ? "switch" : "unknown";
    case "number":
    case "list":
    case "braces":
      return node.kind;
    case "string":
      return "text";
    case "unary":
      return node.operator === "-" ? "number" : "object";
    case "lambda":
      return "object";
    case "call":
      return kindOf(node.callee);
    case "attribute":
    case "subscript":
      return kindOf(node.owner);
    case "conditional":
      return kindOf(node.value);
    case "operation":
      return kindOf(node.items[0]);
    default:
      return "unknown";
  }
}
