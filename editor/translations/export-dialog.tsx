import { useState } from "react";
import { engineStringRows, type SheetFormat, writeSheet } from "../../analysis/index.ts";
import { useSession, useStory } from "../session/index.ts";
import {
  Checkbox,
  counted,
  download,
  FormDialog,
  Select,
  showDialog,
  TextField,
  toast,
} from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";

const FORMATS = [
  { value: "csv", label: "CSV, for a spreadsheet" },
  { value: "xliff", label: "XLIFF, for a translation tool" },
] as const;

function ExportDialog({ language, close }: { language: string; close: () => void }) {
  const { project } = useSession();
  const story = useStory();
  const [format, setFormat] = useState<SheetFormat>("csv");
  const [onlyNew, setOnlyNew] = useState(false);
  const [engineStrings, setEngineStrings] = useState(false);
  const [sourceLanguage, setSourceLanguage] = useState(
    String(project.meta.get("language") || "en"),
  );
  const engineCount = engineStringRows(story, language).length;
  const save = async (): Promise<void> => {
    const options = { onlyNew, engineStrings, sourceLanguage: sourceLanguage.trim() };
    const { text, rowCount } = await writeSheet(story, language, format, options);
    download(`${project.name} ${language}.${format === "csv" ? "csv" : "xlf"}`, new Blob([text]));
    toast(`Exported ${counted(rowCount, "row")}.`, { tone: "success" });
    close();
  };
  return (
    <FormDialog
      title={`Export ${language}`}
      description="Each line comes with its speaker, its scene and the line before it."
      action="Download"
      onSubmit={() => attempt(save)}
      onClose={close}
    >
      <Select label="Format" options={FORMATS} value={format} onChange={setFormat} />
      {format === "xliff" && (
        <TextField
          label="The story's own language"
          hint="A code such as en or pt-BR. Translation tools ask for it."
          value={sourceLanguage}
          onChange={setSourceLanguage}
        />
      )}
      <Checkbox label="Only new and changed lines" checked={onlyNew} onChange={setOnlyNew} />
      {engineCount > 0 && (
        <Checkbox
          label={`Add the engine's own ${counted(engineCount, "string")}`}
          checked={engineStrings}
          onChange={setEngineStrings}
        />
      )}
    </FormDialog>
  );
}

export const showExport = (language: string): Promise<void> =>
  showDialog((close) => <ExportDialog language={language} close={() => close()} />);
