import { readValue, type SimpleValue, type ValueKind } from "../../codegen/index.ts";
import {
  type Declared,
  isTranslationPath,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";

const ENGINE_OWNED = /^(_|(config|gui|build|style|preferences|audio|renpy|bubble|layout|theme)\.)/;

const rankOf = ({ statement: { kind } }: Declared): number =>
  kind === "default" ? 0 : kind === "pythonLine" ? 1 : 2;

/**
 * The variables that a story plays with, and after them its plain constants. The engine's settings
 * are left out.
 */
export function storyVariables(story: Story): Declared[] {
  const counts = ({ name, statement, section, value }: Declared): boolean => {
    if (ENGINE_OWNED.test(name) || isTranslationPath(section.file)) return false;
    return (
      statement.kind === "default" ||
      statement.kind === "pythonLine" ||
      readValue(value).kind !== "python"
    );
  };
  return [...symbolsOf(story).variables.values()]
    .filter(counts)
    .sort((a, b) => rankOf(a) - rankOf(b) || a.name.localeCompare(b.name));
}

export const kindOf = (story: Story, name: string): ValueKind =>
  readValue(symbolsOf(story).variables.get(name)?.value ?? "").kind;

/**
 * A first value to offer for each kind of variable. One that holds Python is most often counted.
 */
export const STARTING_VALUES: Readonly<Record<ValueKind, SimpleValue>> = {
  number: { kind: "number", text: "1" },
  python: { kind: "number", text: "1" },
  switch: { kind: "switch", text: "True" },
  text: { kind: "text", text: "" },
};
