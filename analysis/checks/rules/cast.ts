import {
  ENGINE_LABELS,
  ENGINE_NAMES,
  ENGINE_SCREENS,
  ENGINE_SPEAKERS,
  symbolsOf,
} from "../../../graph-model/index.ts";
import { screensIn, sectionIndex, storyNames, usesAny } from "../../../language/index.ts";
import {
  type Context,
  didYouMean,
  type Finding,
  type Fix,
  type Rule,
  siteOf,
  suggester,
  swapFix,
} from "../finding.ts";
import {
  hidesNames,
  isCharacter,
  isInDevelopment,
  isSetByGame,
  liveWrites,
  PLAIN_VALUES,
} from "./known-names.ts";
import { screenTakes } from "./parameters.ts";

/** Why a name cannot speak, or null if it may. */
function speakerFault(context: Context, who: string): string | null {
  const { writes, locals } = storyNames(context.story);
  if (writes.has(`character.${who}`) || (writes.has("character") && locals.has(who))) return null;
  if (ENGINE_SPEAKERS.has(who) || who.startsWith("_")) return null;
  if (isSetByGame(context, who)) {
    const kinds = (liveWrites(context.story).get(who) ?? []).map(
      ({ value }) => PLAIN_VALUES[value],
    );
    return kinds.every(Boolean) ? `${who} is ${kinds[0]}, and not a character.` : null;
  }
  if (/\s/.test(who)) return "This speaker's name ends in a no-break space.";
  const clash = ENGINE_NAMES.has(who) ? " Ren'Py or Python has that name for something else." : "";
  return `There is no character named ${who}.${clash}`;
}

export const undefinedCharacters: Rule = (context) => {
  const { characters } = symbolsOf(context.story);
  // Characters' names are short, so one slip in a name of two letters is still a likely typo.
  const similar = suggester(
    () =>
      [...characters.keys(), "extend", "narrator"].filter((name) => !speakerFault(context, name)),
    1,
  );
  const suggest = (who: string): string | undefined =>
    [...characters.values()].find(
      ({ name, shownName }) => name !== who && shownName?.toLowerCase() === who.toLowerCase(),
    )?.name ?? similar(who);
  return context.sections.flatMap((section) =>
    [...sectionIndex(section).speakers].flatMap(([who, lines]) => {
      const fault = speakerFault(context, who);
      if (!fault) return [];
      const meant = suggest(who);
      const isFree =
        !/\s/.test(who) && !ENGINE_NAMES.has(who) && !liveWrites(context.story).has(who);
      const add: Fix[] = isFree
        ? [{ title: `Add the character ${who}`, kind: "add-character", name: who }]
        : [];
      return lines.map((say): Finding => {
        const at = siteOf(section, say);
        return {
          code: "undefined-character",
          severity: hidesNames(context) ? "hint" : "error",
          message: fault + didYouMean(meant),
          at,
          fixes: hidesNames(context) ? [] : [...swapFix(at, who, meant, say.span.start), ...add],
        };
      });
    }),
  );
};

export const overwrittenCharacters: Rule = (context) =>
  [...liveWrites(context.story)].flatMap(([name, all]) => {
    const defined = all.find(
      (write) => isCharacter(write) && (write.how === "define" || write.how === "init"),
    );
    if (!defined) return [];
    return all.flatMap((write): Finding[] => {
      const isText = write.value === "text" || write.value === "from renpy";
      const isPlain = write.value in PLAIN_VALUES || write.changes;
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
  // `ShowMenu` takes a label too, and either with _screen after its name.
  const isMenu = (name: string): boolean =>
    [name, `${name}_screen`].some(
      (one) => defined.has(one) || context.flow.labels.has(one) || ENGINE_LABELS.has(one),
    );
  return all
    .flatMap((found) => found.used)
    .filter(({ name, how }) => how !== "menu" || !isMenu(name))
    .filter(
      ({ name, how }) =>
        !defined.has(name) && !name.startsWith("_") && !(how === "hide" && tags.has(name)),
    )
    .map((use): Finding => {
      const meant = suggest(use.name);
      // In developer mode, the engine looks up every `use` before the game starts.
      const stops = use.how === "story" || (use.how === "use" && isInDevelopment(context));
      const severity = isOpen || use.how === "hide" ? "hint" : stops ? "error" : "warning";
      const message = `There is no screen named ${use.name}.${didYouMean(meant)}`;
      return {
        code: "undefined-screen",
        severity,
        message,
        at: use,
        fixes:
          !isOpen && meant && screenTakes(context, meant, use.passed)
            ? swapFix(use, use.name, meant)
            : [],
      };
    });
};
