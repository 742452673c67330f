import {
  argumentOf,
  engineEntry,
  parameterNaming,
  perSection,
  type Site,
  stringValue,
  textOf,
  walk,
  walkScreen,
} from "../graph-model/index.ts";
import { sectionIndex } from "./section-index.ts";

export interface ScreenUse extends Site {
  readonly name: string;
  /** By a statement of the story that shows or hides it, or by Python or another screen. */
  readonly how: "story" | "hide" | "code";
}

/** The screens that a section defines and uses, and the tags that it gives to screens. */
export const screensIn = perSection((section) => {
  const found = { defined: [] as string[], tags: [] as string[], used: [] as ScreenUse[] };
  const addUse = (name: string | null, line: number, how: ScreenUse["how"]): void => {
    if (name) found.used.push({ section, line, name: name.split(" ")[0] ?? "", how });
  };
  walk(section.statements, (statement) => {
    if (statement.kind === "screen") {
      found.defined.push(statement.name);
      walkScreen(statement.parsed.body, (inner) => {
        if (inner.kind === "use") addUse(stringValue(inner.screen), inner.line, "code");
        else if (inner.kind === "property" && inner.name === "tag")
          found.tags.push(stringValue(inner.value) ?? "");
      });
    } else if (statement.kind === "useScreen" && !statement.computed) {
      addUse(statement.screen, statement.span.line, statement.action === "hide" ? "hide" : "story");
      found.tags.push(statement.clauses.find(([clause]) => clause === "as")?.[1] ?? "");
    }
  });
  for (const { calls, line } of sectionIndex(section).snippets) {
    for (const call of calls) {
      const named =
        engineEntry(call.name)?.flow === "show screen" && parameterNaming(call.name, "screen");
      if (named)
        addUse(textOf(argumentOf(call, named.position, named.keyword)?.node), line, "code");
    }
  }
  return found;
});
