import type { RiskyEdit } from "../../graph-model/index.ts";
import { Button } from "./button.tsx";
import { Dialog } from "./dialog.tsx";
import { showDialog } from "./questions.tsx";
import { RiskList } from "./risk-list.tsx";

/** Shows why an edit was held back, and makes it if the writer still wants it. Enter cancels. */
export async function askAboutRisks(edit: RiskyEdit, redo?: () => void): Promise<void> {
  const agreed = await showDialog<true>((close) => (
    <Dialog
      title="This could break the game"
      description="Nothing has been changed yet."
      onClose={() => close()}
      onSubmit={() => close()}
      footer={
        <>
          <Button type="submit">Cancel</Button>
          <Button variant="danger" onClick={() => close(true)}>
            Do it anyway
          </Button>
        </>
      }
    >
      <RiskList reasons={edit.reasons} />
    </Dialog>
  ));
  if (agreed) edit.proceed(redo);
}
