import { perSection, type Site, walk } from "../graph-model/index.ts";
import { withoutStore } from "./scopes.ts";
import { sectionIndex } from "./section-index.ts";
import type { Reference, Snippet } from "./types.ts";
import type { ValueKind } from "./values.ts";

export interface Write extends Site {
  /** `persistent.x` is one name, and so is any dotted name that a `define` or `default` gives. */
  readonly name: string;
  /** `other` is a function, a class, an import, a loop, a parameter or a store. */
  readonly how: "default" | "define" | Snippet["timing"] | "other";
  readonly value: ValueKind;
  /** It needs a value to be there already, as `+=` does. */
  readonly changes: boolean;
  /** The declaration that makes it, if it happens while the game loads. */
  readonly declaration: Snippet["declaration"];
  /** Null for a store, which a `python in` block makes. */
  readonly reference: Reference | null;
}

export interface Read extends Site {
  readonly name: string;
  readonly snippet: Snippet;
  readonly reference: Reference;
  /** Read as a place or transition, not as an argument of one. */
  readonly asTransform: boolean;
}

export interface SectionVariables {
  /** Those to the main store. */
  readonly writes: Write[];
  /** Only those in code that is sure to be Python. */
  readonly reads: Read[];
  /** Names that are set in a function, a screen or a named store. */
  readonly locals: Set<string>;
  /** Every word that may read a name, in code or in a string. */
  readonly mentions: Set<string>;
}

const WORD = /(?:persistent\.)?[\p{L}_][\p{L}\p{M}\p{N}_]*/gu;

export const dottedPath = ({ parts }: Reference, length = parts.length): string =>
  parts
    .slice(0, length)
    .map(({ name }) => name)
    .join(".");

/** A translation of a string repeats the words of the script, and so names no label or image. */
export const isOwnCode = ({ snippet }: { snippet: Snippet }): boolean =>
  snippet.clause !== "strings";

function addWrite(found: SectionVariables, reference: Reference, name: string): void {
  const { section, line, role, value, snippet } = reference;
  const { statement, timing } = snippet;
  const isDeclared =
    role === "defines" && (statement.kind === "define" || statement.kind === "default");
  const isAssigned = role === "sets" || role === "changes" || role === "declares global";
  const how = isDeclared ? statement.kind : isAssigned ? timing : "other";
  const declaration = timing === "init" ? snippet.declaration : null;
  found.writes.push({
    section,
    line,
    name,
    how,
    value,
    changes: role === "changes",
    declaration,
    reference,
  });
}

/** The statements whose properties are evaluated in the store. Those of `play` look in `audio`. */
const HAS_PROPERTIES = /^(screen|style|transform|image|layeredimage|show|scene|camera)$/;

function isSureRead(snippet: Snippet, name: string): boolean {
  const { form, code, isValid, isShown, statement, clause } = snippet;
  // Before Ren'Py 8.2, the key in `[table[key]]` is a string.
  if (form === "field" || isShown) return isValid && !code.includes(`[${name}]`);
  if (form === "property")
    return isValid && clause !== "show" && HAS_PROPERTIES.test(statement.kind);
  return form === "statement" || form === "expression";
}

function addReference(found: SectionVariables, reference: Reference, isFirst: boolean): void {
  const { section, line, parts, store, role, snippet } = reference;
  const { form, clause } = snippet;
  if (role === "defines") {
    addWrite(found, reference, dottedPath(reference));
    if (parts.length > 1)
      addWrite(found, { ...reference, role: "binds", value: "unknown" }, dottedPath(reference, 1));
    return;
  }
  const length = parts[0]?.name === "persistent" && parts.length > 1 ? 2 : 1;
  const name = dottedPath(reference, length);
  const setsAttribute = role === "sets" && parts.at(-2)?.name !== "config";
  for (const part of parts.slice(length, setsAttribute ? -1 : undefined))
    found.mentions.add(part.name);
  if (role === "reads" || role === "mutates" || parts.length > length) {
    found.mentions.add(name);
    const asTransform = isFirst && (clause === "at" || clause === "with");
    if (store !== null && isSureRead(snippet, name))
      found.reads.push({ section, line, name, snippet, reference, asTransform });
  } else if (store !== "" || form === "unread") found.locals.add(name);
  else if (form !== "quoted" && form !== "keyword") addWrite(found, reference, name);
}

/** What a section does with variables, from its index. */
export const variablesIn = perSection((section): SectionVariables => {
  const { references, literals, attributes, speakers, snippets } = sectionIndex(section);
  const mentions = new Set([...attributes, ...speakers.keys()]);
  const found: SectionVariables = { writes: [], reads: [], locals: new Set(), mentions };
  references.filter(isOwnCode).forEach((reference, at, all) => {
    addReference(found, reference, all[at - 1]?.snippet !== reference.snippet);
  });
  for (const reference of references)
    if (!isOwnCode(reference)) mentions.add(dottedPath(reference, 1));
  const unread = snippets.filter(({ form }) => form === "unread").map(({ code }) => code);
  for (const text of [...unread, ...literals.filter(isOwnCode).map(({ value }) => value)])
    for (const word of text.match(WORD) ?? []) mentions.add(word);
  walk(section.statements, (statement) => {
    if (statement.kind === "screen" || statement.kind === "transform")
      for (const { name } of statement.parameters ?? []) found.locals.add(name);
    const store = statement.kind === "python" ? withoutStore(statement.store ?? "") : "";
    for (const name of store ? new Set([store, store.replace(/\..*/, "")]) : []) {
      const { line } = statement.span;
      found.writes.push({
        section,
        line,
        name,
        how: "other",
        value: "unknown",
        changes: false,
        declaration: null,
        reference: null,
      });
    }
  });
  return found;
});
