import { ENGINE_SCREENS, ENGINE_SPEAKERS, symbolsOf } from "../../../graph-model/index.ts";
import { screensIn, sectionIndex, storyNames, usesAny } from "../../../language/index.ts";
import {
  didYouMean,
  type Finding,
  type Fix,
  type Rule,
  siteOf,
  suggester,
  swapFix,
} from "../finding.ts";
import { hidesNames, isCharacter, isSet } from "./variables.ts";

export const undefinedCharacters: Rule = (context) => {
  const { writes, locals } = storyNames(context.story);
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
    [...sectionIndex(section).speakers].flatMap(([who, lines]) => {
      if (isDefined(who)) return [];
      const meant = suggest(who);
      const message = /\s/.test(who)
        ? "This speaker's name ends in a no-break space."
        : `There is no character named ${who}.${didYouMean(meant)}`;
      const add: Fix[] = /\s/.test(who)
        ? []
        : [{ title: `Add the character ${who}`, kind: "add-character", name: who }];
      return lines.map((say): Finding => {
        const at = siteOf(section, say);
        return {
          code: "undefined-character",
          severity: hidesNames(context) ? "hint" : "error",
          message,
          at,
          fixes: [...swapFix(at, who, meant), ...add],
        };
      });
    }),
  );
};

export const overwrittenCharacters: Rule = (context) =>
  [...storyNames(context.story).writes].flatMap(([name, all]) => {
    const defined = all.find(
      (write) => isCharacter(write) && (write.how === "define" || write.how === "init"),
    );
    if (!defined) return [];
    return all.flatMap((write): Finding[] => {
      const isText = write.value === "text" || write.value === "from renpy";
      const isPlain = ["number", "list", "braces", "switch"].includes(write.value) || write.changes;
      if (!isText && !isPlain) return [];
      const harm = isText
        ? "so the character loses its colour and other settings"
        : "so its next line will fail";
      const message = `${name} is a character, and this gives the name another value, ${harm}.`;
      const speaks = context.sections.some((section) => sectionIndex(section).speakers.has(name));
      return [
        {
          code: "character-overwritten",
          severity: isPlain && speaks ? "error" : "warning",
          message,
          at: write,
        },
      ];
    });
  });

export const undefinedScreens: Rule = (context) => {
  const all = context.sections.map(screensIn);
  const defined = new Set([...ENGINE_SCREENS, ...all.flatMap((found) => found.defined)]);
  const tags = new Set(all.flatMap((found) => found.tags));
  const suggest = suggester(() => defined);
  const isOpen = context.hasHiddenScripts || usesAny(context.story, "define_screen", "load_string");
  return all
    .flatMap((found) => found.used)
    .filter(
      ({ name, how }) =>
        !defined.has(name) && !name.startsWith("_") && !(how === "hide" && tags.has(name)),
    )
    .map((use): Finding => {
      const meant = suggest(use.name);
      const severity =
        isOpen || use.how === "hide" ? "hint" : use.how === "story" ? "error" : "warning";
      const message = `There is no screen named ${use.name}.${didYouMean(meant)}`;
      return {
        code: "undefined-screen",
        severity,
        message,
        at: use,
        fixes: swapFix(use, use.name, meant),
      };
    });
};
