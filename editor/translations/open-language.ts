import { create } from "zustand";

/** The language that the panel shows side by side with the original. */
export const useOpenLanguage = create<string | null>(() => null);

export const openLanguage = (language: string | null): void =>
  useOpenLanguage.setState(language, true);
