// What a published game cannot play, as far as its text and its files' names tell.
import {
  groupBy,
  loadedFiles,
  type Place,
  placeOf,
  plainEngineName,
  type Story,
  supportRowOf,
  UNPLAYED_PROPERTIES,
} from "../graph-model/index.ts";
import { lex } from "../importer/index.ts";
import { type Reference, sectionIndex, storyNames } from "../language/index.ts";

export interface Unplayable {
  /** An engine's name, a property or a file. */
  readonly name: string;
  readonly effect: string;
  /** Where the script uses it. A file has none. */
  readonly places: readonly Place[];
}

type Use = Omit<Unplayable, "places"> & { readonly place: Place };

const PROPERTY = new RegExp(`(?:^|\\s)(${UNPLAYED_PROPERTIES.join("|")})\\s+[\\w"'([-]`);
const FILE_EFFECTS: readonly (readonly [RegExp, string])[] = [
  [/\.(ogv|avi|mpe?g)$/i, "is a kind of movie that most browsers do not play"],
  [/\.(mp2|mod|xm|s3m|midi?)$/i, "is a kind of sound that most browsers do not play"],
  [/\.(so|pyd|dll)$/i, "is compiled code, which cannot be loaded"],
];

const dotted = ({ parts }: Reference): string =>
  plainEngineName(parts.map(({ name }) => name).join("."));

function namesUsed(story: Story, references: readonly Reference[]): Use[] {
  const own = new Set(
    references
      .filter(({ role, parts }) => role !== "reads" && parts.length === 1)
      .map(dotted)
      .filter((name) => name !== "renpy"),
  );
  return references.flatMap((reference) => {
    const written = dotted(reference);
    const row = supportRowOf(written);
    if (row?.preview !== "not supported" || own.has(written.split(".")[0] ?? "")) return [];
    const isSetting = /^(config|preferences)\./.test(written);
    if (isSetting && reference.role === "reads") return [];
    const name = isSetting ? written.split(".", 2).join(".") : written;
    const effect = row.placeholder
      ? "shows as a labelled box"
      : row.gives
        ? `always gives ${row.gives}`
        : "does nothing";
    return [{ name, effect, place: placeOf(story, reference.section, reference.line) }];
  });
}

function propertiesUsed(story: Story): Use[] {
  const { writes } = storyNames(story);
  return loadedFiles(story)
    .flatMap(({ sections }) => sections.filter(({ text }) => PROPERTY.test(text)))
    .flatMap((section) =>
      lex(section.text).lines.flatMap(({ text, line }) => {
        const code = text.replace(/(["']).*\1/s, '""');
        const name = PROPERTY.exec(code)?.[1];
        if (!name || writes.has(name) || code.startsWith("label ")) return [];
        return [{ name, effect: "is not drawn", place: placeOf(story, section, line) }];
      }),
    );
}

/** Runs no Python, so it misses a name that is made while the game runs. */
export function unplayable(story: Story, assets: readonly string[]): Unplayable[] {
  const references = loadedFiles(story)
    .flatMap(({ sections }) => sections.flatMap((section) => sectionIndex(section).references))
    .filter(({ store, snippet }) => store !== null && snippet.form !== "quoted");
  const uses = [...namesUsed(story, references), ...propertiesUsed(story)];
  const used = [...groupBy(uses, ({ name }) => name)].map(([name, all]) => ({
    name,
    effect: all[0]?.effect ?? "",
    places: all.map(({ place }) => place),
  }));
  const files = assets.flatMap((name) => {
    const effect = FILE_EFFECTS.find(([pattern]) => pattern.test(name))?.[1];
    return effect ? [{ name, effect, places: [] }] : [];
  });
  return [...used, ...files];
}
