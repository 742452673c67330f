import { create } from "zustand";
import { persist } from "zustand/middleware";

export type Theme = "system" | "light" | "dark";

export const useTheme = create(
  persist<{ theme: Theme }>(() => ({ theme: "system" }), { name: "forkline.theme" }),
);

export function setTheme(theme: Theme): void {
  useTheme.setState({ theme });
}
