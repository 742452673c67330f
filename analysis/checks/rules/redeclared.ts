import { ENGINE_NAMES } from "../../../graph-model/index.ts";
import {
  isSpecialNamespace,
  mayComeBefore,
  storyNames,
  type Write,
} from "../../../language/index.ts";
import { editFix, type Finding, placeName, type Rule } from "../finding.ts";
import { holds } from "./init-order.ts";
import { isInDevelopment } from "./known-names.ts";

const isPlain = ({ declaration }: Write): boolean => !holds(declaration, "if");

export const repeatedDefaults: Rule = (context) =>
  [...storyNames(context.story).writes].flatMap(([name, all]): Finding[] => {
    const defaults = all.filter((write) => write.how === "default" && isPlain(write));
    if (defaults.length < 2) return [];
    const isFirst = (one: Write): boolean =>
      defaults.every(
        (other) =>
          other === one ||
          !other.reference ||
          mayComeBefore(context.story, one, other.reference.snippet),
      );
    const first = defaults.find(isFirst) ?? (defaults[0] as Write);
    const stops = !isSpecialNamespace(name) && isInDevelopment(context);
    return defaults
      .filter((write) => write !== first)
      .map((write): Finding => {
        const { section, reference } = write;
        const statement = reference?.snippet.statement;
        const isIdle = !isSpecialNamespace(name) || name.startsWith("persistent.");
        const fixes =
          statement && isIdle && section.statements.includes(statement)
            ? [
                editFix(
                  "Delete this default",
                  section,
                  statement.span.lineStart,
                  statement.span.blockEnd,
                  "",
                ),
              ]
            : [];
        const effect = stops ? " The engine will not start the game." : "";
        const message = `${name} already has a default at ${placeName(context.story, first)}.${effect}`;
        return {
          code: "duplicate-default",
          severity: stops ? "error" : "warning",
          message,
          at: write,
          fixes,
        };
      });
  });

/** `default party.size` makes a store named party, which no `default` may then replace. */
export const defaultsOverStores: Rule = (context) =>
  [...storyNames(context.story).writes].flatMap(([name, all]): Finding[] => {
    const own = all.find(({ how }) => how === "default");
    // The store's write stands for the first part of a longer name, or for a `python in` block.
    const store = all.find(
      ({ how, reference }) => how === "other" && (!reference || reference.parts.length > 1),
    );
    if (!own || !store || ENGINE_NAMES.has(name)) return [];
    const message = `${name} is the name of a store (${placeName(context.story, store)}), so it cannot have a default.`;
    const severity = isInDevelopment(context) ? "error" : "warning";
    return [{ code: "duplicate-default", severity, message, at: own }];
  });

/** Two `define`s that give one name different values, of which the engine keeps the last. */
export const repeatedDefines: Rule = ({ story }) =>
  [...storyNames(story).writes].flatMap(([name, all]): Finding[] => {
    if (all.length < 2 || ENGINE_NAMES.has(name.replace(/\..*/, ""))) return [];
    // One with a priority of its own is meant to replace the other.
    const defines = all.flatMap((write) => {
      const statement = write.reference?.snippet.statement;
      const isUsual =
        write.how === "define" && statement?.kind === "define" && statement === write.declaration;
      return isUsual && statement.priority === null ? [{ write, value: statement.value }] : [];
    });
    const [first, ...others] = defines;
    return others.flatMap(({ write, value }): Finding[] => {
      if (!first || value === first.value) return [];
      const message = `${name} is also defined at ${placeName(story, first.write)}. Only one of the two values holds, for the whole game.`;
      return [{ code: "duplicate-define", severity: "warning", message, at: write }];
    });
  });
