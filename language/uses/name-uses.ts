import { argumentRole, type Statement, type Story, symbolsOf } from "../../graph-model/index.ts";
import { withoutStore } from "../scopes.ts";
import { sectionIndex } from "../section-index.ts";
import type { Literal, Reference } from "../types.ts";
import { dottedPath, isOwnCode } from "../variables.ts";
import { collectUses, type Mention, mention, SAME_WORDS, UNREAD, type Use } from "./use.ts";

const IMPORTED = "This imports the name from a Python module, which would have to change too.";

const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

function inReference(reference: Reference, name: string): Mention[] {
  const { parts, store, role, snippet } = reference;
  if (store === null) return [];
  const last = lastPart(name);
  return parts.flatMap((part, at) => {
    if (part.name !== last) return [];
    const path = dottedPath(reference, at + 1);
    // A named store can import another, so a dotted name in one may start outside it.
    const matches = store
      ? `${store}.${path}` === name || (at > 0 && path === name)
      : path === name;
    if (!matches) return [];
    const isLast = at === parts.length - 1;
    const reads = role === "reads" || role === "declares global" || role === "imports";
    const doubt = snippet.form === "unread" ? UNREAD : role === "imports" ? IMPORTED : null;
    return [
      mention(
        part.from,
        last.length,
        reads ? "reads" : role === "defines" && isLast ? "defines" : "sets",
        doubt,
      ),
    ];
  });
}

/**
 * A string that is just the name: a field for `SetField` or `getattr`, or else perhaps a
 * coincidence.
 */
function inLiteral(literal: Literal, name: string): Mention[] {
  const { body, from, argument, tag } = literal;
  const last = lastPart(name);
  if ((body !== last && body !== name) || tag || !isOwnCode(literal)) return [];
  const at = from + body.length - last.length;
  const callee = argument?.call.name ?? "";
  const role = argument && argumentRole(callee, argument.slot);
  if (role !== "field" && !(argument?.slot === 1 && /^(get|has)attr$/.test(callee)))
    return role === "variable" || /Screen|Local/.test(callee)
      ? []
      : [mention(at, last.length, "reads", SAME_WORDS)];
  const owner = withoutStore(argument?.call.arguments[0]?.value ?? "");
  const isOwn = (owner ? `${owner}.${last}` : last) === name;
  return isOwn ? [mention(at, last.length, role === "field" ? "sets" : "reads")] : [];
}

/** The labels that have a name as a parameter, which makes it a keyword of calls to them. */
function labelsTaking(story: Story, name: string): Set<string> {
  const sections = [...story.sections.values()].filter(
    ({ text }) => text.includes("(") && text.includes(name),
  );
  const labels = sections
    .flatMap((section) => sectionIndex(section).snippets)
    .flatMap(({ statement, form, code }) =>
      statement.kind === "label" && form === "target" && code === name
        ? [statement.label.name]
        : [],
    );
  return new Set(labels);
}

const calledLabel = (statement: Statement): string =>
  statement.kind === "call" && "name" in statement.target ? statement.target.name : "";

/**
 * Every use of a variable or a character: in script, screens, Python and `[name]` in text. Each
 * covers only the name's last part: `seen` of `persistent.seen`.
 */
export function nameUses(story: Story, name: string): Use[] {
  const definition = symbolsOf(story).characters.get(name)?.statement;
  // A character of the `character` store speaks under its short name.
  const isInStore = definition && "name" in definition && definition.name === `character.${name}`;
  const fullName = isInStore ? `character.${name}` : name;
  const takers = labelsTaking(story, name);
  return collectUses(story, [lastPart(name)], ({ references, literals, speakers }) => {
    const inCode = references
      .filter(
        ({ snippet }) => snippet.form !== "keyword" || takers.has(calledLabel(snippet.statement)),
      )
      .flatMap((reference) => inReference(reference, fullName));
    const taken = new Set(inCode.map(({ from }) => from));
    return [
      ...(speakers.get(name) ?? []).map(({ span }) => mention(span.start, name.length)),
      ...inCode,
      ...literals
        .flatMap((literal) => inLiteral(literal, fullName))
        .filter(({ from }) => !taken.has(from)),
    ];
  });
}
