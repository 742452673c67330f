import type { Contribution } from "../workspace/index.ts";
import { FolderBanner } from "./folder-banner.tsx";

export default { banners: [FolderBanner] } satisfies Contribution;
