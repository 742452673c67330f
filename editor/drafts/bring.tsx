import { navigate } from "wouter/use-browser-location";
import {
  addDraft,
  charactersByKey,
  gameFromDraft,
  isLinear,
  writeBundle,
} from "../../codegen/index.ts";
import { projectPath } from "../../collab-server/protocol.ts";
import { UserError } from "../../graph-model/index.ts";
import { api, type ProjectSession } from "../session/index.ts";
import { askIfRisky, counted, showDialog } from "../ui/index.ts";
import { openNode, toastWithUndo } from "../workspace/index.ts";
import { type Accepted, DraftDialog } from "./draft-dialog.tsx";
import type { DraftInput, Paste } from "./draft-input.ts";

async function createProject({ source, title, cast }: Accepted): Promise<void> {
  const { project } = await gameFromDraft(source, title, cast);
  // Only a portable project holds the places of Twine's passages.
  const { readable, writable } = new TransformStream<Uint8Array>();
  const [blob] = await Promise.all([new Response(readable).blob(), writeBundle(project, writable)]);
  const { id } = await api.createProject([{ path: "draft.forkline", blob }], { name: title });
  navigate(projectPath(id));
}

export async function projectFromDraft([input, more]: readonly DraftInput[]): Promise<void> {
  if (more) throw new UserError("Start with one draft. Then drop the others into its project.");
  if (input === undefined) return;
  await showDialog((close) => (
    <DraftDialog
      input={input}
      titleLabel="Title of the game"
      action="Create project"
      accept={createProject}
      close={close}
    />
  ));
}

function add(session: ProjectSession, { source, title, cast }: Accepted): void {
  const { first, lines } = session.run((draft) => addDraft(draft, source, title, cast));
  const node = session.live.flow.labels.get(first);
  if (node) openNode(node.id);
  toastWithUndo(
    session,
    `Added ${counted(lines, "line")}. Connect ${first} to the story for players to reach them.`,
    {
      tone: "success",
    },
  );
}

export async function addDrafts(
  session: ProjectSession,
  inputs: readonly DraftInput[],
): Promise<void> {
  if (!session.canEdit) throw new UserError("Your link does not let you edit this project.");
  for (const input of inputs) {
    await showDialog((close) => (
      <DraftDialog
        input={input}
        known={charactersByKey(session.live.story)}
        titleLabel="Name of the new chapter"
        action="Add to the project"
        accept={(accepted) => askIfRisky(() => add(session, accepted))}
        close={close}
      />
    ));
  }
}

export async function previewPaste(
  session: ProjectSession,
  { text, known, undo, write }: Paste,
): Promise<void> {
  const accepted = await showDialog<Accepted>((close) => (
    <DraftDialog input={text} known={known} action="Paste" accept={close} close={close} />
  ));
  if (!accepted) return;
  undo?.();
  // The dialog gives the keyboard back, and the page follows the undo, before the lines go in.
  await new Promise((resolve) => setTimeout(resolve));
  // A story with choices of its own has no one way out, to the line below.
  if (isLinear(accepted.source)) write(accepted.source, accepted.cast);
  else askIfRisky(() => add(session, accepted));
}
