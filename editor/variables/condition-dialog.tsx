import "./forms.css";
import { Plus, X } from "lucide-react";
import { useState } from "react";
import {
  COMPARISONS,
  expressionFault,
  mendedCondition,
  printCondition,
  readCondition,
  type SimpleCondition,
  type Test,
} from "../../codegen/index.ts";
import type { Story } from "../../graph-model/index.ts";
import { useSession } from "../session/index.ts";
import {
  Button,
  FormDialog,
  IconButton,
  Notice,
  refuseIf,
  Select,
  showDialog,
  TextField,
} from "../ui/index.ts";
import { VariableField } from "./new-variable.tsx";
import { kindOf, STARTING_VALUES, storyVariables } from "./story-variables.ts";
import { ValueField, valueFault } from "./value-field.tsx";
import { WORDS } from "./wording.ts";

const JOINERS = [
  { value: "and", label: "All of these hold" },
  { value: "or", label: "Any of these holds" },
] as const;

function usualTest(story: Story, name = storyVariables(story)[0]?.name ?? ""): Test {
  const value = STARTING_VALUES[kindOf(story, name)];
  return { name, operator: value.kind === "number" ? ">=" : "==", value };
}

function TestRow({
  test,
  onChange,
  onRemove,
}: {
  test: Test;
  onChange: (test: Test) => void;
  onRemove?: () => void;
}) {
  const { live } = useSession();
  const operators = COMPARISONS.filter(
    (operator, at) => test.value.kind === "number" || at < 2 || operator === test.operator,
  );
  return (
    <div className="row form-row">
      <VariableField
        hideLabel
        name={test.name}
        onChange={(name) => onChange(usualTest(live.story, name))}
      />
      <Select
        label="Comparison"
        hideLabel
        className="grow"
        options={operators.map((value) => ({ value, label: WORDS[value] }))}
        value={test.operator}
        onChange={(operator) => onChange({ ...test, operator })}
      />
      <ValueField
        label="Value"
        hideLabel
        value={test.value}
        onChange={(value) => onChange({ ...test, value })}
      />
      <IconButton icon={X} label="Remove this test" disabled={!onRemove} onClick={onRemove} />
    </div>
  );
}

function ConditionBuilder({
  simple,
  onChange,
}: {
  simple: SimpleCondition;
  onChange: (simple: SimpleCondition) => void;
}) {
  const { live } = useSession();
  const { tests, joiner } = simple;
  const setTests = (next: readonly Test[]): void => onChange({ joiner, tests: next });
  return (
    <>
      {tests.length > 1 && (
        <Select
          label="How the tests combine"
          hideLabel
          options={JOINERS}
          value={joiner}
          onChange={(next) => onChange({ joiner: next, tests })}
        />
      )}
      {tests.map((test, at) => (
        <TestRow
          key={String(at)}
          test={test}
          onChange={(next) => setTests(tests.with(at, next))}
          onRemove={tests.length > 1 ? () => setTests(tests.toSpliced(at, 1)) : undefined}
        />
      ))}
      <div>
        <Button
          size="small"
          variant="ghost"
          icon={Plus}
          onClick={() => setTests([...tests, usualTest(live.story)])}
        >
          Add a test
        </Button>
      </div>
    </>
  );
}

interface Question {
  title: string;
  description?: string;
  source: string | null;
  /** Offers to take the condition away, which answers with null. */
  optional?: boolean;
}

function ConditionDialog({
  title,
  description,
  source: given,
  optional,
  close,
}: Question & { close: (answer?: string | null) => void }) {
  const { live } = useSession();
  const fresh = (): SimpleCondition => ({ joiner: "and", tests: [usualTest(live.story)] });
  const sourceOf = (built: SimpleCondition): string =>
    built.tests.every(({ name }) => name) ? printCondition(built) : "";
  const [simple, setSimple] = useState(() => (given === null ? fresh() : readCondition(given)));
  const [source, setSource] = useState(() => given ?? sourceOf(fresh()));
  const build = (next: SimpleCondition): void => {
    setSimple(next);
    setSource(sourceOf(next));
  };
  const type = (typed: string): void => {
    setSource(typed);
    setSimple(readCondition(typed));
  };
  const mended = mendedCondition(source);
  const save = (): void => {
    refuseIf(
      simple?.tests.map(({ value }) => valueFault(value)).find(Boolean) ?? expressionFault(source),
    );
    close(source.trim());
  };
  const remove = optional && given !== null && (
    <Button onClick={() => close(null)}>Remove condition</Button>
  );
  return (
    <FormDialog
      title={title}
      description={description}
      size="wide"
      action="Save"
      others={remove}
      onSubmit={save}
      onClose={() => close()}
    >
      {simple ? (
        <ConditionBuilder simple={simple} onChange={build} />
      ) : (
        <Notice>
          <div className="row">
            <span className="grow">
              {expressionFault(source)
                ? "This is not a condition yet."
                : "This is more than simple tests, so it is written in Python."}
            </span>
            <Button size="small" onClick={() => build(fresh())}>
              Start over with tests
            </Button>
          </div>
        </Notice>
      )}
      <TextField
        label="In Python"
        className="code-field"
        spellCheck={false}
        hint="The tests above write this for you. Type here for anything that they cannot say."
        value={source}
        onChange={type}
      />
      {mended && (
        <div>
          <Button size="small" onClick={() => type(mended)}>
            Change to <code>{mended}</code>
          </Button>
        </div>
      )}
    </FormDialog>
  );
}

/** Resolves to the condition's source, to null if it was removed, and to undefined if cancelled. */
export const askCondition = (question: Question): Promise<string | null | undefined> =>
  showDialog<string | null>((close) => <ConditionDialog {...question} close={close} />);
