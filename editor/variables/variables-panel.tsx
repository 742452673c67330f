import "./forms.css";
import { Pencil, Plus, Table, Variable } from "lucide-react";
import { useMemo, useState } from "react";
import { printValue, readValue, setDefault } from "../../codegen/index.ts";
import { type Declared, type Story, symbolsOf } from "../../graph-model/index.ts";
import { nameUses } from "../../language/index.ts";
import { certainUses, DeclaredActions, doubtfulUses, UseList } from "../search/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  CatalogPanel,
  EmptyState,
  FormDialog,
  IconButton,
  refuseIf,
  showDialog,
} from "../ui/index.ts";
import { useSettledStory } from "../workspace/index.ts";
import { showChoiceTable } from "./forms.ts";
import { askNewVariable, StartFields } from "./new-variable.tsx";
import { storyVariables } from "./story-variables.ts";
import { valueFault } from "./value-field.tsx";
import { describeValue } from "./wording.ts";

function describeStart({ statement, value }: Declared): string {
  const shown = describeValue(readValue(value));
  if (statement.kind === "default") return `Starts as ${shown}`;
  return statement.kind === "define" ? `Always ${shown}` : `No default; first set to ${shown}`;
}

function DefaultDialog({ variable, close }: { variable: Declared; close: () => void }) {
  const session = useSession();
  const [value, setValue] = useState(() => readValue(variable.value));
  const save = (): void => {
    refuseIf(valueFault(value));
    session.run((draft) => setDefault(draft, variable.name, printValue(value)));
    close();
  };
  return (
    <FormDialog
      title={`Default of ${variable.name}`}
      description="The value that it has when a game begins."
      action="Save"
      onSubmit={save}
      onClose={close}
    >
      <StartFields value={value} onChange={setValue} />
    </FormDialog>
  );
}

function VariablePage({
  story,
  variable,
  onRenamed,
}: {
  story: Story;
  variable: Declared;
  onRenamed: (name: string) => void;
}) {
  const uses = useMemo(() => nameUses(story, variable.name), [story, variable]);
  return (
    <>
      <div className="catalog-page stack padded">
        <p>{describeStart(variable).slice(0, 400)}</p>
        <DeclaredActions kind="variable" declared={variable} onRenamed={onRenamed}>
          <Button
            size="small"
            icon={Pencil}
            onClick={() =>
              showDialog((close) => <DefaultDialog variable={variable} close={() => close()} />)
            }
          >
            Default
          </Button>
        </DeclaredActions>
      </div>
      <UseList
        title="Set in"
        uses={certainUses(uses, "sets")}
        none="Nothing changes it. Type / in an empty line, and choose Variable change."
      />
      <UseList
        title="Read in"
        uses={certainUses(uses, "reads")}
        none="Nothing reads it. Give a choice a condition, or show it in a line."
      />
      <UseList title="Perhaps used in" uses={doubtfulUses(uses)} />
    </>
  );
}

export default function VariablesPanel() {
  const { canEdit } = useSession();
  const story = useSettledStory();
  const [selected, setSelected] = useState<string | null>(null);
  const variable = symbolsOf(story).variables.get(selected ?? "");
  return (
    <CatalogPanel
      title="Variables"
      actions={canEdit && <IconButton icon={Plus} label="New variable" onClick={askNewVariable} />}
      above={
        <Button className="choice-table-opener" icon={Table} onClick={showChoiceTable}>
          Choices by variables
        </Button>
      }
      entries={storyVariables(story).map((one) => ({
        id: one.name,
        label: one.name,
        detail: describeStart(one),
      }))}
      selected={selected}
      onSelect={setSelected}
      empty={
        <EmptyState
          icon={Variable}
          title="No variables yet"
          action={canEdit && <Button onClick={askNewVariable}>Add the first</Button>}
        >
          A variable remembers what the player has done, so that later choices can depend on it.
        </EmptyState>
      }
    >
      {variable && <VariablePage story={story} variable={variable} onRenamed={setSelected} />}
    </CatalogPanel>
  );
}
