import { stringEnd } from "../../../graph-model/index.ts";

export interface Field {
  readonly expression: string;
  readonly fault: string | null;
}

function fieldEnd(text: string, start: number): { stop: number; expressionEnd: number } | null {
  let [depth, expressionEnd] = [0, -1];
  for (let at = start; at < text.length; at++) {
    const mark = text.charAt(at);
    if (mark === "]" && depth === 0) return { stop: at, expressionEnd: expressionEnd < 0 ? at : expressionEnd };
    if (expressionEnd >= 0) continue;
    if (mark === '"' || mark === "'") at = stringEnd(text, at) < 0 ? text.length : stringEnd(text, at) - 1;
    else if (mark === "(" || mark === "[") depth++;
    else if (mark === ")" || mark === "]") depth--;
    else if (depth === 0 && (mark === ":" || (mark === "!" && text[at + 1] !== "="))) expressionEnd = at;
  }
  return null;
}

/** The `[fields]` of a line, and the line with a stand-in for each, as the engine sees it when it looks for tags. */
export function readFields(text: string): { fields: Field[]; filled: string } {
  const fields: Field[] = [];
  let [filled, done] = ["", 0];
  for (let open = text.indexOf("["); open >= 0; open = text.indexOf("[", done)) {
    filled += `${text.slice(done, open)}\ufffc`;
    done = open + 2;
    if (text[open + 1] === "[") continue;
    const end = fieldEnd(text, open + 1);
    if (!end) return { fields: [...fields, { expression: "", fault: "This [ is never closed." }], filled };
    const expression = text
      .slice(open + 1, end.expressionEnd)
      .trim()
      .replace(/=$/, "");
    const flags = /^!([^:]*)/.exec(text.slice(end.expressionEnd, end.stop))?.[1];
    const hasBadFlags = flags !== undefined && !/^[rstiqulcf!]+$/.test(flags);
    const whole = text.slice(open, end.stop + 1);
    const fault = !expression
      ? `${whole} names nothing to show.`
      : hasBadFlags
        ? `${whole} has no valid flag after its "!".`
        : null;
    fields.push({ expression, fault });
    done = end.stop + 1;
  }
  return { fields, filled: filled + text.slice(done) };
}
