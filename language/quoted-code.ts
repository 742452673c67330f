// What strings hold that the engine reads as code or as a name.
import {
  argumentRole,
  hasValidFlags,
  readMarkup,
  SOURCE_MARKS,
  tagsIn,
  tagTarget,
} from "../graph-model/index.ts";
import type { Literal } from "./types.ts";

export interface QuotedCode {
  readonly code: string;
  /** Its offset in the section. */
  readonly start: number;
  /** It names a variable that is to be set. */
  readonly sets?: boolean;
  /** It is a well-formed `[field]`. */
  readonly isField?: boolean;
}

/** Takes the backslashes from quotes, and keeps every offset. */
const unescaped = (code: string): string => code.replace(/\\(["'])/g, " $1");

/** The `[fields]` in the source of a string, and in dialogue its `%(names)s` too. */
export function interpolations(body: string, from: number, isProse: boolean): QuotedCode[] {
  return readMarkup(body, isProse ? "\\[%" : "\\[").flatMap((markup): QuotedCode[] => {
    const start = from + markup.from;
    if (markup.kind === "format" && markup.name)
      return [{ code: markup.name, start: start + "%(".length }];
    if (markup.kind !== "field") return [];
    const code = unescaped(markup.code).replace(/=\s*$/, "");
    return [{ code, start: start + "[".length, isField: hasValidFlags(markup) }];
  });
}

function isEvaluated({ call, slot }: NonNullable<Literal["argument"]>): boolean {
  if (call.name === "ConditionSwitch") return typeof slot === "number" && slot % 2 === 0;
  if (slot !== 0) return false;
  const isDynamic = call.arguments.some(
    ({ keyword, value }) => keyword === "dynamic" && value === "True",
  );
  return (
    call.name === "eval" ||
    call.name === "DynamicCharacter" ||
    (call.name.endsWith("Character") && isDynamic)
  );
}

/** Whether a string is a screen's text or a character's name, whose markup the engine reads. */
export function isShownText({ argument, isWhole, snippet, tag }: Literal): boolean {
  const { statement, clause, calls } = snippet;
  const isMarked = argument?.call.name === "_";
  if (tag !== null) return false;
  if (statement.kind === "screen")
    return (
      /^(text|textbutton|label)$/.test(clause) && (isWhole || (isMarked && calls.length === 1))
    );
  const [outer] = calls;
  const name = outer?.name === "Character" ? outer.arguments[0] : undefined;
  const isName =
    argument?.call === outer
      ? argument?.slot === 0
      : argument?.call.start === name?.start && isMarked;
  return (
    name !== undefined && isName && !outer?.arguments.some(({ keyword }) => keyword === "dynamic")
  );
}

export function codeInString({ body, from, argument, snippet }: Literal): QuotedCode[] {
  const sets = argument !== null && argumentRole(argument.call.name, argument.slot) === "variable";
  if (sets || (argument && isEvaluated(argument)))
    return [{ code: unescaped(body), start: from, sets }];
  return interpolations(body, from, snippet.clause === "strings");
}

/** The labels, images and files that the text tags of a string name. */
export function tagLiterals({
  body,
  from,
  snippet,
}: Pick<Literal, "body" | "from" | "snippet">): Literal[] {
  const targets = body.includes("{")
    ? tagsIn(body, SOURCE_MARKS).flatMap((tag) => tagTarget(tag) ?? [])
    : [];
  return targets.map((target) => ({
    section: snippet.section,
    line: snippet.line,
    value: target.name,
    body: target.name,
    from: from + target.from,
    tag: target.role,
    argument: null,
    isWhole: false,
    isPartial: target.name.includes("["),
    snippet,
  }));
}
