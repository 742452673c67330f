import { useCallback } from "react";
import { isScriptPath, UserError } from "../../graph-model/index.ts";
import { addDrafts, areDrafts } from "../drafts/index.ts";
import { type UploadFile, useSession } from "../session/index.ts";
import { DropTarget } from "../workspace/index.ts";

const mayBeGame = (types: readonly string[]): boolean =>
  types.some((type) => !/^(image|audio|video|font)\//.test(type));

export function GameDrop() {
  const session = useSession();
  const merge = useCallback(
    async (files: readonly UploadFile[]) => {
      if (!session.canEdit) throw new UserError("Your link does not let you edit this project.");
      if (areDrafts(files)) return addDrafts(session, files);
      if (!files.some(({ path }) => isScriptPath(path) || /\.(zip|forkline|rpyc)$/i.test(path)))
        throw new UserError(
          "Drop images and sounds on the Assets panel. Here you can drop a draft, or a newer copy of the game.",
        );
      await (await import("./reimport.tsx")).reimport(session, files);
    },
    [session],
  );
  return (
    <DropTarget caption="Drop to see what this would change" invites={mayBeGame} onDrop={merge} />
  );
}
