import { argumentOf, findCalls, stringValue } from "../../graph-model/index.ts";

/** What a game's `renpy.register_statement` call says about a statement of its own. */
export interface Registration {
  /** Null when the name is computed, so that any unknown statement may be it. */
  readonly name: string | null;
  /** With `cases`, the statement's own parser reads its lines as script, one by one. */
  readonly block: "script" | "cases" | "other";
  readonly init: boolean;
  readonly translatable: boolean;
}

export const mayRegister = (code: string): boolean =>
  code.includes("register_statement") || code.includes("statements.register");

function readsScript(code: string, parser: string | undefined): boolean {
  if (!parser || !/^\w+$/.test(parser)) return false;
  const definition = new RegExp(
    `^([ \\t]*)def ${parser}\\b.*\\n(?:\\1[ \\t].*\\n|[ \\t]*\\n)*`,
    "m",
  ).exec(code);
  return /\.renpy_(statement|block)\(/.test(definition?.[0] ?? "");
}

export function findRegistrations(code: string): Registration[] {
  if (!mayRegister(code)) return [];
  return findCalls(code)
    .filter((call) => /^renpy\.(register_statement|statements\.register)$/.test(call.name))
    .map((call) => {
      const option = (keyword: string): string =>
        call.arguments.find((given) => given.keyword === keyword)?.value ?? "";
      const isScript = stringValue(option("block"))?.startsWith("script");
      return {
        name:
          stringValue(argumentOf(call, 0, "name")?.value ?? "")
            ?.trim()
            .replace(/\s+/g, " ") ?? null,
        block: isScript
          ? "script"
          : readsScript(code, argumentOf(call, 1, "parse")?.value)
            ? "cases"
            : "other",
        init: option("init") === "True",
        translatable: option("translatable") === "True",
      };
    });
}
