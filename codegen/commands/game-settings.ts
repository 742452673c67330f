import {
  type Declared,
  isTranslationPath,
  type Story,
  stringValue,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { build } from "../build.ts";
import type { Draft } from "../draft.ts";
import { pythonString } from "../text/quote.ts";
import { addDeclaration, rewriteValue } from "./declarations.ts";

export type SettingValue = string | number | boolean;

export interface GameSetting extends Declared {
  /** Null when Python works it out. */
  readonly plain: SettingValue | null;
}

function plainValue(source: string): SettingValue | null {
  if (source === "True" || source === "False") return source === "True";
  return /^-?(\d+\.?\d*|\.\d+)$/.test(source) ? Number(source) : stringValue(source);
}

/** A `gui.` or `config.` value that the game gives outside its translations. */
export function gameSetting(story: Story, name: string): GameSetting | undefined {
  const declared = symbolsOf(story).variables.get(name);
  if (!declared || isTranslationPath(declared.section.file)) return undefined;
  return { ...declared, plain: plainValue(declared.value) };
}

/** The source of a value, in the manner of the one that it replaces. */
function sourceLike(old: string, value: SettingValue): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  // The engine reads a position of 1 as a pixel, and 1.0 as the whole screen.
  if (typeof value === "number")
    return old.includes(".") && Number.isInteger(value) ? value.toFixed(1) : String(value);
  const quoted = pythonString(value);
  const string = /^u?'/.test(old) && !/['"]/.test(value) ? `'${quoted.slice(1, -1)}'` : quoted;
  return old.startsWith("_(") ? `_(${string})` : string;
}

export function setGameSetting(draft: Draft, name: string, value: SettingValue): void {
  const setting = gameSetting(draft.story, name);
  if (setting?.plain === null)
    throw new UserError(`Python works out ${name}. Change it in the Script tab.`);
  if (typeof value === "number" && !Number.isFinite(value))
    throw new UserError(`${name} must be a number.`);
  if (!setting) addDeclaration(draft, build.define(name, sourceLike("", value)), []);
  else if (setting.plain !== value) rewriteValue(draft, setting, (old) => sourceLike(old, value));
}
