import type * as Y from "yjs";
import {
  buildFlow,
  compareLoadOrder,
  type FlowGraph,
  isPythonScriptPath,
  newId,
  ordersBetween,
  type ParsedSection,
  PLAIN_FORMAT,
  type ProjectDocument,
  Refusal,
  type SavedAs,
  type SectionPlace,
  type Story,
  syntaxProblems,
  type TextRun,
} from "../graph-model/index.ts";
import type { LiveStory, SectionText, Splice } from "../importer/index.ts";
import { type Style, styleOf } from "./text/style.ts";

/** New lines end as the line that they replace did, or else as the line above them. */
function lineEndNear(text: Y.Text, { from, to }: Splice): SavedAs {
  let [start, found]: [number, SavedAs] = [0, {}];
  for (const { insert, attributes } of text.toDelta() as TextRun[]) {
    if (insert.slice(0, Math.max(0, to - start)).includes("\n")) found = attributes?.eol ? { eol: attributes.eol } : {};
    start += insert.length;
    if (start >= Math.max(from, to)) break;
  }
  return found;
}

function placeAfter(project: ProjectDocument, file: string, after: string | null, moving: string): SectionPlace {
  const siblings = (project.scripts().get(file) ?? []).filter(({ id }) => id !== moving);
  const index = siblings.findIndex(({ id }) => id === after);
  const before = siblings[index]?.order ?? null;
  // Sections that share an order key, after concurrent inserts, move up to make room.
  const tied = siblings.slice(index + 1).filter(({ order }) => order === before);
  const [order = "", ...rest] = ordersBetween(
    before,
    siblings[index + 1 + tied.length]?.order ?? null,
    tied.length + 1,
  );
  for (const [at, { id }] of tied.entries()) project.moveSection(id, { file, order: rest[at] ?? order });
  return { file, order };
}

/**
 * A command's changes, made on a copy of the text first. The command can read the result and go on, and
 * nothing reaches the document unless all of it works.
 */
export class Draft {
  /** The story as of the last `settle`. Offsets in edits refer to it. */
  story: Story;
  private graph: FlowGraph | null = null;
  private scripts: Map<string, SectionText[]>;
  private splices = new Map<string, Splice[]>();
  private readonly steps: ((project: ProjectDocument) => void)[] = [];
  private readonly original: Story;

  constructor(private readonly live: LiveStory) {
    this.story = this.original = live.story;
    this.scripts = live.sectionTexts();
  }

  get flow(): FlowGraph {
    this.graph ??= this.story === this.original ? this.live.flow : buildFlow(this.story);
    return this.graph;
  }

  get project(): ProjectDocument {
    return this.live.project;
  }

  style(file: string): Style {
    return styleOf(this.story, file);
  }

  replace(section: ParsedSection, from: number, to: number, insert: string): void {
    this.check(section);
    const home =
      section.pieces.findLast(({ start }) => start < from || (start === from && to > from)) ?? section.pieces[0];
    section.pieces.forEach((piece, index) => {
      const size = (section.pieces[index + 1]?.start ?? section.text.length) - piece.start;
      const clamp = (offset: number): number => Math.max(0, Math.min(size, offset - piece.start));
      const splice = { from: clamp(from), to: clamp(to), insert: piece === home ? insert : "" };
      if (splice.from < splice.to || splice.insert)
        this.splices.set(piece.id, [...(this.splices.get(piece.id) ?? []), splice]);
    });
  }

  addFile(file: string): void {
    if (this.scripts.has(file)) return;
    const formats = [...this.project.files.values()];
    const eol = formats.filter((format) => format.eol === "\r\n").length * 2 > formats.length ? "\r\n" : "\n";
    this.scripts = new Map(
      [...this.scripts, [file, []] as [string, SectionText[]]].sort(([a], [b]) => compareLoadOrder(a, b)),
    );
    this.also((project) => project.files.set(file, { ...PLAIN_FORMAT, eol }));
  }

  /** Puts a section after the stored one with the id `after`, or first in the file. */
  addSection(file: string, after: string | null, text: string): string {
    const id = newId();
    this.put(file, after, { id, text });
    this.also((project) => project.addSection(id, placeAfter(project, file, after, id), [{ insert: text }]));
    return id;
  }

  moveSection(section: ParsedSection, file: string, after: string | null): void {
    let previous = after;
    for (const piece of this.take(section)) {
      const above = previous;
      this.put(file, above, piece);
      this.also((project) => project.moveSection(piece.id, placeAfter(project, file, above, piece.id)));
      previous = piece.id;
    }
  }

  removeSection(section: ParsedSection): void {
    for (const { id } of this.take(section)) this.also((project) => project.removeSection(id));
  }

  /** Adds a change to the parts of the document that are not script. */
  also(step: (project: ProjectDocument) => void): void {
    this.steps.push(step);
  }

  /** Applies the edits so far and parses the result. Sections and statements read before it are stale after it. */
  settle(): void {
    for (const texts of this.scripts.values()) {
      for (const [index, { id, text }] of texts.entries()) {
        const splices = this.splices.get(id);
        if (splices) texts[index] = { id, text: this.applySplices(id, text, splices) };
      }
    }
    this.splices = new Map();
    this.story = this.live.reader.read(this.scripts);
    this.graph = null;
  }

  commit(origin: unknown): void {
    this.settle();
    const errorsOf = (story: Story): string[] =>
      syntaxProblems(story).flatMap(({ severity, message }) => (severity === "error" ? [message] : []));
    const [before, after] = [errorsOf(this.original), errorsOf(this.story)];
    if (after.length > before.length) {
      throw new Refusal(
        `That would not be valid script. ${after.find((message) => !before.includes(message)) ?? after[0]}`,
      );
    }
    this.project.doc.transact(() => {
      for (const step of this.steps) step(this.project);
    }, origin);
  }

  private applySplices(id: string, text: string, splices: readonly Splice[]): string {
    const ordered = splices.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse();
    // An edit that reaches into the newline implied after a section makes it real.
    if (ordered.some(({ to }) => to > text.length))
      ordered.unshift({ from: text.length, to: text.length, insert: "\n" });
    this.also((project) => {
      const shared = project.section(id)?.text;
      for (const splice of shared ? ordered : []) {
        const attributes = shared && splice.insert.includes("\n") ? lineEndNear(shared, splice) : {};
        shared?.delete(splice.from, splice.to - splice.from);
        shared?.insert(splice.from, splice.insert, attributes);
      }
    });
    return ordered.reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
  }

  private check(section: ParsedSection): void {
    if (isPythonScriptPath(section.file))
      throw new Refusal(`${section.file} is a Python file. Edit it in the Script tab.`);
    if (this.story.sections.get(section.id)?.text !== section.text) {
      throw new Refusal("That part of the script has just changed. Try again.");
    }
  }

  private put(file: string, after: string | null, piece: SectionText): void {
    if (isPythonScriptPath(file)) throw new Refusal(`${file} is a Python file. Choose an .rpy file.`);
    this.addFile(file);
    const texts = this.scripts.get(file) ?? [];
    texts.splice(texts.findIndex(({ id }) => id === after) + 1, 0, piece);
  }

  private take(section: ParsedSection): SectionText[] {
    this.check(section);
    const texts = this.scripts.get(section.file) ?? [];
    return texts.splice(
      texts.findIndex(({ id }) => id === section.id),
      section.pieces.length,
    );
  }
}

/** Runs a command as one transaction, and so as one undo step. It throws a Refusal if the command cannot be done. */
export function runCommand<Result>(live: LiveStory, command: (draft: Draft) => Result, origin: unknown = null): Result {
  const draft = new Draft(live);
  const result = command(draft);
  draft.commit(origin);
  return result;
}
