import { checkSound } from "../../codegen/index.ts";
import { type Asset, UserError } from "../../graph-model/index.ts";
import { LIMITS, refuseOver } from "../../importer/index.ts";
import { api, type ProjectSession, type UploadFile } from "../session/index.ts";

export async function checkFile({ path, blob }: UploadFile): Promise<void> {
  if (blob.size === 0) throw new UserError(`${path} is empty.`);
  refuseOver(LIMITS.assetBytes, blob.size, path);
  checkSound(path, new Uint8Array(await blob.slice(0, 12).arrayBuffer()));
}

export function requireEditor({ canEdit }: ProjectSession): void {
  if (!canEdit)
    throw new UserError("Your link does not let you add files. Send them to an editor.");
}

/** Stores a file's content. A command then gives it a path, so that one undo takes back both. */
export const upload = ({ id }: ProjectSession, { blob }: UploadFile): Promise<Asset> =>
  api.uploadAsset(id, blob);
