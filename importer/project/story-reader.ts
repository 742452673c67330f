import {
  compareLoadOrder,
  isDeclaration,
  isPythonScriptPath,
  needsNewline,
  opensLabel,
  type ParsedSection,
  type Story,
  type StoryFile,
} from "../../graph-model/index.ts";
import { lex } from "../parser/lexer.ts";
import { type Carried, FILE_START, parseScript } from "../parser/parse-script.ts";
import { scriptOfPython } from "../parser/python-script.ts";
import { findRegistrations, type Registration } from "../parser/registrations.ts";
import { splitSections } from "./split-sections.ts";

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

/** Parses a project again and again, and does the work only for the sections that changed. */
export class StoryReader {
  private groups = new Map<string, Group>();
  private earlier = new Map<string, Group>();
  private found = new Map<string, { text: string; registrations: Registration[] }>();
  private registrations: readonly Registration[] = [];

  /** `scripts` are in load order. */
  read(scripts: ReadonlyMap<string, readonly SectionText[]>): Story {
    [this.earlier, this.groups] = [this.groups, new Map()];
    this.updateRegistrations(scripts);
    const sections = new Map<string, ParsedSection>();
    const firstLines = new Map<string, number>();
    const files = [...scripts].map(([path, texts]): StoryFile => {
      const parsed = this.readFile(path, texts);
      let line = 1;
      for (const section of parsed) {
        sections.set(section.id, section);
        firstLines.set(section.id, line);
        line += section.lineCount;
      }
      return { path, sections: parsed };
    });
    return { files, sections, firstLines };
  }

  private updateRegistrations(scripts: ReadonlyMap<string, readonly SectionText[]>): void {
    const before = this.found;
    this.found = new Map();
    for (const { id, text } of [...scripts.values()].flat()) {
      const known = before.get(id);
      this.found.set(id, known?.text === text ? known : { text, registrations: findRegistrations(text) });
    }
    const all = [...this.found.values()].flatMap((entry) => entry.registrations);
    if (JSON.stringify(all) === JSON.stringify(this.registrations)) return;
    this.registrations = all;
    this.earlier.clear();
  }

  private readFile(file: string, texts: readonly SectionText[]): ParsedSection[] {
    const pieces = texts.map(({ id, text }, index) => {
      return { id, text, whole: index + 1 < texts.length && needsNewline(text) ? `${text}\n` : text };
    });
    if (isPythonScriptPath(file)) return pieces.length > 0 ? [this.parse(file, pieces, FILE_START).section] : [];
    const groups: Group[] = [];
    for (let index = 0; index < pieces.length; ) {
      const before = groups.at(-1)?.after ?? FILE_START;
      let group = this.parse(file, pieces.slice(index, index + 1), before);
      if (group.open)
        group = this.parse(file, pieces.slice(index, index + piecesToBoundary(pieces.slice(index))), before);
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
    const key = `${file} ${before.scope} ${before.monologue} ${pieces.map((piece) => piece.id).join(" ")}`;
    const known = this.groups.get(key) ?? this.earlier.get(key);
    const same = known?.pieces.every(({ text, whole }, at) => text === pieces[at]?.text && whole === pieces[at]?.whole);
    const group = known && same ? known : this.parseAfresh(file, pieces, before);
    this.groups.set(key, group);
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
      section: { id: pieces[0]?.id ?? "", file, text, pieces: placed, statements, problems, lineCount },
      before,
      after: parsed.carried,
      open: parsed.open,
      continues: parsed.startsIndented || (first !== undefined && !opensLabel(first)),
    };
  }
}

/** Parses scripts that are given as plain text. */
export function readScripts(scripts: Iterable<readonly [path: string, text: string]>): Story {
  const sorted = [...scripts].sort(([a], [b]) => compareLoadOrder(a, b));
  const split = sorted.map(([path, whole]): [string, SectionText[]] => [
    path,
    splitSections(path, whole).map((text, index) => ({ id: `${path}#${index}`, text })),
  ]);
  return new StoryReader().read(new Map(split));
}
