import { useEffect, useState } from "react";
import { baseName, messageOf, UserError } from "../../graph-model/index.ts";
import { formatOfPaste, type ReadDraft, readDraft, readDraftText } from "../../importer/index.ts";
import type { DraftInput } from "./draft-input.ts";

async function read(input: DraftInput, encoding: string): Promise<ReadDraft> {
  if (typeof input !== "string")
    return readDraft(baseName(input.path), input.blob, encoding || undefined);
  return {
    draft: await readDraftText("The pasted text", input, formatOfPaste(input)),
    guessed: null,
  };
}

/** The draft once it is read, or why it cannot be. An empty `encoding` leaves it to a guess. */
export function useReadDraft(
  input: DraftInput,
  encoding: string,
): Partial<ReadDraft> & { error?: string } {
  const [state, setState] = useState<ReturnType<typeof useReadDraft>>({});
  useEffect(() => {
    let isWanted = true;
    read(input, encoding).then(
      (found) =>
        isWanted && setState((before) => ({ ...found, guessed: found.guessed ?? before.guessed })),
      (error: unknown) => {
        if (!(error instanceof UserError)) console.error(error);
        if (isWanted) setState(({ guessed }) => ({ guessed, error: messageOf(error) }));
      },
    );
    return () => {
      isWanted = false;
    };
  }, [input, encoding]);
  return state;
}
