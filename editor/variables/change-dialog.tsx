import "./forms.css";
import { useState } from "react";
import { type Change, printChange } from "../../codegen/index.ts";
import type { Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import { FormDialog, refuseIf, Select, showDialog } from "../ui/index.ts";
import { VariableField } from "./new-variable.tsx";
import { kindOf, STARTING_VALUES, storyVariables } from "./story-variables.ts";
import { ValueField, valueFault } from "./value-field.tsx";
import { OPERATORS } from "./wording.ts";

function usualChange(story: Story, name = storyVariables(story)[0]?.name ?? ""): Change {
  const value = STARTING_VALUES[kindOf(story, name)];
  return { name, operator: value.kind === "number" ? "+=" : "=", value };
}

function ChangeDialog({ given, close }: { given: Change | null; close: (code?: string) => void }) {
  const { live } = useSession();
  const [change, setChange] = useState(() => given ?? usualChange(live.story));
  const operators = OPERATORS.filter(
    ({ value }) => change.value.kind === "number" || value === "=" || value === change.operator,
  );
  const save = (): void => {
    refuseIf(valueFault(change.value));
    close(printChange(change));
  };
  return (
    <FormDialog
      title="Change a variable"
      size="wide"
      action="Save"
      onSubmit={save}
      onClose={() => close()}
    >
      <div className="row form-row">
        <VariableField
          name={change.name}
          onChange={(name) => setChange(usualChange(live.story, name))}
        />
        <Select
          label="Change"
          className="grow"
          options={operators}
          value={change.operator}
          onChange={(operator) => setChange({ ...change, operator })}
        />
        <ValueField
          label="Value"
          value={change.value}
          onChange={(value) => setChange({ ...change, value })}
        />
      </div>
    </FormDialog>
  );
}

/** Resolves to a line of Python. */
export const askChange = (given: Change | null): Promise<string | undefined> =>
  showDialog<string>((close) => <ChangeDialog given={given} close={close} />);
