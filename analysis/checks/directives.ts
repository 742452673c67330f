import { isReleaseName, memoized, type Story } from "../../graph-model/index.ts";
import {
  type Directive,
  directivesIn,
  mistakeInPlanDirective,
  mistakeInPlayDirective,
  PLAN_VERBS,
  PLAY_VERBS,
} from "../../language/index.ts";
import { type CheckCode, isCheckCode } from "./codes.ts";
import type { Finding } from "./finding.ts";

export const NAMED_KINDS = ["labels", "variables", "images"] as const;
export type NamedKind = (typeof NAMED_KINDS)[number];

export const codesOf = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);

const STYLES: Readonly<Record<string, RegExp>> = {
  snake_case: /^[^\p{Lu}\s-]+$/u,
  camelCase: /^\p{Ll}[\p{L}\p{N}]*$/u,
  PascalCase: /^\p{Lu}[\p{L}\p{N}]*$/u,
};
export const NAMING_STYLES = Object.keys(STYLES);

export interface NamingPattern {
  readonly source: string;
  fits(name: string): boolean;
}

/**
 * A style holds for each word of a name, and a regular expression for the whole of it. Null if it
 * is neither.
 */
export function namingPattern(source: string): NamingPattern | null {
  const style = Object.hasOwn(STYLES, source) ? STYLES[source] : undefined;
  if (style)
    return { source, fits: (name) => name.split(/[ .]/).every((word) => style.test(word)) };
  try {
    const pattern = new RegExp(`^(?:${source.replace(/^\/(.*)\/$/, "$1")})$`, "u");
    return source ? { source, fits: (name) => pattern.test(name) } : null;
  } catch {
    return null;
  }
}

export interface CheckSettings {
  readonly directives: readonly Directive[];
  readonly disabled: ReadonlySet<string>;
  readonly naming: ReadonlyMap<string, NamingPattern>;
  /** Checks that are off for the paths that start with a prefix. */
  readonly exempt: readonly { readonly codes: readonly string[]; readonly prefix: string }[];
  readonly faults: readonly Finding[];
}

export const checkSettings = memoized((story: Story): CheckSettings => {
  const directives = story.files.flatMap(({ sections }) => sections.flatMap(directivesIn));
  const settings = {
    directives,
    disabled: new Set<string>(),
    naming: new Map<string, NamingPattern>(),
    exempt: [] as CheckSettings["exempt"][number][],
    faults: [] as Finding[],
  };
  for (const directive of directives) {
    const fail = (message: string): number =>
      settings.faults.push({ code: "directive", severity: "warning", message, at: directive });
    const { verb, rest } = directive;
    const [, list = "", prefix] = /^(.*?)(?:\s+in\s+(.+))?$/.exec(rest) ?? [];
    const [, kind = "", source = ""] = /^(\S*)\s*(.*)$/.exec(rest) ?? [];
    if (verb === "names") {
      const pattern = namingPattern(source);
      if (pattern && NAMED_KINDS.some((known) => known === kind))
        settings.naming.set(kind, pattern);
      else
        fail(
          `Write "names", one of ${NAMED_KINDS.join(", ")}, and then ${NAMING_STYLES.join(", ")} or a regular expression.`,
        );
    } else if (verb === "disable" || verb === "ignore") {
      for (const code of codesOf(list))
        if (!isCheckCode(code)) fail(`No check has the code ${code}.`);
      if (prefix) settings.exempt.push({ codes: codesOf(list), prefix });
      else if (verb === "disable") for (const code of codesOf(list)) settings.disabled.add(code);
    } else if (verb === "renpy") {
      const isAlone = directive.section.text.slice(0, directive.from).split("\n").at(-1) === "";
      if (!isReleaseName(rest) || !isAlone)
        fail('Write "renpy" and a release, such as 8.3.4, on a line of its own.');
    } else if (PLAN_VERBS.includes(verb)) {
      const mistake = mistakeInPlanDirective(directive);
      if (mistake) fail(mistake);
    } else if (PLAY_VERBS.includes(verb)) {
      const mistake = mistakeInPlayDirective(directive, story);
      if (mistake) fail(mistake);
    } else
      fail(
        'A forkline comment starts with "ignore", "disable", "names", "renpy", "goal", "chapters", "always", "assume" or "state".',
      );
  }
  return settings;
});

export function isSwitchedOff(
  { disabled, exempt }: CheckSettings,
  code: CheckCode,
  at: Finding["at"],
): boolean {
  const file = "file" in at ? at.file : at.section.file;
  if (
    disabled.has(code) ||
    exempt.some(({ codes, prefix }) => codes.includes(code) && file.startsWith(prefix))
  )
    return true;
  if ("file" in at) return false;
  return directivesIn(at.section).some(
    ({ verb, rest, target }) =>
      verb === "ignore" && target === at.line && (rest === "" || codesOf(rest).includes(code)),
  );
}
