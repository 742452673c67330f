import {
  collapsesAllWhitespace,
  definedLabel,
  dialogueLines,
  isDeclaration,
  loadedFiles,
  type ParsedSection,
  perSection,
  type Statement,
  type Story,
  type StoryFile,
  walk,
} from "../../graph-model/index.ts";
import { readScripts } from "../../importer/index.ts";
import { inInitOrder } from "../../language/index.ts";
import type { CustomLine } from "../machine/messages.ts";
import plainScreens from "../script/plain-screens.rpy?raw";
import prelude from "../script/prelude.rpy?raw";
import { type Code, compile, type Instruction } from "./compile.ts";
import type { SourceLocation } from "./source-location.ts";

export interface Address {
  readonly code: Code;
  readonly index: number;
}

/**
 * A line of a section, counted from 0. Unlike a line of a file, it stays valid while other labels
 * are edited. Saved plays store it under the key `spot`, so fields of this type have that name.
 */
const outlineOf = perSection((section) => {
  const outline = { labels: [] as string[], stores: [] as string[], declares: false };
  walk(section.statements, (statement) => {
    const label = definedLabel(statement);
    if (label) outline.labels.push(label.name);
    if (statement.kind === "python" && statement.store) outline.stores.push(statement.store);
    const actsAtInit =
      statement.kind === "custom" || (statement.kind === "label" && statement.init);
    outline.declares ||= actsAtInit || (isDeclaration(statement) && statement.kind !== "translate");
  });
  return outline;
});

let builtIn: Story | undefined;

/** A story as something to run. Sections are compiled when they are first reached. */
export class Program {
  private readonly files: readonly StoryFile[];
  private readonly sections = new Map<string, ParsedSection>();
  private readonly following = new Map<ParsedSection, ParsedSection>();
  private readonly labelSections = new Map<string, ParsedSection>();
  private readonly collapseAll: boolean;
  private order: Address[] | undefined;
  private languageNames: string[] | undefined;
  private ids: Map<Statement, string[]> | undefined;
  private readonly translations = new Map<string, Map<string, Address>>();

  constructor(readonly story: Story) {
    builtIn ??= readScripts([["(preview).rpy", `${prelude}\n${plainScreens}`]]);
    this.files = [...loadedFiles(story), ...builtIn.files];
    this.collapseAll = collapsesAllWhitespace(story);
    for (const { sections } of this.files) {
      sections.forEach((section, index) => {
        const above = sections[index - 1];
        if (above) this.following.set(above, section);
        this.sections.set(section.id, section);
        for (const name of outlineOf(section).labels)
          if (!this.labelSections.has(name)) this.labelSections.set(name, section);
      });
    }
  }

  get labelNames(): string[] {
    return [...this.labelSections.keys()];
  }

  /**
   * The engine makes these before any of the game's Python runs, so they can be imported at any
   * priority.
   */
  get storeNames(): string[] {
    return [...this.sections.values()].flatMap((section) => outlineOf(section).stores);
  }

  code(section: ParsedSection): Code {
    return compile(section, this.collapseAll);
  }

  label(name: string): Address | null {
    const section = this.labelSections.get(name);
    const index = section && this.code(section).labels.get(name);
    return section && index !== undefined ? { code: this.code(section), index } : null;
  }

  at(sectionId: string, index: number): Address | null {
    const section = this.sections.get(sectionId);
    return section ? { code: this.code(section), index } : null;
  }

  /** The first thing that the story does at or below a line. */
  atLocation({ section, line }: SourceLocation): Address | null {
    const code = this.at(section, 0)?.code;
    if (!code) return null;
    const index = code.instructions.findIndex(
      (one) => one.line >= line && one.operation && !isDeclaration(one.statement),
    );
    return { code, index: index < 0 ? code.instructions.length : index };
  }

  /** Where the story goes when it runs past the end of a section. */
  after({ section }: Code): Address | null {
    const next = this.following.get(section);
    return next ? { code: this.code(next), index: 0 } : null;
  }

  /** What runs while the game loads, in the engine's order. */
  initOrder(): Address[] {
    this.order ??= this.sortedDeclarations();
    return this.order;
  }

  /** The same, but a game's own statements are asked for their priority after `python early`. */
  *initSteps(priorityOf: (source: CustomLine) => number): Generator<Address> {
    const instructionAt = ({ code, index }: Address) => code.instructions[index];
    const usual = this.initOrder();
    const early = usual.filter(({ code, index }) =>
      code.declarations.some((one) => one.index === index && one.statement.kind === "python"),
    );
    yield* early;
    const hasCustom = usual.some((at) => instructionAt(at)?.statement.kind === "custom");
    const priority = (at: Address): number => {
      const operation = instructionAt(at)?.operation;
      return operation?.[0] === "custom" ? priorityOf(operation[2]) : 0;
    };
    yield* (hasCustom ? this.sortedDeclarations(priority) : usual).slice(early.length);
  }

  private sortedDeclarations(customPriority?: (at: Address) => number): Address[] {
    const files = this.files.map(({ sections }) =>
      sections
        .filter((section) => outlineOf(section).declares)
        .map((section) => this.code(section))
        .flatMap((code) =>
          code.declarations.map(({ statement, index }) => ({ code, index, statement })),
        ),
    );
    return inInitOrder(files, customPriority).map(({ code, index }) => ({ code, index }));
  }

  /** Whether loading another program would leave the game in the same state. */
  loadsLike(other: Program): boolean {
    const ours = this.initOrder();
    const theirs = other.initOrder();
    const operations = ({ code: { instructions }, index }: Address): string => {
      const end = instructions.findIndex(({ next }, place) => place >= index && next === "leave");
      return instructions
        .slice(index, end)
        .map(({ json }) => json)
        .join();
    };
    const isSame = (at: Address, twin?: Address): boolean =>
      !!twin &&
      ((at.code === twin.code && at.index === twin.index) || operations(at) === operations(twin));
    return ours.length === theirs.length && ours.every((at, index) => isSame(at, theirs[index]));
  }

  idOf({ statement, part }: Instruction): string | undefined {
    if (!this.ids) {
      this.ids = new Map();
      for (const line of dialogueLines(this.story)) {
        const own = this.ids.get(line.say) ?? [];
        own[line.part] = line.id;
        this.ids.set(line.say, own);
      }
    }
    return this.ids.get(statement)?.[part];
  }

  get languages(): string[] {
    this.languageNames ??= this.findLanguages();
    return this.languageNames;
  }

  private findLanguages(): string[] {
    const names = [...this.sections.values()].flatMap(({ statements }) =>
      statements.flatMap((statement) => ("language" in statement ? [statement.language] : [])),
    );
    return [...new Set(names)].filter((name) => name !== "None").sort();
  }

  translationOf(instruction: Instruction, language: string): Address | undefined {
    let blocks = this.translations.get(language);
    if (!blocks) {
      blocks = new Map();
      this.translations.set(language, blocks);
      for (const section of this.sections.values()) {
        if (
          !section.statements.some((one) => one.kind === "translate" && one.language === language)
        )
          continue;
        const code = this.code(section);
        for (const { statement, index } of code.declarations) {
          if (statement.kind === "translate" && statement.language === language)
            blocks.set(statement.id, { code, index });
        }
      }
    }
    return blocks.get(this.idOf(instruction) ?? "");
  }
}
