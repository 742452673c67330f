import { diffWordsWithSpace } from "diff";
import { Check, Code, Play } from "lucide-react";
import { type KeyboardEvent, useState } from "react";
import { currentRow, type Original, speakerName } from "../../analysis/index.ts";
import {
  addedCode,
  type Draft,
  isSingleLine,
  kindOfString,
  omission,
  recordSource,
  toEngineText,
  toWriterText,
  translateLine,
  translateString,
  translationFault,
  translationRules,
} from "../../codegen/index.ts";
import { type Place, placeOf } from "../../graph-model/index.ts";
import { useSession, useStory } from "../session/index.ts";
import { Badge, Button, IconButton, TextArea, toast } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";
import { STATE_LOOKS } from "./states.ts";

export function Reworded({ from, to }: { from: string; to: string }) {
  const parts = diffWordsWithSpace(from, to);
  // Two texts with no word in common would be shuffled together, a word from each.
  if (parts.every(({ value, added, removed }) => added || removed || !/[\p{L}\d]/u.test(value)))
    return (
      <>
        <del>{from}</del> <ins>{to}</ins>
      </>
    );
  return parts.map(({ value, added, removed }, index) => {
    const Part = added ? "ins" : removed ? "del" : "span";
    return <Part key={String(index)}>{value}</Part>;
  });
}

/** Enter goes on to the next line, and Shift+Enter breaks this one. */
function moveOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
  event.preventDefault();
  const fields = [...(event.currentTarget.closest("ul")?.querySelectorAll("textarea") ?? [])];
  fields[fields.indexOf(event.currentTarget) + 1]?.focus();
}

interface TranslationLineProps {
  language: string;
  original: Original;
  onReveal: (place: Place) => void;
  onPlay: (original: Original) => void;
}

export function TranslationLine({ language, original, onReveal, onPlay }: TranslationLineProps) {
  const session = useSession();
  const canEdit = session.canTranslate(language);
  const story = useStory();
  const run = (command: (draft: Draft) => void, options = {}): void =>
    attempt(() => session.translate(language, command, options));
  const { translation, state } = currentRow(story, language, original);
  const place = placeOf(story, original.section, original.line);
  const isScripted = translation?.kind === "dialogue" && !isSingleLine(translation.block);
  const value = translation?.text ?? "";
  // The translation as it was when the caret came into it.
  const [earlier, setEarlier] = useState("");
  // The exact keys typed, for as long as the translation still holds what they gave.
  const [typed, setTyped] = useState<{ text: string; value: string } | null>(null);
  const rules = translationRules(story, original.kind, original.what, earlier);
  const shown = (text: string): string => toWriterText(text, rules);
  const type = (text: string): void => {
    const next = toEngineText(text, rules);
    const proposal = { kind: original.kind, original: original.what, earlier: value, text: next };
    const code = session.canEdit ? null : addedCode(story, proposal);
    if (code) {
      toast(`${code} would run as code, which a translator's link cannot add.`);
      return;
    }
    setTyped({ text, value: next });
    setTyping(true);
    run((draft) => write(draft, next), { typing: true });
  };
  const [isTyping, setTyping] = useState(false);
  // A text that is half typed lacks its variables as a matter of course.
  const checked =
    value === "" || isTyping
      ? null
      : { kind: original.kind, original: original.what, earlier: value, text: value };
  const fault = checked && translationFault(story, checked, session.project.assetPaths());
  const write = (draft: Draft, text: string): void =>
    original.kind === "dialogue"
      ? translateLine(draft, language, original.source, text)
      : translateString(draft, language, original.source, text);
  const approve = (draft: Draft): void =>
    translation?.kind === "dialogue" && original.kind === "dialogue"
      ? recordSource(draft, translation.block, original.source)
      : write(draft, translation?.text ?? "");
  return (
    <div className="translation-line">
      <div>
        <div className="row translation-meta muted">
          <strong className="truncate">
            {original.kind === "dialogue"
              ? speakerName(story, original.who)
              : kindOfString(story, original)}
          </strong>
          <button type="button" className="truncate" tabIndex={-1} onClick={() => onReveal(place)}>
            {place.file}:{place.line}
          </button>
        </div>
        <p dir="auto">
          {state === "stale" ? (
            <Reworded from={shown(translation?.from ?? "")} to={shown(original.what)} />
          ) : (
            shown(original.what)
          )}
        </p>
      </div>
      <TextArea
        label={`Translation of ${shown(original.what)}`}
        hideLabel
        dir="auto"
        rows={1}
        placeholder={isScripted ? "Left out" : "Not translated"}
        readOnly={!canEdit || isScripted}
        value={typed?.value === value ? typed.text : shown(value)}
        hint={
          fault ? (
            <span className="translation-fault">The game would stop here. {fault}</span>
          ) : (
            checked && omission(checked)
          )
        }
        onFocus={() => setEarlier(value)}
        onBlur={() => setTyping(false)}
        onChange={type}
        onKeyDown={moveOnEnter}
      />
      <div className="translation-state">
        <div className="row">
          <Badge tone={STATE_LOOKS[state].tone}>{STATE_LOOKS[state].title}</Badge>
          {original.kind === "dialogue" && value !== "" && (
            <IconButton
              size="small"
              icon={Play}
              label={`Play this line in ${language}`}
              onClick={() => onPlay(original)}
            />
          )}
        </div>
        {state === "stale" && canEdit && (
          <Button size="small" icon={Check} onClick={() => run(approve)}>
            Still right
          </Button>
        )}
        {isScripted && (
          <Button
            size="small"
            icon={Code}
            onClick={() => onReveal(placeOf(story, translation.section, translation.line))}
          >
            {session.canEdit ? "Edit as script" : "See the script"}
          </Button>
        )}
      </div>
    </div>
  );
}
