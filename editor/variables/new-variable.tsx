import { Plus } from "lucide-react";
import { useState } from "react";
import {
  addVariable,
  printValue,
  type SimpleValue,
  toName,
  type ValueKind,
} from "../../codegen/index.ts";
import { useSession } from "../session/index.ts";
import {
  FormDialog,
  IconButton,
  type Option,
  refuseIf,
  Select,
  showDialog,
  TextField,
} from "../ui/index.ts";
import { storyVariables } from "./story-variables.ts";
import { ValueField, valueFault } from "./value-field.tsx";

const KINDS: readonly Option<ValueKind>[] = [
  { value: "number", label: "A number" },
  { value: "switch", label: "Yes or no" },
  { value: "text", label: "Text" },
  { value: "python", label: "Anything, written in Python" },
];
const STARTS: Readonly<Record<ValueKind, string>> = {
  number: "0",
  switch: "False",
  text: "",
  python: "[]",
};

export function StartFields({
  value,
  onChange,
}: {
  value: SimpleValue;
  onChange: (value: SimpleValue) => void;
}) {
  return (
    <>
      <Select
        label="It holds"
        options={KINDS}
        value={value.kind}
        onChange={(kind) => onChange({ kind, text: STARTS[kind] })}
      />
      <ValueField label="Starts as" value={value} onChange={onChange} />
    </>
  );
}

function NewVariable({ close }: { close: (name?: string) => void }) {
  const session = useSession();
  const [typed, setTyped] = useState("");
  const [value, setValue] = useState<SimpleValue>({ kind: "number", text: STARTS.number });
  const name = toName(typed);
  const add = (): void => {
    refuseIf(valueFault(value));
    session.run((draft) => addVariable(draft, name, printValue(value)));
    close(name);
  };
  const hint = name && name !== typed ? `It will be called ${name}.` : "Such as trust, or has_key.";
  return (
    <FormDialog
      title="New variable"
      description="A variable remembers what the player has done."
      action="Add variable"
      onSubmit={add}
      onClose={() => close()}
    >
      <TextField
        label="Name"
        required
        spellCheck={false}
        hint={hint}
        value={typed}
        onChange={setTyped}
      />
      <StartFields value={value} onChange={setValue} />
    </FormDialog>
  );
}

export const askNewVariable = (): Promise<string | undefined> =>
  showDialog<string>((close) => <NewVariable close={close} />);

/** Chooses a variable, or makes one. */
export function VariableField({
  name,
  hideLabel,
  onChange,
}: {
  name: string;
  hideLabel?: boolean;
  onChange: (name: string) => void;
}) {
  const { live } = useSession();
  const names = new Set([...storyVariables(live.story).map((variable) => variable.name), name]);
  const options = [...names].map((value) => ({ value, label: value || "Choose…" }));
  const create = async (): Promise<void> => {
    const made = await askNewVariable();
    if (made) onChange(made);
  };
  return (
    <div className="variable-field row grow">
      <Select
        label="Variable"
        hideLabel={hideLabel}
        className="grow"
        required
        options={options}
        value={name}
        onChange={onChange}
      />
      <IconButton icon={Plus} label="New variable" onClick={create} />
    </div>
  );
}
