import { useState } from "react";
import { addLanguage, startLanguage, toName } from "../../codegen/index.ts";
import { useSession } from "../session/index.ts";
import { Checkbox, FormDialog, refuseIf, showDialog, TextField } from "../ui/index.ts";

function NewLanguage({ close }: { close: (language?: string) => void }) {
  const session = useSession();
  const [typed, setTyped] = useState("");
  const [copiesLines, setCopiesLines] = useState(false);
  const start = (): void => {
    const language = toName(typed).toLowerCase();
    refuseIf(language ? null : "Type the language's name.");
    session.run((draft) => (copiesLines ? addLanguage : startLanguage)(draft, language));
    close(language);
  };
  return (
    <FormDialog
      title="New language"
      action="Start translating"
      onSubmit={start}
      onClose={() => close()}
    >
      <TextField
        label="Language"
        hint="A name such as french or brazilian_portuguese. Its files go in tl/, where Ren'Py looks for them."
        value={typed}
        onChange={setTyped}
      />
      <Checkbox
        label="Copy every line into its files, to translate in a text editor"
        checked={copiesLines}
        onChange={setCopiesLines}
      />
    </FormDialog>
  );
}

export const askNewLanguage = (): Promise<string | undefined> =>
  showDialog<string>((close) => <NewLanguage close={close} />);
