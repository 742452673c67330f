import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from "react";
import { spliceBetween } from "../../../importer/index.ts";
import { type Cursor, cursorAt, selectedBy, shareCursor } from "../../workspace/index.ts";
import type { TextRow } from "../model/rows.ts";
import type { Sheet } from "../model/sheet.ts";
import { engineTextOf, sectionOffsets, type, writerTextOf } from "../model/typing.ts";

interface Held {
  /** The exact keys typed, for as long as the line still holds what they gave. */
  typed: { text: string; source: string } | null;
  /** The line as it was when the caret came into it. */
  earlier: string;
  cursor: Cursor | null;
  range: [number, number];
  /** What the field showed when an input method began to compose. */
  base: string | null;
}

/** Applies one's own change to `base` on top of a teammate's. */
function merged(base: string, mine: string, theirs: string, caret: number): { text: string; caret: number } {
  if (theirs === base) return { text: mine, caret };
  const own = spliceBetween(base, mine);
  const other = spliceBetween(base, theirs);
  const shift = (at: number): number => (at <= other.from ? at : Math.max(at, other.to) + theirs.length - base.length);
  const from = shift(own.from);
  return { text: theirs.slice(0, from) + own.insert + theirs.slice(shift(own.to)), caret: from + own.insert.length };
}

export interface ProseField {
  readonly ref: RefObject<HTMLTextAreaElement | null>;
  readonly text: string;
  /** Stores new text, and puts the selection in it. */
  write(text: string, start: number, end?: number): void;
  /** Call on each input event. While an input method is at work, the field's text is shown but not stored. */
  isComposing(): boolean;
  readonly handlers: Record<"onFocus" | "onBlur" | "onSelect" | "onCompositionStart" | "onCompositionEnd", () => void>;
}

/** Binds a text field to a line, so that the caret holds its place while teammates type in the same line. */
export function useProseField(sheet: Sheet, row: TextRow): ProseField {
  const ref = useRef<HTMLTextAreaElement>(null);
  const [held] = useState<Held>(() => ({ typed: null, earlier: "", cursor: null, range: [0, 0], base: null }));
  const [composed, setComposed] = useState<string | null>(null);
  const [, redraw] = useState({});
  const [hasFocus, setHasFocus] = useState(false);
  const { project, origin } = sheet.session;
  const now = (): TextRow => (sheet.row(row.key) as TextRow | undefined) ?? row;
  const source = (): string => {
    const current = now();
    return (
      (current.kind !== "blank" && sheet.section?.text.slice(current.prose.range.from, current.prose.range.to)) || ""
    );
  };
  const stored = (): string => (held.typed?.source === source() ? held.typed.text : writerTextOf(sheet, now()));
  const text = composed ?? (hasFocus || held.typed ? stored() : writerTextOf(sheet, row));

  const remember = (start: number, end: number): void => {
    const current = now();
    const { section } = sheet;
    if (!section) return;
    const offsets = current.kind === "blank" ? null : sectionOffsets(section, current.prose, stored());
    const [anchor = current.from, head = current.from] = [offsets?.[start], offsets?.[end]];
    const isUnmoved = held.cursor !== null && held.range[0] === start && held.range[1] === end;
    held.range = [start, end];
    if (!isUnmoved) held.cursor = cursorAt(project, section.pieces, { anchor, head });
    sheet.field = { key: row.key, cursor: offsets && held.cursor, wrap };
    const shared = offsets && held.cursor;
    const isBackward = ref.current?.selectionDirection === "backward";
    shareCursor(sheet.session, shared && isBackward ? { anchor: shared.head, head: shared.anchor } : shared);
  };

  const onSelect = (): void => {
    const field = ref.current;
    if (field === document.activeElement && field && held.base === null && field.value === stored())
      remember(field.selectionStart, field.selectionEnd);
  };

  const write = (next: string, start: number, end = start): void => {
    if (type(sheet, now(), next, end, held.earlier)) {
      held.typed = { text: next, source: source() };
      held.cursor = null;
      remember(start, end);
    }
    redraw({});
  };

  function wrap(open: string, close: string): void {
    const whole = stored();
    const [start, end] = held.range;
    const [head, middle, tail] = [whole.slice(0, start), whole.slice(start, end), whole.slice(end)];
    ref.current?.focus();
    if (close && head.endsWith(open) && tail.startsWith(close))
      write(head.slice(0, -open.length) + middle + tail.slice(close.length), start - open.length, end - open.length);
    else if (close && middle.startsWith(open) && middle.indexOf(close) === middle.length - close.length)
      write(head + middle.slice(open.length, -close.length) + tail, start, end - open.length - close.length);
    else if (close) write(head + open + middle + close + tail, start + open.length, end + open.length);
    else write(head + open + tail, start + open.length);
  }

  useEffect(() => {
    if (!hasFocus) return;
    // The browser tells of a moved caret a moment late, and a teammate's change may come first.
    const beforeChange = (transaction: { origin: unknown }): void => void (transaction.origin !== origin && onSelect());
    project.doc.on("beforeTransaction", beforeChange);
    return () => project.doc.off("beforeTransaction", beforeChange);
  });

  /** Finds the selection again after a change from elsewhere. */
  const follow = (): void => {
    const current = now();
    const { section } = sheet;
    const found = section && held.cursor && selectedBy(project, section.pieces, held.cursor);
    if (!section || current.kind === "blank") return;
    const { from, to } = current.prose.range;
    if (!found || [found.anchor, found.head].some((at) => at < from || at > to)) {
      // The whole line was replaced, as for a new speaker.
      held.cursor = null;
      remember(Math.min(held.range[0], text.length), Math.min(held.range[1], text.length));
      return;
    }
    const offsets = sectionOffsets(section, current.prose, text);
    const [start = 0, end = 0] = [found.anchor, found.head].map((at) => offsets.findIndex((offset) => offset >= at));
    held.range = [start, end];
    // Two spaces typed at once by two people read as one. Showing both keeps each caret beside its own words.
    if (offsets[end] !== found.head && text[end - 1] === " ") {
      held.typed = { text: `${text.slice(0, end)} ${text.slice(end)}`, source: source() };
      redraw({});
    }
  };

  // React would also rewrite the element's child text with each keystroke, which costs a layout of its own.
  useLayoutEffect(() => {
    if (ref.current && ref.current.value !== text) ref.current.value = text;
  });

  useLayoutEffect(() => {
    const field = ref.current;
    if (!field || field !== document.activeElement || held.base !== null) return;
    if (held.typed?.source !== source()) follow();
    if (field.selectionStart !== held.range[0] || field.selectionEnd !== held.range[1])
      field.setSelectionRange(...held.range);
  }, [text, row.signature, held.typed]);

  return {
    ref,
    text,
    write,
    isComposing() {
      if (held.base !== null) setComposed(ref.current?.value ?? null);
      return held.base !== null;
    },
    handlers: {
      onSelect,
      onFocus() {
        held.earlier = engineTextOf(now());
        held.cursor = null;
        setHasFocus(true);
        onSelect();
      },
      onBlur() {
        held.typed = null;
        setHasFocus(false);
      },
      onCompositionStart() {
        held.base = text;
        setComposed(text);
      },
      onCompositionEnd() {
        const base = held.base;
        const field = ref.current;
        held.base = null;
        setComposed(null);
        if (base === null || !field || field.value === base) return;
        const result = merged(base, field.value, stored(), field.selectionEnd);
        write(result.text, result.caret);
      },
    },
  };
}
