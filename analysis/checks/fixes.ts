import {
  addDeclaration,
  addLabel,
  build,
  convertToUtf8,
  type Draft,
  pythonString,
} from "../../codegen/index.ts";
import {
  isReleaseName,
  type ParsedSection,
  symbolsOf,
  UserError,
} from "../../graph-model/index.ts";
import { lex } from "../../importer/index.ts";
import { type Directive, directivesIn, storyNames } from "../../language/index.ts";
import type { CheckCode } from "./codes.ts";
import { checkSettings, codesOf, type NamedKind, namingPattern } from "./directives.ts";
import type { CheckedProblem, Fix } from "./finding.ts";

const CHANGED = "That part of the script has changed since it was checked. Try again.";

function untab(draft: Draft, section: ParsedSection): void {
  // Strings are matched only to be passed over: a tab inside one is text.
  const pattern =
    /("""|'''|["'`])(?:\\.|.)*?\1|(?<=\S[ \t]*)#[^\n]*|^[ \t]*#[^\n]*|[ \t]*\t[ \t]*/gms;
  for (const { 0: found, index } of section.text.matchAll(pattern)) {
    const [blank = ""] = /^[ \t]*/.exec(found) ?? [];
    const spaces = blank.replace(/ {0,3}\t| {4}/g, "    ");
    if (spaces !== blank) draft.replace(section, index, index + blank.length, spaces);
  }
}

export function applyFix(draft: Draft, fix: Fix): void {
  const symbols = (): ReturnType<typeof symbolsOf> => symbolsOf(draft.story);
  // Someone may have declared the name since it was checked, and a second `default` stops the game.
  const writes = "name" in fix ? storyNames(draft.story).writes.get(fix.name) : undefined;
  const isDeclared = writes?.some(({ how }) => how === "default" || how === "define");
  if (isDeclared && (fix.kind === "add-default" || fix.kind === "add-character"))
    throw new UserError(`${fix.name} has been declared since it was checked.`);
  switch (fix.kind) {
    case "edit": {
      const section = draft.story.sections.get(fix.section);
      if (!section?.text.startsWith(fix.old, fix.from)) throw new UserError(CHANGED);
      draft.replace(section, fix.from, fix.from + fix.old.length, fix.insert);
      break;
    }
    case "add-label":
      addLabel(draft, { name: fix.name });
      break;
    case "add-default":
      addDeclaration(
        draft,
        build.default(fix.name, fix.value ?? "None"),
        symbols().variables.values(),
      );
      break;
    case "add-character": {
      const shown = pythonString(
        fix.name.replaceAll("_", " ").replace(/^./u, (first) => first.toUpperCase()),
      );
      addDeclaration(
        draft,
        build.define(fix.name, `Character(_(${shown}))`),
        symbols().characters.values(),
      );
      break;
    }
    case "add-placeholder":
      addDeclaration(draft, build.image(fix.name, "Placeholder()"), symbols().images.values());
      break;
    case "to-utf8":
      convertToUtf8(draft, fix.file);
      break;
    case "untab":
      for (const section of draft.story.files.find(({ path }) => path === fix.file)?.sections ?? [])
        untab(draft, section);
  }
}

const SETTINGS_FILE = "forkline.rpy";
const SETTINGS_HEADING = "# Settings for Forkline's checks. Ren'Py ignores this file.\n";

export function addDirective(draft: Draft, text: string): void {
  const last = draft.story.files.find(({ path }) => path === SETTINGS_FILE)?.sections.at(-1);
  const line = `# forkline: ${text}\n`;
  if (!last) draft.addSection(SETTINGS_FILE, null, SETTINGS_HEADING + line);
  else
    draft.replace(
      last,
      last.text.length,
      last.text.length,
      /[^\n]$/.test(last.text) ? `\n${line}` : line,
    );
}

function rewriteDirective(
  draft: Draft,
  { section, from, to }: Directive,
  text: string | null,
): void {
  const old = section.text.slice(from, to);
  draft.replace(
    section,
    from,
    to,
    text === null ? "" : old.replace(/forkline:.*/, () => `forkline: ${text}`),
  );
}

/** Turns a check off where a problem is: on its line, or for its file if it has no line. */
export function ignoreProblem(draft: Draft, { code, file, spot }: CheckedProblem): void {
  const section = spot && draft.story.sections.get(spot.section);
  if (!spot || file.endsWith(".py")) {
    addDirective(draft, `disable ${code} in ${file}`);
    return;
  }
  const line = section && lex(section.text).lines.find((found) => found.line === spot.line);
  if (!section || !line) throw new UserError(CHANGED);
  const known = directivesIn(section).find(
    ({ verb, target }) => verb === "ignore" && target === spot.line,
  );
  if (known) rewriteDirective(draft, known, `ignore ${known.rest}, ${code}`);
  else {
    const end = line.lineEnd - Number(section.text[line.lineEnd - 1] === "\n");
    draft.replace(section, end, end, `  # forkline: ignore ${code}`);
  }
}

export function setCheckEnabled(draft: Draft, code: CheckCode, enabled: boolean): void {
  const { directives, disabled } = checkSettings(draft.story);
  if (!enabled && !disabled.has(code)) addDirective(draft, `disable ${code}`);
  for (const directive of enabled ? directives : []) {
    const codes = codesOf(directive.rest);
    if (directive.verb !== "disable" || codes.includes("in") || !codes.includes(code)) continue;
    const others = codes.filter((other) => other !== code);
    rewriteDirective(draft, directive, others.length > 0 ? `disable ${others.join(", ")}` : null);
  }
}

/** With no release, the game's own files decide again. */
export function setRelease(draft: Draft, release: string): void {
  if (release && !isReleaseName(release))
    throw new UserError(`${release} is not a release, such as 8.3.4.`);
  for (const directive of checkSettings(draft.story).directives)
    if (directive.verb === "renpy") rewriteDirective(draft, directive, null);
  draft.settle();
  if (release) addDirective(draft, `renpy ${release}`);
}

/** An empty pattern lifts the rule. */
export function setNamingPattern(draft: Draft, kind: NamedKind, source: string): void {
  if (source && (!namingPattern(source) || source.includes("\n")))
    throw new UserError(`${source} is not a regular expression.`);
  for (const directive of checkSettings(draft.story).directives) {
    if (directive.verb === "names" && directive.rest.startsWith(kind))
      rewriteDirective(draft, directive, null);
  }
  draft.settle();
  if (source) addDirective(draft, `names ${kind} ${source}`);
}
