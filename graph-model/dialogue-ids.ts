import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { isModulePath } from "./paths.ts";
import { expandPrivateNames } from "./private-names.ts";
import { collapsesAllWhitespace, engineText } from "./prose-value.ts";
import type { Argument, Block, Of, Statement } from "./statements.ts";
import {
  configSource,
  madeBefore,
  type ParsedSection,
  perFile,
  perSection,
  type Story,
  type StoryFile,
} from "./story.ts";
import { childBlocks, definedLabel, walk } from "./walk.ts";

export interface DialogueLine {
  readonly section: ParsedSection;
  readonly say: Of<"say">;
  /** Which paragraph of a monologue. */
  readonly part: number;
  readonly id: string;
  /** The id that its label and words give, before any `id` clause and any number that tells repeats apart. */
  readonly stem: string;
  /** The label that the id is made from. */
  readonly label: string | null;
  /** The code that a translation replaces: any `voice` or `nvl clear` before the line, and the line. */
  readonly unit: readonly string[];
  readonly who: string | null;
  readonly what: string;
}

/** In a monologue, this paragraph is an `nvl clear`, not a line. */
export const isClearMark = (say: Of<"say">, part: number): boolean =>
  say.parts[part]?.value === "{clear}" && say.parts[part]?.quote.length === 3;

export function formatArguments(list: readonly Argument[]): string {
  const each = list.map(({ keyword, stars, value }) => (keyword ? `${keyword}=${value}` : stars + value));
  return `(${each.join(", ")})`;
}

/** The normal form of a line that the engine hashes; spacing and quotes in the file do not count. */
export function sayCode(say: Of<"say">, what: string): string {
  const escaped = /[\\"\n]| {2}/.test(what)
    ? what.replace(/[\\"\n]|(?<= ) /g, (character) => (character === "\n" ? "\\n" : `\\${character}`))
    : what;
  const words = say.who ? [say.who, ...say.attributes] : [];
  if (say.temporaryAttributes.length > 0) words.push("@", ...say.temporaryAttributes);
  words.push(`"${escaped}"`);
  if (!say.interact) words.push("nointeract");
  if (say.id) words.push("id", say.id);
  if (say.arguments) words.push(formatArguments(say.arguments));
  if (say.transition) words.push("with", say.transition);
  return words.join(" ");
}

const joinsNextLine = (statement: Statement): boolean =>
  statement.kind === "voice" ||
  (statement.kind === "nvl" && statement.action === "clear") ||
  (statement.kind === "custom" && statement.translatable);

const encoder = new TextEncoder();

function stemOf(label: string | null, codes: readonly string[]): string {
  const digest = bytesToHex(md5(encoder.encode(`${codes.join("\r\n")}\r\n`)).subarray(0, 4));
  return label ? `${label.replaceAll(".", "_")}_${digest}` : digest;
}

const explicitIdsIn = perSection(({ text, statements }) => {
  const ids: string[] = [];
  if (/\bid\s/.test(text)) walk(statements, (say) => say.kind === "say" && say.id && ids.push(say.id));
  return ids;
});

/** The ids that `id` clauses name in a file, once for each clause. */
export const explicitIdsOf = perFile((file) => file.sections.flatMap(explicitIdsIn));
const reservedIdsOf = perFile((file) => new Set(explicitIdsOf(file)));

interface Rules {
  readonly sayOnly: boolean;
  readonly collapseAll: boolean;
}

function rulesOf(story: Story): Rules {
  const setting = configSource(story, "tlid_only_considers_say");
  return {
    sayOnly: setting ? setting === "True" : madeBefore(story, [8, 6]) === false,
    collapseAll: collapsesAllWhitespace(story),
  };
}

class FileIds {
  private label: string | null = null;
  /** A label that starts with an underscore gives lines a second id, which no other line may take. */
  private secondLabel: string | null = null;
  private readonly explicit: ReadonlySet<string>;
  private readonly nextSuffix = new Map<string, number>();
  readonly lines: DialogueLine[] = [];

  constructor(
    file: StoryFile,
    sections: readonly ParsedSection[],
    private readonly taken: Set<string>,
    private readonly rules: Rules,
  ) {
    this.explicit = reservedIdsOf(file);
    for (const section of sections) this.readBlock(section, section.statements);
  }

  private readBlock(section: ParsedSection, block: Block): void {
    const group: string[] = [];
    for (const statement of block) {
      if (statement.kind === "say") this.readSay(section, statement, group);
      else if (joinsNextLine(statement)) group.push(section.text.slice(statement.span.start, statement.span.end));
      else {
        const label = definedLabel(statement);
        if (statement.kind === "call") this.closeGroup(group);
        if (label && !(statement.kind === "label" && statement.hide)) this.enterLabel(label.name);
        if (statement.kind === "menu") {
          if (label) this.closeGroup(group);
          if (statement.prompt) this.readSay(section, statement.prompt, group);
        }
        if (statement.kind !== "translate") for (const child of childBlocks(statement)) this.readBlock(section, child);
        this.closeGroup(group);
      }
    }
    this.closeGroup(group);
  }

  private enterLabel(name: string): void {
    this.secondLabel = name.startsWith("_") ? name : null;
    if (!this.secondLabel) this.label = name;
  }

  private readSay(section: ParsedSection, say: Of<"say">, group: string[]): void {
    say.parts.forEach((prose, part) => {
      if (isClearMark(say, part)) {
        group.push("nvl clear");
        return;
      }
      const what = engineText(section, prose, this.rules.collapseAll);
      const codeOf = (form: Of<"say">): string => expandPrivateNames(sayCode(form, what), section.file);
      const lead = group.splice(0);
      const unit = [...lead, codeOf(say.id ? { ...say, id: null } : say)];
      const hashed = this.rules.sayOnly ? unit.slice(-1) : unit;
      const stem = stemOf(this.label, hashed);
      const id = say.id ?? this.claim(stem, hashed);
      if (say.id) this.taken.add(say.id);
      const who = say.who && expandPrivateNames(say.who, section.file);
      this.lines.push({ section, say, part, id, stem, label: this.label, unit, who, what });
    });
  }

  private closeGroup(group: string[]): void {
    if (group.length > 0) this.claim(stemOf(this.label, group), group.splice(0));
  }

  private claim(stem: string, codes: readonly string[]): string {
    const own = this.freeId(stem);
    if (this.secondLabel) this.taken.add(this.freeId(stemOf(this.secondLabel, codes)));
    this.taken.add(own);
    return own;
  }

  private freeId(stem: string): string {
    for (let suffix = this.nextSuffix.get(stem) ?? 0; ; suffix++) {
      const id = suffix ? `${stem}_${suffix}` : stem;
      if (this.taken.has(id) || this.explicit.has(id)) continue;
      if (suffix) this.nextSuffix.set(stem, suffix);
      return id;
    }
  }
}

/** Every line of dialogue with the id that the engine ties its translations to. */
export function dialogueLines(story: Story): DialogueLine[] {
  const taken = new Set<string>();
  const rules = rulesOf(story);
  const loadOrder = story.files.toSorted((a, b) => Number(isModulePath(a.path)) - Number(isModulePath(b.path)));
  return loadOrder.flatMap((file) => new FileIds(file, file.sections, taken, rules).lines);
}

/** Whether the ids in a section owe nothing to the label above it. */
function startsAfresh(section: ParsedSection | undefined): boolean {
  const [first] = section?.statements ?? [];
  if (first?.kind !== "label" && first?.kind !== "menu") return section === undefined;
  return first.label !== null && !first.label.name.startsWith("_") && !(first.kind === "label" && first.hide);
}

/**
 * The lines of some sections and of any neighbours that share their label, at a cost that does not grow with
 * the story. The ids are those of `dialogueLines`, unless two labels have one name.
 */
export function dialogueLinesNear(story: Story, ids: Iterable<string>): DialogueLine[] {
  const wanted = new Set([...ids].flatMap((id) => story.sections.get(id) ?? []));
  const paths = new Set([...wanted].map(({ file }) => file));
  const rules = rulesOf(story);
  return story.files.flatMap((file) => {
    if (!paths.has(file.path)) return [];
    const { sections } = file;
    const near: ParsedSection[] = [];
    for (let [at, done] = [0, 0]; at < sections.length; at++) {
      if (!wanted.has(sections[at] as ParsedSection)) continue;
      let first = at;
      while (first > done && !startsAfresh(sections[first])) first--;
      while (!startsAfresh(sections[at + 1])) at++;
      done = at + 1;
      for (const section of sections.slice(first, done)) near.push(section);
    }
    return new FileIds(file, near, new Set(), rules).lines;
  });
}
