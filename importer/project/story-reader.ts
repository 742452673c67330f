import {
  isDeclaration,
  isPythonScriptPath,
  loadOrder,
  needsNewline,
  opensLabel,
  type ParsedSection,
  type StatedRelease,
  type Story,
  type StoryFile,
  storyOf,
} from "../../graph-model/index.ts";
import { lex } from "../parser/lexer.ts";
import { type Carried, FILE_START, parseScript } from "../parser/parse-script.ts";
import { scriptOfPython } from "../parser/python-script.ts";
import { findRegistrations, mayRegister, type Registration } from "../parser/registrations.ts";
import { reworded } from "../parser/reworded.ts";
import { splitSections } from "./split-sections.ts";
import { spliceBetween } from "./text-patch.ts";

export interface SectionText {
  readonly id: string;
  readonly text: string;
}

interface Piece extends SectionText {
  /** With the newline that is implied when another section follows. */
  readonly whole: string;
}

interface Group {
  readonly pieces: readonly Piece[];
  readonly section: ParsedSection;
  readonly before: Carried;
  readonly after: Carried;
  readonly open: boolean;
  /** It cannot be read without the section above, as when its `label` line has been deleted. */
  readonly continues: boolean;
}

/** How many pieces it takes to reach a boundary that lies between two logical lines. */
function piecesToBoundary(pieces: readonly Piece[]): number {
  const { lines } = lex(pieces.map((piece) => piece.whole).join(""));
  let boundary = 0;
  const last = pieces.findIndex(({ whole }) => {
    boundary += whole.length;
    return !lines.some((line) => line.lineStart < boundary && boundary < line.lineEnd);
  });
  return last + 1;
}

const holderOf = (story: Story, piece: string): ParsedSection | undefined =>
  [...story.sections.values()].find(({ pieces }) => pieces.some(({ id }) => id === piece));

/**
 * A command parses its draft before the document has it, and undo goes back, so a few parses of
 * each are kept.
 */
const KEPT_PARSES = 4;

const samePieces = (left: readonly Piece[], right: readonly Piece[]): boolean =>
  left.length === right.length &&
  left.every(
    ({ id, text, whole }, at) =>
      id === right[at]?.id && text === right[at].text && whole === right[at].whole,
  );

/** A section of fewer lines is parsed in a fraction of a millisecond anyway. */
const LONG_SECTION = 200;

/** A long section's parse after typing in one of its lines, made without reading the others. */
function afterKeystroke(old: Group, pieces: readonly Piece[]): Group | null {
  const { section } = old;
  const [piece] = pieces;
  const isSound = section.problems.length === 0 && !isPythonScriptPath(section.file);
  if (!piece || pieces.length + old.pieces.length > 2) return null;
  if (!isSound || section.lineCount < LONG_SECTION) return null;
  const text = piece.whole;
  const statements = reworded(
    section.statements,
    section.text,
    text,
    spliceBetween(section.text, text),
  );
  const placed = [{ id: piece.id, start: 0, length: piece.text.length }];
  return (
    statements && { ...old, pieces, section: { ...section, text, pieces: placed, statements } }
  );
}

/** Parses a project again and again, and does the work only for the sections that changed. */
export class StoryReader {
  /** By the id of their first piece, the newest first. */
  private parses = new Map<string, Group[]>();
  private readonly sources = new WeakMap<StoryFile, readonly SectionText[]>();
  private found = new Map<string, { text: string; registrations: Registration[] }>();
  /** The stored sections that may have registered a statement, in any text that they have had. */
  private readonly registering = new Set<string>();
  private registrations: readonly Registration[] = [];
  /** What each story was read with. */
  private readonly grammars = new WeakMap<Story, readonly Registration[]>();
  private latest: Story | undefined;
  /** The release of the stories that it reads from now on. */
  stated: StatedRelease | undefined;

  /** `scripts` are in load order. */
  read(scripts: ReadonlyMap<string, readonly SectionText[]>): Story {
    const before = this.found;
    this.updateRegistrations(scripts);
    for (const id of this.parses.keys())
      if (!this.found.has(id) && !before.has(id)) this.parses.delete(id);
    const known = new Map(this.latest?.files.map((file) => [file.path, file]));
    const files = [...scripts].map(([path, texts]) => this.fileOf(path, texts, known.get(path)));
    return this.finish(files, this.latest);
  }

  /**
   * A story of this reader's with new text in some stored sections. It looks only at the files that
   * hold them.
   */
  revise(story: Story, texts: ReadonlyMap<string, string>): Story {
    const paths = new Set(
      [...texts.keys()].map((id) => (story.sections.get(id) ?? holderOf(story, id))?.file),
    );
    const oldTexts = (file: StoryFile): readonly SectionText[] => this.sources.get(file) ?? [];
    const newTexts = (file: StoryFile): SectionText[] =>
      oldTexts(file).map((old) =>
        texts.has(old.id) ? { id: old.id, text: texts.get(old.id) ?? "" } : old,
      );
    const registers = [...texts].some(([id, text]) => this.mayChangeGrammar(id, text));
    if (registers || this.grammars.get(story) !== this.registrations) {
      return this.read(new Map(story.files.map((file) => [file.path, newTexts(file)])));
    }
    const known = (file: StoryFile, at: number): StoryFile => this.latest?.files[at] ?? file;
    const files = story.files.map((file, at) =>
      paths.has(file.path) ? this.fileOf(file.path, newTexts(file), known(file, at)) : file,
    );
    return this.finish(files, story);
  }

  /** A text that has been parsed before is not searched again, since it may be long. */
  private mayChangeGrammar(id: string, text: string): boolean {
    if (this.registering.has(id)) return true;
    const isKnown = this.parses.get(id)?.some(({ pieces }) => pieces[0]?.text === text);
    return !isKnown && mayRegister(text);
  }

  private finish(files: readonly StoryFile[], earlier: Story | undefined): Story {
    this.latest = { ...storyOf(files, earlier), stated: this.stated };
    this.grammars.set(this.latest, this.registrations);
    return this.latest;
  }

  private updateRegistrations(scripts: ReadonlyMap<string, readonly SectionText[]>): void {
    const before = this.found;
    this.found = new Map();
    for (const { id, text } of [...scripts.values()].flat()) {
      const known = before.get(id);
      if (known?.text !== text && mayRegister(text)) this.registering.add(id);
      this.found.set(
        id,
        known?.text === text
          ? known
          : { text, registrations: this.registering.has(id) ? findRegistrations(text) : [] },
      );
    }
    const all = [...this.found.values()].flatMap((entry) => entry.registrations);
    if (JSON.stringify(all) === JSON.stringify(this.registrations)) return;
    this.registrations = all;
    this.parses = new Map();
  }

  private fileOf(
    path: string,
    texts: readonly SectionText[],
    known: StoryFile | undefined,
  ): StoryFile {
    const sections = this.readFile(path, texts);
    const same =
      known?.path === path &&
      known.sections.length === sections.length &&
      known.sections.every((section, at) => section === sections[at]);
    if (same) return known;
    const file = { path, sections };
    this.sources.set(file, [...texts]);
    return file;
  }

  private readFile(file: string, texts: readonly SectionText[]): ParsedSection[] {
    const pieces = texts.map(({ id, text }, index) => {
      return {
        id,
        text,
        whole: index + 1 < texts.length && needsNewline(text) ? `${text}\n` : text,
      };
    });
    if (isPythonScriptPath(file))
      return pieces.length > 0 ? [this.parse(file, pieces, FILE_START).section] : [];
    const groups: Group[] = [];
    for (let index = 0; index < pieces.length; ) {
      const before = groups.at(-1)?.after ?? FILE_START;
      let group = this.parse(file, pieces.slice(index, index + 1), before);
      if (group.open)
        group = this.parse(
          file,
          pieces.slice(index, index + piecesToBoundary(pieces.slice(index))),
          before,
        );
      index += group.pieces.length;
      for (let above = groups.at(-1); above && group.continues; above = groups.at(-1)) {
        groups.pop();
        group = this.parse(file, [...above.pieces, ...group.pieces], above.before);
      }
      groups.push(group);
    }
    return groups.map((group) => group.section);
  }

  private parse(file: string, pieces: readonly Piece[], before: Carried): Group {
    const id = pieces[0]?.id ?? "";
    const kept = this.parses.get(id) ?? [];
    const alike = kept.filter(
      (group) =>
        group.section.file === file &&
        group.before.scope === before.scope &&
        group.before.monologue === before.monologue,
    );
    const group =
      alike.find((old) => samePieces(old.pieces, pieces)) ??
      (alike[0] && afterKeystroke(alike[0], pieces)) ??
      this.parseAfresh(file, pieces, before);
    if (group !== kept[0])
      this.parses.set(id, [group, ...kept.filter((old) => old !== group)].slice(0, KEPT_PARSES));
    return group;
  }

  private parseAfresh(file: string, pieces: readonly Piece[], before: Carried): Group {
    const source = pieces.map((piece) => piece.whole).join("");
    const text = isPythonScriptPath(file) ? scriptOfPython(source) : source;
    const parsed = parseScript(text, { file, carried: before, registrations: this.registrations });
    const { statements, problems, lineCount } = parsed;
    let next = 0;
    const placed = pieces.map(({ id, text, whole }) => {
      next += whole.length;
      return { id, start: next - whole.length, length: text.length };
    });
    const first = statements.find((statement) => !isDeclaration(statement));
    return {
      pieces,
      section: {
        id: pieces[0]?.id ?? "",
        file,
        text,
        pieces: placed,
        statements,
        problems,
        lineCount,
      },
      before,
      after: parsed.carried,
      open: parsed.open,
      continues: parsed.startsIndented || (first !== undefined && !opensLabel(first)),
    };
  }
}

/** Parses scripts that are given as plain text. */
export function readScripts(
  scripts: Iterable<readonly [path: string, text: string]>,
  stated?: StatedRelease,
  assets: { has(path: string): boolean } = new Set(),
): Story {
  const sorted = [...scripts].sort(([a], [b]) => loadOrder(assets)(a, b));
  const split = sorted.map(([path, whole]): [string, SectionText[]] => [
    path,
    splitSections(path, whole).map((text, index) => ({ id: `${path}#${index}`, text })),
  ]);
  const reader = new StoryReader();
  reader.stated = stated;
  return reader.read(new Map(split));
}
