// Reads the difference between two versions of a section as suggestions.
import { diffArrays } from "diff";
import {
  type Block,
  childBlocks,
  groupBy,
  type ParsedSection,
  perSection,
  type Statement,
  sayCode,
  similarity,
  UserError,
} from "../../graph-model/index.ts";
import type { LineEdit } from "./apply-edits.ts";
import { ONLY_LINES } from "./only-lines.ts";
import {
  hasLinesBeside,
  isSameSpoken,
  sayOf,
  spokenAt,
  type Target,
  targetsOf,
} from "./targets.ts";

export interface ComparedEdit extends LineEdit {
  /** What it became in the edited version: nothing, one line, or the lines that were added. */
  readonly results: readonly Target[];
  /** The line below added ones. */
  readonly next: Target | null;
  /** For a struck line, the place in the edited version where it stood. */
  readonly gap?: { readonly beside: Target; readonly side: "before" | "after" };
}

function refuseUnless(holds: boolean): void {
  if (!holds) throw new UserError(ONLY_LINES);
}

const byStatement = perSection((section) =>
  groupBy(targetsOf(section), ({ statement }) => statement),
);

/** All that a statement says, but for its words and the statements under it. */
function shapeOf({ section: { text }, statement }: Target): string {
  const { start, end, blockEnd } = statement.span;
  const header = text.slice(start, end);
  if (statement.kind === "if")
    return JSON.stringify(statement.branches.map((one) => one.condition));
  if (statement.kind === "menu") {
    const choices = statement.choices.map((one) => [one.condition, one.arguments, !one.block]);
    return JSON.stringify([header, statement.set, !statement.prompt, choices]);
  }
  return childBlocks(statement).length > 0 ? header : text.slice(start, blockEnd).trim();
}

function clausesOf(target: Target): string {
  const say = sayOf(target);
  return say ? sayCode({ ...say, id: null, interact: true }, "") : "";
}

function rewording(target: Target, result: Target): ComparedEdit[] {
  const was = spokenAt(target);
  const now = spokenAt(result);
  refuseUnless(was.who !== now.who || clausesOf(target) === clausesOf(result));
  if (isSameSpoken(was, now)) return [];
  const isStruck = now.text === "" && !target.isInMenu;
  const change = isStruck
    ? ({ kind: "strike", was } as const)
    : ({ kind: "reword", was, now } as const);
  return [{ target, change, results: [result], next: null }];
}

type Pair = readonly [old: Target | null, edited: Target | null];

/** Pairs each line of the shorter list with the likest of the longer, keeping their order. */
function pairChanged(olds: readonly Target[], news: readonly Target[]): Pair[] {
  const isOldShorter = olds.length <= news.length;
  const shorter = isOldShorter ? olds : news;
  const longer = isOldShorter ? news : olds;
  const partners = new Map<Target, Target>();
  let from = 0;
  for (const [at, line] of shorter.entries()) {
    const open = longer.slice(from, longer.length - shorter.length + at + 1);
    // The same speaker and expression count for more than any likeness of words.
    const scores = open.map(
      (other) =>
        similarity(spokenAt(line).text, spokenAt(other).text) +
        Number(clausesOf(line) === clausesOf(other)),
    );
    from += scores.indexOf(Math.max(...scores)) + 1;
    partners.set(longer[from - 1] as Target, line);
  }
  return longer.map((line) => {
    const partner = partners.get(line) ?? null;
    return isOldShorter ? [partner, line] : [line, partner];
  });
}

/** Pairs the lines of dialogue between two other statements. */
function pairLines(olds: Target[], news: Target[]): Pair[] {
  const keyOf = (line: Target): string => clausesOf(line) + spokenAt(line).text;
  const pairs: Pair[] = [];
  const gone: Target[] = [];
  const come: Target[] = [];
  for (const { count, added, removed } of diffArrays(olds.map(keyOf), news.map(keyOf))) {
    if (!added && !removed) pairs.push(...pairChanged(gone.splice(0), come.splice(0)));
    if (removed) gone.push(...olds.splice(0, count));
    else if (added) come.push(...news.splice(0, count));
    else for (const old of olds.splice(0, count)) pairs.push([old, news.shift() ?? null]);
  }
  return [...pairs, ...pairChanged(gone, come)];
}

class Comparison {
  readonly edits: ComparedEdit[] = [];

  constructor(
    private readonly old: ParsedSection,
    private readonly edited: ParsedSection,
  ) {}

  /** `owners` are the two versions of the statement that the blocks are under. */
  block(oldBlock: Block, newBlock: Block, owners: Pair): void {
    const pairs = this.pairBlock(oldBlock, newBlock);
    const [filler = null] = oldBlock.flatMap((one) => byStatement(this.old).get(one) ?? []);
    const [newFiller = null] = newBlock.flatMap((one) => byStatement(this.edited).get(one) ?? []);
    for (const [at, [target, result]] of pairs.entries()) {
      if (target && result) this.kept(target, result);
      else if (target) this.struck(target, pairs, at, newFiller ?? owners[1]);
      else if (pairs[at - 1]?.[0] !== null) this.added(pairs, at, filler, owners[0]);
    }
  }

  private pairBlock(oldBlock: Block, newBlock: Block): Pair[] {
    const olds = this.runsOf(this.old, oldBlock);
    const news = this.runsOf(this.edited, newBlock);
    refuseUnless(olds.length === news.length);
    return olds.flatMap(({ lines, closer }, at): Pair[] => {
      const other = news[at];
      const between = pairLines(lines, other?.lines ?? []);
      return closer ? [...between, [closer, other?.closer ?? null]] : between;
    });
  }

  /** Runs of dialogue, each with the other statement that ends it. A `pass` only fills a block. */
  private runsOf(section: ParsedSection, block: Block) {
    const runs = [{ lines: [] as Target[], closer: null as Target | null }];
    for (const statement of block) {
      const targets = byStatement(section).get(statement) ?? [];
      const run = runs.at(-1);
      if (!run || statement.kind === "pass") continue;
      if (statement.kind === "say") run.lines.push(...targets);
      else {
        run.closer = targets[0] ?? null;
        runs.push({ lines: [], closer: null });
      }
    }
    return runs;
  }

  private kept(target: Target, result: Target): void {
    if (target.prose) {
      this.edits.push(...rewording(target, result));
      return;
    }
    refuseUnless(shapeOf(target) === shapeOf(result));
    const theirs = this.menuWords(result);
    for (const [at, words] of this.menuWords(target).entries())
      this.edits.push(...rewording(words, theirs[at] ?? words));
    const newBlocks = childBlocks(result.statement);
    for (const [at, block] of childBlocks(target.statement).entries())
      this.block(block, newBlocks[at] ?? [], [target, result]);
  }

  private menuWords({ section, statement }: Target): Target[] {
    if (statement.kind !== "menu") return [];
    const of = (one: Statement | null): Target[] => (one && byStatement(section).get(one)) ?? [];
    return [...of(statement.prompt), ...of(statement).slice(1)];
  }

  private struck(target: Target, pairs: readonly Pair[], at: number, holder: Target | null): void {
    const above = pairs.slice(0, at).findLast(([, result]) => result)?.[1];
    const below = pairs.slice(at).find(([, result]) => result)?.[1];
    const beside = below ?? above ?? holder;
    const side = below || (!above && holder?.statement.kind === "pass") ? "before" : "after";
    const change = { kind: "strike", was: spokenAt(target) } as const;
    this.edits.push({
      target,
      change,
      results: [],
      next: null,
      ...(beside && { gap: { beside, side } }),
    });
  }

  private added(
    pairs: readonly Pair[],
    at: number,
    first: Target | null,
    owner: Target | null,
  ): void {
    const end = pairs.findIndex(([old], index) => index > at && old !== null);
    const results = pairs
      .slice(at, end < 0 ? undefined : end)
      .flatMap(([, result]) => (result && spokenAt(result).text ? result : []));
    if (results.length === 0) return;
    refuseUnless(results.every((line) => sayOf(line)?.attributes.length === 0));
    const above = pairs[at - 1]?.[0];
    const target = above ?? first ?? owner;
    if (!target) throw new UserError(ONLY_LINES);
    const side = above ? "after" : first ? "before" : "inside";
    const below = pairs[end]?.[0];
    const next = above && below?.part === 0 ? below : null;
    const lines = results.map(spokenAt);
    const change = {
      kind: "add",
      side,
      lines,
      repeats: hasLinesBeside(target, side, lines),
    } as const;
    this.edits.push({ target, change, results, next });
  }
}

const notesOf = ({ text }: ParsedSection): string => (text.match(/^[ \t]*#.*/gm) ?? []).join("\n");

/** The edits that turn one version into the other. It throws a UserError if none can. */
export function lineEditsBetween(old: ParsedSection, edited: ParsedSection): ComparedEdit[] {
  if (old.text === edited.text) return [];
  refuseUnless(notesOf(old) === notesOf(edited));
  const comparison = new Comparison(old, edited);
  comparison.block(old.statements, edited.statements, [null, null]);
  return comparison.edits;
}
