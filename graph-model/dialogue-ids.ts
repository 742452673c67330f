import { md5 } from "@noble/hashes/legacy.js";
import { bytesToHex } from "@noble/hashes/utils.js";
import { isModulePath } from "./paths.ts";
import { expandPrivateNames } from "./private-names.ts";
import { collapsesAllWhitespace, engineText } from "./prose-value.ts";
import type { Argument, Block, Of, Statement } from "./statements.ts";
import { configSource, type ParsedSection, type Story, type StoryFile } from "./story.ts";
import { childBlocks, definedLabel, walk } from "./walk.ts";

export interface DialogueLine {
  readonly section: ParsedSection;
  readonly say: Of<"say">;
  /** Which paragraph of a monologue. */
  readonly part: number;
  readonly id: string;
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
function hashedForm(say: Of<"say">, what: string): string {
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

class FileIds {
  private label: string | null = null;
  /** A label that starts with an underscore gives lines a second id, which no other line may take. */
  private secondLabel: string | null = null;
  private readonly explicit = new Set<string>();
  private readonly nextSuffix = new Map<string, number>();
  readonly lines: DialogueLine[] = [];

  constructor(
    file: StoryFile,
    private readonly taken: Set<string>,
    private readonly sayOnly: boolean,
    private readonly collapseAll: boolean,
  ) {
    for (const section of file.sections) {
      walk(section.statements, (statement) => {
        if (statement.kind === "say" && statement.id) this.explicit.add(statement.id);
      });
    }
    for (const section of file.sections) this.readBlock(section, section.statements);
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
      if (this.sayOnly) group.length = 0;
      const what = engineText(section, prose, this.collapseAll);
      group.push(expandPrivateNames(hashedForm(say, what), section.file));
      const id = this.closeGroup(group, say.id);
      const who = say.who && expandPrivateNames(say.who, section.file);
      this.lines.push({ section, say, part, id, who, what });
    });
  }

  private closeGroup(group: string[], explicitId: string | null = null): string {
    if (group.length === 0) return "";
    const digest = bytesToHex(md5(encoder.encode(`${group.splice(0).join("\r\n")}\r\n`)).subarray(0, 4));
    const own = this.freeId(this.label, digest);
    const second = this.secondLabel ? this.freeId(this.secondLabel, digest) : own;
    this.taken.add(explicitId ?? own).add(second);
    return explicitId ?? own;
  }

  private freeId(label: string | null, digest: string): string {
    const base = label ? `${label.replaceAll(".", "_")}_${digest}` : digest;
    for (let suffix = this.nextSuffix.get(base) ?? 0; ; suffix++) {
      const id = suffix ? `${base}_${suffix}` : base;
      if (this.taken.has(id) || this.explicit.has(id)) continue;
      if (suffix) this.nextSuffix.set(base, suffix);
      return id;
    }
  }
}

/** Every line of dialogue with the id that the engine ties its translations to. */
export function dialogueLines(story: Story): DialogueLine[] {
  const taken = new Set<string>();
  const sayOnly = configSource(story, "tlid_only_considers_say") === "True";
  const loadOrder = story.files.toSorted((a, b) => Number(isModulePath(a.path)) - Number(isModulePath(b.path)));
  const collapseAll = collapsesAllWhitespace(story);
  return loadOrder.flatMap((file) => new FileIds(file, taken, sayOnly, collapseAll).lines);
}
