import { memoized } from "./collections.ts";
import { digestOf, type IdRules, idRules } from "./id-rules.ts";
import { isModulePath } from "./paths.ts";
import { expandPrivateNames } from "./private-names.ts";
import { isClearMark, sayCode } from "./say-code.ts";
import type { Block, Prose, Statement, StatementOf } from "./statements.ts";
import { type ParsedSection, perFile, perSection, type Story, type StoryFile } from "./story.ts";
import { engineText } from "./text/engine-text.ts";
import { childBlocks, definedLabel, walk } from "./walk.ts";

export interface DialogueLine {
  readonly section: ParsedSection;
  readonly say: StatementOf<"say">;
  /** Which paragraph of a monologue. */
  readonly part: number;
  readonly id: string;
  /**
   * The id that its label and words give, before any `id` clause and any number that tells repeats
   * apart.
   */
  readonly stem: string;
  /** The label that the id is made from. */
  readonly label: string | null;
  /** Any `voice` or `nvl clear` before the line, which a translation replaces along with it. */
  readonly lead: readonly string[];
  readonly who: string | null;
  readonly what: string;
}

/** A line as the engine records it in a translation file. */
export const lineCode = ({ say, what }: DialogueLine, text = what): string =>
  sayCode({ ...say, id: null }, text);

const joinsNextLine = (statement: Statement): boolean =>
  statement.kind === "voice" ||
  (statement.kind === "nvl" && statement.action === "clear") ||
  (statement.kind === "custom" && statement.translatable);

function stemOf(label: string | null, codes: readonly string[]): string {
  const digest = digestOf(codes);
  return label ? `${label.includes(".") ? label.replaceAll(".", "_") : label}_${digest}` : digest;
}

const explicitIdsIn = perSection(({ text, statements }) => {
  const ids: string[] = [];
  if (/\bid\s/.test(text))
    walk(
      statements,
      (say) => say.kind === "say" && say.id && ids.push(...say.parts.map(() => say.id as string)),
    );
  return ids;
});

/** The ids that `id` clauses name in a file, once for each paragraph that gets one. */
export const explicitIdsOf = perFile((file) => file.sections.flatMap(explicitIdsIn));
const reservedIdsOf = perFile((file) => new Set(explicitIdsOf(file)));

const NO_CODE: readonly string[] = [];

class FileIds {
  private label: string | null = null;
  /**
   * A label that starts with an underscore gives lines a second id, which no other line may take.
   */
  private secondLabel: string | null = null;
  private readonly explicit: ReadonlySet<string>;
  private readonly nextSuffix = new Map<string, number>();

  constructor(
    file: StoryFile,
    private readonly taken: Set<string>,
    private readonly rules: IdRules,
    private readonly visit: (line: DialogueLine) => void,
  ) {
    this.explicit = reservedIdsOf(file);
  }

  read(sections: readonly ParsedSection[]): void {
    for (const section of sections) this.readBlock(section, section.statements);
  }

  private readBlock(section: ParsedSection, block: Block): void {
    const group: string[] = [];
    for (const statement of block) {
      if (statement.kind === "say") this.readSay(section, statement, group);
      else if (joinsNextLine(statement))
        group.push(section.text.slice(statement.span.start, statement.span.end));
      else {
        const label = definedLabel(statement);
        if (statement.kind === "call") this.closeGroup(group);
        if (label && !(statement.kind === "label" && statement.hide)) this.enterLabel(label.name);
        if (statement.kind === "menu") {
          if (label) this.closeGroup(group);
          if (statement.prompt) this.readSay(section, statement.prompt, group);
        }
        if (statement.kind !== "translate")
          for (const child of childBlocks(statement)) this.readBlock(section, child);
        this.closeGroup(group);
      }
    }
    this.closeGroup(group);
  }

  private enterLabel(name: string): void {
    this.secondLabel = name.startsWith("_") ? name : null;
    if (!this.secondLabel) this.label = name;
  }

  private readSay(section: ParsedSection, say: StatementOf<"say">, group: string[]): void {
    for (let part = 0; part < say.parts.length; part++) {
      if (isClearMark(say, part)) {
        group.push("nvl clear");
        continue;
      }
      const what = engineText(section, say.parts[part] as Prose, this.rules.collapseAll);
      const code = expandPrivateNames(
        sayCode(say.id ? { ...say, id: null } : say, what),
        section.file,
      );
      const lead = group.length > 0 ? group.splice(0) : NO_CODE;
      const hashed = this.rules.sayOnly || lead === NO_CODE ? [code] : [...lead, code];
      const stem = stemOf(this.label, hashed);
      const id = say.id ?? this.claim(stem, hashed);
      if (say.id) this.taken.add(say.id);
      const who = say.who && expandPrivateNames(say.who, section.file);
      this.visit({ section, say, part, id, stem, label: this.label, lead, who, what });
    }
  }

  private closeGroup(group: string[]): void {
    if (group.length === 0) return;
    const codes = group.splice(0);
    const hashed = this.rules.sayOnly ? NO_CODE : codes;
    this.claim(stemOf(this.label, hashed), hashed);
  }

  private claim(stem: string, codes: readonly string[]): string {
    const own = this.freeId(stem);
    if (this.secondLabel) this.taken.add(this.freeId(stemOf(this.secondLabel, codes)));
    this.taken.add(own);
    return own;
  }

  private freeId(stem: string): string {
    for (let suffix = (this.nextSuffix.size > 0 && this.nextSuffix.get(stem)) || 0; ; suffix++) {
      const id = suffix ? `${stem}_${suffix}` : stem;
      if (this.taken.has(id) || (this.explicit.size > 0 && this.explicit.has(id))) continue;
      if (suffix) this.nextSuffix.set(stem, suffix);
      return id;
    }
  }
}

const inLoadOrder = ({ files }: Story): StoryFile[] =>
  files.toSorted((a, b) => Number(isModulePath(a.path)) - Number(isModulePath(b.path)));

/**
 * Visits every line of dialogue with the id that the engine ties its translations to, and keeps
 * none.
 */
export function visitDialogue(story: Story, visit: (line: DialogueLine) => void): void {
  const taken = new Set<string>();
  const rules = idRules(story);
  for (const file of inLoadOrder(story)) new FileIds(file, taken, rules, visit).read(file.sections);
}

const linesOfFile = new WeakMap<StoryFile, { rules: IdRules; lines: DialogueLine[] }>();

/**
 * The lines of one file, hashed once for each parse of it. Their ids hold unless another file has
 * the same label.
 */
export function dialogueLinesOf(story: Story, file: StoryFile): readonly DialogueLine[] {
  const rules = idRules(story);
  const known = linesOfFile.get(file);
  if (known?.rules.sayOnly === rules.sayOnly && known.rules.collapseAll === rules.collapseAll)
    return known.lines;
  const lines: DialogueLine[] = [];
  new FileIds(file, new Set(), rules, (line) => lines.push(line)).read(file.sections);
  linesOfFile.set(file, { rules, lines });
  return lines;
}

/** Every line of dialogue, in load order. */
export const dialogueLines = memoized((story: Story): readonly DialogueLine[] => {
  const lines = inLoadOrder(story).flatMap((file) => dialogueLinesOf(story, file));
  if (new Set(lines.map(({ id }) => id)).size === lines.length) return lines;
  // Two files claim one id, so each must know what those before it took.
  const exact: DialogueLine[] = [];
  visitDialogue(story, (line) => exact.push(line));
  return exact;
});

/**
 * Whether a section starts with a label of its own, so that its ids do not depend on the one above.
 */
function startsWithOwnLabel(section: ParsedSection | undefined): boolean {
  const [first] = section?.statements ?? [];
  if (first?.kind !== "label" && first?.kind !== "menu") return section === undefined;
  return (
    first.label !== null &&
    !first.label.name.startsWith("_") &&
    !(first.kind === "label" && first.hide)
  );
}

/**
 * The lines of some sections and of any neighbours that share their label, at a cost that does not
 * grow with the story. The ids are those of `dialogueLines`, unless two labels have one name.
 */
export function dialogueLinesNear(story: Story, ids: Iterable<string>): DialogueLine[] {
  const wanted = new Set([...ids].flatMap((id) => story.sections.get(id) ?? []));
  const paths = new Set([...wanted].map(({ file }) => file));
  const rules = idRules(story);
  return story.files.flatMap((file) => {
    if (!paths.has(file.path)) return [];
    const { sections } = file;
    const near: ParsedSection[] = [];
    let done = 0;
    for (let at = 0; at < sections.length; at++) {
      if (!wanted.has(sections[at] as ParsedSection)) continue;
      let first = at;
      while (first > done && !startsWithOwnLabel(sections[first])) first--;
      while (!startsWithOwnLabel(sections[at + 1])) at++;
      done = at + 1;
      for (const section of sections.slice(first, done)) near.push(section);
    }
    const lines: DialogueLine[] = [];
    new FileIds(file, new Set(), rules, (line) => lines.push(line)).read(near);
    return lines;
  });
}
