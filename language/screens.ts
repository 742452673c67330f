import {
  type Argument,
  argumentOf,
  engineEntry,
  parameterNaming,
  perSection,
  type Site,
  type StatementOf,
  stringValue,
  textOf,
  walk,
  walkScreen,
} from "../graph-model/index.ts";
import { sectionIndex } from "./section-index.ts";

export interface ScreenUse extends Site {
  readonly name: string;
  /** By a statement of the story that shows or hides it, by a screen, by `ShowMenu` or by Python. */
  readonly how: "story" | "hide" | "use" | "menu" | "code";
  /** The arguments that a statement gives it. Null in Python, and where it is only hidden. */
  readonly passed: readonly Argument[] | null;
}

/** The screens that a section defines and uses, and the tags that it gives to screens. */
export const screensIn = perSection((section) => {
  const found = {
    defined: [] as string[],
    statements: [] as StatementOf<"screen">[],
    tags: [] as string[],
    used: [] as ScreenUse[],
  };
  const addUse = (
    name: string | null,
    line: number,
    how: ScreenUse["how"],
    passed: ScreenUse["passed"] = null,
  ): void => {
    if (name) found.used.push({ section, line, name: name.split(" ")[0] ?? "", how, passed });
  };
  walk(section.statements, (statement) => {
    if (statement.kind === "screen") {
      found.defined.push(statement.name);
      found.statements.push(statement);
      walkScreen(statement.parsed.body, (inner) => {
        if (inner.kind === "use")
          addUse(stringValue(inner.screen), inner.line, "use", inner.arguments ?? []);
        else if (inner.kind === "property" && inner.name === "tag")
          found.tags.push(stringValue(inner.value) ?? "");
      });
    } else if (statement.kind === "useScreen" && !statement.computed) {
      if (statement.action === "hide") addUse(statement.screen, statement.span.line, "hide");
      else addUse(statement.screen, statement.span.line, "story", statement.arguments ?? []);
      found.tags.push(statement.clauses.find(([clause]) => clause === "as")?.[1] ?? "");
    }
  });
  for (const { calls, line } of sectionIndex(section).snippets) {
    for (const call of calls) {
      if (call.name === "ShowMenu")
        addUse(textOf(argumentOf(call, 0, "screen")?.node), line, "menu");
      const named =
        engineEntry(call.name)?.flow === "show screen" && parameterNaming(call.name, "screen");
      if (named)
        addUse(textOf(argumentOf(call, named.position, named.keyword)?.node), line, "code");
    }
  }
  return found;
});
