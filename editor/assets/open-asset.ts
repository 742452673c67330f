import { create } from "zustand";
import { openPanel } from "../workspace/index.ts";

/** An image by its name, or a file by its path. */
export interface AssetRequest {
  readonly kind: "images" | "files";
  readonly id: string;
}

/** What the panel is to show once it is on the page. */
export const useAssetRequest = create<AssetRequest | null>(() => null);

export function openAsset(request: AssetRequest): void {
  useAssetRequest.setState(request, true);
  openPanel("assets");
}
