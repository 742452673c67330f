import {
  type FlowEdge,
  literalsNaming,
  type Site,
  type Span,
  UserError,
  walk,
  walkLines,
} from "../../graph-model/index.ts";
import type { Draft } from "../draft.ts";
import { rewriteLine } from "../slots.ts";

/** The logical line that starts at a site, be it a statement or a line of a screen or of Python. */
function lineAt({ section, line }: Site): { span: Span; code: string } | undefined {
  let found: { span: Span; code: string } | undefined;
  walk(section.statements, (statement) => {
    const { span } = statement;
    if (span.line === line) found = { span, code: section.text.slice(span.start, span.end) };
    walkLines("body" in statement ? statement.body : [], (raw) => {
      if (raw.span.line === line) found = { span: raw.span, code: raw.text };
    });
  });
  return found;
}

/**
 * Rewrites the name in each `Jump`, `Call`, `renpy.jump` or the like that makes an edge, in its own
 * quotes.
 */
export function retargetAction(
  draft: Draft,
  { label: old, namedAt = [], returns }: FlowEdge,
  label: string,
): void {
  if (old === null)
    throw new UserError("Where this leads is worked out during play. Change it in the Script tab.");
  const sites = new Map(namedAt.map((site) => [`${site.section.id} ${site.line}`, site]));
  for (const site of old === label ? [] : sites.values()) {
    const line = lineAt(site);
    const literals = line ? literalsNaming(line.code, old, returns) : [];
    if (!line || literals.length === 0) {
      throw new UserError(
        `Forkline cannot tell which words name ${old} here. Change it in the Script tab.`,
      );
    }
    let code = site.section.text.slice(line.span.start, line.span.end);
    for (const { start, value } of literals.toSorted((a, b) => b.start - a.start)) {
      const renamed = value.replace(
        /^(\w*("""|'''|"|')).*\2$/s,
        (_all, opening, quote) => opening + label + quote,
      );
      code = code.slice(0, start) + renamed + code.slice(start + value.length);
    }
    rewriteLine(draft, site.section, line.span, code);
  }
}
