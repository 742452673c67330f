import type * as Y from "yjs";
import type { Story } from "../../graph-model/index.ts";
import { isUnspaced, tokensOf } from "../../importer/index.ts";
import { holderOf } from "../definitions.ts";
import { type Key, livingBetween, NO_KEY, type Piece, textOf } from "../edit-log/characters.ts";
import { type EditLog, keysOf } from "../edit-log/edit-log.ts";
import { editedLines } from "../edit-log/edited-lines.ts";
import { Origins } from "../edit-log/origins.ts";
import { physicalLines } from "../lines.ts";
import { LineHistories, type LineStep } from "./line-histories.ts";

interface Word {
  readonly text: string;
  /** Its offset in the line. */
  readonly from: number;
  /** The keys that its characters had when they were typed. */
  readonly originals: readonly Key[];
}

/** Text without spaces is left out, since its words depend on what stands around them. */
function wordsIn(editLog: EditLog, line: readonly Piece[]): Word[] {
  const origins = Origins.of(editLog);
  let end = 0;
  return tokensOf(textOf(line)).flatMap(({ text, isWord }) => {
    const from = end;
    end += text.length;
    if (!isWord || isUnspaced(text)) return [];
    return { text, from, originals: line.slice(from, end).map(({ key }) => origins.original(key)) };
  });
}

/** The words of a line before and after someone reworded it, or as the server merged it. */
function wordsSeen(editLog: EditLog, step: LineStep): Word[] {
  const piecesOf = (text: string, keys: readonly Key[]): Piece[] =>
    text.split("").map((value, at) => ({ value, key: keys[at] ?? NO_KEY }));
  if (step.kind === "merge") return wordsIn(editLog, piecesOf(step.result, []));
  const after = LineHistories.of(editLog).read(step).characters;
  return [
    ...wordsIn(editLog, piecesOf(step.text, keysOf(step))),
    ...wordsIn(
      editLog,
      after.filter(({ value }) => value !== ""),
    ),
  ];
}

/** The fewest words that hold all of a blend's characters, if the edit log has them all. */
function wordsBehind(blend: Word, seen: readonly Word[]): Word[] | undefined {
  const found: Word[] = [];
  for (let rest = blend.originals; rest.length > 0; ) {
    const share = ({ originals }: Word): number => {
      const missing = rest.findIndex((key) => !originals.includes(key));
      return missing < 0 ? rest.length : missing;
    };
    const most = seen.reduce((longest, word) => Math.max(longest, share(word)), 1);
    const best = seen.findLast((word) => share(word) === most);
    if (!best) return undefined;
    found.push(best);
    rest = rest.slice(most);
  }
  return found;
}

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
          text.insert(from + found.blend.from, found.whole.map((one) => one.text).join(" "), {});
        };
        return { section, change };
      }
    }
    return undefined;
  }

  private blendIn(line: readonly Piece[]): { blend: Word; whole: Word[] } | undefined {
    const { editLog } = this;
    const steps = LineHistories.of(editLog).holding(line.map(({ key }) => key));
    const seen = steps.flatMap((step) => wordsSeen(editLog, step));
    const typed = new Set(seen.map(({ text }) => text));
    for (const blend of wordsIn(editLog, line).filter(({ text }) => !typed.has(text))) {
      const whole = wordsBehind(blend, seen) ?? this.wordsErasedFrom(blend);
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
