import { useState } from "react";
import { PLAYTEST_LIMITS, type PlaytestNote } from "../../collab-server/protocol.ts";
import { messageOf } from "../../graph-model/index.ts";
import { readStored, writeStored } from "../preview/index.ts";
import { Button, Dialog, Notice, showDialog, TextArea, TextField, toast } from "../ui/index.ts";
import type { Feedback } from "./feedback.ts";

const NAME_KEY = "playtester";

/** A note that was not sent is there again when the dialog is next opened. */
let unsent = "";

interface NoteDialogProps {
  feedback: Feedback;
  moment: Pick<PlaytestNote, "place" | "play">;
  close(): void;
}

function NoteDialog({ feedback, moment, close }: NoteDialogProps) {
  const [text, setText] = useState(unsent);
  const [name, setName] = useState(String(readStored(NAME_KEY) ?? ""));
  const [error, setError] = useState("");
  const send = async (): Promise<void> => {
    writeStored(NAME_KEY, name);
    await feedback.sendNote({ ...moment, text, name });
    unsent = "";
    close();
    toast("Your note has been sent. Thank you.", { tone: "success" });
  };
  return (
    <Dialog
      title="Leave a note on this line"
      description={
        moment.play
          ? "The writers get it with what you chose and typed on the way here."
          : "The writers get it without your route, which is too long or could not be read."
      }
      onClose={close}
      onSubmit={() => send().catch((cause) => setError(messageOf(cause)))}
      footer={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={text.trim() === ""}>
            Send
          </Button>
        </>
      }
    >
      <TextArea
        label="Note"
        maxLength={PLAYTEST_LIMITS.noteLength}
        value={text}
        onChange={(typed) => {
          unsent = typed;
          setText(typed);
        }}
      />
      <TextField
        label="Your name"
        placeholder="Optional"
        maxLength={PLAYTEST_LIMITS.nameLength}
        value={name}
        onChange={setName}
      />
      {error && (
        <Notice tone="danger" role="alert">
          {error}
        </Notice>
      )}
    </Dialog>
  );
}

export async function askNote(feedback: Feedback): Promise<void> {
  const moment = await feedback.moment();
  await showDialog((close) => (
    <NoteDialog feedback={feedback} moment={moment} close={() => close()} />
  ));
}

export function ConsentDialog({ answer }: { answer(agrees: boolean): void }) {
  return (
    <Dialog
      title="Thank you for playtesting"
      description="May the writers see which choices you make and where you stop? Your name is not part of it, and you can change your mind in the menu in the corner."
      onClose={() => answer(false)}
      footer={
        <>
          <Button onClick={() => answer(false)}>Do not record</Button>
          <Button variant="primary" onClick={() => answer(true)}>
            Record my choices
          </Button>
        </>
      }
    >
      <p className="muted">
        The Note button sends them a note on the line that you are reading. Either way, a crash is
        reported with what you chose and typed before it.
      </p>
    </Dialog>
  );
}
