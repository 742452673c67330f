import { readValue, type SimpleValue, type ValueKind } from "../../codegen/index.ts";
import {
  type Declared,
  engineEntry,
  isTranslationPath,
  type Story,
  symbolsOf,
} from "../../graph-model/index.ts";

/** The files of the interface, as a new game has them. What they declare is not the story's. */
const INTERFACE_FILE = /(^|\/)(gui|screens|options)\.rpy$/;

/** A setting such as `config.name`, or a value that the engine keeps, such as `save_name`. */
function isEngines({ name, statement }: Declared): boolean {
  const store = (statement.kind === "python" && statement.store) || "";
  const parts = (store ? `${store}.${name}` : name).replace(/^store\./, "").split(".");
  if (parts.some((part) => part.startsWith("_"))) return true;
  const kind = engineEntry(parts[0] ?? "")?.kind;
  return parts.length > 1 ? kind === "namespace" && parts[0] !== "persistent" : kind === "variable";
}

/** `quick_menu` is the switch that a new game's screens.rpy has for the buttons under the dialogue. */
const isInterfaces = ({ name, section, statement }: Declared): boolean =>
  name === "quick_menu" || (INTERFACE_FILE.test(section.file) && statement.kind !== "default");

const rankOf = ({ statement: { kind } }: Declared): number =>
  kind === "default" ? 0 : kind === "pythonLine" ? 1 : 2;

/**
 * The variables that a story plays with, and after them its plain constants. The engine's settings
 * are left out.
 */
export function storyVariables(story: Story): Declared[] {
  const counts = (declared: Declared): boolean => {
    const { statement, section, value } = declared;
    if (isEngines(declared) || isInterfaces(declared) || isTranslationPath(section.file))
      return false;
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
