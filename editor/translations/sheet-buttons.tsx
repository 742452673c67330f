import { Download, Upload } from "lucide-react";
import { chooseFiles } from "../assets/index.ts";
import { SaveStatus, useSession } from "../session/index.ts";
import { Button } from "../ui/index.ts";
import { attempt, UndoButtons } from "../workspace/index.ts";

/** Exchanges a language with a translator who works in a spreadsheet or a translation tool. */
export function SheetButtons({ language }: { language: string }) {
  const session = useSession();
  const canTranslate = session.canTranslate(language);
  const exportFile = async (): Promise<void> =>
    (await import("./export-dialog.tsx")).showExport(language);
  const importFile = async (): Promise<void> => {
    const [file] = await chooseFiles(".csv,.tsv,.txt,.xlf,.xliff", false);
    if (file) await (await import("./import-dialog.tsx")).showImport(session, language, file);
  };
  return (
    <>
      {canTranslate && <UndoButtons className="row" />}
      <span className="grow muted">
        {canTranslate ? <SaveStatus /> : `Your link cannot change ${language}.`}
      </span>
      <Button icon={Download} onClick={() => attempt(exportFile)}>
        Export…
      </Button>
      {canTranslate && (
        <Button icon={Upload} onClick={() => attempt(importFile)}>
          Import…
        </Button>
      )}
    </>
  );
}
