import type { Draft } from "../../../codegen/index.ts";
import type { ParsedSection } from "../../../graph-model/index.ts";
import { conflictsAt } from "../../../merge/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { toast, toastError } from "../../ui/index.ts";
import { type Cursor, selectedBy } from "../../workspace/index.ts";
import { pastGitMarkers } from "./git-markers.ts";
import { opensBlock, takesLineBelow } from "./places.ts";
import { carryKeys } from "./row-keys.ts";
import { type BlankPlace, type Row, rowsOf } from "./rows.ts";
import type { TypedCode } from "./typed-code.ts";

/** The text field that has the caret, or had it last. */
export interface Field {
  readonly key: number;
  readonly cursor: Cursor | null;
  wrap(open: string, close: string): void;
}

interface Blank {
  readonly beside: number;
  readonly place: BlankPlace;
  readonly who: string | null;
}

export interface FocusRequest {
  readonly key: number;
  /** An offset in the row's text. Infinity is its end, and null leaves the caret where it was. */
  readonly caret: number | null;
}

/**
 * The screenplay of one section: its rows, the blank line being started, and where the caret should
 * go.
 */
export class ScreenplayModel {
  field: Field | null = null;
  request: FocusRequest | null = null;
  /** The row that has the focus, or had it last. */
  active: number | null = null;
  /** The rows that the last change added. */
  added: readonly Row[] = [];
  /** The code block or note that is being typed in. */
  typedCode: TypedCode | null = null;
  private parsed: ParsedSection | undefined;
  private list: readonly Row[] = [];
  private blank: Blank | null = null;
  private isStale = true;
  private version = 0;
  private readonly listeners = new Set<() => void>();

  constructor(
    readonly session: ProjectSession,
    private readonly id: string,
  ) {}

  /**
   * Undefined once it has been deleted. Half-typed code can join the stored section to the one
   * above.
   */
  get section(): ParsedSection | undefined {
    const { live } = this.session;
    const file = (): string | undefined => live.project.section(this.id)?.file;
    const siblings = (): readonly ParsedSection[] =>
      live.story.files.find(({ path }) => path === file())?.sections ?? [];
    const section =
      live.section(this.id) ??
      siblings().find(({ pieces }) => pieces.some(({ id }) => id === this.id));
    return section && pastGitMarkers(live.story, section);
  }

  get rows(): readonly Row[] {
    this.refresh();
    return this.list;
  }

  row(key: number | null): Row | undefined {
    return this.rows.find((row) => row.key === key);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    const stop = this.session.live.subscribe(listener);
    this.listeners.add(listener);
    return () => {
      stop();
      this.listeners.delete(listener);
    };
  };

  readonly snapshot = (): number => {
    this.refresh();
    return this.version;
  };

  /** Runs a command on a row as it is now, and says whether it was done. A toast says why not. */
  edit<Current extends Row>(
    seen: Current,
    command: (draft: Draft, section: ParsedSection, row: Current) => void,
    typing = false,
  ): boolean {
    if (this.typedCode) this.typeCode(null);
    const row = this.row(seen.key);
    const section = this.section;
    if (row?.kind !== seen.kind || !section) {
      toast("That line has just been changed or deleted, so this was not applied.", {
        tone: "danger",
      });
      return false;
    }
    const blank = this.blank;
    try {
      this.added = [];
      // A command on the blank line fills it.
      if (row.kind === "blank") {
        this.blank = null;
        this.isStale = true;
      }
      this.session.run((draft) => command(draft, section, row as Current), { typing });
      this.refresh();
      return true;
    } catch (error) {
      this.blank = blank;
      toastError(error);
      return false;
    }
  }

  /** Opens a blank line beside a row, in place of any other, and puts the caret in it. */
  startLine(row: Row, place: BlankPlace, who: string | null): Row | undefined {
    const rows = this.rows;
    const next = rows[rows.findIndex(({ key }) => key === row.key) + 1];
    const filler =
      row.kind === "blank"
        ? row
        : place === "below" && opensBlock(row) && next?.kind === "blank"
          ? next
          : undefined;
    const isLoose = filler?.kind === "blank" && filler.beside !== null;
    this.setBlank(
      isLoose && filler.beside
        ? { beside: filler.beside.key, place: filler.place, who }
        : { beside: (filler ?? row).key, place, who },
    );
    const started = this.rows.find(
      (one) =>
        one.kind === "blank" && (one.key === filler?.key || one.beside?.key === this.blank?.beside),
    );
    this.focus(started);
    return started;
  }

  typeCode(typed: TypedCode | null): void {
    this.typedCode = typed;
    this.isStale = true;
    this.notify();
  }

  dropBlank(): void {
    if (this.blank) this.setBlank(null);
  }

  focus(row: Row | undefined, caret: number | null = Number.POSITIVE_INFINITY): void {
    if (!row) return;
    this.request = { key: row.key, caret };
    this.active = row.key;
    this.notify();
  }

  private setBlank(blank: Blank | null): void {
    this.blank = blank;
    this.isStale = true;
    this.notify();
  }

  private notify(): void {
    this.version++;
    for (const listener of this.listeners) listener();
  }

  private refresh(): void {
    const { section, field } = this;
    if (section === this.parsed && !this.isStale) return;
    const before = this.list;
    const read = section ? rowsOf(section, conflictsAt(this.session.live.story, section)) : [];
    const rows = (section && this.typedCode?.amongRows(section, read)) ?? read;
    const caret =
      section && field?.cursor && selectedBy(this.session.project, section.pieces, field.cursor);
    const isHeld = caret && before.some(({ key }) => key === field.key);
    const loose = before.find((row) => row.kind === "blank" && row.beside);
    const fills = loose && !this.blank && section !== this.parsed;
    this.added = carryKeys(
      fills ? before : before.filter((row) => row !== loose),
      rows,
      isHeld ? { key: field.key, offset: caret.head } : undefined,
    );
    this.parsed = section;
    this.isStale = false;
    this.list = this.withBlank(rows, loose);
    this.version++;
  }

  /** A label with no dialogue yet always has a line to type in. */
  private firstBlank(rows: readonly Row[]): Blank | null {
    const isBare =
      this.session.canEdit &&
      !rows.some(
        (row) =>
          row.kind === "dialogue" ||
          (row.kind === "blank" && row.depth === 0) ||
          (row.kind === "conflict" && row.conflict.kind === "git"),
      );
    const heading = rows.findIndex(
      ({ statement, kind }) => kind === "heading" && statement.kind === "label",
    );
    const isStage = (row: Row): boolean =>
      row.kind === "note" ||
      (row.kind === "direction" && !/^(jump|return)$/.test(row.statement.kind));
    const end = rows.findIndex((row, at) => at > heading && !isStage(row));
    const beside = rows.slice(heading, end < 0 ? undefined : end).findLast(takesLineBelow);
    return isBare && heading >= 0 && beside
      ? { beside: beside.key, place: "below", who: null }
      : null;
  }

  private withBlank(rows: Row[], earlier: Row | undefined): Row[] {
    if (this.blank && !rows.some(({ key }) => key === this.blank?.beside)) this.blank = null;
    const blank = this.blank ?? this.firstBlank(rows);
    const at = rows.findIndex(({ key }) => key === blank?.beside);
    const beside = rows[at];
    if (!blank || !beside) return rows;
    const { place, who } = blank;
    if (beside.kind === "blank") return rows.with(at, { ...beside, who });
    const depth =
      beside.depth +
      (place !== "below"
        ? 0
        : beside.kind === "menuEnd"
          ? -1
          : Number(opensBlock(beside) && beside.statement.kind !== "label"));
    const edge = place === "before" ? beside.from : beside.to;
    const row: Row = {
      kind: "blank",
      statement: beside.statement,
      who,
      beside,
      place,
      key: 0,
      depth,
      line: beside.line,
      from: edge,
      to: edge,
      signature: "",
    };
    carryKeys(earlier && !rows.some(({ key }) => key === earlier.key) ? [earlier] : [], [row]);
    const last =
      place === "after" ? rows.findLastIndex(({ to }) => to <= beside.statement.span.blockEnd) : at;
    return rows.toSpliced(place === "before" ? at : last + 1, 0, row);
  }
}
