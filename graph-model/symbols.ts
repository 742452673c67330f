import { memoized } from "./collections.ts";
import { baseName } from "./paths.ts";
import {
  type Assignment,
  argumentOf,
  assignmentsIn,
  assignmentsInBlock,
  findCalls,
  stringValue,
} from "./python/index.ts";
import type { Statement } from "./statements.ts";
import { type ParsedSection, perFile, perSection, type Story } from "./story.ts";
import { walk } from "./walk.ts";

export interface Declared {
  readonly name: string;
  readonly section: ParsedSection;
  readonly statement: Statement;
  /** The Python source of its first value. */
  readonly value: string;
}

export interface CharacterInfo extends Declared {
  /** Null when only running the game can tell. */
  readonly shownName: string | null;
  readonly color: string | null;
  readonly imageTag: string | null;
  readonly nvl: boolean;
}

export interface Symbols {
  readonly characters: ReadonlyMap<string, CharacterInfo>;
  /** Every other name that the script gives a value to. */
  readonly variables: ReadonlyMap<string, Declared>;
  /** The images that `image` and `layeredimage` statements declare. */
  readonly images: ReadonlyMap<string, Declared>;
  readonly transforms: ReadonlyMap<string, Declared>;
}

function characterOf(declared: Declared): CharacterInfo | null {
  const [call] = /^\w*Character\s*\(/.test(declared.value) ? findCalls(declared.value) : [];
  if (!call) return null;
  const option = (keyword: string): string =>
    call.arguments.find((given) => given.keyword === keyword)?.value ?? "";
  const dynamic = call.name === "DynamicCharacter" || option("dynamic") === "True";
  return {
    ...declared,
    name: declared.name.replace(/^character\./, ""),
    shownName: dynamic ? null : stringValue(argumentOf(call, 0, "name")?.value ?? ""),
    color: stringValue(option("who_color") || option("color")),
    imageTag: stringValue(option("image")),
    nvl: call.name === "NVLCharacter" || option("kind") === "nvl",
  };
}

const declaredIn = perSection((section) => {
  const found = {
    characters: [] as CharacterInfo[],
    variables: [] as Declared[],
    images: [] as Declared[],
    transforms: [] as Declared[],
  };
  const note = (statement: Statement, name: string, value: string): void => {
    const declared = { name, value, section, statement };
    const character = characterOf(declared);
    if (character) found.characters.push(character);
    else found.variables.push(declared);
  };
  const noteAll = (statement: Statement, assignments: readonly Assignment[]): void => {
    for (const { name, value } of assignments) note(statement, name, value);
  };
  walk(section.statements, (statement) => {
    if (statement.kind === "say") return;
    if (statement.kind === "define" || statement.kind === "default")
      note(statement, statement.name, statement.value);
    else if (statement.kind === "pythonLine") noteAll(statement, assignmentsIn(statement.code));
    else if (statement.kind === "python") noteAll(statement, assignmentsInBlock(statement.body));
    else if (statement.kind === "label")
      for (const { name, fallback } of statement.parameters ?? [])
        note(statement, name, fallback ?? "None");
    else if (statement.kind === "transform")
      found.transforms.push({ name: statement.name, value: "", section, statement });
    else if (statement.kind === "image" || statement.kind === "layeredimage") {
      const value = (statement.kind === "image" && statement.value) || "";
      found.images.push({ name: statement.name.join(" "), value, section, statement });
    }
  });
  return found;
});

/** A `default` or `define` stands for its name, wherever else the name is assigned. */
function byName<Entry extends Declared>(entries: readonly Entry[]): Map<string, Entry> {
  const declares = ({ statement }: Declared): boolean =>
    statement.kind === "default" || statement.kind === "define";
  const map = new Map<string, Entry>();
  for (const entry of entries) {
    const known = map.get(entry.name);
    if (!known || (declares(entry) && !declares(known))) map.set(entry.name, entry);
  }
  return map;
}

function merged(all: readonly { [Kind in keyof Symbols]: Iterable<Declared> }[]): Symbols {
  const of = (kind: keyof Symbols): Declared[] => all.flatMap((found) => [...found[kind]]);
  return {
    characters: byName(of("characters") as CharacterInfo[]),
    variables: byName(of("variables")),
    images: byName(of("images")),
    transforms: byName(of("transforms")),
  };
}

const declaredInFile = perFile((file) => {
  const { characters, variables, images, transforms } = merged(file.sections.map(declaredIn));
  return {
    characters: [...characters.values()],
    variables: [...variables.values()],
    images: [...images.values()],
    transforms: [...transforms.values()],
  };
});

export const symbolsOf = memoized(
  (story: Story): Symbols => merged(story.files.map(declaredInFile)),
);

export const isImagePath = (path: string): boolean =>
  /\.(png|jpe?g|webp|avif|svg|gif|bmp)$/i.test(path);
export const isAudioPath = (path: string): boolean => /\.(ogg|opus|mp3|mp2|wav|flac)$/i.test(path);

/** The images that the engine defines by itself from the files under `images/`: name to path. */
export function automaticImages(paths: readonly string[]): Map<string, string> {
  const images = new Map<string, string>();
  for (const path of paths) {
    if (!/^images\/.*\.(png|jpe?g|webp|avif|svg)$/i.test(path)) continue;
    const name = baseName(path)
      .toLowerCase()
      .replace(/(@[^.]*)?\.\w+$/, "")
      .trim()
      .replace(/\s+/g, " ");
    if (!images.has(name)) images.set(name, path);
  }
  return images;
}
