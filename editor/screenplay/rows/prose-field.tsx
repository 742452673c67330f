import type { ChangeEvent, CSSProperties, ReactNode } from "react";
import { engineOffsets } from "../../../codegen/index.ts";
import { readMarkup } from "../../../graph-model/index.ts";
import { attempt, type Caret } from "../../workspace/index.ts";
import type { TextRow } from "../model/rows.ts";
import type { ScreenplayModel } from "../model/screenplay-model.ts";
import { sectionOffsets } from "../model/typing.ts";
import { insertAtRow } from "../pickers/insertions.tsx";
import { changeSpeaker } from "../pickers/story-pickers.tsx";
import { onProseKey, onProsePaste } from "./prose-keys.ts";
import { useProseField } from "./use-prose-field.ts";

export const teammateStyle = ({ color }: Caret): CSSProperties =>
  ({ "--teammate": color }) as CSSProperties;

/** Where the engine will see a tag or a value in what was typed. */
function markupIn(text: string, value: string): [number, number][] {
  const found = readMarkup(value).filter(({ kind }) => kind === "tag" || kind === "field");
  if (found.length === 0) return [];
  const offsets = engineOffsets(text, value);
  return found.map(({ from, to }) => [offsets.indexOf(from), offsets.indexOf(to)]);
}

/**
 * An unseen copy of the text, which gives the field its height and shows markup and teammates
 * behind it.
 */
function Mirror({
  text,
  markup,
  carets,
}: {
  text: string;
  markup: [number, number][];
  carets: readonly Caret[];
}) {
  const cuts = [
    ...new Set([
      0,
      text.length,
      ...markup.flat(),
      ...carets.flatMap(({ anchor, head }) => [anchor, head]),
    ]),
  ].filter((at) => at >= 0);
  const parts = cuts
    .sort((a, b) => a - b)
    .flatMap((from, index): ReactNode[] => {
      const selecting = carets.find(
        ({ anchor, head }) => Math.min(anchor, head) <= from && from < Math.max(anchor, head),
      );
      const className = selecting
        ? "teammate-selection"
        : markup.some(([start, end]) => start <= from && from < end)
          ? "prose-markup"
          : undefined;
      return [
        ...carets
          .filter(({ head }) => head === from)
          .map((caret) => (
            <span
              key={`caret ${caret.client}`}
              className="teammate-caret"
              data-name={caret.name}
              style={teammateStyle(caret)}
            />
          )),
        <span key={from} className={className} style={selecting && teammateStyle(selecting)}>
          {text.slice(from, cuts[index + 1])}
        </span>,
      ];
    });
  return (
    <div
      className="prose-mirror"
      dir="auto"
      data-plain={markup.length + carets.length === 0}
      aria-hidden
    >
      {parts}
      {"\u200b"}
    </div>
  );
}

interface ProseFieldProps {
  model: ScreenplayModel;
  row: TextRow;
  label: string;
  placeholder: string;
  carets: readonly Caret[];
}

export function ProseField({ model, row, label, placeholder, carets }: ProseFieldProps) {
  const field = useProseField(model, row);
  const { text } = field;
  const { section, session } = model;
  const now = (): TextRow => (model.row(row.key) as TextRow | undefined) ?? row;
  const current = carets.length > 0 ? now() : row;
  const offsets =
    section && carets.length > 0 && current.kind !== "blank"
      ? sectionOffsets(section, current.prose, text)
      : [];
  const within = (at: number): number =>
    at > (offsets.at(-1) ?? 0) ? text.length : offsets.findIndex((offset) => offset >= at);

  const onChange = ({ currentTarget: input }: ChangeEvent<HTMLTextAreaElement>): void => {
    if (field.isComposing()) return;
    const { value, selectionEnd } = input;
    const seen = now();
    const opensPicker = text === "" && seen.kind !== "choice" && (value === "/" || value === "@");
    if (!opensPicker) field.write(value, selectionEnd);
    else {
      input.value = "";
      attempt(async () => {
        const wasMeant = await (value === "/"
          ? insertAtRow(model, seen, input)
          : changeSpeaker(model, seen, input));
        if (!wasMeant) field.write(value, 1);
      });
    }
  };

  // On each keystroke Chrome's autofill reads every field of the same form, and all those without
  // one count as one.
  return (
    <form className="prose-field">
      <Mirror
        text={text}
        markup={markupIn(text, row.kind === "blank" ? "" : row.prose.value)}
        carets={carets.map((caret) => ({
          ...caret,
          anchor: within(caret.anchor),
          head: within(caret.head),
        }))}
      />
      <textarea
        ref={field.ref}
        rows={1}
        dir="auto"
        data-main
        aria-label={label}
        placeholder={placeholder}
        readOnly={!session.canEdit}
        onChange={onChange}
        onPaste={(event) => onProsePaste(model, now(), event)}
        onKeyDown={(event) => {
          // Safari ends a composition before it sends the Enter that ended it, which then has this
          // code.
          const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
          if (!isComposing && onProseKey(model, now(), event)) event.preventDefault();
        }}
        {...field.handlers}
      />
    </form>
  );
}
