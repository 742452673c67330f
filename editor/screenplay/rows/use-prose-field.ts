import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from "react";
import { spliceBetween } from "../../../importer/index.ts";
import { type Cursor, cursorAt, selectedBy, shareCursor } from "../../workspace/index.ts";
import type { TextRow } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { engineTextOf, sectionOffsets, type, writerTextOf } from "../model/typing.ts";

interface FieldState {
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
function merged(
  base: string,
  mine: string,
  theirs: string,
  caret: number,
): { text: string; caret: number } {
  if (theirs === base) return { text: mine, caret };
  const own = spliceBetween(base, mine);
  const other = spliceBetween(base, theirs);
  const shift = (at: number): number =>
    at <= other.from ? at : Math.max(at, other.to) + theirs.length - base.length;
  const from = shift(own.from);
  return {
    text: theirs.slice(0, from) + own.insert + theirs.slice(shift(own.to)),
    caret: from + own.insert.length,
  };
}

export interface ProseField {
  readonly ref: RefObject<HTMLTextAreaElement | null>;
  readonly text: string;
  /** Stores new text, and puts the selection in it. */
  write(text: string, start: number, end?: number): void;
  /**
   * Call on each input event. While an input method is at work, the field's text is shown but not
   * stored.
   */
  isComposing(): boolean;
  readonly handlers: Record<
    "onFocus" | "onBlur" | "onSelect" | "onCompositionStart" | "onCompositionEnd",
    () => void
  >;
}

/**
 * Binds a text field to a line, so that the caret holds its place while teammates type in the same
 * line.
 */
export function useProseField(model: ScreenplayModel, row: TextRow): ProseField {
  const ref = useRef<HTMLTextAreaElement>(null);
  const [state] = useState<FieldState>(() => ({
    typed: null,
    earlier: "",
    cursor: null,
    range: [0, 0],
    base: null,
  }));
  const [composed, setComposed] = useState<string | null>(null);
  const [, redraw] = useState({});
  const [hasFocus, setHasFocus] = useState(false);
  const { project, origin } = model.session;
  const now = (): TextRow => (model.row(row.key) as TextRow | undefined) ?? row;
  const source = (): string => {
    const current = now();
    return (
      (current.kind !== "blank" &&
        model.section?.text.slice(current.prose.range.from, current.prose.range.to)) ||
      ""
    );
  };
  const stored = (): string =>
    state.typed?.source === source() ? state.typed.text : writerTextOf(model, now());
  const text = composed ?? (hasFocus || state.typed ? stored() : writerTextOf(model, row));

  const remember = (start: number, end: number): void => {
    const current = now();
    const { section } = model;
    if (!section) return;
    const offsets =
      current.kind === "blank" ? null : sectionOffsets(section, current.prose, stored());
    const [anchor = current.from, head = current.from] = [offsets?.[start], offsets?.[end]];
    const isUnmoved = state.cursor !== null && state.range[0] === start && state.range[1] === end;
    state.range = [start, end];
    if (!isUnmoved) state.cursor = cursorAt(project, section.pieces, { anchor, head });
    model.field = { key: row.key, cursor: offsets && state.cursor, wrap };
    const shared = offsets && state.cursor;
    const isBackward = ref.current?.selectionDirection === "backward";
    shareCursor(
      model.session,
      shared && isBackward ? { anchor: shared.head, head: shared.anchor } : shared,
    );
  };

  const onSelect = (): void => {
    const field = ref.current;
    if (
      field === document.activeElement &&
      field &&
      state.base === null &&
      field.value === stored()
    )
      remember(field.selectionStart, field.selectionEnd);
  };

  const write = (next: string, start: number, end = start): void => {
    if (type(model, now(), next, end, state.earlier)) {
      state.typed = { text: next, source: source() };
      state.cursor = null;
      remember(start, end);
    }
    redraw({});
  };

  function wrap(open: string, close: string): void {
    const whole = stored();
    const [start, end] = state.range;
    const head = whole.slice(0, start);
    const middle = whole.slice(start, end);
    const tail = whole.slice(end);
    ref.current?.focus();
    if (close && head.endsWith(open) && tail.startsWith(close))
      write(
        head.slice(0, -open.length) + middle + tail.slice(close.length),
        start - open.length,
        end - open.length,
      );
    else if (
      close &&
      middle.startsWith(open) &&
      middle.indexOf(close) === middle.length - close.length
    )
      write(
        head + middle.slice(open.length, -close.length) + tail,
        start,
        end - open.length - close.length,
      );
    else if (close)
      write(head + open + middle + close + tail, start + open.length, end + open.length);
    else write(head + open + tail, start + open.length);
  }

  useEffect(() => {
    if (!hasFocus) return;
    // The browser tells of a moved caret a moment late, and a teammate's change may come first.
    const beforeChange = (transaction: { origin: unknown }): void =>
      void (transaction.origin !== origin && onSelect());
    project.doc.on("beforeTransaction", beforeChange);
    return () => project.doc.off("beforeTransaction", beforeChange);
  });

  /** Finds the selection again after a change from elsewhere. */
  const follow = (): void => {
    const current = now();
    const { section } = model;
    const found = section && state.cursor && selectedBy(project, section.pieces, state.cursor);
    if (!section || current.kind === "blank") return;
    const { from, to } = current.prose.range;
    if (!found || [found.anchor, found.head].some((at) => at < from || at > to)) {
      // The whole line was replaced, as for a new speaker.
      state.cursor = null;
      remember(Math.min(state.range[0], text.length), Math.min(state.range[1], text.length));
      return;
    }
    const offsets = sectionOffsets(section, current.prose, text);
    const [start = 0, end = 0] = [found.anchor, found.head].map((at) =>
      offsets.findIndex((offset) => offset >= at),
    );
    state.range = [start, end];
    // Two spaces typed at once by two people read as one. Showing both keeps each caret beside its
    // own words.
    if (offsets[end] !== found.head && text[end - 1] === " ") {
      state.typed = { text: `${text.slice(0, end)} ${text.slice(end)}`, source: source() };
      redraw({});
    }
  };

  // React would also rewrite the element's child text with each keystroke, which costs a layout of
  // its own.
  useLayoutEffect(() => {
    if (ref.current && ref.current.value !== text) ref.current.value = text;
  });

  useLayoutEffect(() => {
    const field = ref.current;
    if (!field || field !== document.activeElement || state.base !== null) return;
    if (state.typed?.source !== source()) follow();
    if (field.selectionStart !== state.range[0] || field.selectionEnd !== state.range[1])
      field.setSelectionRange(...state.range);
  }, [text, row.signature, state.typed]);

  return {
    ref,
    text,
    write,
    isComposing() {
      if (state.base !== null) setComposed(ref.current?.value ?? null);
      return state.base !== null;
    },
    handlers: {
      onSelect,
      onFocus() {
        state.earlier = engineTextOf(now());
        state.cursor = null;
        setHasFocus(true);
        onSelect();
      },
      onBlur() {
        state.typed = null;
        setHasFocus(false);
      },
      onCompositionStart() {
        state.base = text;
        setComposed(text);
      },
      onCompositionEnd() {
        const base = state.base;
        const field = ref.current;
        state.base = null;
        setComposed(null);
        if (base === null || !field || field.value === base) return;
        const result = merged(base, field.value, stored(), field.selectionEnd);
        write(result.text, result.caret);
      },
    },
  };
}
