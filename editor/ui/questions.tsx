import { Fragment, type ReactNode, useState } from "react";
import { create } from "zustand";
import { newId } from "../../graph-model/index.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { TextField } from "./fields.tsx";

const useDialogs = create<{ id: string; content: ReactNode; cancel: () => void }[]>(() => []);

/** Shows a dialog from an event handler, and resolves to what it passes to `close`. */
export function showDialog<Answer = void>(
  render: (close: (answer?: Answer) => void) => ReactNode,
): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const id = newId();
    const content = render((answer) => {
      useDialogs.setState((open) => open.filter((dialog) => dialog.id !== id), true);
      resolve(answer);
    });
    useDialogs.setState(
      (open) => [...open, { id, content, cancel: () => resolve(undefined) }],
      true,
    );
  });
}

export function closeDialogs(): void {
  for (const { cancel } of useDialogs.getState()) cancel();
  useDialogs.setState([], true);
}

/**
 * Where those dialogs appear. Inside a project it sits under the session, so they can use its
 * hooks.
 */
export function DialogHost() {
  return useDialogs().map(({ id, content }) => <Fragment key={id}>{content}</Fragment>);
}

interface Question {
  title: string;
  message?: ReactNode;
  /** The verb on the button, such as "Delete". */
  action: string;
  danger?: boolean;
}

function Answers({
  action,
  danger,
  cancel,
}: Pick<Question, "action" | "danger"> & { cancel: () => void }) {
  return (
    <>
      <Button onClick={cancel}>Cancel</Button>
      <Button type="submit" variant={danger ? "danger" : "primary"}>
        {action}
      </Button>
    </>
  );
}

export async function confirm({ title, message, ...answers }: Question): Promise<boolean> {
  const agreed = await showDialog<true>((close) => (
    <Dialog
      title={title}
      description={message}
      onClose={() => close()}
      onSubmit={() => close(true)}
      footer={<Answers {...answers} cancel={() => close()} />}
    />
  ));
  return agreed ?? false;
}

interface TextQuestion extends Question {
  label: string;
  value?: string;
  hint?: string;
  /** Says what is wrong with an answer. The dialog stays open until nothing is. */
  check?: (value: string) => string | null | undefined;
}

function TextDialog({
  question,
  close,
}: {
  question: TextQuestion;
  close: (answer?: string) => void;
}) {
  const [value, setValue] = useState(question.value ?? "");
  const [error, setError] = useState<string | null | undefined>(null);
  const submit = (): void => {
    const fault = question.check?.(value);
    if (fault) setError(fault);
    else close(value);
  };
  return (
    <Dialog
      title={question.title}
      description={question.message}
      onClose={() => close()}
      onSubmit={submit}
      footer={<Answers action={question.action} danger={question.danger} cancel={() => close()} />}
    >
      <TextField
        label={question.label}
        hint={question.hint}
        error={error}
        value={value}
        onChange={(typed) => {
          setValue(typed);
          setError(null);
        }}
      />
    </Dialog>
  );
}

/** Asks for one line of text. Resolves to undefined when cancelled. */
export function askText(question: TextQuestion): Promise<string | undefined> {
  return showDialog<string>((close) => <TextDialog question={question} close={close} />);
}
