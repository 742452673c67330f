import { useMemo, useState } from "react";
import { ENCODINGS } from "../../importer/index.ts";
import { Button, counted, Dialog, Notice, Select } from "../ui/index.ts";
import { type GuessedScript, sampleOf } from "./guessed-scripts.ts";

const LANGUAGES: Readonly<Record<string, string>> = {
  gbk: "Simplified Chinese",
  gb18030: "Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-jp": "Japanese",
  "euc-kr": "Korean",
  "windows-874": "Thai",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1252": "Western European",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
};
const SCRIPTS_SHOWN = 3;

const described = (encoding: string): string =>
  LANGUAGES[encoding] ? `${encoding} (${LANGUAGES[encoding]})` : encoding;

interface EncodingDialogProps {
  scripts: readonly GuessedScript[];
  /** An empty answer keeps the guesses. */
  close: (encoding?: string) => void;
}

export function EncodingDialog({ scripts, close }: EncodingDialogProps) {
  const [chosen, setChosen] = useState("");
  const samples = useMemo(
    () =>
      scripts
        .slice(0, SCRIPTS_SHOWN)
        .map((script) => ({ ...script, lines: sampleOf(script, chosen) })),
    [scripts, chosen],
  );
  const guesses = [...new Set(scripts.map(({ encoding }) => described(encoding)))].join(", ");
  const options = ENCODINGS.map((value) => ({ value, label: described(value) }));
  return (
    <Dialog
      title="Does this text read correctly?"
      description={`The encoding of ${counted(scripts.length, "script")} had to be guessed. If the lines below look garbled, choose another. The files keep their bytes either way.`}
      onClose={() => close()}
      onSubmit={() => close(chosen)}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          <Button type="submit" variant="primary">
            Continue
          </Button>
        </>
      }
    >
      <Select
        label="Encoding"
        value={chosen}
        options={[{ value: "", label: `Guessed: ${guesses}` }, ...options]}
        onChange={setChosen}
      />
      {samples.map(({ path, lines }) => (
        <Notice key={path}>
          <p className="muted">{path}</p>
          <p style={{ whiteSpace: "pre-wrap" }}>{lines.join("\n")}</p>
        </Notice>
      ))}
    </Dialog>
  );
}
