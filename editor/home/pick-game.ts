import { filesOfInput, type UploadFile } from "../session/index.ts";

/** Opens the system's file dialog. Resolves to undefined when that is cancelled. */
export function pickGame(kind: "folder" | "file"): Promise<UploadFile[] | undefined> {
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  if (kind === "folder") input.webkitdirectory = true;
  else input.accept = ".zip,.forkline,.rpy,.rpym,.py";
  return new Promise((resolve) => {
    input.addEventListener("change", () => resolve(filesOfInput(input.files ?? [])));
    input.addEventListener("cancel", () => resolve(undefined));
    input.click();
  });
}
