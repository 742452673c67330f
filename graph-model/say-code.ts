import type { Argument, StatementOf } from "./statements.ts";

/** In a monologue, this paragraph is an `nvl clear`, not a line. */
export const isClearMark = (say: StatementOf<"say">, part: number): boolean =>
  say.parts[part]?.value === "{clear}" && say.parts[part]?.quote.length === 3;

export function formatArguments(list: readonly Argument[]): string {
  const each = list.map(({ keyword, stars, value }) =>
    keyword ? `${keyword}=${value}` : stars + value,
  );
  return `(${each.join(", ")})`;
}

/**
 * The normal form of a line that the engine hashes; spacing and quotes in the file do not count.
 */
export function sayCode(say: StatementOf<"say">, what: string): string {
  const escaped = /[\\"\n]| {2}/.test(what)
    ? what.replace(/[\\"\n]|(?<= ) /g, (character) =>
        character === "\n" ? "\\n" : `\\${character}`,
      )
    : what;
  let code = say.who ? `${say.who} ` : "";
  if (say.who && say.attributes.length > 0) code += `${say.attributes.join(" ")} `;
  if (say.temporaryAttributes.length > 0) code += `@ ${say.temporaryAttributes.join(" ")} `;
  code += `"${escaped}"`;
  if (!say.interact) code += " nointeract";
  if (say.id) code += ` id ${say.id}`;
  if (say.arguments) code += ` ${formatArguments(say.arguments)}`;
  return say.transition ? `${code} with ${say.transition}` : code;
}
