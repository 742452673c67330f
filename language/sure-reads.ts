// What a function or a block with a scope of its own reads whenever it runs.
import {
  type EmbeddedPython,
  groupBy,
  isDefinition,
  type ParsedSection,
  parsePython,
  perSection,
  sourceOf,
} from "../graph-model/index.ts";
import { embeddedPython } from "../importer/index.ts";
import { sectionIndex } from "./section-index.ts";
import type { Reference } from "./types.ts";

/** Without those in a lambda or a string, which are filed under a copy of their line's snippet. */
const referencesByLine = perSection((section) => {
  const { references, snippets } = sectionIndex(section);
  const lines = new Set(snippets);
  return groupBy(
    references.filter(({ snippet }) => lines.has(snippet)),
    ({ snippet }) => snippet.start,
  );
});

function mayLeave({ code, block = [] }: EmbeddedPython): boolean {
  const { statements } = parsePython(code);
  if (statements.some(isDefinition)) return false;
  return statements.some(({ keyword }) => /^(return|raise)$/.test(keyword)) || block.some(mayLeave);
}

const holdsYield = ({ code, block = [] }: EmbeddedPython): boolean =>
  /\byield\b/.test(code) || block.some(holdsYield);

function sureReads(section: ParsedSection, lines: readonly EmbeddedPython[]): Reference[] {
  const last = lines.findIndex(mayLeave);
  return lines
    .slice(0, last < 0 ? undefined : last + 1)
    .filter(({ code }) => !/^(elif|else|except)\b/.test(code))
    .filter(({ code }) => !code.includes(":") || parsePython(code).statements.length === 1)
    .flatMap(({ start }) => referencesByLine(section).get(start) ?? [])
    .filter(({ store, role }) => store === "" && /^(reads|mutates|changes)$/.test(role));
}

/** The names that a call reads, given the name in the header of a function or a class. */
export function readsOnCall({ section, snippet }: Reference): Reference[] {
  const headerOf = (code: string) => parsePython(code).statements[0];
  const isConstructor = ({ code }: EmbeddedPython): boolean => {
    const { keyword, targets: [name] = [] } = headerOf(code) ?? {};
    return keyword === "def" && name !== undefined && sourceOf(code, name) === "__init__";
  };
  const keyword = headerOf(snippet.code)?.keyword;
  const definition =
    keyword === "class" ? snippet.block?.find(isConstructor) : keyword === "def" ? snippet : null;
  const body = definition?.block ?? [];
  // A generator's body waits until something loops over it.
  return body.some(holdsYield) ? [] : sureReads(section, body);
}

/** The main store's names that `init python hide` and `init python in` blocks read. */
export const readsOfScopedBlocks = perSection((section): Reference[] => {
  const statements = sectionIndex(section).snippets.flatMap(({ statement, declaration }) =>
    declaration && statement.kind === "python" && (statement.hide || statement.store)
      ? [statement]
      : [],
  );
  return [...new Set(statements)].flatMap((statement) =>
    sureReads(section, embeddedPython(statement, section.text)),
  );
});
