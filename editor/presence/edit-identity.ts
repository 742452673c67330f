import { loadDialog } from "../ui/index.ts";
import { attempt } from "../workspace/index.ts";

export function editIdentity(): void {
  attempt(async () => (await loadDialog(import("./identity-dialog.tsx"))).showIdentityDialog());
}
