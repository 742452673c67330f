import { type FlowGraph, isScriptPath, type ProjectDocument } from "../../graph-model/index.ts";
import {
  gameOf,
  importGame,
  LiveStory,
  type Project,
  type StoryDraft,
} from "../../importer/index.ts";
import { Draft } from "../draft.ts";
import { newGame } from "../new-game/new-game.ts";
import { languageOfDraft } from "./draft-language.ts";
import type { Cast } from "./draft-names.ts";
import { type DraftScripts, draftScripts } from "./draft-scripts.ts";

type Files = Record<string, string | Uint8Array>;

const STORY_FILE = "script.rpy";

function projectOfFiles(name: string, files: Files): Promise<Project> {
  const listed = Object.entries(files).map(([path, content]) => {
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    return { path, size: bytes.length, revision: String(bytes.length), read: async () => bytes };
  });
  return importGame(gameOf(name, listed));
}

/** Gives a draft's labels the places and tags that they had, moved by `shift`. */
export function putCards(
  project: ProjectDocument,
  flow: FlowGraph,
  { cards }: DraftScripts,
  shift = 0,
): void {
  for (const [label, { position, tags }] of cards) {
    const id = flow.labels.get(label)?.id;
    if (id && position) project.positions.set(id, { x: position.x, y: position.y + shift });
    if (id && tags?.length) project.marks.set(id, { tags });
  }
}

/** The game that New project makes, without its story, and the draft as that game's script. */
async function scriptsForNewGame(source: StoryDraft, title: string, cast: Cast) {
  const { [STORY_FILE]: _, ...template }: Files = await newGame({
    title,
    language: languageOfDraft(source),
  });
  const scripts = Object.entries(template).filter(([path]) => isScriptPath(path));
  const { document } = await projectOfFiles(title, Object.fromEntries(scripts));
  const printed = draftScripts(new Draft(new LiveStory(document)), source, cast, {
    file: STORY_FILE,
    leftoversFile: "not_converted.rpy",
    label: "start",
    chapterFile: (name) => `chapters/${name}.rpy`,
  });
  return { template, printed };
}

/** A complete game that plays a draft. */
export async function gameFromDraft(source: StoryDraft, title: string, cast: Cast = new Map()) {
  const { template, printed } = await scriptsForNewGame(source, title, cast);
  const files: Files = { ...template, ...Object.fromEntries(printed.files) };
  const project = await projectOfFiles(title, files);
  putCards(project.document, new LiveStory(project.document).flow, printed);
  return { files, project, printed };
}
