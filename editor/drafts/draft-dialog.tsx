import { useMemo, useState } from "react";
import { type Cast, type Casting, fontAdviceForDraft, likelyCasting } from "../../codegen/index.ts";
import { baseName, messageOf } from "../../graph-model/index.ts";
import { ENCODINGS, type StoryDraft, speakersInDraft } from "../../importer/index.ts";
import { Button, Dialog, Loading, Notice, Select, TextField } from "../ui/index.ts";
import type { DraftInput } from "./draft-input.ts";
import { DraftPreview } from "./draft-preview.tsx";
import { SpeakerList } from "./speaker-list.tsx";
import { useReadDraft } from "./use-read-draft.ts";
import "./drafts.css";

export interface Accepted {
  readonly source: StoryDraft;
  readonly title: string;
  readonly cast: Cast;
}

interface DraftDialogProps {
  input: DraftInput;
  /** The characters that the project already has. */
  known?: ReadonlyMap<string, string>;
  /** Without it, no title is asked for. */
  titleLabel?: string;
  action: string;
  /** What it throws is shown in the dialog, which stays open. */
  accept: (accepted: Accepted) => unknown;
  close: () => void;
}

const NOBODY = new Map<string, string>();

/** Shows what a draft will become before anything changes, and takes the writer's corrections. */
export function DraftDialog({
  input,
  known = NOBODY,
  titleLabel,
  action,
  accept,
  close,
}: DraftDialogProps) {
  const [encoding, setEncoding] = useState("");
  const [typedTitle, setTitle] = useState<string | null>(null);
  const [corrections, setCorrections] = useState<Cast>(new Map());
  const [refusal, setRefusal] = useState<string | null>(null);
  const [isBusy, setBusy] = useState(false);
  const { draft, guessed, error } = useReadDraft(input, encoding);
  const speakers = useMemo(() => (draft ? speakersInDraft(draft) : []), [draft]);
  const cast = useMemo(
    () =>
      new Map(
        speakers.map((one) => [one.key, corrections.get(one.key) ?? likelyCasting(one, known)]),
      ),
    [speakers, corrections, known],
  );
  // A project that exists may have a font of its own, and its checks tell if it has not.
  const advice = useMemo(
    () => draft && known === NOBODY && fontAdviceForDraft(draft),
    [draft, known],
  );
  const file = typeof input === "string" ? null : baseName(input.path);
  const title =
    typedTitle ?? draft?.title ?? file?.replace(/\.\w+$/, "") ?? draft?.scenes[0]?.title ?? "Draft";
  const correct = (key: string, casting: Casting): void =>
    setCorrections(new Map(corrections).set(key, casting));
  const submit = async (): Promise<void> => {
    if (!draft) return;
    setBusy(true);
    try {
      await accept({ source: draft, title: title.trim() || "Draft", cast });
      close();
    } catch (failure) {
      setRefusal(messageOf(failure));
      setBusy(false);
    }
  };
  return (
    <Dialog
      title={file ? `Bring in ${file}` : "Bring in the pasted text"}
      size={error && !guessed ? "normal" : "full"}
      onClose={() => close()}
      onSubmit={submit}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          {draft && (
            <Button type="submit" variant="primary" disabled={isBusy} autoFocus>
              {action}
            </Button>
          )}
        </>
      }
    >
      {(error ?? refusal) && (
        <Notice tone="danger" role="alert">
          {error ?? refusal}
        </Notice>
      )}
      {!draft && !error && <Loading label="Reading the draft…" />}
      {(draft || guessed) && (
        <div className="draft-columns">
          <div className="draft-settings stack">
            {titleLabel && <TextField label={titleLabel} value={title} onChange={setTitle} />}
            {guessed && (
              <Select
                label="Encoding"
                hint="It had to be guessed. If the text looks garbled, choose another."
                value={encoding}
                options={[
                  { value: "", label: `Guessed: ${guessed}` },
                  ...ENCODINGS.map((value) => ({ value, label: value })),
                ]}
                onChange={setEncoding}
              />
            )}
            {advice && <Notice tone="warning">{advice}</Notice>}
            <SpeakerList speakers={speakers} cast={cast} known={known} onChange={correct} />
          </div>
          {draft && <DraftPreview draft={draft} cast={cast} />}
        </div>
      )}
    </Dialog>
  );
}
