import { useEffect, useRef, useState } from "react";
import { codeOf, insertCode, replaceCode } from "../../../codegen/index.ts";
import type { ParsedSection } from "../../../graph-model/index.ts";
import { matchesKeys } from "../../ui/index.ts";
import { neighbour } from "../model/arranging.ts";
import type { Row } from "../model/rows.ts";
import type { Sheet } from "../model/sheet.ts";

const noteOf = ({ signature }: Row): string => signature.replace(/^[ \t]*# ?/gm, "").trimEnd();

function textOf(section: ParsedSection | undefined, row: Row | undefined): string {
  return !section || !row ? "" : row.kind === "note" ? noteOf(row) : codeOf(section, row.statement);
}

function store(sheet: Sheet, seen: Row, text: string): boolean {
  return sheet.edit(seen, (draft, section, row) => {
    const slot = { section, from: row.from, to: row.to, indent: /^[ \t]*/.exec(row.signature)?.[0] ?? "" };
    if (row.kind !== "note") replaceCode(draft, section, row.statement, text);
    else if (text.trim() === "") draft.replace(section, row.from, row.to, "");
    else if (text !== noteOf(row))
      insertCode(
        draft,
        slot,
        text
          .trim()
          .replace(/^(?=[^#\n])/gm, "# ")
          .replace(/^(?=#[^ ]|$)/gm, "#"),
      );
  });
}

/** Code or a comment, edited as text. It is stored when the caret leaves, so half-typed code never reaches the story. */
export function CodeBlock({ sheet, row }: { sheet: Sheet; row: Row }) {
  const [draft, setDraft] = useState<string | null>(null);
  const [isRefused, setRefused] = useState(false);
  const text = draft ?? textOf(sheet.section, sheet.row(row.key));
  const isNote = row.kind === "note";
  const save = (): void => {
    if (draft === null) return;
    const done = store(sheet, row, draft);
    setRefused(!done);
    if (done) setDraft(null);
  };
  const latest = useRef(save);
  latest.current = save;
  useEffect(() => () => latest.current(), []);
  return (
    <div className="prose-field" data-kind={row.kind}>
      <div className="prose-mirror" aria-hidden>
        {`${text}\u200b`}
      </div>
      <textarea
        rows={1}
        data-main
        aria-label={isNote ? "Note" : "Code"}
        aria-invalid={isRefused}
        spellCheck={isNote}
        readOnly={!sheet.session.canEdit}
        value={text}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={save}
        onKeyDown={(event) => {
          const { value, selectionStart, selectionEnd } = event.currentTarget;
          const is = (keys: string): boolean => !event.nativeEvent.isComposing && matchesKeys(event, keys);
          // Unstored text has the field's own undo.
          if (draft !== null && (is("Mod+Z") || is("Mod+Shift+Z") || is("Mod+Y"))) return event.stopPropagation();
          if (is("Escape") && draft !== null) {
            setDraft(null);
            setRefused(false);
          } else if (is("ArrowUp") && selectionEnd <= (isNote ? 0 : `${value}\n`.indexOf("\n")))
            sheet.focus(neighbour(sheet, row, -1));
          else if (is("ArrowDown") && selectionStart > (isNote ? value.length - 1 : value.lastIndexOf("\n")))
            sheet.focus(neighbour(sheet, row, 1), 0);
          else return;
          event.preventDefault();
        }}
      />
    </div>
  );
}
