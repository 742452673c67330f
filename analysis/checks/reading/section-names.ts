import {
  findCalls,
  type ParsedSection,
  perSection,
  stringValue,
  type Token,
  tokenize,
  walk,
} from "../../../graph-model/index.ts";
import type { Spot } from "../finding.ts";
import { nameUses } from "./name-roles.ts";
import { type Snippet, snippetsOf } from "./snippets.ts";

export interface Write extends Spot {
  readonly name: string;
  /** `other` is a definition, an import, a loop or a parameter. `inner` is made from within a function or a screen. */
  readonly how: "default" | "define" | "init" | "story" | "inner" | "other";
  /** The first token of the value, or "" when it is not plainly given. */
  readonly value: string;
  readonly changes: boolean;
}

export interface Read extends Spot {
  readonly name: string;
  readonly snippet: Snippet;
  /** Read as a place or transition, not as an argument of one. */
  readonly asTransform: boolean;
}

export interface Literal extends Spot {
  readonly value: string;
  /** Only a part of a string that is built while the game runs. */
  readonly partial: boolean;
  readonly snippet: Snippet;
}

export interface SectionNames {
  readonly writes: Write[];
  readonly reads: Read[];
  /** Names that are set where only this section can see them. */
  readonly locals: Set<string>;
  /** Every word that may read a name, in code or in a string. */
  readonly mentions: Set<string>;
  readonly literals: Literal[];
  /** Makes names that the text does not spell out. */
  opaque: boolean;
}

const WORD = /(?:persistent\.)?[\p{L}_][\p{L}\p{M}\p{N}_]*/gu;
const OPAQUE =
  /\bimport\s*\*|\bexec\b|\b(globals\(\)|store\.__dict__|vars\((renpy\.)?store\))(\s*\[.*\]\s*=[^=]|\.(update|setdefault))|\bsetattr\(\s*(renpy\.)?store\s*,(?!\s*(["'])\w+\6\s*,)|renpy\.(load_string|load_module\((?!\s*["']))|\bmove_transitions\(/;
/** The parts of screen language that are plain Python. */
const SCREEN_PYTHON = /^(?:(?:if|elif|showif)\s+(.*):|(for\s.*):|default\s+(.*))$/s;

function readLiterals(found: SectionNames, spot: Spot, snippet: Snippet, tokens: readonly Token[]): void {
  tokens.forEach(({ type, text }, at) => {
    if (type !== "string") return;
    const isFormat = /^\w*f/i.test(text);
    const value = stringValue(text.replace(/^\w+/, (prefix) => prefix.replace(/[fb]/gi, ""))) ?? "";
    const [before = "", after = ""] = [tokens[at - 1]?.text, tokens[at + 1]?.text];
    const partial = isFormat || /^\+=?$/.test(before) || /^[+%.]$/.test(after) || value.includes("[");
    found.literals.push({ ...spot, value, partial, snippet });
    for (const [word] of value.matchAll(WORD)) found.mentions.add(word);
  });
}

function readSnippet(found: SectionNames, section: ParsedSection, snippet: Snippet): void {
  const { code, line, form, scope, statement } = snippet;
  const spot = { section, line };
  const tokens = tokenize(code);
  readLiterals(found, spot, snippet, tokens);
  found.opaque ||= OPAQUE.test(code);
  for (const call of code.includes("renpy.dynamic") ? findCalls(code) : []) {
    for (const { keyword: name } of call.name === "renpy.dynamic" ? call.arguments : []) {
      if (name) found.writes.push({ ...spot, name, how: "other", value: "", changes: false });
    }
  }
  const [, ...python] = (form === "loose" && statement.kind === "screen" && SCREEN_PYTHON.exec(code)) || [];
  if (form === "loose") {
    for (const [word] of code.matchAll(WORD)) found.mentions.add(word);
    const bound = /\bas\s+([\p{L}\p{N}_]+)/u.exec(code)?.[1];
    if (bound) found.locals.add(bound);
    if (python.length === 0) return;
  }
  const uses = nameUses(form === "loose" ? tokenize(python.join("").replace(/\sindex\s/, ", ")) : tokens);
  const own = new Set(uses.flatMap(({ name, role }) => (role === "local" ? [name] : [])));
  for (const name of own) found.locals.add(name);
  for (const [at, { name, role, value, qualified }] of uses.entries()) {
    if (role === "read" || role === "attribute") found.mentions.add(name);
    // Before Ren'Py 8.2, the key in `[table[key]]` is a string.
    const mayBeKey = form === "field" && code.includes(`[${name}]`);
    if (role === "read" && !own.has(name) && !mayBeKey)
      found.reads.push({ ...spot, name, snippet, asTransform: form === "transform" && at === 0 });
    if (role === "read" || role === "attribute" || role === "local") continue;
    const isGlobal = scope !== "inner" || qualified || role === "global";
    const how = role === "bind" ? "other" : scope;
    if (isGlobal) found.writes.push({ ...spot, name, how, value: value?.text ?? "", changes: role === "change" });
    else found.locals.add(name);
  }
}

export const namesIn = perSection((section): SectionNames => {
  const found: SectionNames = {
    writes: [],
    reads: [],
    locals: new Set(),
    mentions: new Set(),
    literals: [],
    opaque: false,
  };
  walk(section.statements, (statement) => {
    const write = (dotted: string, how: Write["how"], value = ""): void => {
      const name = dotted.replace(/^store\./, "");
      found.writes.push({
        section,
        line: statement.span.line,
        name,
        how,
        value: tokenize(value)[0]?.text ?? "",
        changes: false,
      });
      if (name.includes(".")) write(name.split(".")[0] ?? "", "other");
    };
    if (statement.kind === "say" && statement.who) found.mentions.add(statement.who);
    else if (statement.kind === "default") write(statement.name, "default", statement.value);
    else if (statement.kind === "define" && statement.operator === "=" && !statement.index)
      write(statement.name, "define", statement.value);
    else if (statement.kind === "transform") write(statement.name, "other", "Transform");
    else if (statement.kind === "python" && statement.store) write(statement.store, "other");
    else if (statement.kind === "label") for (const { name } of statement.parameters ?? []) write(name, "other");
    if (statement.kind === "screen" || statement.kind === "transform") {
      for (const { name } of statement.parameters ?? []) found.locals.add(name);
    }
  });
  for (const snippet of snippetsOf(section)) readSnippet(found, section, snippet);
  return found;
});
