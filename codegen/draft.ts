import {
  type Asset,
  buildFlow,
  type FlowGraph,
  isPythonScriptPath,
  loadOrder,
  newId,
  ordersBetween,
  type ParsedSection,
  PLAIN_FORMAT,
  type ProjectDocument,
  plainText,
  type SectionPlace,
  type Story,
  syntaxProblems,
  type TextRun,
  UserError,
} from "../graph-model/index.ts";
import {
  type LiveStory,
  patchText,
  putSection,
  type SectionText,
  type Splice,
} from "../importer/index.ts";
import { refuseBlindNames } from "./hidden-labels.ts";
import { type Risk, risk } from "./risks/risk.ts";
import { placesAfter } from "./section-places.ts";
import { applySplice, movedRuns } from "./text/line-ends.ts";
import { type Style, styleOf } from "./text/style.ts";

const placeAfter = (
  project: ProjectDocument,
  file: string,
  after: string | null,
  moving: string,
): SectionPlace => placesAfter(project, file, after, [moving])[0] ?? { file, order: "" };

/**
 * A command's changes, made on a copy of the text first. The command can read the result and go on,
 * and nothing reaches the document unless all of it works.
 */
export class Draft {
  /** The story as of the last `settle`. Offsets in edits refer to it. */
  story: Story;
  private graph: FlowGraph | null = null;
  /**
   * Every stored section, listed only once one is added, moved or removed, since that costs as much
   * as the project.
   */
  private listed: Map<string, SectionText[]> | null = null;
  /** The text of the stored sections that have been edited, as of the last `settle`. */
  private readonly texts = new Map<string, string>();
  private splices = new Map<string, Splice[]>();
  private readonly steps: ((project: ProjectDocument) => void)[] = [];
  /** The story before the command. */
  readonly original: Story;
  /** The edited sections, as they were, that have line ends or bytes unlike their file's. */
  private irregular: TextRun[][] = [];
  private readonly movedAssets = new Map<string, string>();
  private readonly addedAssets = new Set<string>();
  mayAddErrors = false;
  /** What the command itself knows to be unsafe, beside what the story before and after shows. */
  readonly warnings: Risk[] = [];
  readonly accepted = new Set<Risk["kind"]>();
  /** The sections that only a rename has changed, each with whether it merely reads the name. */
  readonly renamedIn = new Map<ParsedSection, boolean>();
  private readonly lastEdits: (() => void)[] = [];

  constructor(private readonly live: LiveStory) {
    this.story = this.original = live.story;
  }

  get flow(): FlowGraph {
    this.graph ??= this.story === this.original ? this.live.flow : buildFlow(this.story);
    return this.graph;
  }

  get originalFlow(): FlowGraph {
    return this.live.flow;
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
      section.pieces.findLast(({ start }) => start < from || (start === from && to > from)) ??
      section.pieces[0];
    section.pieces.forEach((piece, index) => {
      const size = (section.pieces[index + 1]?.start ?? section.text.length) - piece.start;
      const clamp = (offset: number): number => Math.max(0, Math.min(size, offset - piece.start));
      const splice = { from: clamp(from), to: clamp(to), insert: piece === home ? insert : "" };
      if (splice.from === splice.to && !splice.insert) return;
      this.texts.set(piece.id, section.text.slice(piece.start, piece.start + piece.length));
      if (!this.splices.get(piece.id)?.push(splice)) this.splices.set(piece.id, [splice]);
    });
  }

  addFile(file: string): void {
    if (this.scripts.has(file)) return;
    const formats = [...this.project.files.values()];
    const eol =
      formats.filter((format) => format.eol === "\r\n").length * 2 > formats.length ? "\r\n" : "\n";
    this.listed = new Map(
      [...this.scripts, [file, []] as [string, SectionText[]]].sort(([a], [b]) =>
        loadOrder(this.project.assets)(a, b),
      ),
    );
    this.also((project) => project.files.set(file, { ...PLAIN_FORMAT, eol }));
  }

  /** Puts a section after the stored one with the id `after`, or first in the file. */
  addSection(file: string, after: string | null, text: string): string {
    const id = newId();
    this.put(file, after, { id, text });
    this.also((project) =>
      project.addSection(
        id,
        placeAfter(project, file, after, id),
        movedRuns(text, this.irregular) ?? [{ insert: text }],
      ),
    );
    return id;
  }

  /** Adds a whole new file. Adding its sections one by one would cost the square of their number. */
  addScript(file: string, texts: readonly string[]): void {
    const pieces = texts.map((text) => ({ id: newId(), text }));
    const orders = ordersBetween(null, null, pieces.length);
    this.addFile(file);
    this.scripts.set(file, pieces);
    this.also((project) => {
      for (const [at, { id, text }] of pieces.entries())
        project.addSection(id, { file, order: orders[at] ?? "" }, [{ insert: text }]);
    });
  }

  moveSection(section: ParsedSection, file: string, after: string | null): void {
    let previous = after;
    for (const piece of this.take(section)) {
      const above = previous;
      this.put(file, above, piece);
      this.also((project) =>
        project.moveSection(piece.id, placeAfter(project, file, above, piece.id)),
      );
      previous = piece.id;
    }
  }

  removeSection(section: ParsedSection): void {
    for (const { id } of this.take(section)) this.also((project) => project.removeSection(id));
  }

  /**
   * Gives a stored section other text. With a place, it goes there, and comes back if it was
   * removed.
   */
  setSection(
    id: string,
    runs: readonly TextRun[],
    place?: { file: string; after: string | null },
  ): void {
    const text = plainText(runs);
    for (const [path, pieces] of this.scripts)
      if (place)
        this.scripts.set(
          path,
          pieces.filter((piece) => piece.id !== id),
        );
    if (place) this.insert(place.file, place.after, { id, text });
    this.texts.set(id, text);
    this.also((project) => {
      const shared = project.section(id)?.text;
      if (place)
        putSection(
          project,
          { id, runs, ...placeAfter(project, place.file, place.after, id) },
          true,
        );
      else if (shared) patchText(shared, runs);
    });
  }

  /** The paths of the files that are not script, as the command has left them so far. */
  assetPaths(): string[] {
    const kept = this.project.assetPaths().map((path) => this.movedAssets.get(path) ?? path);
    return [...kept, ...this.addedAssets];
  }

  /** Gives a path to content that has been uploaded. */
  putAsset(path: string, asset: Asset): void {
    if (!this.project.assets.has(path)) this.addedAssets.add(path);
    this.also(({ assets }) => assets.set(path, asset));
  }

  moveAsset(old: string, path: string): void {
    const asset = this.project.assets.get(old);
    if (!asset) throw new UserError(`The project has no file ${old}.`);
    this.movedAssets.set(old, path);
    this.also(({ assets }) => {
      assets.delete(old);
      assets.set(path, asset);
    });
  }

  /** Lets the command leave errors, as it must to bring back words that someone wrote with one. */
  allowErrors(): void {
    this.mayAddErrors = true;
  }

  /** Gives a reason to ask the writer before the command is carried out. */
  warn(reason: string): void {
    this.warnings.push(risk(reason));
  }

  /** Says that the writer has been shown the risks of some kinds. */
  accept(...kinds: Risk["kind"][]): void {
    for (const kind of kinds) this.accepted.add(kind);
  }

  /** Makes some edits at the very end, once translations have followed the command's others. */
  afterTranslations(edit: () => void): void {
    this.lastEdits.push(edit);
  }

  /** Adds a change to the parts of the document that are not script. */
  also(step: (project: ProjectDocument) => void): void {
    this.steps.push(step);
  }

  /**
   * Applies the edits so far and parses the result. Sections and statements read before it are
   * stale after it.
   */
  settle(): void {
    const edited = new Map(
      [...this.splices].map(([id, splices]) => [id, this.applySplices(id, splices)]),
    );
    this.splices = new Map();
    if (!this.listed && edited.size === 0) return;
    this.story = this.listed
      ? this.live.reader.read(this.updated(this.listed))
      : this.live.reader.revise(this.story, edited);
    this.graph = null;
  }

  /** `review` runs once the result is known to parse, and before the document changes. */
  commit(origin: unknown, review?: () => void): void {
    this.settle();
    for (const edit of this.lastEdits) {
      edit();
      this.settle();
    }
    const errorsOf = (story: Story): string[] =>
      syntaxProblems(story).flatMap(({ severity, message }) =>
        severity === "error" ? [message] : [],
      );
    const before = errorsOf(this.original);
    const after = errorsOf(this.story);
    if (after.length > before.length && !this.mayAddErrors) {
      throw new UserError(
        `That would not be valid script. ${after.find((message) => !before.includes(message)) ?? after[0]}`,
      );
    }
    if (before.length > 0) refuseBlindNames(this.original, this.story);
    if (this.steps.length === 0) return;
    review?.();
    this.irregular = [...this.texts.keys()]
      .map((id): TextRun[] => this.project.section(id)?.text.toDelta() ?? [])
      .filter((runs) => runs.some(({ attributes }) => attributes));
    this.project.doc.transact(() => {
      for (const step of this.steps) step(this.project);
    }, origin);
  }

  private get scripts(): Map<string, SectionText[]> {
    this.listed ??= this.updated(this.live.sectionTexts());
    return this.listed;
  }

  private updated(scripts: Map<string, SectionText[]>): Map<string, SectionText[]> {
    for (const [path, pieces] of scripts)
      scripts.set(
        path,
        pieces.map(({ id, text }) => ({ id, text: this.texts.get(id) ?? text })),
      );
    return scripts;
  }

  private applySplices(id: string, splices: readonly Splice[]): string {
    const text = this.texts.get(id) ?? "";
    const ordered = splices.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse();
    // An edit that reaches into the newline implied after a section makes it real.
    if (ordered.some(({ to }) => to > text.length))
      ordered.unshift({ from: text.length, to: text.length, insert: "\n" });
    this.also((project) => {
      const shared = project.section(id)?.text;
      if (shared) for (const splice of ordered) applySplice(shared, splice, this.irregular);
    });
    const edited = ordered.reduce(
      (result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to),
      text,
    );
    this.texts.set(id, edited);
    return edited;
  }

  private check(section: ParsedSection): void {
    if (isPythonScriptPath(section.file))
      throw new UserError(`${section.file} is a Python file. Edit it in the Script tab.`);
    if (this.story.sections.get(section.id)?.text !== section.text) {
      throw new UserError("That part of the script has just changed. Try again.");
    }
  }

  private put(file: string, after: string | null, piece: SectionText): void {
    if (isPythonScriptPath(file))
      throw new UserError(`${file} is a Python file. Choose an .rpy file.`);
    this.insert(file, after, piece);
  }

  private insert(file: string, after: string | null, piece: SectionText): void {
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
