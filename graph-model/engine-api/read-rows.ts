import type { EngineKind } from "./types.ts";

export interface EngineParameter {
  readonly name: string;
  /** `keyword` can only be given by name. `*` and `**` gather the arguments that are left. */
  readonly kind: "plain" | "keyword" | "*" | "**";
  readonly optional: boolean;
  /** As Python, or `...` if it is not a plain value. */
  readonly default?: string;
}

/** A name as the engine's source and manual give it. */
export interface ListedName {
  readonly name: string;
  readonly kind:
    | EngineKind
    | "class"
    | "method"
    | "statement"
    | `${"style" | "transform"} property`;
  /** The page of Ren'Py's manual that documents it, such as `screen_actions`. */
  readonly page?: string;
  /** The release that brought it, where that is after 6.18 and can be told. */
  readonly since?: string;
  /** The last release that has it, if the current one does not. */
  readonly until?: string;
  /** Its parameters in brackets, as the manual shows them. */
  readonly signature?: string;
  /** A variable's first value as Python. `[...]` and `{...}` stand for a long list or dictionary. */
  readonly default?: string;
  /**
   * What its code takes, which is often more than the manual shows: a signature for each way in
   * which releases differ. Left out where that cannot be told.
   */
  readonly accepts?: readonly string[];
}

/**
 * A row is `name|kind|page|since-until|(signature) or =default|accepts`. `accepts` is empty where it
 * is the signature, `?` where it is unknown, and otherwise signatures parted by `;`.
 */
export function readRow(row: string): ListedName {
  const [name = "", kind, page, releases = "", shown = "", accepted] = row.split("|");
  const [since, until] = releases.split("-");
  const signature = shown.startsWith("(") ? shown : undefined;
  return {
    name,
    kind: kind as ListedName["kind"],
    page: page || undefined,
    since: since || undefined,
    until: until || undefined,
    signature,
    default: shown.startsWith("=") ? shown.slice(1) : undefined,
    accepts: !signature || accepted === "?" ? undefined : (accepted ?? signature).split(";"),
  };
}

/** The lister writes no default that holds a quoted comma or bracket, so brackets alone nest. */
function partsOf(signature: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of signature.slice(1, -1)) {
    if ("([{".includes(character)) depth++;
    if (")]}".includes(character)) depth--;
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter((part) => part !== "" && part !== "/");
}

export function readSignature(signature: string): EngineParameter[] {
  let isAfterStar = false;
  return partsOf(signature).flatMap((part): EngineParameter[] => {
    if (part.startsWith("**")) return [{ name: part.slice(2), kind: "**", optional: true }];
    if (part.startsWith("*")) {
      isAfterStar = true;
      return part === "*" ? [] : [{ name: part.slice(1), kind: "*", optional: true }];
    }
    const kind = isAfterStar ? "keyword" : "plain";
    const sign = part.indexOf("=");
    if (sign < 0) return [{ name: part, kind, optional: false }];
    return [{ name: part.slice(0, sign), kind, optional: true, default: part.slice(sign + 1) }];
  });
}
