import { useSession } from "../session/index.ts";
import { lazy } from "../ui/index.ts";
import type { Contribution } from "../workspace/index.ts";
import { FolderBanner } from "./folder-banner.tsx";

const BranchWatcher = lazy(() => import("./branch-watcher.ts"));

function WatchingBranch() {
  return useSession().info.linked && <BranchWatcher />;
}

export default { banners: [FolderBanner], background: [WatchingBranch] } satisfies Contribution;
