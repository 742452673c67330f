import type * as Y from "yjs";
import {
  isPythonScriptPath,
  needsNewline,
  type ParsedSection,
  type ProjectDocument,
} from "../graph-model/index.ts";
import type { Splice } from "../importer/index.ts";
import { pasteLabels, rememberCut } from "./pasted-labels.ts";
import { applySplice } from "./text/line-ends.ts";

interface Part {
  readonly id: string;
  readonly shared: Y.Text;
  text: string;
}

const LABEL_WITH_LINES = /^(?:label|menu) +[^\s:].*\n\s*\S/m;

/**
 * Some stored sections as one text that can be typed in. Unlike a command, typing may leave errors.
 */
export class ScriptText {
  private parts: Part[] = [];

  constructor(
    private readonly project: ProjectDocument,
    ids: readonly string[],
  ) {
    this.parts = ids.flatMap((id) => {
      const shared = project.section(id)?.text;
      return shared ? [{ id, shared, text: shared.toString() }] : [];
    });
  }

  get text(): string {
    return this.parts
      .map(({ text }, index) => (this.impliesNewline(index) ? `${text}\n` : text))
      .join("");
  }

  get pieces(): ParsedSection["pieces"] {
    let next = 0;
    return this.parts.map(({ id, text }, index) => {
      const start = next;
      next += text.length + Number(this.impliesNewline(index));
      return { id, start, length: text.length };
    });
  }

  /** Applies changes whose offsets all refer to the text as it is now. */
  edit(splices: readonly Splice[], origin: unknown): void {
    this.project.doc.transact(() => {
      for (const splice of splices.toReversed()) this.apply(splice);
    }, origin);
  }

  /**
   * Applies a change that brings whole labels, each of which gets a section of its own. Gives the
   * ids of the sections that hold the text now, or null, with nothing done, if it is no such
   * change. This object is stale afterwards.
   */
  paste({ from, to, insert }: Splice, origin: unknown): string[] | null {
    const { parts, pieces, project } = this;
    if (!LABEL_WITH_LINES.test(insert)) return null;
    // A blank section may be what is left of a label that is now pasted back.
    const isTouched = pieces.map(
      ({ start }, index) =>
        (start <= to && from <= (pieces[index + 1]?.start ?? from)) || !parts[index]?.text.trim(),
    );
    const first = isTouched.indexOf(true);
    const end = isTouched.lastIndexOf(true) + 1;
    const sections = parts.slice(first, end).flatMap(({ id }) => project.section(id) ?? []);
    if (!sections[0] || isPythonScriptPath(sections[0].file)) return null;
    const start = pieces[first]?.start ?? 0;
    const splice = { from: from - start, to: to - start, insert };
    const held = project.doc.transact(() => pasteLabels(project, sections, splice), origin);
    return parts.map(({ id }) => id).toSpliced(first, end - first, ...held);
  }

  /** Takes in someone else's changes to the stored texts, and gives them as changes to this one. */
  follow(events: readonly Y.YTextEvent[]): Splice[] {
    const { pieces } = this;
    return events
      .flatMap(({ target, delta }) => {
        const index = this.parts.findIndex(({ shared }) => shared === target);
        const part = this.parts[index];
        const piece = pieces[index];
        if (!part || !piece) return [];
        const splices = [] as Splice[];
        const wasImplied = this.impliesNewline(index);
        let at = piece.start;
        for (const { retain = 0, delete: removed = 0, insert } of delta) {
          if (!retain)
            splices.push({
              from: at,
              to: at + removed,
              insert: typeof insert === "string" ? insert : "",
            });
          at += retain + removed;
        }
        part.text = target.toString();
        const end = piece.start + piece.length;
        if (wasImplied !== this.impliesNewline(index))
          splices.push({ from: end, to: end + Number(wasImplied), insert: wasImplied ? "" : "\n" });
        return splices.map((splice) => ({ splice, index }));
      })
      .sort((a, b) => a.index - b.index)
      .map(({ splice }) => splice);
  }

  /** A section always ends its last line when another follows. */
  private impliesNewline(index: number): boolean {
    return index + 1 < this.parts.length && needsNewline(this.parts[index]?.text ?? "");
  }

  private splice(part: Part, splice: Splice): void {
    applySplice(part.shared, splice, []);
    const before = part.text;
    part.text = before.slice(0, splice.from) + splice.insert + before.slice(splice.to);
    if (part.text.trim() === "" && before.trim() !== "") rememberCut(part.shared, before);
  }

  private append(part: Part, insert: string): void {
    this.splice(part, { from: part.text.length, to: part.text.length, insert });
  }

  private apply({ from, to, insert }: Splice): void {
    const { parts, pieces } = this;
    // Whole lines typed at a boundary stay above it, so that a label's section still starts with
    // that label.
    const staysAbove = from === to && insert.endsWith("\n");
    const home = Math.max(
      0,
      pieces.findLastIndex(({ start }) => start < from || (start === from && !staysAbove)),
    );
    const last = Math.max(
      home,
      pieces.findLastIndex(({ start }) => start < to),
    );
    for (let index = home; index <= last; index++) {
      const [part, start = 0] = [parts[index], pieces[index]?.start];
      if (!part) return;
      if (this.impliesNewline(index)) this.append(part, "\n");
      this.splice(part, {
        from: Math.max(0, from - start),
        to: Math.min(part.text.length, to - start),
        insert: index === home ? insert : "",
      });
    }
    // A line that now runs over a boundary moves above it.
    const above = parts[home];
    for (const below of above && this.impliesNewline(home) ? parts.slice(home + 1) : []) {
      if (!above || !needsNewline(above.text)) return;
      const rest = below.text.slice(0, below.text.indexOf("\n") + 1 || undefined);
      const endsLine = this.impliesNewline(parts.indexOf(below)) && !rest.endsWith("\n");
      this.splice(below, { from: 0, to: rest.length, insert: "" });
      this.append(above, endsLine ? `${rest}\n` : rest);
    }
  }
}
