import type * as Y from "yjs";
import type { Story } from "../../graph-model/index.ts";
import { holderOf } from "../definitions.ts";
import { livingBetween, type Piece } from "../edit-log/characters.ts";
import type { EditLog } from "../edit-log/edit-log.ts";
import { editedLines } from "../edit-log/edited-lines.ts";
import { physicalLines } from "../lines.ts";
import { LineHistories } from "./line-histories.ts";
import {
  type Blend,
  blendsIn,
  type Word,
  wordsBehind,
  wordsIn,
  wordsSeen,
  writtenOut,
} from "./typed-words.ts";

/** In each repaired section. Older steps are about other edits than those being merged. */
const RECENT_STEPS = 100;

/**
 * Each repair moves or erases characters, and several together can leave half a word, or join two.
 * This watches one run of repairs, and afterwards writes such words out again.
 */
export class WholeWords {
  private readonly sections = new Set<string>();
  /** The words of the lines that repairs have erased from, as they were just before. */
  private readonly erasedFrom: Word[] = [];

  constructor(
    private readonly editLog: EditLog,
    private readonly before: Story,
  ) {}

  /** It must run before Yjs collects the deleted text. */
  note(transaction: Y.Transaction, sections: Iterable<string>): void {
    for (const section of sections) {
      this.sections.add(section);
      const text = this.editLog.project.section(section)?.text;
      for (const { before, after } of text ? editedLines(transaction, text) : [])
        if (after.every(({ wasThere }) => wasThere))
          this.erasedFrom.push(...wordsIn(this.editLog, before));
    }
  }

  /** A word that nobody typed in a line that the repairs changed, and the change that mends it. */
  next(isWanted: (section: string) => boolean) {
    for (const section of [...this.sections].filter(isWanted)) {
      const text = this.editLog.project.section(section)?.text;
      if (!text) continue;
      const source = text.toString();
      const unchanged = new Set(holderOf(this.before, section)?.text.split("\n"));
      for (const { from, to, indent, code } of physicalLines(source, 0, source.length)) {
        const found = !unchanged.has(indent + code) && this.blendIn(livingBetween(text, from, to));
        if (!found) continue;
        const change = (): void => {
          text.delete(from + found.blend.from, found.blend.text.length);
          text.insert(from + found.blend.from, writtenOut(found), {});
        };
        return { section, change };
      }
    }
    return undefined;
  }

  private blendIn(line: readonly Piece[]): Blend | undefined {
    const { editLog } = this;
    const own = LineHistories.of(editLog).holding(line.map(({ key }) => key));
    // Words that were carried into the line have their steps in the line that they came from.
    const recent = [...this.sections].flatMap((section) =>
      editLog.steps(section, "reword", "merge", "cut").slice(-RECENT_STEPS),
    );
    const [found] = [own, [...recent, ...own]].flatMap((steps) => blendsIn(editLog, line, steps));
    if (found) return found;
    const typed = new Set(own.flatMap((step) => wordsSeen(editLog, step)).map(({ text }) => text));
    for (const blend of wordsIn(editLog, line).filter(({ text }) => !typed.has(text))) {
      const whole = this.wordsErasedFrom(blend);
      if (whole) return { blend, whole };
    }
    return undefined;
  }

  /** For a line that the server wrote, whose characters the edit log does not have. */
  private wordsErasedFrom(blend: Word): Word[] | undefined {
    const whole = wordsBehind(blend, this.erasedFrom);
    if (!whole || (whole.length === 1 && whole[0]?.text === blend.text)) return undefined;
    const steps = [...this.editLog.everywhere("reword"), ...this.editLog.everywhere("merge")];
    const typed = new Set(
      steps.flatMap((step) => wordsSeen(this.editLog, step).map(({ text }) => text)),
    );
    return !typed.has(blend.text) && whole.every(({ text }) => typed.has(text)) ? whole : undefined;
  }
}
