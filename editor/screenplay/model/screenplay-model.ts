import type { Draft } from "../../../codegen/index.ts";
import type { ParsedSection, Story } from "../../../graph-model/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { toast, toastError } from "../../ui/index.ts";
import { type Cursor, selectedBy } from "../../workspace/index.ts";
import type { Blank } from "./blank-line.ts";
import { Page } from "./page.ts";
import { opensBlock } from "./places.ts";
import { type HeldKey, indexOfKey } from "./row-keys.ts";
import type { BlankPlace, Row } from "./rows.ts";
import { SectionRows, type TypedWords, type UnderWay } from "./section-rows.ts";
import type { TypedCode } from "./typed-code.ts";

export interface FocusRequest {
  readonly key: number;
  /** An offset in the row's text. Infinity is its end, and null leaves the caret where it was. */
  readonly caret: number | null;
}

/** The pane's own header names a label that is shown alone. */
function withoutTitle(rows: readonly Row[]): readonly Row[] {
  const title = rows.findIndex(
    ({ kind, statement }) => kind === "heading" && statement.kind === "label",
  );
  const { statement } = rows[title] ?? {};
  const isPlain = statement?.kind === "label" && !statement.parameters;
  const opensSection = !rows.slice(0, title).some(({ kind }) => kind === "menu");
  return isPlain && opensSection && rows.length > 1 ? rows.toSpliced(title, 1) : rows;
}

/**
 * The screenplay of some sections: their rows, the blank line being started, and where the caret
 * should go.
 */
export class ScreenplayModel {
  /** The row that has the caret. It keeps its key when a teammate's edit moves its words. */
  caret: { readonly key: number; readonly cursor: Cursor | null } | null = null;
  request: FocusRequest | null = null;
  /** The rows that the last change added. */
  added: readonly Row[] = [];
  /** The code block or note that is being typed in. */
  typedCode: TypedCode | null = null;
  /** Set by a command that knows where its row will be. */
  held: HeldKey | null = null;
  private typedWords: TypedWords | null = null;
  private blank: Blank | null = null;
  private parts: readonly SectionRows[] = [];
  /** The section that the blank line and the typing are in. */
  private inUse: SectionRows | undefined;
  private showsTitles = false;
  private list: readonly Row[] = [];
  private shown = new Page([]);
  /** What the rows were read from. Null once they are stale for another reason. */
  private story: Story | null = null;
  private isListed = false;
  private readonly listeners = new Set<() => void>();

  constructor(readonly session: ProjectSession) {}

  /** Chooses the sections. Those that were shown already keep their rows. */
  show(ids: readonly string[], showsTitles: boolean): void {
    const isSame =
      ids.length === this.parts.length && this.parts.every(({ id }, at) => id === ids[at]);
    if (isSame && showsTitles === this.showsTitles) return;
    const known = new Map(this.parts.map((part) => [part.id, part]));
    this.parts = ids.map((id) => known.get(id) ?? new SectionRows(this.session, id));
    this.showsTitles = showsTitles;
    this.isListed = false;
    this.change();
  }

  get rows(): readonly Row[] {
    this.refresh();
    return this.list;
  }

  get page(): Page {
    this.refresh();
    return this.shown;
  }

  row(key: number | null | undefined): Row | undefined {
    const { rows } = this;
    return rows[indexOfKey(rows, key)];
  }

  /** The rows of one stored section. */
  rowsIn(id: string): readonly Row[] {
    this.refresh();
    return this.parts.find((part) => part.id === id || part.section?.id === id)?.rows ?? [];
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    const stop = this.session.live.subscribe(listener);
    this.listeners.add(listener);
    return () => {
      stop();
      this.listeners.delete(listener);
    };
  };

  /** Runs a command on a row as it is now, and says whether it was done. A toast says why not. */
  edit<Current extends Row>(
    seen: Current,
    command: (draft: Draft, section: ParsedSection, row: Current) => void,
    typing = false,
  ): boolean {
    if (this.typedCode) this.typeCode(null);
    const row = this.row(seen.key);
    if (row?.kind !== seen.kind) {
      toast("That line has just been changed or deleted, so this was not applied.", {
        tone: "danger",
      });
      return false;
    }
    this.use(row);
    const blank = this.blank;
    try {
      this.added = [];
      // A command on the blank line fills it.
      if (row.kind === "blank") this.blank = null;
      this.session.run((draft) => command(draft, row.section, row as Current), { typing });
      this.story = null;
      this.refresh();
      return true;
    } catch (error) {
      this.blank = blank;
      toastError(error);
      return false;
    } finally {
      this.held = null;
    }
  }

  /** Opens a blank line beside a row, in place of any other, and puts the caret in it. */
  startLine(row: Row, place: BlankPlace, who: string | null): Row | undefined {
    this.use(row);
    const rows = this.rows;
    const next = rows[rows.findIndex(({ key }) => key === row.key) + 1];
    const isFillerNext = place === "below" && opensBlock(row) && next?.kind === "blank";
    const filler = row.kind === "blank" ? row : isFillerNext ? next : undefined;
    this.blank = filler?.beside
      ? { beside: filler.beside.key, place: filler.place, who }
      : { beside: (filler ?? row).key, place, who };
    this.change();
    const started = this.rows.find(
      (one) =>
        one.kind === "blank" && (one.key === filler?.key || one.beside?.key === this.blank?.beside),
    );
    this.focus(started);
    return started;
  }

  typeCode(typed: TypedCode | null): void {
    if (typed) this.use(typed.row);
    this.typedCode = typed;
    this.change();
  }

  /** Has a line read as it was typed, once it holds the value. */
  typeWords(row: Row, text: string, value: string): void {
    this.use(row);
    this.typedWords = { key: row.key, text, value };
  }

  /** Reads the rows again, after `typeWords` without an edit. */
  change(): void {
    this.story = null;
    for (const listener of this.listeners) listener();
  }

  dropBlank(): void {
    if (!this.blank) return;
    this.blank = null;
    this.change();
  }

  focus(row: Row | undefined, caret: number | null = Number.POSITIVE_INFINITY): void {
    if (!row) return;
    this.request = { key: row.key, caret };
    for (const listener of this.listeners) listener();
  }

  /** What is under way in one section ends when the writer turns to another. */
  private use({ key }: Row): void {
    if (this.inUse?.has(key) && this.parts.includes(this.inUse)) return;
    this.inUse = this.parts.find((part) => part.has(key));
    this.blank = this.typedCode = this.typedWords = null;
  }

  private heldByCaret(part: SectionRows, section: ParsedSection): HeldKey | undefined {
    const { key, cursor } = this.caret ?? {};
    if (!cursor || key === undefined || !part.has(key)) return undefined;
    const at = selectedBy(this.session.project, section.pieces, cursor)?.head ?? -1;
    return {
      key,
      belongsTo: (row) => "prose" in row && row.prose.range.from <= at && at <= row.prose.range.to,
    };
  }

  private underWayIn(part: SectionRows): UnderWay {
    const isInUse = part === this.inUse;
    return {
      blank: isInUse ? this.blank : null,
      code: isInUse ? this.typedCode : null,
      words: isInUse ? this.typedWords : null,
      held: (section) => (isInUse && this.held) || this.heldByCaret(part, section),
    };
  }

  private refresh(): void {
    const { story } = this.session.live;
    if (story === this.story) return;
    this.story = story;
    const changes = this.parts.flatMap((part) => {
      const added = part.update(this.underWayIn(part));
      return added ? [added] : [];
    });
    if (changes.length === 0 && this.isListed) return;
    this.isListed = true;
    this.added = changes.flat();
    if (!this.inUse?.has(this.blank?.beside)) this.blank = null;
    const distinct = this.parts.filter(
      ({ section }, at) => section !== this.parts[at - 1]?.section,
    );
    this.list = ([] as Row[]).concat(...distinct.map(({ rows }) => rows));
    this.shown = new Page(this.showsTitles ? this.list : withoutTitle(this.list), this.shown);
  }
}
