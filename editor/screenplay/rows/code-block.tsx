import { useEffect, useRef, useState } from "react";
import { codeOf, insertCode, replaceCode } from "../../../codegen/index.ts";
import { type ParsedSection, PLAIN_FORMAT, plainText, type SavedText } from "../../../graph-model/index.ts";
import { mergeScript, parseScript } from "../../../importer/index.ts";
import { matchesKeys } from "../../ui/index.ts";
import { neighbour } from "../model/arranging.ts";
import { type Row, rowsOf } from "../model/rows.ts";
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

/** Where both changed one line, one's own stands and the teammate's stays above it as a comment. */
function merged(base: string, mine: string, theirs: string): string {
  const saved = (text: string): SavedText => ({ format: PLAIN_FORMAT, runs: [{ insert: `${text}\n` }] });
  return theirs === base ? mine : plainText(mergeScript(saved(base), saved(theirs), saved(mine)).runs).trimEnd();
}

/** Whether storing some code would leave its block as it is: one statement, with no error and no form. */
function staysCode(text: string): boolean {
  const parsed = parseScript(text);
  const rows = rowsOf({ text, statements: parsed.statements });
  return parsed.problems.length === 0 && rows.length === 1 && rows[0]?.kind === "code";
}

const REST_MS = 600;

/** Code or a comment, edited as text. It is stored at each pause where it is whole, and when the caret leaves. */
export function CodeBlock({ sheet, row }: { sheet: Sheet; row: Row }) {
  const [draft, setDraft] = useState<{ text: string; base: string } | null>(null);
  const [isRefused, setRefused] = useState(false);
  const stored = (): string => textOf(sheet.section, sheet.row(row.key));
  const text = draft?.text ?? stored();
  const isNote = row.kind === "note";
  const save = (isLeaving: boolean): void => {
    if (draft === null) return;
    const next = merged(draft.base, draft.text, stored());
    if (!isLeaving && !(isNote ? next.trim() : staysCode(next))) return;
    const done = store(sheet, row, next);
    setRefused(!done);
    if (done) setDraft(isLeaving ? null : { text: next, base: stored() });
  };
  const latest = useRef(save);
  latest.current = save;
  useEffect(() => () => latest.current(true), []);
  useEffect(() => {
    const timer = setTimeout(() => latest.current(false), REST_MS);
    return () => clearTimeout(timer);
  }, [draft?.text]);
  return (
    <div className="prose-field" data-kind={row.kind}>
      <div className="prose-mirror" data-plain aria-hidden>
        {`${text}\u200b`}
      </div>
      <textarea
        rows={1}
        data-main
        aria-label={isNote ? "Note" : "Code"}
        aria-invalid={isRefused}
        placeholder={isNote ? "A note" : undefined}
        spellCheck={isNote}
        readOnly={!sheet.session.canEdit}
        value={text}
        onChange={(event) => setDraft({ text: event.target.value, base: draft?.base ?? text })}
        onBlur={() => save(true)}
        onKeyDown={(event) => {
          const { value, selectionStart, selectionEnd } = event.currentTarget;
          const is = (keys: string): boolean => !event.nativeEvent.isComposing && matchesKeys(event, keys);
          // While the caret is here, the field's own undo takes back what was typed.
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
