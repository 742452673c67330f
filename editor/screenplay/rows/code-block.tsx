import "./code-block.css";
import { useEffect, useId, useLayoutEffect, useReducer, useRef } from "react";
import { deleteStatement } from "../../../codegen/index.ts";
import type { ParsedSection } from "../../../graph-model/index.ts";
import { countNewlines, spliceBetween } from "../../../importer/index.ts";
import { matchesKeys } from "../../ui/index.ts";
import { neighbour } from "../model/arranging.ts";
import type { Row } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { type CodeRow, TypedCode, textOfRow } from "../model/typed-code.ts";

function errorIn(section: ParsedSection, { line, from, to }: Row): string | undefined {
  const last = line + countNewlines(section.text, from, to - 1);
  return section.problems.find(
    (one) => one.code === "syntax" && line <= one.line && one.line <= last,
  )?.message;
}

/** Lets the typed lines become the rows that they read as. An emptied block goes. */
function finish(model: ScreenplayModel, key: number): void {
  const { typedCode, section, session } = model;
  if (typedCode?.row.key !== key) return;
  const range =
    section && typedCode.textIn(section)?.trim() === "" ? typedCode.rangeIn(section) : null;
  model.typeCode(null);
  const emptied = range && model.rows.find(({ from, to }) => from <= range.from && range.from < to);
  if (!emptied || !session.canEdit || session.project.doc.isDestroyed) return;
  model.edit(
    emptied,
    (draft, now, { kind, statement }) => {
      if (kind === "note")
        draft.replace(now, range.from, Math.min(range.to + 1, now.text.length), "");
      else if (statement.kind === "pass") deleteStatement(draft, now, statement);
    },
    true,
  );
}

/** Gives a field new text from elsewhere, and keeps the selection beside its own words. */
function show(field: HTMLTextAreaElement, text: string): void {
  const { value, selectionStart, selectionEnd } = field;
  if (value === text) return;
  const { from, to } = spliceBetween(value, text);
  const moved = (at: number): number =>
    at <= from ? at : Math.max(at, to) + text.length - value.length;
  field.value = text;
  if (field === document.activeElement)
    field.setSelectionRange(moved(selectionStart), moved(selectionEnd));
}

/**
 * Code or a comment, edited as text. Every keystroke is stored, and an error is marked instead of
 * refused.
 */
export function CodeBlock({ model, row }: { model: ScreenplayModel; row: Row }) {
  const field = useRef<HTMLTextAreaElement>(null);
  const errorId = useId();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const now = (): CodeRow => (model.row(row.key) ?? row) as CodeRow;
  const typing = (): TypedCode | null => {
    const { typedCode, section } = model;
    return typedCode?.row.key === row.key && section && typedCode.rangeIn(section)
      ? typedCode
      : null;
  };
  const { section } = model;
  const text = section ? (typing()?.textIn(section) ?? textOfRow(section, now())) : "";
  const isNote = row.kind === "note";
  const error = section && !isNote ? errorIn(section, now()) : undefined;
  // The error's message is shown only once the caret leaves, so that the lines below do not jump.
  const message = typing() ? undefined : error;
  const write = (next: string): void => {
    const current = model.section;
    if (!current || !model.session.canEdit) return;
    const typed = typing() ?? new TypedCode(model.session, current, now());
    if (typed !== model.typedCode) model.typeCode(typed);
    typed.write(current, next);
  };
  useLayoutEffect(() => void (field.current && show(field.current, text)));
  useEffect(() => () => finish(model, row.key), [model, row.key]);
  return (
    <div className="grow">
      <div className="prose-field" data-kind={row.kind}>
        <div className="prose-mirror" data-plain aria-hidden>
          {`${text}\u200b`}
        </div>
        <textarea
          ref={field}
          rows={1}
          data-main
          aria-label={isNote ? "Note" : "Code"}
          aria-invalid={error !== undefined}
          aria-describedby={message && errorId}
          placeholder={isNote ? "A note" : undefined}
          spellCheck={isNote}
          readOnly={!model.session.canEdit}
          onInput={(event) => {
            write(event.currentTarget.value);
            redraw();
          }}
          onBlur={() => {
            // Switching to another window leaves the caret here.
            if (document.activeElement === field.current) return;
            finish(model, row.key);
            redraw();
          }}
          onKeyDown={(event) => {
            const { value, selectionStart, selectionEnd } = event.currentTarget;
            const is = (keys: string): boolean =>
              !event.nativeEvent.isComposing && matchesKeys(event, keys);
            // While the caret is here, the field's own undo takes back what was typed.
            if (typing() && (is("Mod+Z") || is("Mod+Shift+Z") || is("Mod+Y")))
              return event.stopPropagation();
            if (is("Escape") && typing()) {
              finish(model, row.key);
              redraw();
            } else if (is("ArrowUp") && selectionEnd <= (isNote ? 0 : `${value}\n`.indexOf("\n")))
              model.focus(neighbour(model, row, -1));
            else if (
              is("ArrowDown") &&
              selectionStart > (isNote ? value.length - 1 : value.lastIndexOf("\n"))
            )
              model.focus(neighbour(model, row, 1), 0);
            else return;
            event.preventDefault();
          }}
        />
      </div>
      {message && (
        <p id={errorId} className="code-block-error">
          {message}
        </p>
      )}
    </div>
  );
}
