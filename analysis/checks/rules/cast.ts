import {
  argumentOf,
  ENGINE_SCREENS,
  ENGINE_SPEAKERS,
  engineNames,
  findCalls,
  parameterNaming,
  perSection,
  stringValue,
  symbolsOf,
  walk,
} from "../../../graph-model/index.ts";
import { didYouMean, type Finding, type Fix, type Rule, type Spot, spotOf, suggester, swapFix } from "../finding.ts";
import { projectNames, usesAny } from "../reading/project-names.ts";
import { snippetsOf } from "../reading/snippets.ts";
import { isCharacter, isSet } from "./variables.ts";

const speakersIn = perSection((section) => {
  const speakers = new Map<string, number[]>();
  walk(section.statements, (say) => {
    if (say.kind !== "say" || !say.who || /["'`.([]/.test(say.who)) return;
    const lines = speakers.get(say.who) ?? [];
    speakers.set(say.who, lines);
    lines.push(say.span.line);
  });
  return speakers;
});

export const undefinedCharacters: Rule = (context) => {
  const { writes, locals, opaque } = projectNames(context);
  const isDefined = (who: string): boolean =>
    ENGINE_SPEAKERS.has(who) ||
    isSet(context, who) ||
    writes.has(`character.${who}`) ||
    (writes.has("character") && locals.has(who));
  const similar = suggester(() => [...symbolsOf(context.story).characters.keys()]);
  const suggest = (who: string): string | undefined =>
    [...symbolsOf(context.story).characters.values()].find(
      ({ shownName }) => shownName?.toLowerCase() === who.toLowerCase(),
    )?.name ?? similar(who);
  return context.sections.flatMap((section) =>
    [...speakersIn(section)].flatMap(([who, lines]) => {
      if (isDefined(who)) return [];
      const meant = suggest(who);
      const message = /\s/.test(who)
        ? "This speaker's name ends in a no-break space."
        : `There is no character named ${who}.${didYouMean(meant)}`;
      const add: Fix[] = /\s/.test(who)
        ? []
        : [{ title: `Add the character ${who}`, kind: "add-character", name: who }];
      return lines.map((line): Finding => {
        const at = { section, line };
        return {
          code: "undefined-character",
          severity: opaque ? "hint" : "error",
          message,
          at,
          fixes: [...swapFix(at, who, meant), ...add],
        };
      });
    }),
  );
};

export const overwrittenCharacters: Rule = (context) =>
  [...projectNames(context).writes].flatMap(([name, all]) => {
    const defined = all.find((write) => isCharacter(write) && (write.how === "define" || write.how === "init"));
    if (!defined) return [];
    return all.flatMap((write): Finding[] => {
      const isText = /^["']|^renpy$/.test(write.value);
      const isPlain = /^([\d[{-]|True$|False$)/.test(write.value) || write.changes;
      if (!isText && !isPlain) return [];
      const harm = isText ? "so the character loses its colour and other settings" : "so its next line will fail";
      const message = `${name} is a character, and this gives the name another value, ${harm}.`;
      const speaks = context.sections.some((section) => speakersIn(section).has(name));
      return [{ code: "character-overwritten", severity: isPlain && speaks ? "error" : "warning", message, at: write }];
    });
  });

const SHOWS_SCREEN = [...engineNames(({ flow }) => flow === "show screen")];

/** The screens that the calls in some code name with a string. */
function screensShownBy(code: string): (string | null)[] {
  if (!SHOWS_SCREEN.some((name) => code.includes(name))) return [];
  return findCalls(code).flatMap((call) => {
    const screen = parameterNaming(call.name, "screen");
    return screen ? [stringValue(argumentOf(call, screen.position, screen.keyword)?.value ?? "")] : [];
  });
}

const screensIn = perSection((section) => {
  const found = {
    defined: [] as string[],
    tags: [] as string[],
    used: [] as (Spot & { name: string; how: "story" | "hide" | "code" })[],
  };
  walk(section.statements, (statement) => {
    if (statement.kind === "screen") found.defined.push(statement.name);
    if (statement.kind !== "useScreen" || statement.computed) return;
    found.used.push({
      ...spotOf(section, statement),
      name: statement.screen,
      how: statement.action === "hide" ? "hide" : "story",
    });
    found.tags.push(statement.clauses.find(([clause]) => clause === "as")?.[1] ?? "");
  });
  for (const { code, line, form, statement } of snippetsOf(section)) {
    const inScreen = form === "loose" && statement.kind === "screen";
    const used = inScreen && /^use\s+(?!expression\b)([\p{L}\p{N}_]+)/u.exec(code)?.[1];
    for (const name of [used, ...screensShownBy(code)]) {
      if (name) found.used.push({ section, line, name: name.split(" ")[0] ?? "", how: "code" });
    }
    if (inScreen) found.tags.push(/^tag\s+(\S+)/.exec(code)?.[1] ?? "");
  }
  return found;
});

export const undefinedScreens: Rule = (context) => {
  const all = context.sections.map(screensIn);
  const defined = new Set([...ENGINE_SCREENS, ...all.flatMap((found) => found.defined)]);
  const tags = new Set(all.flatMap((found) => found.tags));
  const suggest = suggester(() => defined);
  const isOpen = context.hasHiddenScripts || usesAny(context, "define_screen", "load_string");
  return all
    .flatMap((found) => found.used)
    .filter(({ name, how }) => !defined.has(name) && !name.startsWith("_") && !(how === "hide" && tags.has(name)))
    .map((use): Finding => {
      const meant = suggest(use.name);
      const severity = isOpen || use.how === "hide" ? "hint" : use.how === "story" ? "error" : "warning";
      const message = `There is no screen named ${use.name}.${didYouMean(meant)}`;
      return { code: "undefined-screen", severity, message, at: use, fixes: swapFix(use, use.name, meant) };
    });
};
