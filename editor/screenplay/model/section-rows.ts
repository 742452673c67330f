import { storedValue, textRules } from "../../../codegen/index.ts";
import type { ParsedSection } from "../../../graph-model/index.ts";
import { conflictsAt } from "../../../merge/index.ts";
import type { ProjectSession } from "../../session/index.ts";
import { type Blank, firstBlank, withBlank } from "./blank-line.ts";
import { pastGitMarkers } from "./git-markers.ts";
import { carryKeys, type HeldKey } from "./row-keys.ts";
import { textOf } from "./row-text.ts";
import { isLoose, type Row, rowsOf } from "./rows.ts";
import type { TypedCode } from "./typed-code.ts";

/** The exact keys typed in a line. They are shown for as long as it holds the value they gave. */
export interface TypedWords {
  readonly key: number;
  readonly text: string;
  readonly value: string;
}

/** What a writer has under way, which the script does not say. */
export interface UnderWay {
  readonly blank: Blank | null;
  readonly code: TypedCode | null;
  readonly words: TypedWords | null;
  held(section: ParsedSection): HeldKey | undefined;
}

/** The rows of one stored section, which keep their keys from one parse to the next. */
export class SectionRows {
  /** Undefined once it has been deleted. */
  section: ParsedSection | undefined;
  rows: readonly Row[] = [];
  private inputs: readonly unknown[] = [];

  constructor(
    private readonly session: ProjectSession,
    readonly id: string,
  ) {}

  has(key: number | undefined): boolean {
    return this.rows.some((row) => row.key === key);
  }

  /** Gives the rows that are new, or null if nothing has changed. */
  update(underWay: UnderWay | null): Row[] | null {
    const section = this.parse();
    const { blank = null, code = null, words = null } = underWay ?? {};
    const inputs = [section, blank, code, code?.typed, words];
    if (inputs.every((input, at) => input === this.inputs[at])) return null;
    const isEdited = section !== this.section;
    this.inputs = inputs;
    this.section = section;
    const before = this.rows;
    const rows = section ? this.read(section, code) : [];
    const loose = before.find(isLoose);
    const isFilled = !blank && isEdited;
    const added = carryKeys(
      loose && !isFilled ? before.filter((row) => row !== loose) : before,
      rows,
      section && underWay?.held(section),
    );
    const typed = words && rows.find(({ key }) => key === words.key);
    if (typed && "prose" in typed && typed.prose.value === storedValue(typed.prose, words.value))
      typed.text = words.text;
    const started = blank && rows.some(({ key }) => key === blank.beside) ? blank : null;
    const shown = started ?? (this.session.canEdit ? firstBlank(rows) : null);
    this.rows = shown ? withBlank(rows, shown, loose) : rows;
    return added;
  }

  private read(section: ParsedSection, code: TypedCode | null): Row[] {
    const { story } = this.session.live;
    const rules = textRules(story);
    const rows = rowsOf(section, conflictsAt(story, section));
    for (const row of rows) row.text = textOf(row, rules);
    return code?.amongRows(section, rows) ?? rows;
  }

  /** Half-typed code can join the stored section to the one above. */
  private parse(): ParsedSection | undefined {
    const { story, project } = this.session.live;
    const holder = (): ParsedSection | undefined => {
      const file = project.section(this.id)?.file;
      return story.files
        .find(({ path }) => path === file)
        ?.sections.find(({ pieces }) => pieces.some(({ id }) => id === this.id));
    };
    const section = story.sections.get(this.id) ?? holder();
    return section && pastGitMarkers(story, section);
  }
}
