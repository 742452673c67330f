import type { Point } from "../../graph-model/index.ts";
import { type Piece, piecesOfDraft, type Scene, type StoryDraft } from "../../importer/index.ts";
import { build } from "../build.ts";
import { characterSource } from "../commands/characters.ts";
import type { Draft } from "../draft.ts";
import { printComment } from "../text/comments.ts";
import { printBlock, printStatement } from "../text/print.ts";
import { literalText, textRules } from "../text/writer-text.ts";
import { type Cast, type DraftNames, nameFromTitle, namesFor } from "./draft-names.ts";
import { DraftPrinter } from "./draft-printer.ts";

/** A draft as script, for a project that does not hold it yet. */
export interface DraftScripts {
  /** The text of each new file. The first holds the declarations and the opening. */
  readonly files: ReadonlyMap<string, string>;
  /** The label at which the draft starts. */
  readonly first: string;
  readonly names: DraftNames;
  readonly lines: number;
  /** What the map is to show of each label. */
  readonly cards: ReadonlyMap<
    string,
    { readonly position?: Point | undefined; readonly tags?: readonly string[] | undefined }
  >;
}

interface Target {
  /** The path of the first file. */
  readonly file: string;
  /** The title of the chapter that the first file is. */
  readonly title?: string;
  readonly leftoversFile: string;
  /** The label of the opening. `start` makes the draft the game's own story. */
  readonly label: string;
  /** The path for a chapter's file, from a name for it. */
  chapterFile(name: string): string;
}

/** Twine's passages are squares of 100. A label's card and its menu's need this much more room. */
const SPREAD = { x: 4, y: 2.5 };

/** A text that a variable holds may have a brace, which the engine would take for a tag. */
const holdsBraces = (source: StoryDraft): boolean =>
  [
    ...source.variables.values(),
    ...piecesOfDraft(source).flatMap((piece) => (piece.kind === "set" ? [piece.value] : [])),
  ]
    .flat()
    .some((part) => typeof part === "string" && part.includes("{"));

/** The scene that the draft starts with, if that can be the opening label itself. */
function sceneAsOpening({ opening, scenes }: StoryDraft, label: string): Scene | undefined {
  const [first] = scenes;
  const [only] = opening as readonly (Piece | undefined)[];
  const isBare = opening.length === 1 && only?.kind === "jump" && only.scene === first?.id;
  return first && isBare && (label !== "start" || nameFromTitle(first.title, "") === "start")
    ? first
    : undefined;
}

export function draftScripts(
  draft: Draft,
  source: StoryDraft,
  cast: Cast,
  target: Target,
): DraftScripts {
  const given = namesFor(draft, source, cast, [target.label]);
  const merged = sceneAsOpening(source, target.label);
  const isStart = target.label === "start";
  const labels = new Map(given.labels);
  if (merged && isStart) labels.set(merged.id, "start");
  const names = { ...given, labels };
  const style = draft.style(target.file);
  const rules = textRules(draft.story);
  const printer = new DraftPrinter(
    names,
    style,
    (text) => literalText(text, rules),
    holdsBraces(source) ? "!q" : "",
  );
  const label = (scene: Pick<Scene, "title" | "synopsis" | "pieces">, name: string): string => {
    // With nothing on the stage, the engine shows a chequerboard.
    const backdrop =
      name === "start" ? printStatement(build.scene("black"), style, style.unit) : "";
    return printer.header(scene, name) + backdrop + printer.body(scene.pieces);
  };
  const characters = [...names.newCharacters].map(([name, shownName]) =>
    build.define(name, characterSource(draft, shownName)),
  );
  const variables = [...source.variables].map(([name, value]) =>
    build.default(names.variables.get(name) ?? name, printer.formula(value)),
  );
  const opening = merged
    ? ""
    : label({ title: "", synopsis: [], pieces: source.opening }, target.label);
  const head = [printBlock(characters, style), printBlock(variables, style), opening];
  const parts = new Map([[target.file, head]]);
  let current = head;
  for (const scene of source.scenes) {
    if (scene.chapter !== undefined) {
      const number = String(parts.size).padStart(2, "0");
      current = [printComment(`Chapter: ${scene.chapter}`)];
      parts.set(
        target.chapterFile(`${number}_${nameFromTitle(scene.chapter, "chapter")}`),
        current,
      );
    }
    current.push(label(scene, labels.get(scene.id) ?? ""));
  }
  // Below a label they would be a part of it, and would go if it were deleted.
  parts.set(
    target.leftoversFile,
    source.leftovers.map((leftover) => printer.unconverted(leftover)),
  );
  const hasOwnLabels = opening !== "" || source.scenes[0]?.chapter === undefined;
  if (target.title && hasOwnLabels) head.unshift(printComment(`Chapter: ${target.title}`));
  const cards = source.scenes.map(({ id, tags, position }) => {
    const spread = position && {
      x: Math.round(position.x * SPREAD.x),
      y: Math.round(position.y * SPREAD.y),
    };
    return [labels.get(id) ?? "", { tags, position: spread }] as const;
  });
  const files = [...parts].map(
    ([path, texts]) => [path, texts.filter(Boolean).join("\n")] as const,
  );
  return {
    files: new Map(files.filter(([, text]) => text !== "")),
    first: merged ? (labels.get(merged.id) ?? "") : target.label,
    names,
    lines: printer.lines,
    cards: new Map(cards),
  };
}
