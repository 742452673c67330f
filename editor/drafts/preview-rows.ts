import type { Cast } from "../../codegen/index.ts";
import {
  type Formula,
  isNarratorName,
  type Piece,
  type StoryDraft,
  speakerKey,
  type Words,
} from "../../importer/index.ts";

export interface PreviewRow {
  readonly kind: "heading" | "line" | "note" | "logic" | "choice" | "unconverted";
  /** The speaker, or what could not be converted. */
  readonly lead?: string | undefined;
  readonly words: Words;
  readonly depth: number;
  /** The title of the scene that it is in. */
  readonly scene: string;
}

const formulaText = (formula: Formula): string =>
  formula.map((part) => (typeof part === "string" ? part : part.variable)).join(" ");

/** A draft from top to bottom, as it will be with the writer's corrections. */
export function previewRows(draft: StoryDraft, cast: Cast): PreviewRow[] {
  const titles = new Map(draft.scenes.map(({ id, title }) => [id, title]));
  const rows: PreviewRow[] = [];
  let scene = "";
  const read = (pieces: readonly Piece[], depth: number): void => {
    const add = (kind: PreviewRow["kind"], words: Words | string, lead?: string): void => {
      if (words !== "" || lead)
        rows.push({
          kind,
          lead,
          words: typeof words === "string" ? [{ text: words }] : words,
          depth,
          scene,
        });
    };
    for (const piece of pieces) {
      if (piece.kind === "speech") {
        const { role, name = "" } = cast.get(speakerKey(piece.speaker)) ?? {};
        const lead = isNarratorName(name) ? undefined : name.trim() || piece.speaker;
        if (role !== "character") add(role === "note" ? "note" : "line", piece.written);
        else
          for (const part of piece.parts)
            if (part.kind === "said") add("line", part.words, lead);
            else read([part], depth);
      } else if (piece.kind === "narration") add("line", piece.words);
      else if (piece.kind === "note") add("note", piece.text);
      else if (piece.kind === "unconverted") add("unconverted", piece.text, piece.what);
      else if (piece.kind === "set")
        add("logic", `${piece.variable} ${piece.operator} ${formulaText(piece.value)}`);
      else if (piece.kind === "if")
        for (const [at, { condition, pieces: inner }] of piece.branches.entries()) {
          add(
            "logic",
            condition ? `${at > 0 ? "Or else, if" : "If"} ${formulaText(condition)}` : "Otherwise",
          );
          read(inner, depth + 1);
        }
      else if (piece.kind === "menu")
        for (const { words, condition, pieces: inner } of piece.choices) {
          add("choice", words);
          if (condition)
            read([{ kind: "note", text: `Offered if ${formulaText(condition)}` }], depth + 1);
          read(inner, depth + 1);
        }
      else add("logic", `${piece.kind === "jump" ? "Go to" : "Play"} ${titles.get(piece.scene)}`);
    }
  };
  read(draft.opening, 0);
  for (const { title, synopsis, pieces } of draft.scenes) {
    scene = title;
    rows.push({ kind: "heading", words: [{ text: title }], depth: 0, scene });
    read([...synopsis.map((text) => ({ kind: "note", text }) as const), ...pieces], 0);
  }
  scene = "";
  read(draft.leftovers, 0);
  return rows;
}
