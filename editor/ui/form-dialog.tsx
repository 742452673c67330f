import { type ReactNode, useState } from "react";
import { messageOf, UserError } from "../../graph-model/index.ts";
import { Button } from "./button.tsx";
import { Notice } from "./content.tsx";
import { Dialog, type DialogProps } from "./dialog.tsx";
import { askIfRisky } from "./toast.tsx";

interface FormDialogProps extends Omit<DialogProps, "footer"> {
  /** The verb on the button. */
  action: string;
  /** Buttons to the left of Cancel. */
  others?: ReactNode;
}

/**
 * A dialog that stays open, with what was typed, and says why when `onSubmit` throws a UserError.
 */
export function FormDialog({ action, others, onSubmit, children, ...dialog }: FormDialogProps) {
  const [refusal, setRefusal] = useState<string | null>(null);
  const submit = (): void => {
    try {
      askIfRisky(() => onSubmit?.());
    } catch (error) {
      if (!(error instanceof UserError)) console.error(error);
      setRefusal(messageOf(error));
    }
  };
  const footer = (
    <>
      <span className="grow">{others}</span>
      <Button onClick={dialog.onClose}>Cancel</Button>
      <Button type="submit" variant="primary">
        {action}
      </Button>
    </>
  );
  return (
    <Dialog {...dialog} footer={footer} onSubmit={submit}>
      {children}
      {refusal && (
        <Notice tone="danger" role="alert">
          {refusal}
        </Notice>
      )}
    </Dialog>
  );
}

export function refuseIf(fault: string | null | undefined): void {
  if (fault) throw new UserError(fault);
}
