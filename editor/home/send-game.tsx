import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../graph-model/index.ts";
import type { UploadFile, UploadOptions } from "../session/index.ts";
import { Button, Dialog, Notice, Progress, showDialog } from "../ui/index.ts";
import { EncodingDialog } from "./encoding-dialog.tsx";
import { guessedScripts } from "./guessed-scripts.ts";

type Send<Result> = (files: readonly UploadFile[], options: UploadOptions) => Promise<Result>;

interface SendingProps<Result> {
  files: readonly UploadFile[];
  send: Send<Result>;
  close: (result?: Result) => void;
}

function Sending<Result>({ files, send, close }: SendingProps<Result>) {
  const [sent, setSent] = useState<number>();
  const [refusal, setRefusal] = useState<string | null>(null);
  const started = useRef(false);
  useEffect(() => {
    const go = async (): Promise<Result | undefined> => {
      const scripts = await guessedScripts(files);
      const encoding =
        scripts.length > 0
          ? await showDialog<string>((done) => <EncodingDialog scripts={scripts} close={done} />)
          : "";
      return encoding === undefined ? undefined : send(files, { encoding, onProgress: setSent });
    };
    if (!started.current) go().then(close, (error) => setRefusal(messageOf(error)));
    started.current = true;
  }, [files, send, close]);
  if (refusal !== null) {
    return (
      <Dialog
        title="This cannot be opened"
        onClose={() => close()}
        footer={<Button onClick={() => close()}>OK</Button>}
      >
        <Notice tone="danger" role="alert">
          {refusal}
        </Notice>
      </Dialog>
    );
  }
  const label =
    sent === undefined ? "Reading the files…" : sent < 1 ? "Uploading…" : "Reading the script…";
  return (
    <Dialog title="Importing the game" onClose={() => close()}>
      <Progress label={label} value={sent === 1 ? undefined : sent} />
    </Dialog>
  );
}

/** Uploads a game with its progress in view, asking first about any encoding that is a guess. */
export function sendGame<Result>(
  files: readonly UploadFile[],
  send: Send<Result>,
): Promise<Result | undefined> {
  return showDialog<Result>((close) => <Sending files={files} send={send} close={close} />);
}
