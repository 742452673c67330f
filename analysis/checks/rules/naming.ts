import { ENGINE_NAMES, SPECIAL_LABELS } from "../../../graph-model/index.ts";
import { labelsIn, projectImages, storyNames } from "../../../language/index.ts";
import { checkSettings, type NamedKind } from "../directives.ts";
import type { Context, Finding, Rule } from "../finding.ts";

const NAMES: Readonly<
  Record<NamedKind, (context: Context) => { name: string; at: Finding["at"] }[]>
> = {
  labels: ({ sections }) =>
    sections
      .flatMap(labelsIn)
      .flatMap((at) => (SPECIAL_LABELS.has(at.name) ? [] : [{ name: at.name, at }])),
  variables: (context) =>
    [...storyNames(context.story).writes].flatMap(([name, all]) => {
      const at = all.find(({ how }) => how === "default") ?? all.find(({ how }) => how === "story");
      return at && !ENGINE_NAMES.has(name) && !/^(gui|preferences|config)\./.test(name)
        ? [{ name: name.replace(/^persistent\./, ""), at }]
        : [];
    }),
  images: (context) =>
    projectImages(context).definitions.flatMap(({ words, site, file }) => {
      const at = site ?? (file ? { file } : null);
      return at ? [{ name: words.join(" "), at }] : [];
    }),
};

export const naming: Rule = (context) =>
  [...checkSettings(context.story).naming].flatMap(([kind, { source, fits }]) =>
    NAMES[kind as NamedKind](context)
      .filter(({ name }) => !name.startsWith("_") && !fits(name))
      .map(
        ({ name, at }): Finding => ({
          code: "naming",
          severity: "warning",
          message: `${name} does not follow ${source}, the pattern for ${kind}.`,
          at,
        }),
      ),
  );
