import type { Completion } from "@codemirror/autocomplete";
import {
  ENGINE_IMAGES,
  engineNames,
  isAudioPath,
  listedNames,
  symbolsOf,
} from "../../graph-model/index.ts";
import { stemOf } from "../../language/index.ts";
import { imageNames, libraryOf } from "../assets/index.ts";
import { nameOf } from "../characters/index.ts";
import type { ProjectSession } from "../session/index.ts";
import type { NameKind } from "./completion-slots.ts";
import { screensOf } from "./navigation.ts";

export interface CaretPlace {
  readonly session: ProjectSession;
  /** The label that local labels belong to. */
  readonly scope: string;
  /** The first word of the line. */
  readonly firstWord: string;
  readonly typed: string;
}

/** The game's own names come before the engine's. */
const own = (names: Iterable<string>): Completion[] =>
  [...new Set(names)].map((label) => ({ label, boost: 1 }));
const builtIn = (names: Iterable<string>): Completion[] =>
  [...names].map((label) => ({ label, detail: "built in" }));

const pathsOf = ({ session }: CaretPlace): string[] => [...libraryOf(session).files.keys()];
const symbolsAt = ({ session }: CaretPlace) => symbolsOf(session.live.story);
const imagesAt = ({ session }: CaretPlace): string[] =>
  imageNames(session.live.story, libraryOf(session));

/** The documented names of the current release, one level of dots at a time. */
function engine({ typed }: CaretPlace): Completion[] {
  const depth = typed.split(".").length;
  const found = new Map<string, Completion>();
  for (const { name, kind, page, until, signature } of listedNames()) {
    if (!page || until || /method|statement|property/.test(kind)) continue;
    if (!name.toLowerCase().startsWith(typed.toLowerCase())) continue;
    const label = name.split(".", depth).join(".");
    if (label === name) found.set(label, { label, detail: signature });
    else if (!found.has(label)) found.set(label, { label });
  }
  return [...found.values()];
}

function sounds(place: CaretPlace): Completion[] {
  const defined = [...symbolsAt(place).variables.keys()].flatMap(
    (name) => /^audio\.(.*)/.exec(name)?.[1] ?? [],
  );
  const paths = pathsOf(place).filter(isAudioPath);
  const automatic = paths
    .filter((path) => path.startsWith("audio/"))
    .map((path) => stemOf(path).toLowerCase())
    .filter((name) => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(name));
  return [...own([...defined, ...automatic]), ...paths.map((path) => ({ label: `"${path}"` }))];
}

function attributes(place: CaretPlace): Completion[] {
  const tag = symbolsAt(place).characters.get(place.firstWord)?.imageTag;
  const images = imagesAt(place).map((name) => name.split(" "));
  return own(images.flatMap(([first, ...rest]) => (first === tag ? rest : [])));
}

function transitions(place: CaretPlace): Completion[] {
  const makers = listedNames().filter(({ page }) => page === "transitions");
  const defined = [...symbolsAt(place).variables].filter(([, { value }]) =>
    makers.some(({ name }) => value.startsWith(name)),
  );
  return [
    ...own(defined.map(([name]) => name)),
    ...own(symbolsAt(place).transforms.keys()).map((one) => ({ ...one, boost: -1 })),
    ...builtIn(engineNames(({ kind }) => kind === "transition")),
    ...makers.flatMap(({ name, signature }) =>
      signature && /^[A-Z]/.test(name) ? { label: name, detail: signature, boost: -2 } : [],
    ),
  ];
}

export const NAMES: Readonly<Record<NameKind, (place: CaretPlace) => Completion[]>> = {
  attribute: attributes,
  character: (place) =>
    [...symbolsAt(place).characters.values()].map((one) => ({
      label: one.name,
      detail: nameOf(one),
      boost: 2,
    })),
  engine,
  file: (place) => own(pathsOf(place)),
  image: (place) => [
    ...own(imagesAt(place)),
    ...builtIn([...ENGINE_IMAGES].filter((name) => !imagesAt(place).includes(name))),
  ],
  label: ({ session, scope }) =>
    own(
      [...session.live.flow.labels.keys()].map((name) =>
        name.startsWith(`${scope}.`) ? name.slice(scope.length) : name,
      ),
    ),
  screen: ({ session }) => own(screensOf(session).keys()),
  sound: sounds,
  "sound file": (place) => own(pathsOf(place).filter(isAudioPath)),
  transform: (place) => [
    ...own(symbolsAt(place).transforms.keys()),
    ...builtIn(engineNames(({ kind }) => kind === "transform")),
  ],
  transition: transitions,
  variable: (place) => own(symbolsAt(place).variables.keys()),
};
