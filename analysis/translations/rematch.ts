import { attachBlocks, type Draft, rewordPair } from "../../codegen/index.ts";
import { groupBy, Matching, placeOf, type Story, similarity } from "../../graph-model/index.ts";
import type { Original, Translation } from "./entries.ts";
import type { LanguageReport } from "./report.ts";

export interface Match {
  readonly language: string;
  readonly orphan: Translation;
  /** The likeliest first. A sure match has exactly one. */
  readonly candidates: readonly Original[];
  readonly sure: boolean;
}

const SURE_SIMILARITY = 0.75;
/** Between the same neighbours, less similarity is enough. */
const SURE_SIMILARITY_NEARBY = 0.5;
const CLEAR_LEAD = 0.15;
const POSSIBLE_SIMILARITY = 0.35;
const MOST_COMPARED = 300;

const digestOf = (id: string): string | undefined => /(?:^|_)([\da-f]{8})(?:_\d+)?$/.exec(id)?.[1];

/**
 * Matches the orphans of one language and kind with the lines that lack a translation, surest
 * evidence first.
 */
class OrphanMatching extends Matching<Translation, Original> {
  private readonly translated = new Map<Translation, Original>();
  private readonly order: Map<Original, number>;

  constructor(
    private readonly story: Story,
    private readonly report: Pick<LanguageReport, "rows" | "translations" | "orphans">,
  ) {
    const { rows, orphans } = report;
    super(
      orphans,
      rows.flatMap(({ original, translation }) => (translation ? [] : [original])),
    );
    this.order = new Map(rows.map(({ original }, at) => [original, at]));
    for (const { original, translation } of rows)
      if (translation) this.translated.set(translation, original);
  }

  private matchByKey(
    keyOfOrphan: (orphan: Translation) => unknown,
    keyOfLine: (line: Original) => unknown,
  ): void {
    this.pairByKey(keyOfOrphan, keyOfLine, { ifAsMany: true });
  }

  /**
   * Each run of orphans, with the untranslated lines between the lines of the run's two neighbours.
   */
  gaps(): { orphans: Translation[]; lines: Original[] }[] {
    return [...groupBy(this.report.translations, ({ section }) => section.file).values()].flatMap(
      (inFile) => {
        const runs: { orphans: Translation[]; above?: Original | undefined; below?: Original }[] = [
          { orphans: [] },
        ];
        for (const translation of inFile) {
          const anchor = this.translated.get(translation) ?? this.pairs.get(translation);
          const run = runs.at(-1);
          if (this.isOldLeft(translation)) run?.orphans.push(translation);
          else if (anchor && run) {
            run.below = anchor;
            runs.push({ orphans: [], above: anchor });
          }
        }
        return runs.flatMap(({ orphans, above, below }) =>
          orphans.length > 0 ? [{ orphans, lines: this.between(above, below) }] : [],
        );
      },
    );
  }

  private between(above: Original | undefined, below: Original | undefined): Original[] {
    const start = above ?? below;
    const step = above ? 1 : -1;
    const lines: Original[] = [];
    for (let at = (start ? (this.order.get(start) ?? 0) : 0) + step; start; at += step) {
      const line = this.report.rows[at]?.original;
      if (line?.section.file !== start.section.file)
        return above && below ? [] : above ? lines : lines.reverse();
      if (line === below) return lines;
      if (!this.isNewLeft(line)) return [];
      lines.push(line);
    }
    return [];
  }

  ranked(orphan: Translation, lines: readonly Original[]): { line: Original; score: number }[] {
    const scoreOf = (line: Original): number =>
      similarity(orphan.from ?? "", line.what) - (line.who === orphan.who ? 0 : 0.1);
    return lines
      .flatMap((line) => (this.isNewLeft(line) ? [{ line, score: scoreOf(line) }] : []))
      .sort((a, b) => b.score - a.score);
  }

  /** The untranslated lines closest to where the orphan's line stood. */
  nearby({ place }: Translation): Original[] {
    const untranslated = this.newsLeft;
    if (untranslated.length <= MOST_COMPARED) return untranslated;
    const distance = ({ section, line }: Original): number =>
      Math.abs(placeOf(this.story, section, line).line - (place?.line ?? 0));
    const inFile = untranslated.filter(({ section }) => !place || section.file === place.file);
    return inFile.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_COMPARED);
  }

  /**
   * Pairs each orphan with its most similar line, unless another line or orphan scores almost as
   * well.
   */
  matchBySimilarity(
    orphans: readonly Translation[],
    linesFor: (orphan: Translation) => readonly Original[],
    least: number,
  ): void {
    const proposals = orphans.flatMap((orphan) => {
      const [best, second] = this.ranked(orphan, linesFor(orphan));
      return best ? [{ orphan, ...best, lead: best.score - (second?.score ?? 0) }] : [];
    });
    for (const competing of groupBy(proposals, ({ line }) => line).values()) {
      const [best, second] = competing.sort((a, b) => b.score - a.score);
      if (
        !best ||
        best.score < least ||
        best.lead < CLEAR_LEAD ||
        best.score - (second?.score ?? 0) < CLEAR_LEAD
      )
        continue;
      this.pair(best.orphan, best.line);
    }
  }

  run(): void {
    const labelOf = (id: string): string => id.replace(/_?[\da-f]{8}(_\d+)?$/, "");
    const words = (who: string | null, what: string | null): string | undefined =>
      what === null ? undefined : `${who} ${what}`;
    const ofDialogue =
      <Item extends Original | Translation>(signature: (key: string) => string | undefined) =>
      (item: Item) =>
        item.kind === "dialogue" ? signature(item.key) : undefined;
    this.matchByKey(
      ({ key, who, from }) => (from === null ? undefined : `${labelOf(key)} ${words(who, from)}`),
      ({ key, who, what }) => `${labelOf(key)} ${words(who, what)}`,
    );
    this.matchByKey(ofDialogue(digestOf), ofDialogue(digestOf));
    this.matchByKey(
      ({ who, from }) => words(who, from),
      ({ who, what }) => words(who, what),
    );
    this.matchByKey(
      ({ from }) => from ?? undefined,
      ({ what }) => what,
    );
    for (const { orphans, lines } of this.gaps()) {
      if (lines.length <= MOST_COMPARED)
        this.matchBySimilarity(orphans, () => lines, SURE_SIMILARITY_NEARBY);
    }
    this.matchBySimilarity(this.oldsLeft, (orphan) => this.nearby(orphan), SURE_SIMILARITY);
    for (const { orphans, lines } of this.gaps()) {
      const [orphan] = orphans;
      const [line] = lines;
      // One line in place of one, between the same neighbours and by the same speaker, is that line
      // reworded.
      if (orphan && orphans.length === 1 && lines.length === 1 && line?.who === orphan.who)
        this.pair(orphan, line);
    }
  }

  matches(language: string): Match[] {
    const gaps = new Map(
      this.gaps().flatMap(({ orphans, lines }) =>
        orphans.map((orphan) => [orphan, lines] as const),
      ),
    );
    return this.report.orphans.map((orphan) => {
      const sure = this.pairs.get(orphan);
      if (sure) return { language, orphan, candidates: [sure], sure: true };
      const inGap = this.ranked(orphan, gaps.get(orphan)?.slice(0, MOST_COMPARED) ?? []);
      const alike = this.ranked(orphan, this.nearby(orphan)).filter(
        ({ score }) => score >= POSSIBLE_SIMILARITY,
      );
      const candidates = new Set(
        [...alike.slice(0, 2), ...inGap.slice(0, 2)].map(({ line }) => line),
      );
      return { language, orphan, candidates: [...candidates], sure: false };
    });
  }
}

/** For each orphan, the line that it belongs to, or the lines that it may belong to. */
export function matchOrphans(story: Story, reports: readonly LanguageReport[]): Match[] {
  const parts = reports.flatMap(({ language, rows, translations, orphans }) =>
    (["dialogue", "string"] as const).flatMap((kind) => {
      const isKind = (item: Translation): boolean => item.kind === kind;
      const part = {
        rows: rows.filter(({ original }) => original.kind === kind),
        translations: translations.filter(isKind),
        orphans: orphans.filter(isKind),
      };
      return part.orphans.length > 0
        ? [{ language, matcher: new OrphanMatching(story, part) }]
        : [];
    }),
  );
  for (const { matcher } of parts) matcher.run();
  // What one language's files prove holds for the same id in the others.
  const proved = new Map(
    parts.flatMap(({ matcher }) =>
      [...matcher.pairs].map(([{ key }, line]) => [key, line] as const),
    ),
  );
  for (const { matcher } of parts)
    for (const orphan of matcher.oldsLeft) matcher.pair(orphan, proved.get(orphan.key));
  return parts.flatMap(({ language, matcher }) => matcher.matches(language));
}

/**
 * Ties orphans to lines. Their text is untouched, and each stays marked for review if its line was
 * reworded.
 */
export function reattach(draft: Draft, links: readonly (readonly [Translation, Original])[]): void {
  for (const [original, group] of groupBy(links, ([, line]) => line)) {
    const orphans = group.map(([orphan]) => orphan);
    if (original.kind === "dialogue") {
      attachBlocks(
        draft,
        orphans.flatMap((orphan) => (orphan.kind === "dialogue" ? [orphan.block] : [])),
        original.source,
      );
    } else
      for (const orphan of orphans)
        if (orphan.kind === "string") rewordPair(draft, orphan.pair, original.what);
  }
}

export const sureLinks = (matches: readonly Match[]): [Translation, Original][] =>
  matches.flatMap(({ orphan, sure, candidates: [line] }) =>
    sure && line ? [[orphan, line] as [Translation, Original]] : [],
  );
