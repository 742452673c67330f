import {
  type Block,
  type Choice,
  type Prose,
  proseValue,
  type Range,
  type Span,
  type Statement,
} from "../../graph-model/index.ts";

/** Thrown where only the parser can tell what a change has done. */
class NeedsParse extends Error {}

/** The inside of a one-line string, with no quote of its own kind that would end it. */
const INSIDES: Readonly<Record<string, RegExp>> = {
  '"': /^(?:[^"\\\p{Cc}\ufeff]|\\[^\p{Cc}\ufeff])+$/u,
  "'": /^(?:[^'\\\p{Cc}\ufeff]|\\[^\p{Cc}\ufeff])+$/u,
};

/** Makes the tree of a text from that of an earlier one, which differs only within one string. */
class Rewording {
  constructor(
    private readonly before: string,
    private readonly after: string,
    /** What was replaced, in the earlier text. */
    private readonly change: Range,
    private readonly growth = after.length - before.length,
  ) {}

  block(block: Block): Block {
    const holder = block.find((statement) => this.isIn(statement));
    if (!holder) throw new NeedsParse();
    return block.map((statement) =>
      statement === holder ? this.holder(statement) : this.other(statement),
    );
  }

  private isIn({ span }: { span: Span }): boolean {
    return span.start < this.change.from && this.change.to < span.blockEnd;
  }

  private holder(statement: Statement): Statement {
    const span = this.span(statement.span);
    switch (statement.kind) {
      case "say":
        return { ...statement, span, parts: [this.prose(statement.parts[0])] };
      case "label":
      case "while":
        return { ...statement, span, block: this.block(statement.block) };
      case "if": {
        if (!statement.branches.some((branch) => this.isIn(branch))) throw new NeedsParse();
        const branches = statement.branches.map((branch) =>
          this.isIn(branch)
            ? { ...branch, span: this.span(branch.span), block: this.block(branch.block) }
            : this.other(branch),
        );
        return { ...statement, span, branches };
      }
      case "menu": {
        if (!statement.choices.some((choice) => this.isIn(choice))) throw new NeedsParse();
        const choices = statement.choices.map((choice) =>
          this.isIn(choice) ? this.choice(choice) : this.other(choice),
        );
        const prompt = statement.prompt && this.other(statement.prompt);
        return { ...statement, span, prompt, choices };
      }
      default:
        throw new NeedsParse();
    }
  }

  private choice(choice: Choice): Choice {
    const span = this.span(choice.span);
    return this.change.from < choice.span.lineEnd
      ? { ...choice, span, text: this.prose(choice.text), block: this.moved(choice.block) }
      : { ...choice, span, block: this.block(choice.block ?? []) };
  }

  private prose(prose: Prose | undefined): Prose {
    if (!prose || prose.raw) throw new NeedsParse();
    const { from, to } = prose.range;
    const source = this.after.slice(from, to + this.growth);
    const inside = INSIDES[prose.quote];
    const isWithin = from <= this.change.from && this.change.to <= to;
    if (!isWithin || !inside?.test(source) || !inside.test(this.before.slice(from, to)))
      throw new NeedsParse();
    return { ...prose, value: proseValue(source), range: { from, to: to + this.growth } };
  }

  private other<Lines extends { span: Span }>(lines: Lines): Lines {
    return lines.span.start < this.change.from ? lines : this.moved(lines);
  }

  /** A part of the tree below the change, at its new offsets. */
  private moved<Part>(part: Part): Part {
    if (typeof part !== "object" || part === null) return part;
    if (Array.isArray(part))
      return part.length ? (part.map((one) => this.moved(one)) as Part) : part;
    const node = part as unknown as Statement;
    // A screen's tree is made on demand, from the lines as they stood.
    if (node.kind === "screen") throw new NeedsParse();
    // Nearly every statement is dialogue, which is worth a way of its own.
    if (node.kind === "say") {
      const parts = node.parts.map((prose) => ({ ...prose, range: this.range(prose.range) }));
      return { ...part, span: this.span(node.span), parts };
    }
    const copy: Record<string, unknown> = {};
    for (const [key, value] of Object.entries(part))
      copy[key] =
        key === "span" ? this.span(value) : key === "range" ? this.range(value) : this.moved(value);
    return copy as Part;
  }

  private at(offset: number): number {
    return offset > this.change.to ? offset + this.growth : offset;
  }

  private range({ from, to }: Range): Range {
    return { from: this.at(from), to: this.at(to) };
  }

  private span({ line, lineStart, start, end, lineEnd, blockEnd }: Span): Span {
    return {
      line,
      lineStart: this.at(lineStart),
      start: this.at(start),
      end: this.at(end),
      lineEnd: this.at(lineEnd),
      blockEnd: this.at(blockEnd),
    };
  }
}

/**
 * The statements that a parse of `after` would give, if it differs from `before` only in the words
 * of one line of dialogue or one choice. Otherwise null. `before` must have had no problems.
 */
export function reworded(
  statements: Block,
  before: string,
  after: string,
  change: Range,
): Block | null {
  try {
    return new Rewording(before, after, change).block(statements);
  } catch (error) {
    if (error instanceof NeedsParse) return null;
    throw error;
  }
}
